"""Feeds batches to the workers and gives their reports in input order, holding only a few at a time."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from queue import Empty, Queue
from threading import Thread

from multipacking.errors import InputError, SolverError
from multipacking.scan.batch import Query, Report
from multipacking.scan.lines import Line
from multipacking.scan.workers import Pending, Workers

__all__ = ["reports"]

# How long Ctrl-C and the progress line may have to wait.
_TICK_SECONDS = 0.1
# Long beside the cost of sending a batch, and short enough to share work evenly.
_BATCH_SECONDS = 0.2
# In a batch; it bounds the memory.
_MOST_LINES = 2000
# Sent ahead, so that one slow graph leaves no worker idle.
_BATCHES_PER_JOB = 8


class _Intake:
    """Reads ahead in a thread, so that input that pauses holds back neither results nor Ctrl-C."""

    def __init__(self, chunks: Iterable[list[Line]]) -> None:
        self.ended = False
        self.error: Exception | None = None
        self._lines: deque[Line] = deque()
        self._queue: Queue[list[Line] | None] = Queue(1)
        Thread(target=self._read, args=[chunks], daemon=True).start()

    def _read(self, chunks: Iterable[list[Line]]) -> None:
        try:
            for lines in filter(None, chunks):
                self._queue.put(lines)
        except OSError as error:
            self.error = InputError(f"the input cannot be read: {error.strerror}")
        except Exception as error:
            self.error = error
        self._queue.put(None)

    def take(self, most: int, seconds: float) -> list[Line]:
        """Lines of one chunk, or none if none arrives in that time."""
        if not self._lines and not self.ended:
            with suppress(Empty):
                lines = self._queue.get(timeout=seconds)
                self.ended = lines is None
                self._lines.extend(lines or ())
        return [self._lines.popleft() for _ in range(min(most, len(self._lines)))]


def reports(chunks: Iterable[list[Line]], query: Query, workers: Workers) -> Iterator[Report | None]:
    """A report on each run of lines, in order, and None ten times a second while waiting.

    Batches start with one line, and are then sized by the speed of the latest.
    """
    intake = _Intake(chunks)
    pending: deque[tuple[list[Line], Pending]] = deque()
    size = 1

    def started(lines: list[Line]) -> tuple[list[Line], Pending]:
        with _worker_errors():
            return lines, workers.submit(query, lines)

    while pending or not intake.ended:
        while len(pending) < _BATCHES_PER_JOB * max(workers.jobs, 1):
            if not (lines := intake.take(size, 0.002 if pending else _TICK_SECONDS)):
                break
            pending.append(started(lines))
        with _worker_errors():
            report = pending[0][1](_TICK_SECONDS) if pending else None
        if report is None:
            yield None
            continue
        rest = pending.popleft()[0][report.done :]
        yield report
        fitting = int(report.done * _BATCH_SECONDS / max(report.seconds, 1e-6))
        size = max(1, min(fitting, 4 * size, _MOST_LINES))
        pending.extendleft(reversed([started(rest[i : i + size]) for i in range(0, len(rest), size)]))
    if intake.error:
        raise intake.error


@contextmanager
def _worker_errors() -> Iterator[None]:
    """A process may be killed, and a cluster may go away or lack this package."""
    try:
        yield
    except Exception as error:
        raise SolverError(f"a worker failed ({type(error).__name__}): {error}") from error
