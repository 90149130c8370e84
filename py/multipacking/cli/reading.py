"""The options and the input of the commands that take one graph."""

from __future__ import annotations

import argparse
import sys

from multipacking.errors import InputError
from multipacking.families import family
from multipacking.formats import FORMATS, NATIVE, Reading, read, read_bytes
from multipacking.formats.decoding import read_stream

__all__ = ["add_source", "read_source"]


def add_source(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("file", nargs="?", metavar="FILE", help="a graph file, or - for standard input")
    source.add_argument(
        "--family", metavar="SPEC", help="a named graph, such as grid:4,6 or example:petersen"
    )
    formats = f"the file's format, detected by default: {', '.join(FORMATS)}"
    parser.add_argument("--format", choices=FORMATS, metavar="F", help=formats)
    parser.add_argument("--graph", type=int, metavar="N", help="which of a file's graphs, counting from 1")


def read_source(args: argparse.Namespace) -> Reading:
    if args.family is not None:
        if args.format or args.graph is not None:
            flag = "--format" if args.format else "--graph"
            raise InputError(f"{flag} describes a file, and cannot go with --family")
        return Reading(family(args.family, drawn=False).graph, None, [], "family", 1)
    if args.graph is not None and args.graph < 1:
        raise InputError("--graph counts from 1")
    data = read_stream(sys.stdin.buffer, NATIVE) if args.file == "-" else read_bytes(args.file)
    return read(data, args.format, index=None if args.graph is None else args.graph - 1, name=args.file)
