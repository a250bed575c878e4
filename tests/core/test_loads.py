from random import Random

import pytest
from pytest import approx

from expert.catalogue.factors import deep_groove_factors
from expert.core import loads


def test_ntn_deep_groove_bearing_under_combined_load():
    factors = deep_groove_factors(14 * 1800 / 17_800)
    assert loads.equivalent_load(3200, 1800, *factors) == approx(4380, rel=0.005)


def test_pure_loads():
    assert loads.equivalent_load(1000, 0, 0.3, 0.56, 1.45) == 1000
    assert loads.equivalent_load(0, 1000, 0.3, 0.56, 1.45) == 1450
    assert loads.equivalent_static_load(1000, 100, 0.6, 0.5) == 1000


@pytest.mark.parametrize("factors", [loads.tapered_factors, loads.spherical_factors, loads.self_aligning_factors])
def test_both_load_formulas_meet_at_e(factors):
    for angle in range(5, 46, 5):
        e, x, y, y1, _, _ = factors(angle)
        assert x + y * e == approx(1 + y1 * e, rel=0.005)


def test_tapered_y_from_e_as_ntn_lists_it():
    assert loads.tapered_factors(loads.contact_angle_from_e(0.29)).y == approx(2.06, rel=0.01)


def test_ntn_two_tapered_bearings_share_the_induced_load():
    first, second = loads.tapered_induced_load(5980, 2.06), loads.tapered_induced_load(4180, 2.07)
    axial = loads.adjusted_axial_loads(first, second, 0)
    assert loads.equivalent_load(5980, axial.first, 0.29, 0.4, 2.06) == 5980
    assert loads.equivalent_load(4180, axial.second, 0.29, 0.4, 2.07) == approx(4670, rel=0.002)


def test_adjusted_bearings_balance_and_one_carries_only_its_own_force():
    random = Random(5)
    for _ in range(200):
        first, second, external = random.uniform(0, 5000), random.uniform(0, 5000), random.uniform(-8000, 8000)
        axial = loads.adjusted_axial_loads(first, second, external)
        assert axial.second - axial.first == approx(external)
        assert min(axial.first - first, axial.second - second) == approx(0, abs=1e-9)
