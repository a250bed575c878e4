import concurrent.futures.process
import multiprocessing
from functools import partial

import pytest

import expert
from expert.adviser import rule_base
from expert.api.lists import advise_list
from expert.errors import InputError
from expert.lists.columns import columns
from expert.reading.headers import Vocabulary
from expert.report.lists.digest import digest

CASE = {"bearing": "6208", "radial_load": 2500, "speed": 1450}
UNITS = 'Units: "Fr [kN]" in kN; "n" in rpm (assumed).'


def with_column(header, cells, **options):
    rows = "".join(f"6208,2.5,1450,{cell}\n" for cell in cells)
    return advise_list(f"Bearing,Fr [kN],n,{header}\n{rows}".encode(), "a.csv", **options)


def test_a_row_gives_the_result_of_the_same_case():
    row = advise_list("Подшипник;Fr, кН;n\n6208;2,5;1 450\n".encode("cp1251")).rows[0]
    not_in_bulk = {"explanation": True, "assumptions": {"__all__": {"effect"}}}
    assert row.result.model_dump(exclude=not_in_bulk) == expert.review(CASE).model_dump(exclude=not_in_bulk)
    assert row.result.explanation.nodes == []


def test_every_key_label_and_alias_heads_its_own_column():
    vocabulary = Vocabulary(known := columns(rule_base()))
    for column in known:
        assert {vocabulary.heading(name).column.key for name in (column.key, *column.aliases)} == {column.key}


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Position", ["P-101 DE", "P-101 NDE", "fixed"]),
        ("Position", ["1", "2", "3"]),
        ("Machine", ["Pump 1", "Pump 2", "Fan"]),
        ("Type", ["spare"] * 3),
        ("Housing", ["SNL 511", "", "-"]),
        ("Duty", ["standby"] * 3),
    ],
)
def test_an_own_column_called_like_a_key_is_set_aside_with_one_note(header, cells):
    listed = with_column(header, cells)
    assert [row.result.inputs for row in listed.rows] == [CASE] * 3
    assert [row.cells[3] for row in listed.rows] == cells
    assert listed.notes[1:] == [UNITS]
    assert f'"{header}" was kept as your own' in listed.notes[0]


@pytest.mark.parametrize("cells", [["locatin"], ["left", "fixed", "free"]])
def test_a_slip_in_such_a_column_is_a_fault_of_its_row(cells):
    listed = with_column("Position", cells)
    assert [row.number for row in listed.rows if row.problems] == [2]
    assert listed.notes == [UNITS]


def test_an_own_column_may_stand_beside_the_real_one():
    listed = with_column("Type,Bearing type,Tag,Name", ["AIR 132,deep groove ball,M1,Motor"])
    assert listed.rows[0].result.inputs == CASE | {"type": "deep_groove_ball", "name": "M1"}


def test_a_column_with_no_readable_cell_is_refused_once():
    with pytest.raises(InputError, match=r'No cell of the column "Environment".*another heading') as refusal:
        with_column("Environment", [f"zone {number}" for number in range(50)])
    assert len(refusal.value.problems) == 1


def test_a_missing_column_is_refused_once_with_the_near_miss():
    with pytest.raises(InputError, match=r"(?s)speed: is missing\. No column.*Did you mean speed") as refusal:
        advise_list(b"Fr,Sped\n" + b"3000,1450\n" * 20, task="recommend")
    assert len(refusal.value.problems) == 2


def test_near_misses_are_pointed_out_and_other_words_are_not():
    notes = with_column("Temprature,Stock no.,Area", ["90,17,North"]).notes
    assert notes == ['The column "Temprature" was not used. Did you mean temperature?', UNITS]


def test_settings_replace_cells_and_keep_their_own_units():
    listed = with_column("Life", ["long"], settings={"radial_load": "800", "life": None, "shock": "light"})
    inputs = listed.rows[0].result.inputs
    assert (inputs["radial_load"], inputs["life"], inputs["shock"]) == (800, None, "light")
    assert 'The column "Fr [kN]" was not used, since radial_load is set for every row.' in listed.notes


def test_a_bad_setting_is_refused_before_any_row():
    with pytest.raises(InputError, match="--set: sped"):
        with_column("Life", [1000], settings={"sped": 1})


def test_a_crash_costs_only_its_row():
    listed = with_column("Life", [1000, 2000], keep=lambda result: 1 / (result.inputs["life"] - 1000))
    assert [row.status for row in listed.rows] == ["bad_input", "ok"]
    assert "a.csv, row 2: The adviser failed" in str(listed.rows[0].problems[0])


def test_progress_counts_the_rows():
    seen = []
    with_column("Life", [1000, "x", 3000], progress=lambda *counts: seen.append(counts))
    assert seen == [(1, 3), (2, 3), (3, 3)]


LIVES = [*range(1000, 1044), "x", 1e6]


@pytest.mark.parametrize("method", sorted({"spawn", multiprocessing.get_all_start_methods()[0]}))
def test_workers_give_the_same_rows_in_the_same_order(method, monkeypatch):
    pool = partial(concurrent.futures.process.ProcessPoolExecutor, mp_context=multiprocessing.get_context(method))
    alone = with_column("Life", LIVES, keep=digest).rows
    monkeypatch.setattr(concurrent.futures.process, "ProcessPoolExecutor", pool)
    assert with_column("Life", LIVES, keep=digest, workers=2).rows == alone


def test_rows_keep_their_order_though_like_bearings_are_judged_together():
    bearings = ["6310", "6205", "NU 210", "6205", "nonsense", "6310", "1210"] * 8
    rows = "".join(f"{bearing},{1000 + number},900\n" for number, bearing in enumerate(bearings))
    listed = advise_list(f"bearing,radial_load,speed\n{rows}".encode(), workers=2)
    assert [row.number for row in listed.rows] == list(range(2, len(bearings) + 2))
    assert [row.result and (row.result.inputs["bearing"], row.result.loads.radial_n) for row in listed.rows] == [
        None if bearing == "nonsense" else (bearing, 1000 + number) for number, bearing in enumerate(bearings)
    ]


def test_the_list_is_finished_here_when_the_workers_are_lost():
    killed = []

    def lose_workers(done, total):
        if done == 1:
            killed.extend(multiprocessing.active_children())
            for worker in killed:
                worker.kill()

    listed = with_column("Life", [1000] * 150, keep=digest, workers=3, progress=lose_workers)
    assert killed
    assert listed.summary["ok"] == 150


@pytest.mark.parametrize("step", ["__init__", "submit"])
def test_the_list_is_done_here_where_no_process_can_be_started(step, monkeypatch):
    def refuse(*_, **__):
        raise OSError("no more processes")

    monkeypatch.setattr(concurrent.futures.process.ProcessPoolExecutor, step, refuse)
    assert with_column("Life", [1000] * 40, keep=digest, workers=2).summary["ok"] == 40
