"""`multipacking verify FILE`: check a proof."""

from __future__ import annotations

import argparse

from multipacking.verify import proof

__all__ = ["register"]


def register(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    """Add the `verify` command."""
    summary = "check a proof file in exact arithmetic"
    statuses = (
        "The exit status is 0 if the proof holds and 1 if it does not. It is 2 if the file is not a proof, "
        "is over the checker's limits, or needs more memory than there is."
    )
    parser = subparsers.add_parser("verify", help=summary, description=summary, epilog=statuses)
    parser.add_argument("file", metavar="FILE", help="a proof file, or - for standard input")
    parser.set_defaults(run=lambda args: proof.main(args.file))
