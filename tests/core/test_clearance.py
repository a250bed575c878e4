from random import Random

from pytest import approx

from expert.catalogue.clearances import radial_clearance
from expert.catalogue.tolerances import limits, ring_tolerance
from expert.core.clearance import operating_clearance, raceway_factors
from expert.core.fits import interference


def test_skf_example_c3_a_pump_with_an_nu_311():
    shaft = interference(limits(55, "k6"), ring_tolerance("bore", 55))
    housing = interference(ring_tolerance("outside", 120), limits(120, "K7"))
    clearance = operating_clearance(radial_clearance("cylindrical_roller", 55, "CN"), shaft, housing, 55, 120, 10)
    assert clearance.mean == approx(30, abs=1)


def test_loose_fits_and_even_temperature_leave_the_clearance_alone():
    loose = interference((-20, -40), (0, -12))
    assert operating_clearance((6, 20), loose, loose, 40, 80) == (6, 13, 20)


def test_a_thinner_ring_passes_on_more_of_the_fit():
    thin, thick = raceway_factors(100, 125), raceway_factors(100, 250)
    assert thick.inner < thin.inner < 1
    assert thick.outer < thin.outer < 1


def test_the_mean_lies_between_the_extremes():
    random = Random(184)
    for _ in range(200):
        offsets = random.uniform(-60, 60), random.uniform(-60, 60)
        shaft, housing = (interference((offset + 20, offset), (0, -15)) for offset in offsets)
        least, mean, most = operating_clearance((10, 30), shaft, housing, 70, 125, random.uniform(-10, 30))
        assert least < mean < most
