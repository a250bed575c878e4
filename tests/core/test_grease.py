from math import inf, log10

from pytest import approx

from expert.core import grease


def test_service_life_at_the_ends_of_the_speed_range():
    assert grease.service_life(0, 100, 75, 18) == inf
    assert grease.service_life(5000, 100, 75, 18) == 0


def test_sealed_life_by_hand():
    assert log10(grease.sealed_life(5000, 10_000, 100)) == approx(6.54 - 1.3 - 1.9)
    assert log10(grease.sealed_life(5000, 10_000, 100, synthetic=True)) == approx(6.12 - 0.7 - 1.5)


def test_sealed_life_takes_no_credit_for_slow_or_cool_running():
    assert grease.sealed_life(0, 10_000, 20) == grease.sealed_life(2500, 10_000, 70)


def test_heat_shortens_sealed_life_at_any_speed():
    for speed in (1000, 10_000, 40_000):
        assert grease.sealed_life(speed, 10_000, 100) < grease.sealed_life(speed, 10_000, 80)


def test_relubrication_through_the_centre_takes_less():
    assert grease.relubrication_quantity(300, 102, through_centre=True) == approx(61.2)


def test_free_volume_is_never_negative():
    assert grease.free_volume(45, 100, 25, mass=5) == 0
