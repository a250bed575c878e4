"""Equivalent, induced and minimum bearing loads, in N. Angles are in degrees."""

from math import atan, degrees, inf, radians, tan
from typing import NamedTuple


class LoadFactors(NamedTuple):
    """P = Fr + y1·Fa up to Fa/Fr = e, then x·Fr + y·Fa; P0 = x0·Fr + y0·Fa."""

    e: float
    x: float
    y: float
    y1: float
    x0: float
    y0: float


class AxialLoads(NamedTuple):
    """The axial load that each of two adjusted bearings carries."""

    first: float
    second: float


def equivalent_load(radial: float, axial: float, e: float, x: float, y: float, y1: float = 0.0) -> float:
    """Equivalent dynamic load of a radial bearing: P = Fr + Y1·Fa up to Fa/Fr = e, then X·Fr + Y·Fa (ADR, SKF).

    For steady loads. Y1 is zero for a single row. P is never less than Fr, which rounded factors can give near e.

    >>> round(equivalent_load(radial=3200, axial=1800, e=0.30, x=0.56, y=1.44))
    4384
    """
    if axial <= e * radial:
        return radial + y1 * axial
    return max(radial, x * radial + y * axial)


def equivalent_static_load(radial: float, axial: float, x0: float, y0: float) -> float:
    """Equivalent static load of a radial bearing: P0 = X0·Fr + Y0·Fa, and at least Fr (ISO 76; ADR, SKF).

    >>> equivalent_static_load(radial=1000, axial=2000, x0=0.6, y0=0.5)
    1600.0
    """
    return max(radial, x0 * radial + y0 * axial)


def static_safety(static_rating: float, static_load: float) -> float:
    """Static safety factor s0 = C0/P0 (EPK eq. 61-62); `math.inf` with no load.

    >>> static_safety(static_rating=30_000, static_load=12_000)
    2.5
    """
    return static_rating / static_load if static_load > 0 else inf


def tapered_factors(contact_angle: float, paired: bool = False) -> LoadFactors:
    """Factors of a tapered roller bearing: e = 1.5·tan α, X = 0.4, Y = 0.4·cot α, X0 = 0.5, Y0 = 0.22·cot α.

    A back-to-back or face-to-face pair has those of a double-row roller bearing. For 0 < α ≤ 45°. X is NTN's,
    X0 and Y0 are from EPK Table 29, and e and Y agree with EPK's product rows.

    >>> [round(factor, 2) for factor in tapered_factors(15)]
    [0.4, 0.4, 1.49, 0.0, 0.5, 0.82]
    """
    if paired:
        return spherical_factors(contact_angle)
    slope = tan(radians(contact_angle))
    return LoadFactors(e=1.5 * slope, x=0.4, y=0.4 / slope, y1=0.0, x0=0.5, y0=0.22 / slope)


def spherical_factors(contact_angle: float) -> LoadFactors:
    """Factors of a double-row roller bearing: e = 1.5·tan α, Y1 = 0.45·cot α, X = 0.67, Y = 0.67·cot α.

    X0 = 1 and Y0 = 0.44·cot α (EPK Table 29). For 0 < α ≤ 45°. X is NSK's and NTN's; e, Y1 and Y agree with EPK's
    product rows.

    >>> [round(factor, 2) for factor in spherical_factors(10)]
    [0.26, 0.67, 3.8, 2.55, 1.0, 2.5]
    """
    slope = tan(radians(contact_angle))
    return LoadFactors(e=1.5 * slope, x=0.67, y=0.67 / slope, y1=0.45 / slope, x0=1.0, y0=0.44 / slope)


def self_aligning_factors(contact_angle: float) -> LoadFactors:
    """Factors of a self-aligning ball bearing: e = 1.5·tan α, Y1 = 0.42·cot α, X = 0.65, Y = 0.65·cot α.

    X0 = 1 and Y0 = 0.44·cot α (EPK Table 28). For 0 < α ≤ 45°. The dynamic factors are common practice
    (judgement) that EPK's product rows agree with.

    >>> [round(factor, 2) for factor in self_aligning_factors(10)]
    [0.26, 0.65, 3.69, 2.38, 1.0, 2.5]
    """
    slope = tan(radians(contact_angle))
    return LoadFactors(e=1.5 * slope, x=0.65, y=0.65 / slope, y1=0.42 / slope, x0=1.0, y0=0.44 / slope)


def contact_angle_from_e(e: float) -> float:
    """The contact angle α = atan(e/1.5) of a tapered, spherical roller or self-aligning ball bearing.

    >>> round(contact_angle_from_e(0.402), 1)
    15.0
    """
    return degrees(atan(e / 1.5))


def tapered_induced_load(radial: float, y: float) -> float:
    """The axial force that a radial load sets up in a tapered roller bearing: 0.5·Fr/Y (NTN).

    Holds at zero endplay without preload, when half the rollers carry load.

    >>> round(tapered_induced_load(radial=5980, y=2.06))
    1451
    """
    return 0.5 * radial / y


def angular_induced_load(radial: float, e: float) -> float:
    """The axial force that a radial load sets up in an angular contact ball bearing: e·Fr (judgement).

    Holds at zero endplay without preload. It is the axial load up to which P stays Fr.

    >>> round(angular_induced_load(radial=1000, e=1.14))
    1140
    """
    return e * radial


def adjusted_axial_loads(first_induced: float, second_induced: float, external: float) -> AxialLoads:
    """The axial loads of two bearings adjusted against each other, from the balance of the shaft (NTN).

    `external` is positive when it presses into the second bearing. For a force toward the second support that is
    so face-to-face; back-to-back it presses into the first, so pass it negated. Each bearing carries at least
    its own induced force, and Fa2 − Fa1 = external. Holds at zero endplay without preload.

    >>> adjusted_axial_loads(first_induced=1450, second_induced=1010, external=500)
    AxialLoads(first=1450, second=1950)
    """
    first = max(first_induced, second_induced - external)
    return AxialLoads(first, first + external)


def minimum_radial_load(kr: float, viscosity: float, speed: float, pitch_diameter: float) -> float:
    """The load that keeps balls from skidding: Frm = 1000·kr·(ν·n/1000)^(2/3)·(dm/100)² (SKF, deep groove bearings).

    ν is in mm²/s at working temperature, n in rpm and dm in mm; kr is the product table's. A cold start needs more.

    >>> round(minimum_radial_load(kr=0.025, viscosity=20, speed=3200, pitch_diameter=50))
    100
    """
    return float(1000 * kr * (viscosity * speed / 1000) ** (2 / 3) * (pitch_diameter / 100) ** 2)
