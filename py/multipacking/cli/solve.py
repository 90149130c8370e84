"""`multipacking solve FILE`: the three values of one graph."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from multipacking.cli.quiet import native_output_discarded
from multipacking.explain import brief, reasons
from multipacking.formats import FORMATS, parse, read_bytes
from multipacking.results import Range, Solution, exact_text, vertex_names
from multipacking.solver import METHODS, solutions

__all__ = ["register"]

_LISTED = 40


def register(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    """Add the `solve` command."""
    summary = "find a graph's multipacking, fractional and broadcast numbers"
    statuses = "exit status: 0 all proved, 2 bad input or usage, 3 stopped with a range"
    parser = subparsers.add_parser("solve", help=summary, description=summary, epilog=statuses)
    parser.add_argument("file", metavar="FILE", help="a graph file, or - for standard input")
    parser.add_argument("--json", action="store_true", help="print JSON with the full witnesses")
    parser.add_argument("--method", choices=METHODS, default="auto", help="default: auto")
    parser.add_argument("--format", choices=FORMATS, help="default: detected from the content")
    parser.add_argument("--time-limit", type=float, metavar="SECONDS", help="then report ranges")
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    graph, notes = parse(sys.stdin.buffer.read() if args.file == "-" else read_bytes(args.file), args.format)
    with native_output_discarded():
        stream = solutions(graph, method=args.method, time_limit=args.time_limit)
        solution = next(stream)
        try:
            for tighter in stream:
                solution = tighter
        except KeyboardInterrupt:
            notes.append("The search was interrupted.")
    solution = replace(solution, notes=(*notes, *solution.notes))
    print(json.dumps(solution.to_dict()) if args.json else "\n".join(_report(solution)))
    return 0 if solution.proved else 3


def _report(solution: Solution) -> Iterator[str]:
    name, why = vertex_names(solution.labels), reasons(solution)
    yield f"Graph: order {solution.order}, size {solution.size}, components {solution.components}"
    yield from (f"Note: {note}" for note in solution.notes)

    yield f"\nMultipacking number: {_value(solution.multipacking)}"
    yield _listing("vertices", (name[v] for v in solution.multipacking.vertices))
    yield f"  {why['multipacking']}"

    fractional = solution.fractional
    yield f"\nFractional value: {_value(fractional)}"
    yield _listing("weights", (f"{brief(weight)} on {name[v]}" for v, weight in fractional.weights.items()))
    balls = fractional.intensities.items()
    yield _listing("intensities", (f"{brief(x)} on radius {radius} at {name[v]}" for (v, radius), x in balls))
    yield f"  {why['fractional']}"

    yield f"\nBroadcast domination number: {_value(solution.broadcast)}"
    yield _listing("balls", (f"radius {r} at {name[v]}" for v, r in solution.broadcast.powers.items()))
    yield f"  {why['broadcast']}"


def _value(result: Range[Any]) -> str:
    lower, upper = exact_text(result.lower), exact_text(result.upper)
    return lower if result.proved else f"between {lower} and {upper} (not proved)"


def _listing(title: str, items: Iterable[str]) -> str:
    listed = list(items)
    if len(listed) > _LISTED:
        listed[_LISTED:] = [f"and {len(listed) - _LISTED} more (see --json)"]
    return f"  {title}: {', '.join(listed) or 'none'}"
