"""Where batches run: in local processes, or on a Dask cluster. Leaving either abandons what is running."""

from __future__ import annotations

import logging
import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor, wait
from contextlib import contextmanager, suppress
from importlib import import_module
from itertools import cycle
from threading import Thread
from typing import NamedTuple

from multipacking.errors import InputError
from multipacking.scan.batch import Query, Report, judge_batch
from multipacking.scan.lines import Block

__all__ = ["Pending", "Workers", "cluster", "processes"]

# A scheduler that is up answers at once; Dask's own wait is 30 s.
_CONNECTION_SECONDS = 10
# Windows can wait for only so many processes at once, so more jobs take several pools.
_WINDOWS_POOL = 61

# Waits up to so many seconds for the report of a batch.
Pending = Callable[[float], Report | None]


class Workers(NamedTuple):
    """How to start a batch, and how many can run at once."""

    submit: Callable[[Query, Block], Pending]
    jobs: int


@contextmanager
def processes(jobs: int) -> Iterator[Workers]:
    """Even one job gets a process, because HiGHS cannot be interrupted in any other way."""
    others = set(multiprocessing.active_children())
    count = -(-jobs // _WINDOWS_POOL) if sys.platform == "win32" else 1
    context = multiprocessing.get_context("spawn")
    pools = [ProcessPoolExecutor((jobs + i) // count, context, _prepare_process) for i in range(count)]
    turns = cycle(pools)

    def submit(query: Query, block: Block) -> Pending:
        with _interrupts_blocked():
            future = next(turns).submit(judge_batch, query, block)
        return lambda seconds: future.result() if wait([future], seconds).done else None

    try:
        yield Workers(submit, jobs)
    finally:
        for process in set(multiprocessing.active_children()) - others:
            process.kill()
        for pool in pools:
            pool.shutdown()


@contextmanager
def cluster(address: str, jobs: int | None = None) -> Iterator[Workers]:
    """The workers of a Dask scheduler. `jobs` is by default the number of threads they have now."""
    if not address.strip():
        raise InputError("the scheduler's address is empty")
    try:
        dask = import_module("distributed")
    except ImportError:
        raise InputError('a scheduler needs the dask extra: pip install "multipacking[dask]"') from None
    try:
        client = dask.Client(address, timeout=_CONNECTION_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None

    # Not through Dask's executor or callbacks: their threads can fail or hang when the client closes.
    def submit(query: Query, block: Block) -> Pending:
        future = client.submit(judge_batch, query, block, pure=False)

        def result(seconds: float) -> Report | None:
            with client.as_current(), suppress(TimeoutError):
                dask.wait(future, seconds)
            return future.result() if future.done() else None

        return result

    logging.disable(logging.ERROR)  # Dask logs tracebacks for failures that it also raises.
    try:
        with client:
            yield Workers(submit, jobs or sum(client.nthreads().values()))
    finally:
        logging.disable(logging.NOTSET)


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
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Its threads stall when the jobs fill the cores.
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # HiGHS prints now and then.
    Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
