"""Basic load ratings from internal geometry, in mm, degrees and N (ISO 281 and ISO 76, as EPK gives them).

The caller looks up bm, fc and f0, the last two at `diameter_ratio`. The formulas hold for hardened bearing steel,
grooves no wider than 0.52 to 0.54 of the ball, and rollers that carry evenly along their length.
"""

from math import cos, pi, radians, sin, tan
from typing import NamedTuple

_LARGE_BALL = 25.4  # mm


class RollingSet(NamedTuple):
    """The rolling elements of a bearing."""

    diameter: float  # Dw
    per_row: float  # Z; an estimate need not be whole
    pitch_diameter: float  # Dpw
    contact_angle: float = 0.0
    rows: int = 1  # i
    length: float = 0.0  # Lwe, the carrying length of a roller


def element_count(pitch_diameter: float, diameter: float, fill: float) -> float:
    """The elements that take up a share of the pitch circle: Z = fill·π·Dpw/Dw.

    >>> round(element_count(pitch_diameter=39, diameter=7.94, fill=0.58))
    9
    """
    return fill * pi * pitch_diameter / diameter


def _cosine(elements: RollingSet) -> float:
    return cos(radians(elements.contact_angle))


def diameter_ratio(elements: RollingSet) -> float:
    """The argument of the tables of fc and f0: Dw·cos α/Dpw, or Dw/Dpw at 90° (EPK Tables 18-23).

    >>> diameter_ratio(RollingSet(diameter=10, per_row=12, pitch_diameter=50))
    0.2
    """
    return elements.diameter / elements.pitch_diameter * (1 if elements.contact_angle == 90 else _cosine(elements))


def _ball_term(elements: RollingSet) -> float:
    size = elements.diameter**1.8 if elements.diameter <= _LARGE_BALL else 3.647 * elements.diameter**1.4
    return float(elements.per_row ** (2 / 3) * size)


def _roller_term(elements: RollingSet) -> float:
    return float(elements.length ** (7 / 9) * elements.per_row**0.75 * elements.diameter ** (29 / 27))


def _thrust_term(elements: RollingSet, exponent: float) -> float:
    if elements.contact_angle == 90:
        return 1.0
    return float(_cosine(elements) ** exponent * tan(radians(elements.contact_angle)))


def radial_ball_rating(elements: RollingSet, bm: float, fc: float) -> float:
    """Cr = bm·fc·(i·cos α)^0.7·Z^(2/3)·Dw^1.8, with 3.647·Dw^1.4 above 25.4 mm (EPK eq. 1-2). To α = 45°.

    >>> round(radial_ball_rating(RollingSet(7.94, 9, 39), bm=1.3, fc=59.9), -2)
    14000.0
    """
    return float(bm * fc * (elements.rows * _cosine(elements)) ** 0.7 * _ball_term(elements))


def thrust_ball_rating(elements: RollingSet, bm: float, fc: float) -> float:
    """Ca = bm·fc·Z^(2/3)·Dw^1.8, times (cos α)^0.7·tan α below 90° (EPK eq. 4-7). One row, α over 45°.

    Balls above 25.4 mm have 3.647·Dw^1.4.

    >>> round(thrust_ball_rating(RollingSet(10, 27, 100, 90), bm=1.3, fc=73.3), -2)
    54100.0
    """
    return bm * fc * _thrust_term(elements, 0.7) * _ball_term(elements)


def radial_roller_rating(elements: RollingSet, bm: float, fc: float) -> float:
    """Cr = bm·fc·(i·Lwe·cos α)^(7/9)·Z^(3/4)·Dwe^(29/27) (EPK eq. 11). To α = 45°.

    >>> round(radial_roller_rating(RollingSet(10, 16, 62.5, length=10), bm=1.1, fc=88.5), -2)
    55400.0
    """
    return float(bm * fc * (elements.rows * _cosine(elements)) ** (7 / 9) * _roller_term(elements))


def thrust_roller_rating(elements: RollingSet, bm: float, fc: float) -> float:
    """Ca = bm·fc·Lwe^(7/9)·Z^(3/4)·Dwe^(29/27), times (cos α)^(7/9)·tan α below 90° (EPK eq. 14-15).

    One row, α over 45°.

    >>> round(thrust_roller_rating(RollingSet(10, 16, 100, 90, length=10), bm=1, fc=175.7), -2)
    99900.0
    """
    return bm * fc * _thrust_term(elements, 7 / 9) * _roller_term(elements)


def radial_ball_static_rating(elements: RollingSet, f0: float) -> float:
    """C0r = f0·i·Z·Dw²·cos α (EPK eq. 48): the load for 4200 MPa, or 4600 MPa in a self-aligning bearing.

    >>> radial_ball_static_rating(RollingSet(10, 10, 50), f0=14)
    14000.0
    """
    return f0 * elements.rows * elements.per_row * elements.diameter**2 * _cosine(elements)


def thrust_ball_static_rating(elements: RollingSet, f0: float) -> float:
    """C0a = f0·Z·Dw²·sin α (EPK eq. 51): the load for 4200 MPa. Z counts the balls that carry one way.

    >>> thrust_ball_static_rating(RollingSet(10, 27, 100, 90), f0=53.5)
    144450.0
    """
    return f0 * elements.per_row * elements.diameter**2 * sin(radians(elements.contact_angle))


def _roller_area(elements: RollingSet) -> float:
    inner_curvature = 1 - elements.diameter * _cosine(elements) / elements.pitch_diameter
    return inner_curvature * elements.per_row * elements.length * elements.diameter


def radial_roller_static_rating(elements: RollingSet) -> float:
    """C0r = 44·(1 − Dwe·cos α/Dpw)·i·Z·Lwe·Dwe·cos α (EPK eq. 54): the load for 4000 MPa.

    >>> round(radial_roller_static_rating(RollingSet(10, 16, 62.5, length=10)))
    59136
    """
    return 44 * elements.rows * _roller_area(elements) * _cosine(elements)


def thrust_roller_static_rating(elements: RollingSet) -> float:
    """C0a = 220·(1 − Dwe·cos α/Dpw)·Z·Lwe·Dwe·sin α (EPK eq. 58): the load for 4000 MPa.

    >>> round(thrust_roller_static_rating(RollingSet(10, 16, 100, 90, length=10)))
    352000
    """
    return 220 * _roller_area(elements) * sin(radians(elements.contact_angle))
