import math
import os
import pickle
from dataclasses import replace

import pytest

from assemblies.description import described
from assemblies.presentation import Cut
from assemblies.tree import Assembly
from calc.check import Check
from calc.clash import Clash, ClashCheck
from calc.kinds import KINDS
from parts.block import Block
from parts.frame import Frame, Y
from parts.part import adopt, geometry_of
from parts.store import stored, storing
from strojar.cache import Cache
from strojar.cache.digest import digest
from strojar.documents import write_files
from strojar.errors import BuildError
from strojar.specs.load import load_design

CLASSES = (Check, Clash, ClashCheck)
VALUE = (
    [ClashCheck("a", "č", 1, "<=", 0.0, clashes=(Clash("b", (0, 1)),))],
    {"x/y.dxf": b"\x00\xff", "bytes": b"", "tuple": None},
)


@pytest.fixture
def cache(tmp_path):
    return Cache(tmp_path)


def test_a_value_comes_back_with_its_types(cache):
    cache.put(cache.key(1), VALUE)
    assert repr(cache.get(cache.key(1), CLASSES)) == repr(VALUE)
    assert cache.get(cache.key(2), CLASSES) is None
    cache.put(cache.key(2), [math.nan])
    assert math.isnan(cache.get(cache.key(2))[0])


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[:-1],
        lambda content: content[:-1] + b"\x01",
        lambda content: pickle.dumps(VALUE),
    ],
)
def test_a_damaged_entry_is_missing(cache, tmp_path, damage):
    cache.put(cache.key(1), VALUE)
    (entry,) = tmp_path.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert cache.get(cache.key(1), CLASSES) is None


def test_an_entry_of_another_key_or_class_is_missing(cache, tmp_path):
    cache.put(cache.key(1), VALUE)
    assert cache.get(cache.key(1), (Check,)) is None
    (entry,) = tmp_path.iterdir()
    entry.rename(tmp_path / f"{cache.key(2)}.strojar")
    assert cache.get(cache.key(2), CLASSES) is None


def test_no_entry_can_write_outside_the_output_folder(tmp_path):
    (tmp_path / "out").mkdir()
    with pytest.raises(BuildError, match="outside"):
        write_files(tmp_path / "out", {"../x": b""})
    assert not (tmp_path / "x").exists()


def test_other_code_or_libraries_have_other_keys(cache, monkeypatch):
    before = cache.key(1)
    monkeypatch.setattr("strojar.cache.installation", lambda: "another")
    assert cache.key(1) != before


def test_the_longest_unused_go_first_and_other_files_never(cache, tmp_path):
    (tmp_path / "mine.txt").write_bytes(bytes(5000))
    for age in (1, 2, 3):
        cache.put(cache.key(age), bytes(1000))
        os.utime(tmp_path / f"{cache.key(age)}.strojar", (0, 1000 - age))
    cache.get(cache.key(3))
    cache.trim(2500)
    assert [age for age in (1, 2, 3) if cache.get(cache.key(age))] == [1, 3]
    assert (tmp_path / "mine.txt").exists()


def test_the_number_of_entries_is_limited_too(cache, tmp_path, monkeypatch):
    monkeypatch.setattr("strojar.cache.MOST_ENTRIES", 2)
    for number in range(5):
        cache.put(cache.key(number), number)
    cache.trim()
    assert len(list(cache.folder.iterdir())) == 2


def test_a_stored_result_is_worked_out_once_for_its_inputs(cache):
    worked = []

    def answer(inputs):
        return stored(inputs, lambda: worked.append(inputs) or (False, inputs))

    with storing(cache):
        assert [answer(1), answer(1), answer(2)] == [(False, 1), (False, 1), (False, 2)]
    answer(1)
    assert worked == [1, 2, 1]


def test_a_part_takes_over_what_another_process_has_modelled(monkeypatch):
    geometry = geometry_of(Block(name="Modelled elsewhere", material="C45", size=(2, 3, 4)))
    monkeypatch.setattr(Block, "body", None)
    part = Block(name="Adopted", material="C45", size=(2, 3, 4))
    adopt(part, geometry)
    assert (part.solid.Volume(), part.mesh.volume) == pytest.approx((24, 24))


def test_a_cache_that_cannot_be_written_is_no_error(tmp_path):
    (tmp_path / "file").touch()
    cache = Cache(tmp_path / "file")
    cache.put(cache.key(1), 1)
    cache.trim()
    assert cache.get(cache.key(1)) is None


def test_what_is_not_plain_data_has_no_digest():
    with pytest.raises(TypeError):
        digest([lambda: 1])


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_the_sizes_of_every_kind_have_a_digest_that_repeats(kind):
    design = load_design(kind.example)
    assert digest(design.calculate().sizes) == digest(design.calculate().sizes)


def stack(change=lambda unit, base, lid: None):
    root = Assembly("Root")
    unit = root.subassembly("Unit")
    base = unit.place(Block(name="Base", material="C45", size=(9, 9, 9)), Frame())
    change(unit, base, unit.place(base.part, Frame((0, 0, 9))))
    return digest(described(unit))


@pytest.mark.parametrize(
    "change",
    [
        lambda unit, base, lid: setattr(lid, "part", replace(lid.part, notes=("Paint.",))),
        lambda unit, base, lid: setattr(lid, "frame", Frame((0, 0, 9.001))),
        lambda unit, base, lid: setattr(lid, "fixed_to", base),
        lambda unit, base, lid: unit.presentation.covers.append(lid),
        lambda unit, base, lid: unit.presentation.cuts.append(Cut((0, 0, 0), Y)),
        lambda unit, base, lid: setattr(unit.parent, "frame", Frame((1, 0, 0))),
    ],
)
def test_any_change_to_an_assembly_changes_its_digest(change):
    assert stack(change) != stack()


def test_a_change_beside_an_assembly_does_not():
    assert stack(lambda unit, base, lid: unit.parent.place(base.part, Frame())) == stack()
