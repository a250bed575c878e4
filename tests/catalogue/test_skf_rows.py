"""Every SKF row against geometry, its own series and the other rows of its size."""

import math
from itertools import groupby, pairwise

import pytest

from expert.catalogue.store import shipped_catalogue

ROWS = [row for row in shipped_catalogue().rows if row.source == "skf_deep_groove"]
BY_NAME = {row.designation: row for row in ROWS}
STEEL = 7.85e-6  # kg/mm³


def failing(holds):
    return [row.designation for row in ROWS if not holds(row)]


def mean_diameter(row):
    return (row.bore + row.outside_diameter) / 2


@pytest.mark.parametrize(
    ("designation", "printed"),
    [  # d, D, B, C, C0, Pu, reference speed, limiting speed, mass, from the product tables
        ("623", (3, 10, 4, 540, 180, 7, 130000, 80000, 0.0015)),
        ("6406", (30, 90, 23, 43600, 23600, 1000, 18000, 11000, 0.74)),
        ("618/1500 TN", (1500, 1820, 140, 1210000, 4400000, 46500, 380, 240, 690)),
        ("626-2RSH", (6, 19, 6, 2340, 950, 40, None, 24000, 0.0084)),
        ("6315-2Z", (75, 160, 37, 119000, 76500, 3000, 9000, 4500, 3)),
        ("6408 NR", (40, 110, 27, 63700, 36500, 1530, 14000, 9000, 1.25)),
        ("SKF 308", (40, 90, 23, 46800, 36000, 1530, 14000, 9000, 0.64)),
        ("W 6205", (25, 52, 15, 11900, 7650, 335, 28000, 18000, 0.13)),
        ("W 6005-2Z", (25, 47, 12, 8520, 5700, 250, 32000, 16000, 0.08)),
        ("4310 ATN9", (50, 110, 40, 81900, 69500, 2900, 10000, 5300, 1.7)),
        ("361205 R", (25, 62, 15, 12700, 6800, 285, None, 6300, 0.24)),
    ],
)
def test_spot_values(designation, printed):
    row = BY_NAME[designation]
    assert (*row[4:9], row.fatigue_limit, row.reference_speed, row.grease_speed, row.mass) == printed


def test_the_second_page_is_joined_to_the_right_row():
    for designation, printed in {"6406": (1.5, 41, 79, 0.035, 12), "4313 ATN9": (2.1, 77, 128, 0.06, 14)}.items():
        row = BY_NAME[designation]
        assert (row.fillet, row.shaft_shoulder, row.housing_shoulder, row.kr, row.f0) == printed


def test_designations_are_distinct():
    assert len(BY_NAME) == len(ROWS) > 1400


def test_the_bore_is_that_of_the_bore_code():
    def coded(row):
        number = row.base.split()[-1]
        if "/" in number:
            return float(number.split("/")[1])
        if len(number) == 3 and number[0] == "6":
            return int(number[2])
        return {0: 10, 1: 12, 2: 15, 3: 17}.get(int(number[-2:]), 5 * int(number[-2:]))

    assert failing(lambda row: row.bore == coded(row)) == []


def test_the_mass_is_a_likely_share_of_the_solid_ring():
    def share(row):
        return row.mass / (STEEL * math.pi / 4 * (row.outside_diameter**2 - row.bore**2) * row.width)

    assert failing(lambda row: row.mass is None or 0.4 < share(row) < 0.9) == []


def test_the_fatigue_limit_follows_the_static_rating():
    def ratio(row):  # ISO 281 scales it by the root of the mean diameter above 100 mm
        return row.static_rating / row.fatigue_limit * min(1, math.sqrt(100 / mean_diameter(row)))

    assert failing(lambda row: 18 < ratio(row) < 28) == []


def test_the_ratings_are_in_proportion():
    assert failing(lambda row: 0.25 < row.dynamic_rating / row.static_rating < 3.6) == []


def test_speeds():
    assert failing(lambda row: 1.5e5 < row.grease_speed * mean_diameter(row) < 1.1e6) == []
    assert failing(lambda row: row.grease_speed == row.oil_speed <= (row.reference_speed or math.inf)) == []
    assert failing(lambda row: row.seal != "contact" or row.reference_speed is None) == []


def test_shoulders_and_factors():
    def shoulders_fit(row):
        return row.type == "cam_roller" or row.bore < row.shaft_shoulder < row.housing_shoulder < row.outside_diameter

    assert failing(shoulders_fit) == []
    assert failing(lambda row: row.type == "cam_roller" or 0.015 <= row.kr <= 0.06) == []
    assert failing(lambda row: row.type == "cam_roller" or row.design == "filling_slot" or 7 <= row.f0 <= 18) == []


def test_rows_of_one_size_agree():
    def agrees(row):
        plain = BY_NAME.get(row.base, row)
        close = row.designation.endswith("ETN9") or row[7:9] == pytest.approx(plain[7:9], rel=0.04)
        slower = row.seal != "contact" or row.grease_speed < plain.grease_speed or plain is row
        return row[4:7] == plain[4:7] and close and slower

    assert failing(agrees) == []


def test_each_series_grows_with_its_bore():
    def series(row):
        return row.series or row.base[:5]

    plain = sorted(
        (row for row in ROWS if row.standard and row.seal == "open" and "E" not in row.designation), key=series
    )
    for _, rows in groupby(plain, series):
        for smaller, larger in pairwise(sorted((row for row in rows if row.bore >= 10), key=lambda row: row.bore)):
            assert larger.outside_diameter > smaller.outside_diameter, larger.designation
            growth = larger.dynamic_rating / smaller.dynamic_rating
            assert 0.8 < growth < 2.5 * larger.bore / smaller.bore, larger.designation
            assert larger.cage != smaller.cage or larger.grease_speed <= 1.25 * smaller.grease_speed, larger.designation


def test_what_is_offered():
    assert failing(lambda row: not row.standard or (row.sealed_sides != 1 and "NR" not in row.designation)) == []
    assert failing(lambda row: (row.material == "stainless_steel") == row.series.startswith("W ")) == []
