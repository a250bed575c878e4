"""Kinematic viscosity in mm²/s: what an oil has at a temperature, and what a bearing needs."""

from collections.abc import Callable
from functools import lru_cache
from math import inf, log10

_KELVIN = 273.15
_LOG_40, _LOG_100 = log10(40 + _KELVIN), log10(100 + _KELVIN)
_SOLID = log10(12)  # the Walther value of 10¹² mm²/s, where nothing flows; keeps cryogenic results finite

# The mineral oil of viscosity index about 95, as a straight line between the Walther values at 40 and 100 °C.
_MINERAL_SLOPE, _MINERAL_OFFSET = 1.114, -0.304


def _walther(viscosity: float) -> float:
    # log10(ν + 0.7) must stay positive; no lubricant is as thin as this floor.
    return log10(log10(max(viscosity, 0.31) + 0.7))


def _viscosity(walther: float) -> float:
    return float(10**10 ** min(walther, _SOLID) - 0.7)


def _position(temperature: float) -> float:
    """0 at 40 °C and 1 at 100 °C, on the chart's logarithmic temperature axis."""
    return (log10(max(temperature + _KELVIN, 1.0)) - _LOG_40) / (_LOG_100 - _LOG_40)


def viscosity_at(temperature: float, viscosity_40: float, viscosity_100: float) -> float:
    """Viscosity at a temperature in °C, from log log(ν + 0.7) = A − B·log T through the two known points (ASTM D341).

    Holds above 2 mm²/s and above the oil's cloud point. For a grease it gives the base oil's viscosity.

    >>> round(viscosity_at(80, viscosity_40=120, viscosity_100=12), 1)
    21.6
    """
    return viscosity_curve(viscosity_40, viscosity_100)(temperature)


@lru_cache(maxsize=64)
def viscosity_curve(viscosity_40: float, viscosity_100: float) -> Callable[[float], float]:
    """`viscosity_at` of one oil, for a solver that asks for many temperatures."""
    cold, hot = _walther(viscosity_40), _walther(viscosity_100)
    return lru_cache(maxsize=64)(lambda temperature: _viscosity(cold + (hot - cold) * _position(temperature)))


def rated_viscosity(speed: float, pitch_diameter: float) -> float:
    """The viscosity ν1 that just separates the surfaces (EPK eq. 33-34); rpm and mm.

    ν1 = 45,000·n^−0.83·Dpw^−0.5 below 1,000 rpm, else 4,500·(n·Dpw)^−0.5. For mineral oils and, roughly, synthetic
    hydrocarbons. No film forms at standstill, where the result is `math.inf`.

    >>> round(rated_viscosity(speed=1800, pitch_diameter=72.5), 1)
    12.5
    """
    if speed <= 0:
        return inf
    return float((45_000 * speed**-0.83 if speed < 1000 else 4_500 * speed**-0.5) * pitch_diameter**-0.5)


def viscosity_ratio(viscosity: float, rated: float) -> float:
    """κ = ν/ν1 (EPK eq. 32), not capped.

    >>> viscosity_ratio(24, rated=12)
    2.0
    """
    return viscosity / rated


def assumed_viscosity_100(viscosity_40: float) -> float:
    """The viscosity at 100 °C of a mineral oil with a viscosity index of about 95.

    log log(ν100 + 0.7) = 1.114·log log(ν40 + 0.7) − 0.304, a fit to the viscosity index table of ASTM D2270 that is
    within 4 % from 10 to 1,500 mm²/s at 40 °C.

    >>> round(assumed_viscosity_100(120))
    13
    """
    return _viscosity(_MINERAL_SLOPE * _walther(viscosity_40) + _MINERAL_OFFSET)


def required_viscosity_40(viscosity: float, temperature: float) -> float:
    """The viscosity at 40 °C, that is the ISO VG grade, of the mineral oil that has `viscosity` at a temperature in °C.

    The inverse of `viscosity_at` for the oil of `assumed_viscosity_100`, and valid where both are.

    >>> round(required_viscosity_40(12, temperature=70), -1)
    30.0
    """
    position = _position(max(temperature, -70))  # no oil flows below this, and the inverse has a pole further down
    cold = (_walther(viscosity) - _MINERAL_OFFSET * position) / (1 + (_MINERAL_SLOPE - 1) * position)
    return _viscosity(cold)
