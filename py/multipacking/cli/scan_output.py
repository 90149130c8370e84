"""What `multipacking scan` prints: results on standard output, and all else on standard error."""

from __future__ import annotations

import os
import select
import sys
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

from tqdm import tqdm

from multipacking.scan.batch import Finding, Report
from multipacking.scan.spans import Span
from multipacking.scan.tables import Layout

__all__ = ["Output"]

# Characters of a graph in a message, which then fits on a line.
_QUOTED = 60
_COUNTED = {
    "match": "matching",
    "range": "of them with a range",
    "undecided": "undecided",
    "bad": "bad",
    "failed": "failed",
}


class Output:
    """Prints reports and counts them. The results of every line before `resume` have been written."""

    def __init__(self, layout: Layout, columns: Sequence[str], summary: bool, start: int, size: int) -> None:
        """`size` is that of the input in bytes, or 0 if that is unknown."""
        self.resume = self._next = start
        self._layout, self._columns = layout, columns
        self._summary: Counter[tuple[Span, ...]] | None = Counter() if summary else None
        self._header = layout.header([*columns, "count"] if summary else ["line", *columns, "graph"])
        self._counts: Counter[str] = Counter()
        measure = "{l_bar}{bar}| {elapsed}<{remaining}" if size else "{elapsed}, {rate_noinv_fmt}"
        self._bar = tqdm(
            total=size or None,
            unit=" graphs",
            bar_format=measure + "{postfix}",
            miniters=0,
            dynamic_ncols=True,
            leave=False,
            disable=None,
        )

    @property
    def scanned(self) -> int:
        return self._counts["lines"]

    @property
    def status(self) -> int:
        counts = self._counts
        return (
            1
            if counts["failed"]
            else 2
            if counts["bad"]
            else 3
            if counts["undecided"] + counts["range"]
            else 0
        )

    def tick(self) -> None:
        """Keep the clock going. Raises BrokenPipeError if nobody reads the results any more."""
        self._bar.update(0)
        if sys.platform == "linux":
            with suppress(ValueError):  # Not every stream has a descriptor.
                poll = select.poll()
                poll.register(sys.stdout, select.POLLERR)
                if poll.poll(0):
                    raise BrokenPipeError

    def add(self, report: Report) -> None:
        counts = Counter(finding.kind for finding in report.findings)
        counts["match"] += report.counted.total()
        matches = [finding for finding in report.findings if finding.kind == "match"]
        ranges = [match for match in matches if not all(span.exact for span in match.values)]
        if self._summary is not None:
            self._summary.update(match.values for match in matches)
            self._summary.update(report.counted)
        elif matches:
            self._write("".join(map(self._row, matches)))
        others = [finding for finding in report.findings if finding.kind != "match"]
        for finding in sorted(ranges + others, key=lambda finding: finding.line.number):
            self.say(f"line {finding.line.number}: {self._complaint(finding)}")
        self._counts.update(counts, range=len(ranges), lines=report.graphs)
        self._next = report.resume
        if self._summary is None:
            self.resume = self._next
        self._bar.set_postfix_str(self._tally(), refresh=False)
        self._bar.update(report.offset - self._bar.n if self._bar.total else report.graphs)

    def finish(self) -> None:
        """Print the summary of what has been scanned, or the header if nothing matched."""
        rows = sorted((self._summary or {}).items())
        self._write("".join(self._layout.row({**self._cells(key), "count": count}) for key, count in rows))
        self.resume = self._next

    def close(self, stopped: bool) -> None:
        """Take the bar away. The totals are given on a terminal, and whenever something is amiss."""
        self._bar.close()
        if self.scanned and (stopped or self.status or sys.stderr.isatty()):
            self.say(self._tally())

    def say(self, message: str) -> None:
        try:
            self._bar.write(f"multipacking: {message}", file=sys.stderr)
        except BrokenPipeError:  # Python flushes once more at exit, which would fail again.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())

    def _write(self, text: str) -> None:
        with self._bar.external_write_mode():
            sys.stdout.write(self._header + text)
            sys.stdout.flush()
        self._header = ""

    def _cells(self, values: Sequence[Span]) -> dict[str, Span]:
        return dict(zip(self._columns, values, strict=True))

    def _row(self, match: Finding) -> str:
        number, text = match.line
        return self._layout.row({"line": number, **self._cells(match.values), "graph": text or ""})

    def _complaint(self, finding: Finding) -> str:
        if (text := finding.line.text) is None:
            return finding.cause
        graph = text if len(text) <= _QUOTED else f"{text[:_QUOTED]}..."
        if finding.kind != "match":
            return f"{finding.kind}: {graph} ({finding.cause})"
        ranges = (f"{name} = {span}" for name, span in self._cells(finding.values).items() if not span.exact)
        return f"matches, with a range: {graph} ({', '.join(ranges)})"

    def _tally(self) -> str:
        counts = self._counts
        parts = [
            f"{counts[kind]:,} {word}" for kind, word in _COUNTED.items() if counts[kind] or kind == "match"
        ]
        return ", ".join([f"{self.scanned:,} scanned", *parts])
