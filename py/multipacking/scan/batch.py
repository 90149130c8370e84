"""The work that is sent to a process or a cluster: judge some lines, and report on those that matter."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from importlib import import_module
from time import monotonic
from typing import Literal, NamedTuple

from multipacking.deadline import Deadline
from multipacking.errors import InputError, SolverError
from multipacking.formats.graph6 import decode_line
from multipacking.scan.condition import Condition, Open
from multipacking.scan.lines import LONGEST_LINE, Block, Line, graph_line
from multipacking.scan.spans import Span
from multipacking.scan.values import Known, Values

__all__ = ["Finding", "Query", "Report", "judge", "judge_batch"]

# A batch that takes longer hands back the rest of its lines, to be shared out.
_LONGEST_SECONDS = 1.0


class Query(NamedTuple):
    """Which graphs match, which of their values to give, and the seconds allowed for each graph."""

    condition: Condition | None
    columns: Sequence[str]
    time_limit: float | None = None
    summary: bool = False


class Finding(NamedTuple):
    """A match with a value for each column, or the `cause` of a line having no answer."""

    kind: Literal["match", "undecided", "bad", "failed"]
    line: Line
    values: tuple[Span, ...] = ()
    cause: str = ""


class Report(NamedTuple):
    """On the lines of a block that are `done`, which hold so many `graphs`.

    For a summary, matches with exact values are not among the findings, but `counted` by those.
    """

    findings: list[Finding]
    counted: Counter[tuple[Span, ...]]
    graphs: int
    done: int
    resume: int
    offset: int
    seconds: float


def judge_batch(query: Query, block: Block) -> Report:
    """Judge at least the first line. `done` counts bytes, and `resume` is the next line."""
    if block.content is None:
        long = Finding(
            "bad", Line(block.number, None), cause=f"the line has more than {LONGEST_LINE:,} characters"
        )
        return Report([long], Counter(), 1, 1, block.number + 1, block.offset, 0)
    import numpy as np  # In the workers only.

    from multipacking.scan.sieve import sift

    if query.time_limit:  # Loading SciPy must not use up one graph's time.
        import_module("multipacking.algorithms.lp.highs").new_program()
    began = monotonic()
    names = [*query.columns, *(query.condition.names if query.condition else ())]
    ends, classes, known = sift(
        block.content, lambda values: "gf" in names and _verdict(query, values) is None
    )
    verdicts = [None if values is None else _verdict(query, values) for values in known]
    heeded = np.array(
        [verdict is None or (verdict is not False and not query.summary) for verdict in verdicts]
    )
    findings, counted = [], Counter[tuple[Span, ...]]()
    lines, blank = len(ends), 0
    for at in np.flatnonzero(heeded[classes]).tolist():
        line = graph_line(block.number + at, block.content[ends[at - 1] + 1 if at else 0 : ends[at]])
        if line is None:
            blank += 1
        elif isinstance(verdict := verdicts[classes[at]], tuple):
            findings.append(Finding("match", line, verdict))
        elif finding := judge(query, line):
            if query.summary and finding.kind == "match" and all(span.exact for span in finding.values):
                counted[finding.values] += 1
            else:
                findings.append(finding)
        if monotonic() - began > _LONGEST_SECONDS:
            lines = at + 1
            break
    for verdict, count in zip(verdicts, np.bincount(classes[:lines]).tolist(), strict=False):
        if query.summary and count and isinstance(verdict, tuple):
            counted[verdict] += count
    done = int(ends[lines - 1]) + 1
    offset = block.cut(done)[0].offset
    return Report(findings, counted, lines - blank, done, block.number + lines, offset, monotonic() - began)


def _verdict(query: Query, known: Known) -> tuple[Span, ...] | Literal[False] | None:
    """The columns of a match, False for no match, and None if more must be known."""
    if isinstance(truth := query.condition is None or query.condition.test(known), Open):
        return None
    values = tuple(known[name] for name in query.columns)
    return truth and (values if all(span.exact for span in values) else None)


def judge(query: Query, line: Line) -> Finding | None:
    """None if the line is a graph that is proved not to match."""
    try:
        values = Values(decode_line(line.text or ""), Deadline.after(query.time_limit))
        while isinstance(truth := query.condition is None or query.condition.test(values.known), Open):
            if not values.narrow(truth.names):
                known = ", ".join(f"{name} = {values.known[name]}" for name in truth.names)
                return Finding("undecided", line, cause=f"{truth.fault}; {known}" if truth.fault else known)
        if not truth:
            return None
        while values.narrow(query.columns):
            pass
    except InputError as error:
        return Finding("bad", line._replace(text=None), cause=error.cause)
    except (SolverError, MemoryError) as error:
        return Finding("failed", line, cause=str(error) or "out of memory")
    return Finding("match", line, tuple(values.known[name] for name in query.columns))
