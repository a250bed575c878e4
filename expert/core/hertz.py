"""Elastic contact of curved bodies, in mm, N and MPa (Cambridge data sheet).

All of it holds for smooth, frictionless bodies whose contact is small beside their radii.
"""

from math import cbrt, pi, sqrt


def contact_modulus(modulus_1: float, poisson_1: float, modulus_2: float, poisson_2: float) -> float:
    """E* from 1/E* = (1 − ν1²)/E1 + (1 − ν2²)/E2.

    >>> round(contact_modulus(210_000, 0.3, 210_000, 0.3))
    115385
    """
    return 1 / ((1 - poisson_1**2) / modulus_1 + (1 - poisson_2**2) / modulus_2)


def effective_radius(radius_1: float, radius_2: float) -> float:
    """R from 1/R = 1/R1 + 1/R2. A concave radius is negative and the larger in size; a flat has `math.inf`.

    >>> effective_radius(5, -25)
    6.25
    """
    return 1 / (1 / radius_1 + 1 / radius_2)


def elliptical_radius(radius_x: float, radius_y: float) -> float:
    """The radius Re = (A·B·(A + B)/2)^(−1/3), with A = 1/Rx and B = 1/Ry, that stands in the point formulas.

    Holds for effective radii within a factor of 5 of each other, so not for a ball in a close groove.

    >>> round(elliptical_radius(5, 10), 2)
    6.93
    """
    along, across = 1 / radius_x, 1 / radius_y
    return 1 / cbrt(along * across * (along + across) / 2)


def point_contact_radius(load: float, radius: float, modulus: float) -> float:
    """Radius of a circular contact: a = (3·W·R/(4·E*))^(1/3).

    >>> round(point_contact_radius(load=100, radius=5, modulus=115_000), 3)
    0.148
    """
    return cbrt(3 * load * radius / (4 * modulus))


def point_contact_stress(load: float, radius: float, modulus: float) -> float:
    """Peak pressure of a circular contact: p0 = (6·W·E*²/R²)^(1/3)/π.

    >>> round(point_contact_stress(load=5 / sqrt(2), radius=5, modulus=115_000))
    713
    """
    return cbrt(6 * load * modulus**2 / radius**2) / pi


def line_contact_half_width(load: float, length: float, radius: float, modulus: float) -> float:
    """Half the width of a line contact: b = 2·(W·R/(π·L·E*))^(1/2).

    >>> round(line_contact_half_width(load=1000, length=10, radius=5, modulus=115_000), 4)
    0.0744
    """
    return 2 * sqrt(load / length * radius / (pi * modulus))


def line_contact_stress(load: float, length: float, radius: float, modulus: float) -> float:
    """Peak pressure of a line contact, without edge stress: p0 = (W·E*/(π·L·R))^(1/2).

    >>> round(line_contact_stress(load=1000, length=10, radius=5, modulus=115_000))
    856
    """
    return sqrt(load / length * modulus / (pi * radius))
