import multiprocessing
import os
import time
from functools import partial

import pytest

from strojar.errors import BuildError
from strojar.workers import CAN_FORK, Workers

needs_fork = pytest.mark.skipif(not CAN_FORK, reason="workers are forked")


def run(count, *works):
    done = []
    with Workers(count) as workers:
        workers.on_done = lambda: done.append(True)
        jobs = [workers.add("the probe", work) for work in works]
        workers.keep_busy()
        workers.finish()
    assert len(done) == len(works)
    return [job.result for job in jobs]


@pytest.mark.parametrize("count", [1, 2, 3])
def test_each_job_gets_its_own_result(count):
    assert run(count, *(partial(pow, number, 2) for number in range(5))) == [0, 1, 4, 9, 16]


@pytest.fixture(params=["fork", "spawn"] if CAN_FORK else ["spawn"])
def each_method(request, monkeypatch):
    monkeypatch.setattr("strojar.workers.CAN_FORK", request.param == "fork")


def test_jobs_run_in_other_processes_only_when_asked(each_method):
    assert run(2, os.getpid) != [os.getpid()]
    assert run(1, os.getpid) == [os.getpid()]


def test_a_spawned_process_takes_one_job_after_another(monkeypatch):
    monkeypatch.setattr("strojar.workers.CAN_FORK", False)
    assert len(set(run(2, *[os.getpid] * 6))) == 2
    assert multiprocessing.active_children() == []


@needs_fork
def test_two_jobs_really_run_at_once():
    meeting = multiprocessing.get_context("fork").Barrier(2)
    assert sorted(run(2, partial(meeting.wait, 60), partial(meeting.wait, 60))) == [0, 1]


@pytest.mark.parametrize("count", [1, 2])
def test_an_error_in_a_job_reaches_the_caller(count, each_method):
    with pytest.raises(ZeroDivisionError):
        run(count, os.getpid, partial(divmod, 1, 0))


def test_a_dead_worker_is_named_and_the_others_are_stopped(each_method):
    with pytest.raises(BuildError, match="the probe died"):
        run(2, partial(time.sleep, 600), partial(os._exit, 1))
    assert multiprocessing.active_children() == []


@needs_fork
def test_a_forked_process_serves_only_the_jobs_that_it_has_inherited():
    prepared = []
    with Workers(2) as workers:
        early = [workers.add("early", os.getpid) for _ in range(6)]
        workers.finish()
        prepared.append("a solid")
        late = workers.add("late", lambda: list(prepared))
        workers.finish()
    assert len({job.result for job in early}) == 2
    assert late.result == ["a solid"]
    assert multiprocessing.active_children() == []
