"""One spec gives one output, however it is built."""

import os
import signal
import subprocess
import sys
from functools import partial
from itertools import takewhile

import pytest

from strojar.documents import read_files

SPEC = "elements/belt_drive"
DATED = {"SOURCE_DATE_EPOCH": "1700000000"}
SPAWNING = """
from strojar import workers
workers.CAN_FORK = False
from strojar.kernel import load_kernel
load_kernel()
from strojar import pipeline
pipeline.LEAST_ROWS_TO_SPAWN = 0
from strojar.__main__ import main
main()
"""


def differing(one, other):
    first, second = read_files(one), read_files(other)
    return sorted(name for name in first | second if first.get(name) != second.get(name))


@pytest.fixture(scope="module")
def cached(tmp_path_factory):
    return DATED | {"STROJAR_CACHE": str(tmp_path_factory.mktemp("cache"))}


@pytest.fixture(scope="module")
def cold(strojar, cached, tmp_path_factory):
    out = tmp_path_factory.mktemp("cold")
    run = strojar("build", SPEC, "--out", out, "--jobs", 2, env=cached | {"PYTHONHASHSEED": "1"})
    assert run.returncode == 0, run.stderr
    return run, out


def test_one_process_with_another_hash_seed_and_no_cache(strojar, cold, tmp_path):
    unused = tmp_path / "cache"
    variables = DATED | {"PYTHONHASHSEED": "2", "STROJAR_CACHE": str(unused)}
    strojar("build", SPEC, "--out", tmp_path / "out", "--jobs", 1, "--no-cache", env=variables)
    assert differing(cold[1], tmp_path / "out") == []
    assert not unused.exists()


def test_spawned_processes(cold, tmp_path):
    arguments = ["build", SPEC, "--out", tmp_path, "--jobs", "2", "--no-cache"]
    subprocess.run([sys.executable, "-c", SPAWNING, *arguments], env=os.environ | DATED, check=True)
    assert differing(cold[1], tmp_path) == []


def test_the_cache_brings_a_deleted_file_back_without_the_kernel(strojar, cached, cold):
    first, out = cold
    before = read_files(out)
    (out / "assembly.step").unlink()
    again = strojar("build", SPEC, "--out", out, env=cached)
    assert read_files(out) == before
    assert (again.stdout, "kernel" in again.stderr) == (first.stdout, False)


def test_the_cached_pieces_where_the_whole_is_damaged(strojar, cached, cold, tmp_path):
    entries = os.scandir(cached["STROJAR_CACHE"])
    os.truncate(max(entries, key=lambda entry: entry.stat().st_size), 1000)
    assert "kernel" in strojar("build", SPEC, "--out", tmp_path, env=cached).stderr
    assert differing(cold[1], tmp_path) == []


def test_the_date_is_that_of_source_date_epoch(cold):
    assert "date: '2023-11-14'" in (cold[1] / "spec.yaml").read_text(encoding="utf-8")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("spec", "change"), [("stapler", "handle_height_mm=1000"), ("notcher", "angle_deg=80")]
)
def test_a_changed_requirement_with_and_without_the_cache(strojar, tmp_path, spec, change):
    cached = {"STROJAR_CACHE": str(tmp_path / "cache")}
    strojar("build", spec, "--out", tmp_path / "warm", env=cached)
    assert not strojar(
        "build", spec, "--set", change, "--out", tmp_path / "warm", env=cached
    ).returncode
    strojar("build", spec, "--set", change, "--out", tmp_path / "cold", "--no-cache", "--jobs", 1)
    assert differing(tmp_path / "warm", tmp_path / "cold") == []


@pytest.mark.skipif(sys.platform == "win32", reason="it sends Ctrl-C as a signal")
def test_a_watch_builds_each_save_and_outlives_a_bad_one(strojar, tmp_path):
    spec = tmp_path / "my.yaml"
    text = strojar("new", "key", "-").stdout
    spec.write_text(text, encoding="utf-8")
    command = [sys.executable, "-m", "strojar", "build", spec, "--watch", "--no-cache"]
    # Run in a shell's background, it would inherit a Ctrl-C that is ignored.
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(
        command, cwd=tmp_path, stderr=subprocess.PIPE, text=True, preexec_fn=heed
    ) as watch:

        def told():
            return "".join(takewhile(lambda line: "Watching" not in line, watch.stderr))

        try:
            assert "Writing" in told()
            spec.write_text(f"{text}\nwrong: 1", encoding="utf-8")
            assert "wrong: unknown key" in told()
            spec.write_text(text.replace("owner: ''", "owner: Works"), encoding="utf-8")
            assert "Writing" in told()
        finally:
            watch.send_signal(signal.SIGINT)
        assert watch.wait() == 0
    assert "owner: Works" in (tmp_path / "outputs/my/spec.yaml").read_text(encoding="utf-8")
