from math import inf, isfinite
from random import Random

import pytest
from pytest import approx

from expert.core.viscosity import assumed_viscosity_100, rated_viscosity, required_viscosity_40, viscosity_at


def test_the_line_passes_through_both_known_points():
    assert (viscosity_at(40, 220, 19), viscosity_at(100, 220, 19)) == approx((220, 19))


@pytest.mark.parametrize(("grade", "at_70"), [(32, 12), (68, 20)])
def test_mineral_oil_at_70_degrees_as_epk_and_skf_give_it(grade, at_70):
    # Both are round figures for a grade that spans ±10 %.
    assert viscosity_at(70, grade, assumed_viscosity_100(grade)) == approx(at_70, rel=0.07)


@pytest.mark.parametrize(("at_40", "at_100"), [(29.1, 5), (86.1, 10), (242.7, 20), (451.8, 30), (1169, 55)])
def test_the_assumed_oil_has_index_95_by_astm_d2270(at_40, at_100):
    assert assumed_viscosity_100(at_40) == approx(at_100, rel=0.04)


def test_the_required_grade_has_the_viscosity_asked():
    random = Random(341)
    for _ in range(200):
        viscosity, temperature = random.uniform(3, 300), random.uniform(0, 140)
        grade = required_viscosity_40(viscosity, temperature)
        assert viscosity_at(temperature, grade, assumed_viscosity_100(grade)) == approx(viscosity)


def test_the_two_rated_viscosity_formulas_nearly_meet():
    assert rated_viscosity(1000, 100) == approx(14.23, abs=0.01)
    assert rated_viscosity(999.99, 100) == approx(14.23, rel=0.03)


@pytest.mark.parametrize("temperature", [-273.15, -196, 500])
def test_extreme_temperatures_give_finite_numbers(temperature):
    assert 0 < viscosity_at(temperature, 1000, 58) < inf
    assert isfinite(required_viscosity_40(rated_viscosity(0, 50), temperature))
