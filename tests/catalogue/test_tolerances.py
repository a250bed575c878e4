import csv
from itertools import pairwise, product
from pathlib import Path

import pytest

from expert.catalogue.tolerances import GRADES, limits, parse_class, ring_tolerance, standard_tolerance
from expert.errors import InputError

# (size, class): what EPK prints, and what ISO 286 gives.
MISPRINTS = {
    (50, "h6"): ((0, 16), (0, -16)),
    (315, "js6"): ((16.6, -16.6), (16, -16)),
    (500, "P7"): ((-45, -408), (-45, -108)),
}
RANGE_ENDS = [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150]
LARGE_RANGES = list(pairwise(RANGE_ENDS[12:]))


def printed_cells(table):
    lines = (Path(__file__).parent / f"epk_table_{table}.csv").read_text("utf-8").splitlines()[1:]
    for row in csv.DictReader(lines):
        size = int(row.pop("upto"))
        for column, cell in row.items():
            # Table 102 prints the range "3 to 6" as "3 to 7".
            yield 6 if size == 7 else size, column, tuple(map(float, cell.split()))


@pytest.mark.parametrize(("table", "ring", "count"), [(101, "bore", 117), (102, "outside", 153)])
def test_every_cell_of_the_epk_fit_tables(table, ring, count):
    cells = list(printed_cells(table))
    assert len(cells) == count
    for size, column, printed in cells:
        if column == "ring":
            assert ring_tolerance(ring, size) == printed, size
        elif not printed:
            with pytest.raises(InputError, match="does not define"):
                limits(size, column)
        else:
            assert (printed, limits(size, column)) == MISPRINTS.get((size, column), (printed, printed)), (size, column)


@pytest.mark.parametrize(
    ("size", "tolerance_class", "expected"),
    [
        (450, "P7", (-45, -108)),
        (50.01, "k6", (21, 2)),
        # From the tables of the isofits 1.0 package.
        (280, "M6", (-9, -41)),
        (250, "M6", (-8, -37)),
        (100, "K6", (4, -18)),
        (100, "N8", (-4, -58)),
        (100, "P6", (-30, -52)),
        (100, "P8", (-37, -91)),
        (100, "R7", (-38, -73)),
        (100, "J6", (16, -6)),
        (100, "E7", (107, 72)),
        (100, "j5", (6, -9)),
        (150, "r6", (90, 65)),
        # From the rules of ISO 286-1 for coarse grades.
        (100, "k8", (54, 0)),
        (100, "N9", (0, -87)),
        (2, "N9", (-4, -29)),
        (40, "js5", (5.5, -5.5)),
    ],
)
def test_classes_beyond_the_epk_tables(size, tolerance_class, expected):
    assert limits(size, tolerance_class) == expected


@pytest.mark.parametrize(("over", "upto"), LARGE_RANGES)
def test_large_sizes_follow_the_formulas_of_iso_286(over, upto):
    size = (over * upto) ** 0.5
    unit = 0.004 * size + 2.1
    for grade, units in zip(GRADES, (5, 7, 10, 16, 25, 40, 64, 100), strict=True):
        assert standard_tolerance(upto, grade) == pytest.approx(units * unit, rel=0.06)  # the table is rounded
    for letter, formula in {"d": 16 * size**0.44, "e": 11 * size**0.41, "f": 5.5 * size**0.41}.items():
        assert limits(upto, f"{letter}6").upper == pytest.approx(-formula, rel=0.05)
    for letter, formula in {"m": 0.024 * size + 12.6, "n": 0.04 * size + 21, "p": 0.072 * size + 37.8}.items():
        assert limits(upto, f"{letter}6").lower == pytest.approx(formula, rel=0.05)
    assert limits(upto, "g6").upper == pytest.approx(-2.5 * size**0.34, rel=0.05)
    p, r, s = (limits(upto, f"{letter}6").lower for letter in "prs")
    assert s == pytest.approx(standard_tolerance(upto, 7) + 0.4 * (size * upto) ** 0.5, rel=0.05)
    assert r == pytest.approx((p * s) ** 0.5, rel=0.05)


def test_later_letters_are_tighter():
    letters = ["d", "e", "f", "g", "h", "js", "k", "m", "n", "p", "r", "s"]
    for size, grade in product(RANGE_ENDS, (5, 6, 7)):
        shafts = [limits(size, f"{letter}{grade}").upper for letter in letters]
        holes = [limits(size, f"{letter.upper()}{grade}").lower for letter in letters]
        assert shafts == sorted(shafts), (size, grade)
        assert holes == sorted(holes, reverse=True), (size, grade)


@pytest.mark.parametrize(("text", "expected"), [("Js7", "JS7"), ("jS6", "js6"), ("j_s 6", "js6"), ("Н7", "H7")])
def test_a_class_is_read_as_people_write_it(text, expected):
    assert parse_class(text) == expected


@pytest.mark.parametrize(
    ("size", "text", "cause"),
    [
        (50, "C3", "clearance"),
        (50, "cn", "clearance"),
        (50, "H7/k6", "two parts"),
        (50, "", "not a tolerance class"),
        (50, "z6", "not a class for bearing seats"),
        (50, "k16", "Grade 16"),
        (50, "K9", "does not define"),
        (50, "j9", "does not define"),
        (0, "k6", "outside ISO 286"),
        (4000, "k6", "outside ISO 286"),
        (float("nan"), "k6", "outside ISO 286"),
    ],
)
def test_a_bad_class_or_size_is_refused_with_cause_and_mend(size, text, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        limits(size, text)
    assert refusal.value.problems[0].mend


def test_ring_tolerances_as_epk_prints_them():
    assert ring_tolerance("bore", 25, family="tapered") == (0, -12)
    assert ring_tolerance("outside", 100, family="thrust") == (0, -22)
    assert ring_tolerance("outside", 140, "P4") == (0, -9)
    assert ring_tolerance("bore", 40, "P2") == (0, -2.5)
    assert ring_tolerance("bore", 300, "P4") is None
    assert ring_tolerance("bore", 5000) is None


@pytest.mark.parametrize(("family", "ring"), list(product(("radial", "tapered", "thrust"), ("bore", "outside"))))
def test_ring_tolerances_widen_with_size_and_narrow_with_class(family, ring):
    classes = ("normal", "P6", "P5", "P4", "P2")
    grid = [[ring_tolerance(ring, size, precision, family) for precision in classes] for size in RANGE_ENDS]
    for line in [*(row[::-1] for row in grid), *zip(*grid, strict=True)]:
        widths = [-cell.lower for cell in line if cell]
        assert widths == sorted(widths)
