"""`multipacking scan FILE`: the graphs of a collection that meet a condition."""

from __future__ import annotations

import argparse
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING, BinaryIO

from multipacking.cli.streams import discard
from multipacking.deadline import Deadline
from multipacking.errors import InputError, MultipackingError, SolverError
from multipacking.scan.batch import Query, Report
from multipacking.scan.condition import Condition
from multipacking.scan.lines import read_blocks
from multipacking.scan.tables import LAYOUTS
from multipacking.scan.values import NAMES, require_name

if TYPE_CHECKING:
    from multipacking.cli.scan_output import Output

__all__ = ["register"]

# More is surely a slip of the keyboard, which would exhaust the machine's processes.
_MOST_JOBS = 1024


def register(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    """Add the `scan` command."""
    summary = "list or count the graphs of a collection that meet a condition"
    statuses = (
        "The exit status is 0 if every graph was decided, 2 if a line or the usage is wrong, and 3 if a "
        "graph was left undecided or has only a range for some value."
    )
    parser = subparsers.add_parser("scan", help=summary, description=summary, epilog=statuses)
    add = parser.add_argument
    add(
        "file",
        metavar="FILE",
        help="a file with one graph6 or sparse6 graph on each line, or - for standard input",
    )
    add(
        "--where",
        metavar="CONDITION",
        help=f'keep the graphs that meet a condition such as "mp < gf < gb"; it may use {", ".join(NAMES)}',
    )
    add(
        "--columns",
        metavar="NAMES",
        help="the values to print (default: n,m,mp,gf,gb and those in the condition, "
        "or mp,gf,gb with --summary)",
    )
    add("--summary", action="store_true", help="count the matching graphs for each combination of values")
    layouts = parser.add_mutually_exclusive_group()
    for name, text in ("csv", "CSV"), ("json", "JSON, one graph a line"), ("graphs", "only the graphs"):
        layouts.add_argument(
            f"--{name}", dest="layout", action="store_const", const=name, help=f"print {text}"
        )
    add("--time-limit", type=float, metavar="SECONDS", help="spend at most this long on each graph")
    add(
        "--jobs",
        type=int,
        metavar="N",
        help="solve this many graphs at once (default: 1, or one for each thread of the cluster)",
    )
    add("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    add("--start", type=int, default=1, metavar="LINE", help="resume at this line of the input")
    parser.set_defaults(run=_run, layout="table")


def _run(args: argparse.Namespace) -> int:
    # The other commands should not wait for these.
    from multipacking.cli.scan_output import Output
    from multipacking.scan.stream import reports
    from multipacking.scan.workers import cluster, processes

    query = _query(args)
    with ExitStack() as stack:
        source, size = stack.enter_context(_opened(args.file))
        if args.scheduler is None:
            pool = processes(args.jobs or 1)
        else:
            pool = cluster(args.scheduler, args.jobs, lambda news: output.say(news))
        workers = stack.enter_context(pool)
        signals = stack.enter_context(_signals_noted())
        output: Output = Output(LAYOUTS[args.layout], query.columns, args.summary, args.start, size)
        if not workers.jobs:
            output.say("the cluster has no workers yet; waiting for one")
        try:
            _drain(reports(read_blocks(source.read, args.start), query, workers), output, signals)
        except BrokenPipeError:
            _stop(output, "the output was closed")
            raise
        except OSError as error:
            _stop(output, f"the output cannot be written ({error.strerror})")
            discard(sys.stdout)
            return 1
        except (MultipackingError, KeyboardInterrupt) as error:
            if output.scanned or isinstance(error, SolverError):
                _stop(output, "stopped")
            else:
                output.close(stopped=True)
            raise
        if signals:
            _stop(output, "interrupted")
            return 128 + signals[0]
        output.close(stopped=False)
        return output.status


def _query(args: argparse.Namespace) -> Query:
    """Checks all the options, before any input is read."""
    Deadline.after(args.time_limit)
    if args.jobs is not None and not 1 <= args.jobs <= _MOST_JOBS:
        raise InputError(f"--jobs must be from 1 to {_MOST_JOBS}, not {args.jobs}")
    if args.start < 1:
        raise InputError(f"--start must be 1 or more, not {args.start}")
    condition = None if args.where is None else Condition(args.where)
    if args.layout == "graphs":
        if args.summary or args.columns is not None:
            raise InputError("--graphs prints no values, and cannot go with --summary or --columns")
        columns = []
    elif args.columns is not None:
        columns = args.columns.replace(",", " ").split()
    elif args.summary:
        columns = ["mp", "gf", "gb"]
    else:
        columns = ["n", "m", "mp", "gf", "gb", *(condition.names if condition else ())]
    for name in columns:
        require_name(name)
    return Query(condition, list(dict.fromkeys(columns)), args.time_limit, args.summary)


def _drain(stream: Iterator[Report | None], output: Output, signals: list[int]) -> None:
    try:
        for report in stream:
            if signals:  # Before the report: Ctrl-C also ends the generator, perhaps within a line.
                break
            output.tick()
            if report:
                output.add(report)
    except MultipackingError:
        if output.scanned:
            output.finish()
        if not signals:  # A signal to the whole group ends the workers too.
            raise
    else:
        output.finish()


def _stop(output: Output, why: str) -> None:
    output.close(stopped=True)
    output.say(f"{why} before line {output.resume}; resume with --start {output.resume}")


@contextmanager
def _opened(path: str) -> Iterator[tuple[BinaryIO, int]]:
    """The input and its size, or 0. It has no buffer, whose lock a waiting thread would hold at exit."""
    with ExitStack() as stack:
        try:
            source = stack.enter_context(open(0 if path == "-" else path, "rb", 0, closefd=path != "-"))
        except OSError as error:
            raise InputError(f"cannot read {path}: {error.strerror}") from None
        yield source, os.fstat(source.fileno()).st_size if source.seekable() else 0


@contextmanager
def _signals_noted() -> Iterator[list[int]]:
    """Note Ctrl-C and termination, to stop between two rows. A second one has its usual effect."""
    noted: list[int] = []

    def restore() -> None:
        for number, handler in before.items():
            signal.signal(number, handler)

    def note(number: int, _frame: object) -> None:
        noted.append(number)
        restore()

    before = {number: signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM)}
    for number in before:
        signal.signal(number, note)
    try:
        yield noted
    finally:
        restore()
