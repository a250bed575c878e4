"""Working through the rows of a list, in this process or in several."""

import gc
import os
import pickle
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from concurrent.futures import BrokenExecutor, Future
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from typing import Any, Generic

from expert.adviser import Adviser, Location, load_adviser
from expert.case.statement import Statement
from expert.errors import Problem
from expert.language.locale import Locale, current, speaking
from expert.lists.brief import adviser_for
from expert.lists.rows import Kept, Outcome, outcome_of, row_statement
from expert.lists.unused import Unused, warn_of
from expert.reading.grid import row_place
from expert.result.model import Result

# A row's number, its values by key, its fault, and its figures that no key takes.
Cells = tuple[int, Mapping[str, Any], Problem | None, tuple[Unused, ...]]
Batch = list[int]  # the indices of some rows

_BATCH = {"review": 12, "recommend": 2}  # rows in a fiftieth of a second or so
_IN_ADVANCE = 4  # batches that a helper holds; Ctrl-C waits for them
_BATCHES_TO_PAY = 10 if sys.platform == "linux" else 50  # for each worker; one that is not forked loads the rules anew
_ROWS_FOR_ONE_AHEAD = 50  # of a long list, of which this process judges one before the helpers start
_LOST = (OSError, BrokenExecutor, pickle.PicklingError)
_LONG_LIST = 3000  # rows
_MOST_WORKERS = 4  # each holds the rules and the catalogue


@dataclass(frozen=True)
class Job(Generic[Kept]):
    """What is the same for every row. It goes to the workers, so `keep` is a function at the top of a module."""

    task: str
    name: str
    decimal: str | None
    units: Mapping[str, str]
    settings: Statement
    keep: Callable[[Result], Kept]
    knowledge: tuple[Location, Location, str]  # rules, catalogue and engine

    def outcomes(self, adviser: Adviser, rows: Sequence[Cells]) -> Iterator[Outcome[Kept]]:
        adviser = adviser_for(self.keep, adviser)
        for number, values, problem, unused in rows:
            if problem:
                yield Outcome("bad_input", None, (problem,))
            else:
                place = row_place(self.name, number)
                read = partial(row_statement, values, self.settings, adviser.base, place, self.decimal, self.units)
                outcome = outcome_of(adviser, self.task, read, place, partial(self._kept, unused))
                yield outcome.result or Outcome(outcome.status, None, outcome.problems)

    def _kept(self, unused: tuple[Unused, ...], result: Result) -> Outcome[Kept]:
        result = warn_of(unused, result)
        return Outcome(result.status, self.keep(result), ())


def workers_that_pay(task: str, rows: int) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, _MOST_WORKERS, rows // (_BATCH[task] * _BATCHES_TO_PAY)))


def work_through(
    job: Job[Kept], adviser: Adviser, rows: Sequence[Cells], workers: int
) -> Generator[tuple[int, Outcome[Kept]], None, None]:
    """The index and the outcome of each row, in no set order. This process is one of the workers.

    Rows with the same bearing go together, since much of what is worked out for one is kept for the next.
    """

    def here(batch: Batch) -> Iterator[tuple[int, Outcome[Kept]]]:
        return zip(batch, job.outcomes(adviser, [rows[at] for at in batch]), strict=True)

    order = sorted(range(len(rows)), key=lambda at: str(rows[at][1].get("bearing")))
    if workers == 1:
        yield from here(order)
        return
    if len(rows) >= _LONG_LIST:  # what is loaded before the fork is in memory only once
        yield from here(order[::_ROWS_FOR_ONE_AHEAD])
        del order[::_ROWS_FOR_ONE_AHEAD]
        adviser.catalogue.rows  # noqa: B018
    size = _BATCH[job.task]
    waiting = deque(order[at : at + size] for at in range(0, len(order), size))
    with closing(_Helpers(job, rows, workers - 1)) as helpers:
        while waiting or helpers.sent:
            while helpers.have_room(len(waiting)):
                helpers.send(waiting.popleft())
            if waiting:
                yield from here(waiting.pop())
            for batch, outcomes in helpers.returned(wait=not waiting):
                yield from zip(batch, outcomes, strict=True) if outcomes else here(batch)


class _Helpers(Generic[Kept]):
    """The other processes. A batch comes back undone if they are not to be had, or one of them is killed."""

    def __init__(self, job: Job[Kept], rows: Sequence[Cells], count: int) -> None:
        from concurrent.futures.process import ProcessPoolExecutor

        self._job, self._rows, self._count = job, rows, 0
        self.sent: dict[Future[list[Outcome[Kept]]], Batch] = {}
        self._closing = ExitStack()
        with suppress(OSError, NotImplementedError):
            self._pool = ProcessPoolExecutor(count, initializer=_start_worker, initargs=(current(),))
            self._closing.callback(self._pool.shutdown, cancel_futures=True)
            self._count = count

    def have_room(self, waiting: int) -> bool:
        """Towards the end they get less in advance, so that all finish together."""
        return len(self.sent) < self._count * min(_IN_ADVANCE, waiting)

    def send(self, batch: Batch) -> None:
        try:
            with _holding_back_ctrl_c():
                future = self._pool.submit(_batch, self._job, [self._rows[at] for at in batch])
        except _LOST as error:
            self._count, future = 0, Future()
            future.set_exception(error)
        self.sent[future] = batch

    def returned(self, *, wait: bool) -> Iterator[tuple[Batch, list[Outcome[Kept]]]]:
        for future in [one for one in self.sent if wait or one.done()]:
            try:
                outcomes = future.result()
            except _LOST:
                self._count, outcomes = 0, []
            yield self.sent.pop(future), outcomes

    def close(self) -> None:
        with _holding_back_ctrl_c():
            self._closing.close()


@contextmanager
def _holding_back_ctrl_c() -> Iterator[None]:
    """A worker inherits the mask, so Ctrl-C cannot reach it while it is still importing."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker(locale: Locale) -> None:
    _lifelong.enter_context(speaking(locale))
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent ends the work
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.freeze()  # or each collection would copy the pages shared with the parent


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


_lifelong = ExitStack()  # what a worker enters and never leaves
_advisers: dict[tuple[Location, Location, str], Adviser] = {}  # filled only in a worker, which serves one list


def _batch(job: Job[Kept], rows: Sequence[Cells]) -> list[Outcome[Kept]]:
    if job.knowledge not in _advisers:
        _advisers[job.knowledge] = load_adviser(*job.knowledge)
    return list(job.outcomes(_advisers[job.knowledge], rows))
