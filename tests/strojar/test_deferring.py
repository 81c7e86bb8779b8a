import importlib
import sys

import pytest

from strojar.deferring import defer


@pytest.fixture
def marker(tmp_path, monkeypatch):
    ran = tmp_path / "ran"
    (tmp_path / "slow_module.py").write_text(f"open({str(ran)!r}, 'w').close()\nANSWER = 42\n")
    monkeypatch.syspath_prepend(tmp_path)
    yield ran
    sys.modules.pop("slow_module", None)


def test_a_deferred_module_is_loaded_by_its_first_use(marker):
    defer("slow_module")
    module = importlib.import_module("slow_module")
    assert not hasattr(module, "__file__")
    assert not marker.exists()
    assert module.ANSWER == 42
    assert marker.exists()


def test_a_missing_module_stays_missing():
    defer("no_such_module")
    with pytest.raises(ImportError):
        importlib.import_module("no_such_module")
