"""`multipacking solve FILE`: the three values of one graph."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, TypeVar

from multipacking.chain import bounds_chain, labelled
from multipacking.cli.chain import bounds_lines
from multipacking.cli.listing import listing, value_text
from multipacking.cli.plot import require_plot, write_plot
from multipacking.cli.quiet import native_output_discarded
from multipacking.cli.reading import add_source, read_source
from multipacking.cli.steps import steps_report
from multipacking.cli.streams import escaped, printable
from multipacking.cli.variants import variant_report
from multipacking.deadline import Deadline
from multipacking.errors import OutOfTime
from multipacking.explain import brief, reasons
from multipacking.formats.writer import write_text
from multipacking.graph import Graph
from multipacking.proofs import proof_of, proof_text, require_provable
from multipacking.results import Solution, vertex_names
from multipacking.solver import METHODS, solutions
from multipacking.variants.table import VARIANTS

__all__ = ["register"]

_Result = TypeVar("_Result")
_INTERRUPTED = "The search was interrupted."


def register(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    """Add the `solve` command."""
    summary = "find a graph's multipacking, fractional and broadcast numbers"
    statuses = (
        "The exit status is 0 if all values are proved, 2 if the input or the usage is wrong, and 3 if the "
        "search stopped with only a range or without the proof that you asked for."
    )
    parser = subparsers.add_parser("solve", help=summary, description=summary, epilog=statuses)
    add_source(parser)
    parser.add_argument("--json", action="store_true", help="print JSON, with every solution in full")
    parser.add_argument("--method", choices=METHODS, default="auto", help="how to solve (default: auto)")
    parser.add_argument(
        "--time-limit",
        type=float,
        metavar="SECONDS",
        help="stop after this long, and report a range for each value that is not yet proved",
    )
    parser.add_argument(
        "--bounds", action="store_true", help="also print the known bounds, each with its reason"
    )
    parser.add_argument("--steps", action="store_true", help="also explain the algorithms step by step")
    parser.add_argument(
        "--variant",
        action="append",
        default=[],
        choices=VARIANTS,
        help="also compute this related parameter; may be repeated",
    )
    parser.add_argument(
        "--k", type=int, default=2, help="the largest radius for k-multipacking and k-limited (default: 2)"
    )
    parser.add_argument("--proof", metavar="FILE", help="write a proof of mp and γb that anyone can check")
    parser.add_argument("--plot", metavar="FILE", help="draw the answer as PNG, SVG or PDF; needs matplotlib")
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    if args.plot is not None:
        require_plot(args.plot)
    reading = read_source(args, drawn=args.plot is not None)
    graph, notes = reading.graph, reading.notes
    if not args.json:  # JSON is ASCII, and has escapes of its own.
        graph, notes = printable(graph), list(map(escaped, notes))
    if args.proof is not None:
        require_provable(graph)
    extra: dict[str, Any] = {}
    lines: list[str] = []
    if args.steps:  # First, so that a method without steps is refused before a long search.
        told, extra["steps"] = steps_report(graph, args.method)
        lines += "", *told
    deadline = Deadline.after(args.time_limit)
    solution = _last(solutions(graph, method=args.method, time_limit=args.time_limit), notes)
    proved = solution.proved
    proof = None
    if args.proof is not None:
        proof = _proof(graph, solution, Deadline.after(0) if _INTERRUPTED in notes else deadline, notes)
        proved &= proof is not None
        extra["proof"] = proof and args.proof
    if args.bounds:
        left = 0 if _INTERRUPTED in notes else deadline.remaining
        report = _last(bounds_chain(graph, time_limit=left, solution=solution), notes)
        proved &= all(bound["value"] is not None for bound in report["bounds"])
        if graph.order and not report["uniform"]:
            notes.append(
                "The bound from uniform weights was left out, because it needs a search from every vertex."
            )
        extra["bounds"] = labelled(report, list(vertex_names(graph.labels).values()))
        lines += bounds_lines(extra["bounds"])
    for key in dict.fromkeys(args.variant):
        left = 0 if _INTERRUPTED in notes else deadline.remaining
        with native_output_discarded():
            told, found = variant_report(graph, VARIANTS[key], args.k, left)
        extra.setdefault("variants", {})[key] = found
        proved &= found["value"] is not None
        lines += told
    solution = replace(solution, notes=(*notes, *solution.notes))
    print(json.dumps(solution.to_dict() | extra) if args.json else "\n".join([*_report(solution), *lines]))
    if proof:  # Last, so that a file that cannot be written does not cost the values.
        write_text(proof_text({**proof, "labels": list(reading.graph.labels)}), args.proof)
        if not args.json:
            print(f"\nA proof of both numbers has been checked exactly, and is in {args.proof}.")
    if args.plot is not None:
        write_plot(reading, solution, args.plot)
    return 0 if proved else 3


def _proof(graph: Graph, solution: Solution, deadline: Deadline, notes: list[str]) -> dict[str, Any] | None:
    try:
        with native_output_discarded():
            return proof_of(graph, solution, deadline)
    except KeyboardInterrupt:
        notes.append(_INTERRUPTED)
    except OutOfTime:
        pass
    notes.append(
        f"No proof was written: {'it was not finished' if _INTERRUPTED in notes else 'the time ran out'}."
    )
    print(f"multipacking: {notes[-1]}", file=sys.stderr)
    return None


def _last(stream: Iterator[_Result], notes: list[str]) -> _Result:
    """The final result, or the latest one at Ctrl-C."""
    with native_output_discarded():
        result = next(stream)
        try:
            for better in stream:
                result = better
        except KeyboardInterrupt:
            notes.append(_INTERRUPTED)
    return result


def _report(solution: Solution) -> Iterator[str]:
    name, why = vertex_names(solution.labels), reasons(solution)
    yield f"Graph: order {solution.order}, size {solution.size}, components {solution.components}"
    yield from (f"Note: {note}" for note in solution.notes)

    yield f"\nMultipacking number: {value_text(solution.multipacking)}"
    yield listing("vertices", (name[v] for v in solution.multipacking.vertices))
    yield f"  {why['multipacking']}"

    fractional = solution.fractional
    yield f"\nFractional value: {value_text(fractional)}"
    yield listing("weights", (f"{brief(weight)} on {name[v]}" for v, weight in fractional.weights.items()))
    balls = fractional.intensities.items()
    yield listing("intensities", (f"{brief(x)} on radius {radius} at {name[v]}" for (v, radius), x in balls))
    yield f"  {why['fractional']}"

    yield f"\nBroadcast domination number: {value_text(solution.broadcast)}"
    yield listing("balls", (f"radius {r} at {name[v]}" for v, r in solution.broadcast.powers.items()))
    yield f"  {why['broadcast']}"
