"""The `multipacking` command. Each subcommand is a module whose `register` sets `run`."""

from __future__ import annotations

import argparse
import errno
import os
import sys
from collections.abc import Sequence

from multipacking import __version__
from multipacking.cli import convert, lesson, link, scan, site, solve, verify
from multipacking.cli.streams import prepare_streams
from multipacking.errors import MultipackingError, SolverError

__all__ = ["main"]


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command and return its exit status."""
    prepare_streams()
    parser = argparse.ArgumentParser(
        prog="multipacking", description="Broadcast domination and multipacking of graphs, with certificates."
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in solve, verify, link, lesson, convert, scan, site:
        command.register(subparsers)
    args = parser.parse_args(arguments)
    try:
        status: int = args.run(args)
        sys.stdout.flush()
    except MultipackingError as error:
        print(f"multipacking: {error}", file=sys.stderr)
        return 1 if isinstance(error, SolverError) else 2
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        if not isinstance(error, BrokenPipeError) and (sys.platform, error.errno) != ("win32", errno.EINVAL):
            raise
        # Python flushes once more at exit, which would fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status
