"""Stated figures that cannot belong to the bearing named."""

import pytest

import expert


@pytest.mark.parametrize("outside", [30, 40])
@pytest.mark.parametrize("more", [{}, {"elements": 9}])
def test_an_outside_diameter_within_the_bore_of_a_named_bearing_is_refused(outside, more):
    case = {"bearing": "6208", "outside_diameter": outside, "radial_load": 2000, "speed": 1450, **more}
    with pytest.raises(expert.InputError) as raised:
        expert.review(case, engine="builtin")
    assert [(one.key, one.cause) for one in raised.value.problems] == [
        ("outside_diameter", "must be more than the bore.")
    ]
