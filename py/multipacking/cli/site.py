"""`multipacking site DIR`: write the web page as static files."""

import argparse

from multipacking.site.command import add_arguments, run


def register(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    """Add the `site` command."""
    summary = "write the web page as static files"
    parser = subparsers.add_parser("site", help=summary, description=summary)
    add_arguments(parser)
    parser.set_defaults(run=run)
