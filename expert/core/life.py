"""Fatigue life by ISO 281:2007, as EPK prints it in eq. 19-47. Loads and ratings in N, speeds in rpm.

`element` is "ball" or "roller". A bearing that carries no load or stands still has the life `math.inf`.
"""

from bisect import bisect_right
from collections.abc import Sequence
from math import inf
from typing import NamedTuple

MIN_KAPPA = 0.1
MAX_KAPPA = 4.0
MIN_A_ISO = 0.1
MAX_A_ISO = 50.0


def life_exponent(element: str) -> float:
    """The exponent p of the life equation: 3 for point contact, 10/3 for line contact (EPK eq. 19-22).

    >>> life_exponent("ball")
    3.0
    """
    return {"ball": 3.0, "roller": 10 / 3}[element]


def rating_life(rating: float, load: float, exponent: float) -> float:
    """Basic rating life L10 = (C/P)^p, in million revolutions (EPK eq. 19-22).

    Holds up to P = C/2.

    >>> rating_life(rating=30_000, load=3_000, exponent=3)
    1000.0
    """
    try:
        return float((rating / load) ** exponent)
    except (ZeroDivisionError, OverflowError):
        return inf


def life_hours(revolutions: float, speed: float) -> float:
    """A life in million revolutions as hours at a steady speed: Lh = 10⁶·L/(60·n) (EPK eq. 24).

    >>> life_hours(revolutions=90, speed=500)
    3000.0
    """
    return revolutions * 1e6 / (60 * speed) if speed > 0 else inf


def required_rating(
    load: float, hours: float, speed: float, exponent: float, basis: float = 1.0, life_factor: float = 1.0
) -> float:
    """The dynamic rating that gives a life: C = P·(60·n·Lh/(10⁶·basis·a))^(1/p), in N (EPK eq. 19-24).

    `basis` is the life at which a catalogue states its ratings, in million revolutions: 1 in ISO 281, and 90
    for 3,000 h at 500 rpm. `life_factor` is a, the product of any life factors such as a1. Holds up to P = C/2.

    >>> round(required_rating(load=3_000, hours=10_000, speed=1_200, exponent=3))
    26888
    >>> round(required_rating(load=3_000, hours=10_000, speed=1_200, exponent=3, basis=90))
    6000
    """
    return float(load * (60 * speed * hours / (1e6 * basis * life_factor)) ** (1 / exponent))


def rating_on_basis(rating: float, exponent: float, hours: float = 3000, speed: float = 500) -> float:
    """An ISO rating restated for a catalogue that rates at `hours` and `speed`: C' = C·(10⁶/(60·n·Lh))^(1/p).

    Follows from L10 = (C/P)^p (course text, ch. 3), and allows for no difference in the makers' rating formulas.

    >>> round(rating_on_basis(26_888, exponent=3))
    6000
    """
    return float(rating * (1e6 / (60 * speed * hours)) ** (1 / exponent))


class _Curve(NamedTuple):
    """The constants of a_ISO = 0.1·[1 − (a − b/κ^c)^film·(ec·Cu/(thrust·P))^stress]^−slope."""

    a: float
    b_thin_film: float  # κ below 0.4
    b: float
    film: float
    stress: float
    slope: float
    thrust: float


_CURVES = {
    "ball": _Curve(2.5671, 2.2649, 1.9987, film=0.83, stress=1 / 3, slope=9.3, thrust=3.0),
    "roller": _Curve(1.5859, 1.3993, 1.2348, film=1.0, stress=0.4, slope=9.185, thrust=2.5),
}


def a_iso(
    kappa: float, contamination: float, fatigue_limit: float, load: float, element: str, thrust: bool = False
) -> float:
    """The life modification factor a_ISO = f(ec·Cu/P, κ) (EPK eq. 36-47, with eq. 44-47 corrected).

    Defined for κ from 0.1. Below that wear, not fatigue, ends the life: the result is the curves' floor of 0.1,
    and the caller should say that the method does not apply. κ counts as 4 at most and a_ISO as 50 at most.

    >>> round(a_iso(kappa=1.73, contamination=0.55, fatigue_limit=1340, load=4000, element="ball"), 1)
    10.8
    """
    if kappa <= MIN_KAPPA or contamination <= 0:
        return MIN_A_ISO
    if load <= 0:
        return MAX_A_ISO
    curve = _CURVES[element]
    kappa = min(kappa, MAX_KAPPA)
    if kappa < 0.4:
        film = curve.a - curve.b_thin_film / kappa**0.054381
    else:
        film = curve.a - curve.b / kappa ** (0.19087 if kappa < 1 else 0.071739)
    stress = contamination * fatigue_limit / (load * (curve.thrust if thrust else 1))
    # The rounded constants take `film` a hair below zero just above κ = 0.1.
    bracket = 1 - max(film, 0) ** curve.film * stress**curve.stress
    if bracket <= (MIN_A_ISO / MAX_A_ISO) ** (1 / curve.slope):
        return MAX_A_ISO
    return float(MIN_A_ISO * bracket**-curve.slope)


def fatigue_limit(static_rating: float, pitch_diameter: float, element: str) -> float:
    """Fatigue load limit Cu = C0/22 for balls and C0/8.2 for rollers, in N (EPK eq. 27-30).

    Above a pitch diameter of 100 mm it falls by (100/Dpw)^0.5 or ^0.3. A maker's own figure is to be preferred.

    >>> fatigue_limit(static_rating=22_000, pitch_diameter=400, element="ball")
    500.0
    """
    divisor, size_exponent = {"ball": (22.0, 0.5), "roller": (8.2, 0.3)}[element]
    return float(static_rating / divisor * min(1.0, 100 / pitch_diameter) ** size_exponent)


def set_rating(rating: float, count: int, element: str) -> float:
    """Dynamic rating of i matched bearings side by side: C·i^0.7 for balls, C·i^(7/9) for rollers, in N.

    From EPK eq. 1 and 11. The bearings must share the load evenly; C0 and Cu simply add.

    >>> round(set_rating(10_000, count=2, element="ball")), round(set_rating(10_000, count=2, element="roller"))
    (16245, 17145)
    """
    return float(rating * count ** {"ball": 0.7, "roller": 7 / 9}[element])


def mean_speed(shares: Sequence[float], speeds: Sequence[float]) -> float:
    """Mean speed of a duty cycle, Σ(t·n)/Σt, in rpm. Shares of time are in any one unit.

    >>> mean_speed([25, 50, 25], [1440, 1080, 720])
    1080.0
    """
    return sum(share * speed for share, speed in zip(shares, speeds, strict=True)) / sum(shares)


def mean_load(shares: Sequence[float], speeds: Sequence[float], loads: Sequence[float], exponent: float) -> float:
    """The steady load that does a duty cycle's damage: Pm = (Σ(t·n·P^p)/Σ(t·n))^(1/p), in N.

    Follows from L10 = (C/P)^p and a linear damage sum. Standstill adds nothing; a cycle that never turns gives 0.

    >>> round(mean_load([25, 50, 25], [1440, 1080, 720], [3000, 4000, 5000], exponent=3))
    3954
    """
    turns = [share * speed for share, speed in zip(shares, speeds, strict=True)]
    if not any(turns):
        return 0.0
    damage = sum(turn * load**exponent for turn, load in zip(turns, loads, strict=True))
    return float((damage / sum(turns)) ** (1 / exponent))


def combined_life(shares: Sequence[float], lives: Sequence[float]) -> float:
    """Life in hours over a duty cycle by the linear (Palmgren-Miner) damage sum: L = Σt/Σ(t/L).

    Each life is that of its step alone, in hours; a standstill step has `math.inf`. The order of steps is ignored.

    >>> combined_life([50, 50], [1000, inf])
    2000.0
    """
    damage = sum(share / life if life else inf for share, life in zip(shares, lives, strict=True) if share)
    return sum(shares) / damage if damage else inf


def system_life(lives: Sequence[float], elements: Sequence[str]) -> float:
    """The life that 90 % of shafts reach with no bearing failed: L = (ΣL^−e)^(−1/e), in the unit of `lives`.

    e is 9/8 for rollers (NTN eq. 3.3). The 10/9 for balls, and the mean for a mixed shaft, are judgement.

    >>> round(system_life([1000, 1000], ["roller", "roller"]))
    540
    """
    shortest = min(lives)
    if shortest in (0, inf):
        return shortest
    slope = sum({"ball": 10 / 9, "roller": 9 / 8}[element] for element in elements) / len(elements)
    return float(shortest * sum((shortest / life) ** slope for life in lives) ** (-1 / slope))


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """The straight-line value at x in a table with rising xs. Beyond either end the end value holds.

    >>> interpolate(15, [10, 20], [1.0, 2.0]), interpolate(99, [10, 20], [1.0, 2.0])
    (1.5, 2.0)
    """
    above = bisect_right(xs, x)
    if above == 0:
        return ys[0]
    if above == len(xs):
        return ys[-1]
    below = above - 1
    return ys[below] + (ys[above] - ys[below]) * (x - xs[below]) / (xs[above] - xs[below])
