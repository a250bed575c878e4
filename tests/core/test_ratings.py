from itertools import pairwise
from math import inf

import pytest

from expert.core import hertz, ratings
from expert.core.life import interpolate
from expert.core.ratings import RollingSet
from expert.resources import knowledge_csv

FACTORS = knowledge_csv("ratings/geometry-factors.csv")
STEEL = hertz.contact_modulus(207_000, 0.3, 207_000, 0.3)  # the note to EPK Table 27


def factor(name, elements):
    table = [(float(row["ratio"]), float(row[name])) for row in FACTORS if row[name]]
    return interpolate(ratings.diameter_ratio(elements), *zip(*table, strict=True))


def test_nine_balls_of_five_sixteenths_give_the_printed_ratings_of_a_6205():
    # The usual ball set of the size; C and C0 as ZKL prints them for its 205 insert bearing.
    balls = RollingSet(diameter=7.94, per_row=9, pitch_diameter=39)
    assert ratings.radial_ball_rating(balls, 1.3, factor("fc_ball", balls)) == pytest.approx(14_000, rel=0.01)
    assert ratings.radial_ball_static_rating(balls, factor("f0_ball", balls)) == pytest.approx(7_900, rel=0.01)


@pytest.mark.parametrize("rating", [ratings.radial_ball_rating, ratings.thrust_ball_rating])
def test_the_two_ball_formulas_meet_at_one_inch(rating):
    below, above = (rating(RollingSet(diameter, 12, 150, 45), 1.3, 60) for diameter in (25.4, 25.400001))
    assert above == pytest.approx(below, rel=0.001)


def test_a_second_row_of_balls_gives_the_factors_of_a_pair():
    # EPK's angular contact chapter: 1.62 on C and 2 on C0.
    one, two = RollingSet(10, 14, 60, 26), RollingSet(10, 14, 60, 26, rows=2)
    assert ratings.radial_ball_rating(two, 1, 1) / ratings.radial_ball_rating(one, 1, 1) == pytest.approx(
        1.62, abs=0.01
    )
    assert ratings.radial_ball_static_rating(two, 1) == 2 * ratings.radial_ball_static_rating(one, 1)


def test_the_radial_static_rating_puts_4000_mpa_on_the_worst_roller():
    rollers = RollingSet(10, 16, 62.5, length=10)
    worst = 5 * ratings.radial_roller_static_rating(rollers) / 16
    radius = hertz.effective_radius(5, (62.5 - 10) / 2)
    assert hertz.line_contact_stress(worst, 10, radius, STEEL) == pytest.approx(4000, rel=0.01)


def test_the_axial_static_rating_puts_4000_mpa_on_every_roller():
    each = ratings.thrust_roller_static_rating(RollingSet(10, 16, 100, 90, length=10)) / 16
    assert hertz.line_contact_stress(each, 10, hertz.effective_radius(5, inf), STEEL) == pytest.approx(4000, rel=0.01)


def test_thrust_ratings_below_90_degrees():
    # Unit elements leave the angle terms: 0.5^0.7·√3 and 0.5^(7/9)·√3.
    unit = RollingSet(1, 1, 10, 60, length=1)
    assert ratings.thrust_ball_rating(unit, 1, 1) == pytest.approx(1.0662, abs=1e-4)
    assert ratings.thrust_roller_rating(unit, 1, 1) == pytest.approx(1.0102, abs=1e-4)


@pytest.mark.parametrize("name", [name for name in FACTORS[0] if name.startswith("fc")])
def test_no_fc_is_out_of_line(name):
    # Each curve is concave, to within its last printed digit.
    steps = [after - before for before, after in pairwise(float(row[name]) for row in FACTORS if row[name])]
    assert all(later <= earlier + 0.21 for earlier, later in pairwise(steps))
