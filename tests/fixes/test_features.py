"""A bearing may be special for a reason that the case does not give, and its replacement must not drop that unsaid."""

import pytest
from fixes.planted import review

import expert

TOO_SMALL = {"radial_load": 3600, "axial_load": 300, "speed": 1450, "life": 20_000, "temperature": 70}


def corrected_bearing(case):
    return review(case | review(case).corrected.changes).solutions[0].bearing


def said(case):
    return " ".join(work.text for work in review(case).corrected.machining)


@pytest.mark.parametrize("suffix", ["VL0241", "HC5", "S1", "P5"])
def test_a_larger_bearing_keeps_the_suffix(suffix):
    (named,) = review(TOO_SMALL | {"bearing": f"6208/{suffix}"}).corrected.bearings
    assert named.endswith(suffix) and not named.startswith("6208")


def test_the_maker_is_asked_whether_the_new_size_comes_insulated():
    assert "in this variant (insulation: an insulating coat)" in said(TOO_SMALL | {"bearing": "6208/VL0241"})
    assert "variant" not in said(TOO_SMALL | {"bearing": "6208"})


def test_a_stainless_bearing_is_replaced_by_a_stainless_one_under_one_name():
    case = TOO_SMALL | {"bearing": "W 6208"}
    corrected = review(case).corrected
    assert corrected_bearing(case).material == "stainless_steel"
    assert corrected.bearings == [corrected.changes["bearing"]]


def test_where_no_stainless_bearing_is_strong_enough_the_answer_says_what_is_lost():
    case = {"bearing": "W 6210", "radial_load": 17_000, "speed": 985, "life": 30_000}
    assert corrected_bearing(case).material == "bearing_steel"
    assert "lacks what the old one has (ring material: stainless steel)" in said(case)


def test_a_bearing_on_a_sleeve_stays_on_its_shaft():
    # Both H 316 and H 2316 take a 70 mm shaft.
    corrected = review({"bearing": "22216 EK + H 316", "radial_load": 32_000, "speed": 985, "life": 30_000}).corrected
    assert corrected.bearings == ["22316 K"]
    assert "adapter sleeve H 2316" in corrected.steps
    assert not any(work.work == "build_up" for work in corrected.machining)


def test_another_seal_keeps_the_precision_and_a_lost_groove_is_named():
    fast = {"radial_load": 800, "speed": 7500, "life": 5000, "temperature": 70}
    assert review(fast | {"bearing": "6208-2RS1/P5"}).corrected.bearings == ["6208-2Z/P5"]
    assert "no snap ring groove" in said(fast | {"bearing": "6208-2RS1NR"})


def test_a_feature_that_is_itself_at_fault_is_not_kept():
    case = TOO_SMALL | {"bearing": "6208/S0", "temperature": 190}
    assert "ring_temperature" in {check.id for check in review(case).solutions[0].checks if check.status == "fail"}
    (named,) = review(case).corrected.bearings
    assert named.endswith(("S1", "S2")) or named.startswith("22")  # spherical roller rings stand 200 °C as they are


def test_a_house_can_let_the_features_go(tmp_path):
    (tmp_path / "house.yaml").write_text("switch_off: [policy.features-stay]\n")
    corrected = expert.review(TOO_SMALL | {"bearing": "6208/P5"}, rules=tmp_path).corrected
    assert corrected.bearings == review(TOO_SMALL | {"bearing": "6208"}).corrected.bearings


@pytest.mark.parametrize("more", [{"environment": "corrosive"}, {"environment": "washdown", "dynamic_rating": 35_100}])
def test_stainless_rings_are_no_fix_for_a_size_that_they_make_too_weak(more):
    # A W 6209 lasts (27.6/3.2)³ · 10⁶ / (60 · 985) = 10,900 h.
    case = {"bearing": "6209-2RS1", "radial_load": 3200, "speed": 985, "life": 15_000} | more
    bearing = corrected_bearing(case)
    assert (bearing.material, bearing.bore_mm, bearing.outside_diameter_mm) != ("stainless_steel", 45, 85)


@pytest.mark.parametrize(
    ("case", "new"),
    [
        ({"bearing": "22216 CC/W33", "radial_load": 55_000, "life": 20_000}, "22316/W33"),
        ({"bearing": "22316 E/VA405", "radial_load": 90_000, "life": 10_000, "machine": "vibrating_screen"}, "/VA405"),
    ],
)
def test_a_larger_bearing_keeps_the_grease_groove_and_the_variant_for_its_service(case, new):
    (named,) = review(case | {"speed": 900}).corrected.bearings
    assert named.endswith(new) and named[:5] != case["bearing"][:5]
    assert ("in this variant (VA405" in said(case | {"speed": 900})) == ("VA405" in new)


def test_a_suffix_for_a_special_service_is_not_lost_unsaid():
    case = {"bearing": "NU 2212 ECP/VA301", "radial_load": 25_000, "speed": 1500, "life": 10_000}
    assert "lacks what the old one has (VA301: for railway traction motors)" in said(case)


def test_the_bearing_opposite_is_named_when_a_tapered_one_gives_way_to_another_type():
    case = {"bearing": "32210", "radial_load": 25_000, "speed": 1500, "life": 10_000, "counter_bearing": True}
    assert corrected_bearing(case).type == "spherical_roller"
    assert "can no longer be adjusted against this one" in said(case)
    assert "adjusted against" not in said(case | {"radial_load": 18_000})


def test_a_greased_motor_gets_a_larger_ball_bearing_before_a_roller_bearing_that_needs_oil():
    case = {"bearing": "6314/C3", "machine": "electric_motor", "radial_load": 8500, "speed": 1485, "life": 40_000}
    assert review(case).corrected.changes == {"bearing": "NUP 314/C3"}
    assert review(case | {"axial_load": 1000}).corrected.changes == {"bearing": "6414/C3"}


def test_a_motor_gets_spherical_rollers_where_nothing_else_has_room():
    case = {"machine": "electric_motor", "bore": 70, "radial_load": 12_000, "axial_load": 7000, "speed": 750}
    case |= {"life": 7000, "axial_direction": "both"}
    assert expert.recommend(case | {"max_width": 36}).solutions[0].bearing.type == "spherical_roller"
    assert expert.recommend(case).solutions[0].bearing.type != "spherical_roller"
