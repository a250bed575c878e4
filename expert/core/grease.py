"""How long grease lasts and how much is needed. Sizes in mm, speeds in rpm, times in h, temperatures in °C.

The lives are estimates; SKF quotes none above 30,000 h, and the caller should hold them to that.
"""

from math import inf, pi, sqrt

STEEL_DENSITY = 7.8e-3  # kg/cm³
GREASE_DENSITY = 0.9  # g/cm³; judgement, and about half that of a PFPE grease


def service_life(speed: float, bore: float, a: float, b: float) -> float:
    """Service life of lithium grease in an open bearing: a·10⁶/(n·√d) − b·d (NKE eq. 9.3; the root is inferred).

    a and b depend on the series. For up to 70 °C, moderate load and a horizontal shaft; relubricate at 50-60 % of
    it. It is 0 where the speed is beyond grease and `math.inf` at standstill.

    >>> service_life(speed=1500, bore=25, a=75, b=18)
    9550.0
    """
    return max(a * 1e6 / (speed * sqrt(bore)) - b * bore, 0.0) if speed > 0 else inf


def sealed_life(speed: float, limiting_speed: float, temperature: float, synthetic: bool = False) -> float:
    """Mean grease life t of a sealed ball bearing, with x = n/n_limit (NSK eq. 12.1-12.2).

    Mineral, to 110 °C: log t = 6.54 − 2.6·x − (0.025 − 0.012·x)·T. Synthetic, to 130 °C: log t = 6.12 − 1.4·x −
    (0.018 − 0.006·x)·T. For P ≤ 0.1·C and x ≤ 1; x counts as 0.25 at least and T as 70 °C at least. The
    temperature is in the formula, so `temperature_derating` does not apply on top.

    >>> round(sealed_life(speed=3000, limiting_speed=12_000, temperature=70), -2)
    22400.0
    """
    x = max(speed / limiting_speed, 0.25)
    heat = max(temperature, 70)
    base, per_speed, per_degree, cross = (6.12, 1.4, 0.018, 0.006) if synthetic else (6.54, 2.6, 0.025, 0.012)
    # Far beyond the limiting speed the cross term would turn heat into a benefit.
    return float(10 ** (base - per_speed * x - (per_degree - cross * min(x, 1)) * heat))


def temperature_derating(temperature: float, reference: float = 70) -> float:
    """The factor on grease life, which halves for every 15 K above 70 °C (SKF pp. 111-115).

    Holds up to the grease's own temperature limit. No credit is given for running cooler.

    >>> temperature_derating(100), temperature_derating(40)
    (0.25, 1.0)
    """
    return float(0.5 ** (max(temperature - reference, 0) / 15))


def relubrication_quantity(outside_diameter: float, width: float, through_centre: bool = False) -> float:
    """Grease per relubrication in g: 0.005·D·B from the side, 0.002·D·B through a groove in the ring (SKF pp. 111-115).

    >>> relubrication_quantity(outside_diameter=100, width=25)
    12.5
    """
    return (0.002 if through_centre else 0.005) * outside_diameter * width


def free_volume(bore: float, outside_diameter: float, width: float, mass: float) -> float:
    """The space inside a bearing in cm³: its envelope π/4·B·(D² − d²) less its steel, from the mass in kg.

    Plain geometry, and rough: chamfers, a light cage or offset rings make the true space smaller.

    >>> round(free_volume(bore=45, outside_diameter=100, width=25, mass=0.83))
    50
    """
    return max(pi / 4 * width * (outside_diameter**2 - bore**2) / 1000 - mass / STEEL_DENSITY, 0.0)


def initial_fill(volume: float, share: float) -> float:
    """The first charge of grease in g, for a free volume in cm³ and the share of it to fill.

    EPK fills 0.3 to 0.5 of bearing and housing together; SKF's sealed bearings hold 0.25 to 0.35.

    >>> initial_fill(volume=50, share=0.3)
    13.5
    """
    return volume * share * GREASE_DENSITY
