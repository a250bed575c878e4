"""The heat balance of a bearing. Sizes in mm, power in W, temperatures in °C."""

from collections.abc import Callable
from math import pi

from expert.core.friction import PalmgrenTerms, speed_at_loss

REFERENCE_RISE = 50  # K over the air, in ISO 15312
_STEP, _MOST_RISE = 20, 240  # K; no lubricant outlasts more
_CLOSE = 0.02  # K


def seat_area(bore: float, outside_diameter: float, width: float, *, thrust: bool) -> float:
    """The surface through which the rings shed heat, in mm² (Schaeffler, HR 1, p. 64).

    >>> round(seat_area(50, 90, 20, thrust=False))
    8796
    """
    return pi / 2 * (outside_diameter**2 - bore**2) if thrust else pi * width * (outside_diameter + bore)


def reference_cooling(area: float, *, thrust: bool) -> float:
    """The heat shed for each kelvin under the conditions of ISO 15312, in W/K (HR 1, p. 62).

    >>> round(reference_cooling(10_000, thrust=False), 2)
    3.2
    """
    density, power = (0.020, -0.16) if thrust else (0.016, -0.34)
    return float(density * area * max(area / 50_000, 1) ** power / REFERENCE_RISE)


def reference_speed(terms: PalmgrenTerms, cooling: float, *, thrust: bool) -> float:
    """The speed of ISO 15312, from Palmgren's terms for an oil bath at 0.05·C0, or 0.02·C0 on a thrust bearing.

    It does not hold for contact seals or thrust ball bearings.

    >>> round(reference_speed(PalmgrenTerms(0.0686, 16.3), cooling=2.815, thrust=False), -2)
    8200.0
    """
    return speed_at_loss(terms, 24 if thrust else 12, cooling * REFERENCE_RISE)


def steady_temperature(
    loss: Callable[[float], float], cooling: float, surroundings: float, start: float
) -> float | None:
    """The T at which loss(T) = cooling·(T − surroundings) (SKF 2018, p. 133); None if there is none within 240 K.

    A cold, thick lubricant starves the contacts and a hot, thin one lets them touch, so there may be several.
    This is the one to which the bearing warms or cools from `start`.

    >>> round(steady_temperature(lambda temperature: 400 - 2 * temperature, cooling=4, surroundings=20, start=100))
    80
    """

    def gain(rise: float) -> float:
        return loss(surroundings + rise) / cooling - rise

    rise = min(max(start - surroundings, 0), _MOST_RISE)
    gained = gain(rise)
    step = _STEP if gained > 0 else -_STEP
    while gained and (further := min(max(rise + step, 0), _MOST_RISE)) != rise:
        last, rise, gained = (rise, gained), further, gain(further)
        if last[1] * gained < 0:
            found = _root(gain, last, (rise, gained))
            return None if found is None else surroundings + found
    return None if gained else surroundings + rise


def _root(function: Callable[[float], float], first: tuple[float, float], last: tuple[float, float]) -> float | None:
    """Between two points of opposite sign, by the Illinois method. scipy would take longer to import than an answer."""
    (x0, y0), (x1, y1) = first, last
    for _ in range(40):
        x = x1 - y1 * (x1 - x0) / (y1 - y0)
        if abs(y := function(x)) < _CLOSE:
            return x
        x0, y0 = (x1, y1) if y * y1 < 0 else (x0, y0 / 2)
        x1, y1 = x, y
    return None


def oil_flow(watts: float, warming: float) -> float:
    """The l/min that carry this heat away when the oil leaves `warming` K warmer (SKF 2018, p. 134).

    >>> oil_flow(540, warming=10)
    2.0
    """
    return watts / (27 * warming)


def most_oil_flow(outside_diameter: float, width: float) -> float:
    """The l/min above which more oil cools no further (SKF 2018, p. 134).

    >>> most_oil_flow(250, 50)
    1.0
    """
    return outside_diameter * width / 12_500
