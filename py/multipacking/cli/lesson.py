"""`multipacking lesson FILE`: the lesson file or the link for a text file of scenes."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from multipacking.cli.quiet import native_output_discarded
from multipacking.cli.streams import write_output
from multipacking.errors import InputError
from multipacking.formats import NATIVE
from multipacking.formats.decoding import read_stream
from multipacking.formats.writer import write_text

__all__ = ["register"]


def register(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    """Add the `lesson` command."""
    summary = "make a lesson for the page, as a file or as one link, from a text file that lists its scenes"
    parser = subparsers.add_parser("lesson", help=summary, description=summary)
    parser.add_argument("file", metavar="FILE", help="the text file, or - for standard input")
    parser.add_argument("-o", "--output", metavar="FILE", help="write the lesson's JSON to this file")
    parser.add_argument("--site", metavar="URL", help="print the lesson's link for the page at this address")
    parser.add_argument(
        "--time-limit",
        type=float,
        metavar="SECONDS",
        help="give each graph this long; the lesson then holds ranges for the unproved values",
    )
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    from multipacking.api.course import lesson_link, make_lesson
    from multipacking.course import lesson_json

    source = read_stream(sys.stdin.buffer, NATIVE) if args.file == "-" else Path(args.file)
    to_file = args.output not in (None, "-")
    if to_file and isinstance(source, Path) and source.resolve() == Path(args.output).resolve():
        raise InputError("the output would overwrite the lesson's text; give it another name")
    with native_output_discarded():
        lesson = make_lesson(source, time_limit=args.time_limit)
    if to_file:
        write_text(lesson_json(lesson), args.output)
    if args.site is not None:
        print(lesson_link(lesson, args.site))
    elif not to_file:
        write_output(lesson_json(lesson))
    return 0
