"""Where batches run: in local processes, or on a Dask cluster. Leaving either abandons what is running."""

from __future__ import annotations

import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager
from threading import Thread
from typing import Any, NamedTuple

from multipacking.errors import InputError
from multipacking.scan.batch import Query, Report, judge_batch
from multipacking.scan.lines import Line

__all__ = ["Workers", "cluster", "processes"]

_CONNECTION_SECONDS = 10


class Workers(NamedTuple):
    """How to start a batch, and how many can run at once."""

    submit: Callable[[Query, Sequence[Line]], Future[Report]]
    jobs: int


@contextmanager
def processes(jobs: int) -> Iterator[Workers]:
    """Even one job gets a process, because HiGHS cannot be interrupted in any other way."""
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _prepare_process)

    def submit(query: Query, lines: Sequence[Line]) -> Future[Report]:
        with _interrupts_blocked():
            return pool.submit(judge_batch, query, lines)

    try:
        yield Workers(submit, jobs)
    finally:
        for process in set(multiprocessing.active_children()) - others:
            process.kill()
        pool.shutdown()


@contextmanager
def cluster(address: str, jobs: int | None = None) -> Iterator[Workers]:
    """The workers of a Dask scheduler. `jobs` is by default the number of threads they have now."""
    if not address.strip():
        raise InputError("the scheduler's address is empty")
    try:
        import distributed
    except ImportError:
        raise InputError('a scheduler needs the dask extra: pip install "multipacking[dask]"') from None
    connect: Any = distributed.Client  # Its methods have no annotations.
    try:
        client = connect(address, timeout=_CONNECTION_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        executor = client.get_executor(pure=False)
        try:
            threads = jobs or sum(client.nthreads().values())
            yield Workers(lambda query, lines: executor.submit(judge_batch, query, lines), threads)
        finally:
            executor.shutdown(wait=False)


@contextmanager
def _interrupts_blocked() -> Iterator[None]:
    """A process that starts meanwhile inherits the block, so Ctrl-C cannot hit it while it loads."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _prepare_process() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # HiGHS prints now and then.
    Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
