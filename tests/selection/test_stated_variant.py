"""Seals or a steel that the case states under a key of their own."""

import pytest

from expert import review


@pytest.mark.parametrize("bearing", ["6209", "209"])
def test_a_bearing_that_is_stated_to_be_stainless_has_the_ratings_of_that_steel(bearing):
    # SKF lists C = 35.1 kN for the 6209 and 27.6 kN for the W 6209.
    found = review({"bearing": bearing, "material": "stainless", "radial_load": 500, "speed": 500}).solutions[0].bearing
    assert (found.designation, found.gost, found.dynamic_rating_n) == ("W 6209", "209Ю", 27_600)


def test_a_bearing_with_no_stainless_row_is_derated_and_marked():
    case = {"bearing": "UC305", "radial_load": 500, "speed": 500}
    plain, stainless = (review(one).solutions[0].bearing for one in (case, case | {"material": "stainless"}))
    assert stainless.dynamic_rating_n == pytest.approx(0.8 * plain.dynamic_rating_n, abs=50)  # three figures
    assert stainless.ratings == "estimated"


@pytest.mark.parametrize("size", ["2208", "22208", "7208 B", "NA 4908", "HK 2020", "W 6208"])
def test_a_stated_seal_is_judged_as_the_same_seal_in_the_designation(size):
    case = {"radial_load": 1500, "speed": 900}
    stated, typed, without = (
        review(case | own)
        .solutions[0]
        .bearing.model_dump(include={"dynamic_rating_n", "limiting_speed_rpm", "width_mm"})
        for own in ({"bearing": size, "seal": "contact"}, {"bearing": f"{size}-2RS1"}, {"bearing": size})
    )
    assert stated == typed != without


def test_a_sealed_gost_bearing_keeps_its_own_steel_and_rating():
    case = {"bearing": "1032920Р12", "radial_load": 500, "speed": 500}
    plain, sealed = (review(one).solutions[0].bearing for one in (case, case | {"seal": "contact"}))
    assert (sealed.material, sealed.dynamic_rating_n) == ("tool_steel", plain.dynamic_rating_n)
