"""The cache on disk changes no answer, whatever state it is in."""

import os
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import expert
from expert import adviser, cache

posix = pytest.mark.skipif(sys.platform == "win32", reason="permission bits")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.delenv("BEARING_EXPERT_CACHE", raising=False)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path))
    monkeypatch.setattr(cache, "_version", lambda: b"1")
    return tmp_path / "bearing-expert"


def kept(value, *inputs):
    return cache.cached("thing", lambda: value, inputs)


def test_an_entry_serves_until_its_inputs_or_the_code_change(folder, monkeypatch):
    assert [kept(1, b"ab"), kept(2, b"ab"), kept(3, b"a", b"b")] == [1, 1, 3]
    monkeypatch.setattr(cache, "_version", lambda: b"2")
    assert kept(4, b"a", b"b") == 4
    assert len(list(folder.iterdir())) == 1


def test_the_version_follows_each_file_of_code_and_figures(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "_WATCHED", (*cache._WATCHED, tmp_path))
    table = tmp_path / "table.csv"
    table.write_text("1")
    os.utime(table, (1000, 1000))
    before = cache._version.__wrapped__()
    os.utime(table, (2000, 2000))
    assert b"chainer.py" in before
    assert b"sources.yaml" in before
    assert cache._version.__wrapped__() not in (before, b"")
    table.write_text("2")  # while this process runs
    assert cache._version.__wrapped__() == b""


@pytest.mark.parametrize(
    "damage", [lambda _: b"", lambda whole: whole[:-3], lambda whole: whole.replace(b"old", b"odd")]
)
def test_a_damaged_entry_is_made_again(folder, damage):
    kept("old")
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [kept("new"), kept("newer")] == ["new", "new"]


@posix
def test_nothing_is_read_that_another_user_could_have_written(folder, monkeypatch):
    kept(1)
    (entry,) = folder.iterdir()
    assert (folder.stat().st_mode & 0o777, entry.stat().st_mode & 0o777) == (0o700, 0o600)
    entry.chmod(0o666)
    assert kept(2) == 2
    folder.chmod(0o777)
    assert kept(3) == 3
    folder.chmod(0o700)
    assert kept(4) == 2
    monkeypatch.setattr(os, "geteuid", lambda: folder.stat().st_uid + 1)
    assert kept(5) == 5


@posix
def test_a_relative_place_is_not_used(folder, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CACHE_HOME", ".")
    monkeypatch.setenv("HOME", "home")
    assert [kept(1), kept(2)] == [1, 2]
    assert not list(tmp_path.iterdir())


def test_it_does_without_a_folder(folder):
    folder.write_text("in the way")
    assert [kept(1), kept(2)] == [1, 2]


def test_it_can_be_turned_off(folder, monkeypatch):
    monkeypatch.setenv("BEARING_EXPERT_CACHE", "off")
    assert [kept(1), kept(2)] == [1, 2]
    assert not folder.exists()


def test_the_oldest_entries_make_room(folder, monkeypatch):
    monkeypatch.setattr(cache, "_MOST_FILES", 3)
    for number in range(6):
        cache.cached(f"thing{number}", list)
        os.utime(next(folder.glob(f"*thing{number}*")), (number, number))
    assert sorted(path.stem[-1] for path in folder.iterdir()) == ["3", "4", "5"]


def test_rival_writers_each_get_their_own(folder):
    values = [[number % 3] * 5000 for number in range(40)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda value: kept(value, bytes(value[:1])), values)) == values


def test_cached_rules_give_the_answer_of_fresh_ones(folder, monkeypatch):
    case = {"radial_load": 3000, "speed": 1450, "bore": 40, "machine": "pump"}
    monkeypatch.setattr(adviser, "_rule_base", adviser.lru_cache(adviser._rule_base.__wrapped__))
    fresh = expert.recommend(case, engine="builtin")
    adviser._rule_base.cache_clear()
    monkeypatch.setattr("expert.engine.loader.compile_shipped", None)
    assert expert.recommend(case, engine="builtin") == fresh
