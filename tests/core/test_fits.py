from pytest import approx

from expert.core import fits


def test_k7_on_a_120_mm_ring_is_a_transition_fit():
    fit = fits.interference(shaft=(0, -15), hole=(10, -25))
    assert fit[:3] == (-25, 0, 25)
    assert fit.probable_max == approx(19.04, abs=0.01)


def test_smoothing_takes_more_from_a_turned_seat_and_nothing_from_a_loose_one():
    assert fits.effective_interference(20, 47, ground=False) == approx(18.8)
    assert fits.effective_interference(-5, 47) == -5


def test_more_load_never_needs_less_interference():
    needed = [fits.required_interference(load, 40, 18, 19_000) for load in range(0, 20_000, 100)]
    assert needed == sorted(needed)
    assert fits.required_interference(18_000, 40, 18, 19_000) == approx(20)


def test_a_thin_ring_is_stressed_by_its_strain():
    assert fits.hoop_stress(fits.largest_interference(80), 80, raceway_factor=1) == approx(208)
    assert fits.hoop_stress(-10, 80, 0.8) == 0


def test_a_light_alloy_housing_grips_harder_in_the_cold():
    assert fits.housing_fit_change(100, temperature=-30, expansion=23e-6) == approx(55)


def test_a_loose_ring_needs_no_heat():
    assert fits.mounting_temperature(-20, bore=50, slip=10) == 20
