"""Runs jobs side by side, in other processes.

On Linux a job runs in a process that was forked after it was added, and so inherits the loaded
kernel and every solid that the caller had by then.
Threads are not inherited: the caller must leave libraries with a thread pool (typst, manifold3d) to
its jobs. Elsewhere the processes are spawned, so a job must be fit to be pickled.
"""

import gc
import multiprocessing
import os
import signal
import sys
import traceback
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from typing import Any, Generic, Self, TypeVar

from strojar.errors import BuildError

Result = TypeVar("Result")
Work = Callable[[], Any]
Pipe = Any  # its class differs on Windows

# Windows has no fork, and the system libraries of macOS do not survive one.
CAN_FORK = sys.platform == "linux"
# Each process costs memory, and beyond this the longest single job sets the time.
MOST_FORKED_BY_DEFAULT = 8
MOST_SPAWNED_BY_DEFAULT = 4


def default_workers() -> int:
    if sys.platform == "linux":
        return min(len(os.sched_getaffinity(0)), MOST_FORKED_BY_DEFAULT)
    return min(os.cpu_count() or 1, MOST_SPAWNED_BY_DEFAULT)


@dataclass
class Job(Generic[Result]):
    """`result` is there once `Workers.finish` has returned."""

    name: str
    result: Result = field(init=False, repr=False)


def _nothing() -> None:
    pass


class Workers:
    """Keeps up to `count` processes busy.

    With a count of one, a job runs in the caller as it is added. A spawned process first calls
    `prepare`. Leaving the `with` block stops whatever still runs.
    """

    def __init__(
        self, count: int, prepare: Callable[[], None] = _nothing, *, may_fork: bool = True
    ) -> None:
        self._forks = CAN_FORK and may_fork
        self.on_done: Callable[[], None] = _nothing
        self._count = count
        self._prepare = prepare
        self._works: list[Work] = []
        self._waiting: deque[tuple[Job[Any], int]] = deque()
        self._processes: dict[Pipe, BaseProcess] = {}
        self._inherited: dict[Pipe, int] = {}  # how many of the works a forked process knows
        self._dismissed: list[BaseProcess] = []
        self._running: dict[Pipe, Job[Any]] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        for pipe in list(self._processes):
            self._dismiss(pipe)
        for process in self._dismissed:
            process.join()

    def add(self, name: str, work: Callable[[], Result]) -> Job[Result]:
        if self._count == 1:
            return self.add_done(name, work())
        job = Job[Result](name)
        self._waiting.append((job, len(self._works)))
        self._works.append(work)
        return job

    def add_done(self, name: str, result: Result) -> Job[Result]:
        job = Job[Result](name)
        job.result = result
        self.on_done()
        return job

    def keep_busy(self) -> None:
        """Starts jobs while the caller has other things to do. Raises the error of a failed one."""
        self._collect(timeout=0)
        self._start()

    def finish(self) -> None:
        """Wait for every job, or raise the error of the first that fails."""
        while self._waiting or self._running:
            self._start()
            self._collect(timeout=None)

    def _start(self) -> None:
        while self._waiting and len(self._running) < self._count:
            job, index = self._waiting.popleft()
            pipe = self._forked_for(index) if self._forks else self._spawned()
            with suppress(ConnectionError):  # a dead process is told of by `_collect`
                pipe.send((job.name, index if self._forks else self._works[index]))
            self._running[pipe] = job

    def _idle(self) -> list[Pipe]:
        return [pipe for pipe in self._processes if pipe not in self._running]

    def _spawned(self) -> Pipe:
        return next(iter(self._idle()), None) or self._process("spawn", self._prepare)

    def _forked_for(self, index: int) -> Pipe:
        """A process serves while it can, as a new one must copy each page that it writes to."""
        for pipe in self._idle():
            if index < self._inherited[pipe]:
                return pipe
            self._dismiss(pipe)
        pipe = self._process("fork", _settle_after_fork, self._works)
        self._inherited[pipe] = len(self._works)
        return pipe

    def _dismiss(self, pipe: Pipe) -> None:
        process = self._processes.pop(pipe)
        process.kill()
        self._dismissed.append(process)  # its memory takes a while to free
        pipe.close()

    def _process(
        self, method: str, prepare: Callable[[], None], works: Sequence[Work] = ()
    ) -> Pipe:
        ours, theirs = multiprocessing.Pipe()
        inherited = [ours, *self._processes] if method == "fork" else []
        context: Any = multiprocessing.get_context(method)
        process = context.Process(target=_serve, args=(prepare, works, theirs, inherited))
        process.start()
        self._processes[ours] = process
        theirs.close()
        return ours

    def _collect(self, timeout: float | None) -> None:
        ready: list[Pipe] = wait(list(self._running), timeout) if self._running else []
        for pipe in ready:
            job = self._running.pop(pipe)
            try:
                job.result, error = pipe.recv()
            except (EOFError, ConnectionError):
                message = f"The process for {job.name} died. If memory ran out, try --jobs 1."
                raise BuildError(message) from None
            if error:
                raise error
            self.on_done()


def _settle_after_fork() -> None:
    gc.freeze()  # a collection would copy the inherited pages that it visits
    signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _serve(
    prepare: Callable[[], None], works: Sequence[Work], pipe: Pipe, callers_pipes: list[Pipe]
) -> None:
    """A job comes as an index into the inherited `works`, or else whole."""
    _leave_to_caller(callers_pipes)
    prepare()
    with suppress(EOFError, ConnectionError):  # the caller is gone
        while True:
            name, work = pipe.recv()
            _answer(pipe, name, works[work] if isinstance(work, int) else work)


def _leave_to_caller(callers_pipes: list[Pipe]) -> None:
    """Ctrl-C is the caller's to handle. And with its pipes held open here, its death would hide."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for pipe in callers_pipes:
        pipe.close()


def _answer(pipe: Pipe, name: str, work: Work) -> None:
    answer: tuple[Any, Exception | None]
    try:
        answer = work(), None
    except Exception as error:
        error.add_note(f"In the process for {name}:\n{traceback.format_exc()}")
        answer = None, error
    with suppress(ConnectionError):
        pipe.send(answer)
