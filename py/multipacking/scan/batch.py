"""The work that is sent to a process or a cluster: judge some lines, and report on those that matter."""

from __future__ import annotations

from collections.abc import Sequence
from importlib import import_module
from time import monotonic
from typing import Literal, NamedTuple

from multipacking.deadline import Deadline
from multipacking.errors import InputError, SolverError
from multipacking.formats.graph6 import decode_line
from multipacking.scan.condition import Condition, Open
from multipacking.scan.lines import LONGEST_LINE, Line
from multipacking.scan.spans import Span
from multipacking.scan.values import Values

__all__ = ["Finding", "Query", "Report", "judge", "judge_batch"]

# A batch that takes longer hands back the rest of its lines, to be shared out.
_LONGEST_SECONDS = 1.0


class Query(NamedTuple):
    """Which graphs match, which of their values to give, and the seconds allowed for each graph."""

    condition: Condition | None
    columns: Sequence[str]
    time_limit: float | None = None


class Finding(NamedTuple):
    """A match with a value for each column, or the `cause` of a line having no answer."""

    kind: Literal["match", "undecided", "bad", "failed"]
    line: Line
    values: tuple[Span, ...] = ()
    cause: str = ""


class Report(NamedTuple):
    """The findings among the first `done` lines of a batch, which end with `last`."""

    findings: list[Finding]
    done: int
    last: Line
    seconds: float


def judge_batch(query: Query, lines: Sequence[Line]) -> Report:
    """Judge at least the first line."""
    if query.time_limit:  # Loading SciPy must not use up one graph's time.
        import_module("multipacking.algorithms.lp.highs").new_program()
    began = monotonic()
    findings = []
    done = 0
    for line in lines:
        if finding := judge(query, line):
            findings.append(finding)
        done += 1
        if monotonic() - began > _LONGEST_SECONDS:
            break
    return Report(findings, done, lines[done - 1], monotonic() - began)


def judge(query: Query, line: Line) -> Finding | None:
    """None if the line is a graph that is proved not to match."""
    if line.text is None:
        return Finding("bad", line, cause=f"the line has more than {LONGEST_LINE:,} characters")
    try:
        values = Values(decode_line(line.text), Deadline.after(query.time_limit))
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
