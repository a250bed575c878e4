"""The one design that ends a review."""

from itertools import islice

import pytest
from fixes.planted import findings, outcome, review, spoilt_designs

import expert
from expert.report.sheet.corrected import corrected_in_brief, corrected_lines, corrected_title

DUTY = {
    "radial_load": 3500,
    "axial_load": 400,
    "speed": 1450,
    "life": 20_000,
    "temperature": 70,
    "environment": "dusty",
}
FAN = DUTY | {"bearing": "6208-2RS1", "shaft_fit": "g6", "housing_fit": "H7", "clearance": "CN"}
SOUND = FAN | {"bearing": "6308-2RS1", "shaft_fit": "k6", "life": 10_000}
SERVICE = {*DUTY, "misalignment", "peak_load", "min_temperature", "shock", "position", "ring_temperature_difference"}


def works(case):
    return [(one.part, one.work, one.from_mm, one.to_mm) for one in review(case).corrected.machining]


def test_nine_in_ten_published_designs_with_planted_faults_are_corrected_at_the_same_duty():
    endings = []
    for case, _, own, result in islice(spoilt_designs(seed=7), 12):
        assert not result.corrected.changes.keys() & SERVICE
        endings.append(outcome(case, own, result))
    assert sum(ending in ("ok", "published warnings") for ending in endings) >= 11


def test_a_design_without_findings_has_no_correction():
    assert review(SOUND).corrected is None


def test_every_fix_is_a_share_of_the_corrected_design():
    hot = FAN | {"temperature": 125, "clearance": "C2", "cage": "polyamide"}
    result = review(hot)
    shares = [check.fix_changes for check in result.solutions[0].checks if check.status in ("warn", "fail")]
    assert {"shaft_fit", "life", "seal_temperature", "cage_temperature"} <= findings(result).keys()
    assert all(share.items() <= result.corrected.changes.items() for share in shares)
    assert review(hot | result.corrected.changes).status == result.corrected.status == "ok"


def test_a_bearing_for_the_same_seats_is_preferred_and_still_holds_the_shaft():
    case = FAN | {"axial_load": 0}
    bearing = review(case | review(case).corrected.changes).solutions[0].bearing
    assert (bearing.bore_mm, bearing.outside_diameter_mm, bearing.width_mm) == (40, 80, 18)
    assert bearing.designation.startswith("NUP")


def test_a_bearing_that_holds_the_shaft_one_way_is_not_replaced_by_one_that_cannot():
    case = {"bearing": "NJ 208", "radial_load": 8000, "speed": 1470, "life": 20_000}
    assert not review(case).corrected.changes["bearing"].startswith(("NU ", "N "))


@pytest.mark.parametrize(
    ("fit", "work", "words"),
    [  # ISO 286 at 40 mm: g6 −9/−25, k6 +18/+2, s6 +59/+43; at 90 mm: H7 +35/0, P7 −24/−59
        ({"shaft_fit": "g6"}, ("shaft", "build_up", 40, 40), "grow by about 27 µm"),
        ({"shaft_fit": "s6"}, ("shaft", "machine", 40, 40), "about 41 µm smaller"),
        ({"housing_fit": "P7"}, ("housing", "machine", 90, 90), "about 59 µm larger"),
    ],
)
def test_another_fit_says_how_much_metal_comes_or_goes(fit, work, words):
    assert works(SOUND | fit) == [work]
    assert words in review(SOUND | fit).corrected.machining[0].text


def test_a_larger_bearing_says_how_the_housing_grows():
    case = {"bearing": "22216", "radial_load": 30_000, "speed": 985, "life": 50_000}  # 22316 is 80 × 170 × 58
    shoulders = ("shaft", "measure", None, None)
    assert works(case) == [("housing", "machine", 140, 170), ("shaft", "machine", 33, 58), shoulders]
    assert "grows by 30 mm" in dict(corrected_lines(review(case).corrected))["Machining"]


def test_a_warning_that_depends_on_the_maker_is_fixed_on_the_order():
    case = {"bearing": "22216", "radial_load": 22_000, "speed": 985, "life": 44_000, "life_basis": "basic"}
    corrected = review(case).corrected
    needed = 22_000 * (44_000 * 60 * 985 / 1e6) ** 0.3
    assert (list(corrected.changes), corrected.machining) == (["dynamic_rating"], [])
    assert needed <= corrected.changes["dynamic_rating"] <= 1.01 * needed


def test_a_new_housing_gets_a_bearing_that_any_maker_can_supply():
    # 21 kN at 950 rpm for 20,000 h takes C = 21 · 1140^0.3 = 173.5 kN. Makers list 150 to 177 kN for the NU 312, and
    # 222 kN or more for the NU 2312. Both are 60 × 130.
    case = {"bearing": "NU 2212", "radial_load": 21_000, "speed": 950, "life": 20_000}
    assert review(case).corrected.changes == {"bearing": "NU 2312"}


@pytest.mark.parametrize(("bearing", "named"), [("32310", "32310 (O pair)"), ("7610А", "7610А (O pair)")])
def test_a_pair_that_no_maker_sells_matched_is_named_as_two_single_bearings(bearing, named):
    case = {"bearing": bearing, "radial_load": 12_000, "axial_load": 6000, "speed": 500, "life": 5000}
    assert review(case).corrected.bearings == [named]


ROLLER = {"bearing": "6304", "rotating_ring": "outer", "radial_load": 1800, "speed": 300, "life": 10_000}


def test_the_clearance_is_that_for_the_corrected_fits_and_not_for_those_on_the_way():
    case = ROLLER | {"shaft_fit": "k6", "housing_fit": "H7", "clearance": "CN"}
    (sound,) = expert.recommend(ROLLER).solutions
    fits = {"shaft_fit": sound.shaft_fit.class_, "housing_fit": sound.housing_fit.class_}
    assert review(case).corrected.changes == fits | {"clearance": sound.clearance.group}


def test_no_fix_runs_a_bearing_cooler_than_the_air():
    case = ROLLER | {"min_temperature": -45, "ambient_temperature": 30, "lubricant": "Mobilgrease 28"}
    (thin_film,) = (check for check in review(case).solutions[0].checks if check.id == "lubrication")
    assert thin_film.status == "warn"
    assert (thin_film.fix_changes or {}).get("temperature", 30) >= 30


def test_a_bought_housing_too_must_be_made_fit_for_oil():
    case = {"bearing": "22220 EK + H 320", "mounting": "plummer_block", "radial_load": 2000, "axial_load": 3000}
    corrected = review(case | {"speed": 2200, "lubrication": "grease"}).corrected
    assert corrected.changes["lubrication"] == "oil"
    assert any("sealed for oil" in work.text for work in corrected.machining)


@pytest.mark.parametrize(
    ("bearing", "named"),
    [("NU 2212 ECP", "NU 2212 ECP/C3"), ("NU 2212 ECP/C2", "NU 2212 ECP/C3"), ("22220 CC/C2W33", "22220 CC/C3W33")],
)
def test_another_clearance_keeps_the_makers_design_and_its_lubrication_groove(bearing, named):
    case = {"bearing": bearing, "radial_load": 5000, "speed": 900, "life": 5000, "temperature": 70}
    warm_shaft = case | {"ring_temperature_difference": 25, "shaft_fit": "m6", "housing_fit": "H7"}
    assert review(warm_shaft).corrected.bearings == [named]


def test_what_cannot_be_fixed_remains_and_no_fix_names_another_load():
    result = review(FAN | {"radial_load": 40_000, "max_outside_diameter": 80})
    corrected = result.corrected
    assert (corrected.status, corrected.remaining[0].id) == ("fail", "life")
    assert "still fails" in corrected_title(corrected)
    assert not any(key.endswith("_load") for check in result.solutions[0].checks for key in check.fix_changes or ())


def test_a_plain_bearing_has_no_housing_bore_to_grow_from():
    result = review({"type": "journal", "bore": 50, "width": 10, "radial_load": 9000, "speed": 600})
    assert result.corrected.status != "fail"
    assert 0 not in [work.from_mm for work in result.corrected.machining]


@pytest.mark.parametrize(
    "ends",
    [
        [{"bearing": "6208", "shaft_fit": "g6"}, {"bearing": "6208", "clearance": "C2", "shaft_fit": "m6"}],
        [{"bearing": "NU 208"}, {"bearing": "NU 208"}],
        [{"bearing": "6208", "position": "locating"}, {"bearing": "6208", "position": "locating"}],
        [{"bearing": "30204"}, {"bearing": "30204", "shaft_fit": "s6"}],
    ],
)
def test_a_shaft_has_one_corrected_design(ends):
    forces = [{"at": 100, "radial": 6000, "axial": 1000}]
    supports = [{"at": place} | end for place, end in zip((0, 300), ends, strict=True)]
    result = review({"speed": 1450, "life": 20_000, "temperature": 70, "forces": forces, "supports": supports})
    after = review(result.inputs | result.corrected.changes)
    assert result.status == "fail" != after.status == result.corrected.status
    assert result.corrected.changes.keys() <= {"supports", "layout", "arrangement"}
    assert [support.corrected for support in result.supports] == [None, None]


def test_a_list_does_not_call_a_check_that_cannot_be_made_a_remaining_finding():
    result = expert.review({"bearing": "6207", "radial_load": 9500, "speed": 1450}, engine="builtin")
    assert list(corrected_in_brief(result.corrected))[-1] == "Not judged: Life."
