"""`multipacking link FILE --site URL`: the share link of a graph."""

from __future__ import annotations

import argparse
import sys

from multipacking.cli.quiet import native_output_discarded
from multipacking.cli.reading import add_source, placed, read_source
from multipacking.errors import InputError

__all__ = ["register"]


def register(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    """Add the `link` command."""
    summary = "print the link that opens a graph, with its answer, in a hosted copy of the page"
    parser = subparsers.add_parser("link", help=summary, description=summary)
    add_source(parser)
    parser.add_argument("--site", required=True, metavar="URL", help="the page's address")
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="add a setting to the link, such as view=proof",
    )
    parser.add_argument(
        "--time-limit",
        type=float,
        metavar="SECONDS",
        help="stop after this long; the link then holds ranges for the unproved values",
    )
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    from multipacking.api.links import link

    settings = {"time_limit": args.time_limit}
    for given in args.set:
        key, equals, value = given.partition("=")
        if not equals or key in ("G", "site", "time_limit"):
            raise InputError(f"--set takes a setting and its value, such as view=proof, not {given!r}")
        settings[key] = value.split(",") if key in ("in", "out", "include", "exclude") else value
    reading = read_source(args, drawn=True)
    for note in reading.notes:
        print(f"multipacking: {note}", file=sys.stderr)
    with native_output_discarded():
        address = link(placed(reading), args.site, **settings)
    print(address)
    return 0
