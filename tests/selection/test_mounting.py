import pytest

import expert
from expert.designation.housed_units import read_unit


def recommend(**case):
    return expert.recommend(case, engine="builtin")


@pytest.mark.parametrize(
    ("designation", "size"),
    [
        ("UCP205", (25, 52, 34.1)),
        ("UCFL 204-12", (19.05, 47, 31)),
        ("UCP206-103D1", (30.1625, 62, 38.1)),
        ("UC205-7/8", (22.225, 52, 34.1)),
        ("UCF207 1-1/4", (31.75, 72, 42.9)),
        ("UCX05", (25, 62, 38.1)),
        ("SBPP205", (25, 52, 27)),
        ("YAR 205-100-2F", (25.4, 52, 34.1)),
        ("SY 1.3/16 TF", (30.1625, 62, 38.1)),
        ("GE25-KRR-B", (25, 52, 44.4)),
        ("RASE25", (25, 52, 44.4)),
    ],
)
def test_an_insert_or_unit_has_its_makers_size(designation, size):
    found = expert.lookup(designation).bearing
    assert (found.bore_mm, found.outside_diameter_mm, found.width_mm) == pytest.approx(size, abs=0.001)


@pytest.mark.parametrize("text", ["UCQ205", "SY 27 TF", "SY 1.1/3 TF", "SY 1.1/0 TF", "SA20T/K", "GE25-ES"])
def test_a_name_that_only_looks_like_a_unit_is_not_read_as_one(text):
    assert read_unit(text) is None


@pytest.mark.parametrize(
    "case",
    [
        {"machine": "fan", "bore": "1 in", "radial_load": 450, "speed": 1200},
        {"mounting": "take_up", "bore": 50, "radial_load": 3000, "speed": 800},
        {"mounting": "plummer_block", "bore": "2 in", "radial_load": 15000, "speed": 900},
    ],
)
def test_a_mounted_bearing_passes_its_own_review_with_the_same_parts(case):
    chosen = recommend(**case).solutions[0]
    design = {"bearing": chosen.bearing.designation, "shaft_fit": chosen.shaft_fit.class_}
    review = expert.review(case | design, engine="builtin")
    assert review.status == "ok"
    assert review.solutions[0].parts == chosen.parts


def test_a_unit_that_was_not_asked_for_is_an_assumption():
    result = recommend(machine="fan", bore="1 in", radial_load=450, speed=1200)
    assert "mounting" in {assumption.fact for assumption in result.assumptions}
    assert not result.solutions[0].housing_fit.applies


def test_a_small_fan_is_offered_a_unit_as_an_alternative():
    result = recommend(machine="fan", bore=40, radial_load=1500, speed=1450)
    assert "UCP208" in [solution.bearing.designation for solution in result.solutions[1:]]


def test_a_load_too_heavy_for_an_insert_is_sent_to_a_plummer_block():
    result = recommend(mounting="pillow_block", bore=50, radial_load=25000, speed=300)
    assert result.obstacle.relaxations[0].changes == {"mounting": "plummer_block"}


def test_a_larger_bore_in_a_plummer_block_is_a_shaft_that_a_sleeve_fits():
    result = recommend(mounting="plummer_block", bore=95, radial_load=30000, speed=300)
    assert {"bore": 100} in [relaxation.changes for relaxation in result.obstacle.relaxations]


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ({"bearing": "22220 K", "mounting": "plummer_block", "bore": 100}, "takes a shaft of 90 mm"),
        ({"bearing": "UCP205", "mounting": "take_up"}, "mounting pillow_block, not take_up"),
    ],
)
def test_a_mounting_that_contradicts_the_bearing_is_refused(case, words):
    with pytest.raises(expert.InputError, match=words):
        expert.review(case | {"radial_load": 1000, "speed": 300}, engine="builtin")


@pytest.mark.parametrize(("mounting", "listed"), [({"mounting": "plummer_block"}, False), ({}, True)])
def test_a_plummer_block_is_not_said_to_be_a_solid_housing(mounting, listed):
    result = recommend(bore=80, radial_load=12_000, speed=300, **mounting)
    assert ("housing" in [one.fact for one in result.assumptions]) == listed


@pytest.mark.parametrize("name", ["UC207S6", "UCSF207H1S6", "SS UCF207", "SUCP207-2RS", "UCF207 SS", "YAR 207-2RF/HV"])
def test_a_stainless_insert_is_rated_as_its_makers_rate_it(name):
    found = expert.review({"bearing": name, "radial_load": 1500, "speed": 300}).solutions[0].bearing
    assert found.material == "stainless_steel"
    assert 19_600 <= found.dynamic_rating_n <= 21_800  # DAS Lager's and FYH's; in bearing steel it has 25.7 kN


@pytest.mark.parametrize(
    ("old", "new", "work"),
    [
        ("UCF207", "SSUCF207", ["replace"]),
        ("UCF207-2RS", "SSUCF207-2RS1", ["replace"]),
        ("UC207", "SSUC207", []),
        ("SY 35 TF", "SY 35 TF (stainless steel)", []),
    ],
)
def test_a_unit_that_rusts_is_corrected_to_a_name_that_orders_a_stainless_one(old, new, work):
    corrected = expert.review({"bearing": old, "environment": "washdown", "radial_load": 1000, "speed": 320}).corrected
    assert corrected.bearings == [new]
    assert [one.work for one in corrected.machining] == work
