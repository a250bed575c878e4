"""The friction of a rolling bearing at a temperature, and the temperature at which it sheds that heat."""

from collections.abc import Callable
from functools import cache
from math import ceil
from typing import NamedTuple

from expert.core import friction, heat
from expert.core.viscosity import viscosity_at, viscosity_curve
from expert.engine.formula import Formulas
from expert.formulas.loads import Records

formula = Formulas()

_BALANCE = {"skf": "pp. 133-134", "schaeffler": "p. 65"}


class _Running(NamedTuple):
    """A position at its speed and in its lubricant. It is the one record of the fact `running_friction`."""

    n: float
    dm: float
    ν40: float
    ν100: float
    Mseal: float
    Grr: float = 0
    Gsl: float = 0
    Gf: float = 0
    Ks: float = 0
    μ: float = 0
    K0: float = 0
    M1: float = 0

    def moments(self) -> Callable[[float], float]:
        """The friction moment at any temperature."""
        n, dm, viscosity_40, viscosity_100, seals, rolling, sliding, flange, starved, film, drag, load = self
        viscosity = viscosity_curve(viscosity_40, viscosity_100)
        if drag:
            simple = friction.PalmgrenTerms(drag, load)
            return lambda temperature: seals + friction.palmgren_moment(simple, n, viscosity(temperature))
        terms = friction.SkfTerms(rolling, sliding, flange)
        return lambda temperature: seals + friction.skf_moment(terms, dm, starved, film, n, viscosity(temperature))

    def losses(self) -> Callable[[float], float]:
        """The power loss at any temperature. The three balances of a bearing start from the same temperatures."""
        moment, speed = self.moments(), self.n
        return cache(lambda temperature: friction.power_loss(moment(temperature), speed))


@formula(
    "running_friction friction_model",
    "SKF's model is used where it covers the series, and otherwise Palmgren's, at {running_speed}.",
    {"skf_general": "pp. 96-101", "schaeffler": "p. 55"},
    when={"lubrication": ["grease", "oil"]},
)
def running_friction(
    running_speed: float,
    pitch_diameter: float,
    viscosity_40: float,
    viscosity_100: float,
    seal_moment: float,
    lubrication: str,
    skf_terms: Records | None = None,
    palmgren_terms: Records | None = None,
    base_oil: str | None = None,
    oil_supply: str | None = None,
) -> tuple[Records, str] | None:
    """What the friction at any temperature follows from"""
    common = {
        "n": running_speed,
        "dm": pitch_diameter,
        "ν40": viscosity_40,
        "ν100": viscosity_100,
        "Mseal": seal_moment,
    }
    if skf_terms:
        film = friction.MINERAL_SLIDING if base_oil in (None, "mineral") else friction.SYNTHETIC_SLIDING
        terms = {"μ": film, **skf_terms[0]}
        if lubrication == "oil" and oil_supply != "oil_air":
            terms["Ks"] *= friction.OIL_STARVATION
        return (common | terms,), "skf"
    return (({**common, **palmgren_terms[0]},), "palmgren") if palmgren_terms else None


@formula(
    "usual_cooling",
    "A = π · {width} · ({outside_diameter} + {bore}); At = π / 2 · ({outside_diameter}² − {bore}²); {usual_cooling} ="
    " {bearing_count} · 0.016 · A / 50 | {bearing_count} · 0.016 · A · (A / 50,000)^−0.34 / 50 | {bearing_count} · "
    "0.02 · At / 50 | {bearing_count} · 0.02 · At · (At / 50,000)^−0.16 / 50",
    {"schaeffler": "pp. 62-64, after ISO 15312"},
    when={"element": ["ball", "roller"], "outside_diameter": {"over": "bore"}},
)
def usual_cooling(bore: float, outside_diameter: float, width: float, fit_group: str, bearing_count: float) -> float:
    """Heat that the seats usually carry away"""
    thrust = fit_group == "thrust"
    return bearing_count * heat.reference_cooling(
        heat.seat_area(bore, outside_diameter, width, thrust=thrust), thrust=thrust
    )


@formula(
    "surroundings_temperature stated_warmth",
    "max({ambient_temperature} + {machine_heat}, {min_temperature})",
    "judgement",
)
def surroundings_temperature(
    ambient_temperature: float, machine_heat: float, min_temperature: float
) -> tuple[float, float]:
    """Temperature without the bearing's own friction"""
    return max(ambient_temperature + machine_heat, min_temperature), max(ambient_temperature, min_temperature)


@formula(
    "coolest_air",
    "min(20, {temperature} − 20)",
    "judgement",
    when={"ambient_temperature": {"given": False}, "temperature": {"given": True}},
)
def coolest_air(temperature: float) -> float:
    """The coolest air that is likely where only the bearing's temperature is stated"""
    return min(20.0, temperature - 20)


@formula(
    "cool_temperature likely_temperature warm_temperature",
    "Solved numerically for the temperature at which the seats remove all the friction heat. They usually remove "
    "{usual_cooling} into surroundings at {surroundings_temperature}. Good cooling is {good_cooling} times that, and "
    "poor cooling {poor_cooling} times.",
    _BALANCE,
)
def heat_balance(
    running_friction: Records,
    usual_cooling: float,
    good_cooling: float,
    poor_cooling: float,
    coolest_air: float,
    surroundings_temperature: float,
    heat_limit: float,
) -> tuple[float | None, ...]:
    """Temperature solved with the viscosity, for good, usual and poor cooling (ESTIMATED)"""
    loss, warm = _Running(**running_friction[0]).losses(), surroundings_temperature
    conditions = ((good_cooling, min(coolest_air, warm)), (1, warm), (poor_cooling, warm))
    found = (heat.steady_temperature(loss, share * usual_cooling, air, heat_limit) for share, air in conditions)
    return tuple(None if one is None else float(round(one)) for one in found)


@formula(
    "friction_moment",
    "The friction of rolling, sliding and seals is added up, with the viscosity at {friction_temperature}.",
    {"skf_general": "pp. 96-101", "schaeffler": "p. 55"},
)
def rolling_friction_moment(running_friction: Records, friction_temperature: float) -> float:
    """Friction moment"""
    return _Running(**running_friction[0]).moments()(friction_temperature)


@formula("power_loss", "π · {friction_moment} · {running_speed} / 30,000", {"skf": "p. 132"})
def power_loss(friction_moment: float, running_speed: float) -> float:
    """Power loss"""
    return friction.power_loss(friction_moment, running_speed)


@formula(
    "heat_limit",
    "max({hottest_uncooled}, {surroundings_temperature} + 30)",
    "judgement",
    when={"temperature": {"given": False}},
)
def heat_limit(hottest_uncooled: float, surroundings_temperature: float) -> float:
    """Temperature above which the bearing should be cooled"""
    return max(hottest_uncooled, surroundings_temperature + 30)


@formula(
    "temperature_to_judge",
    "min(5 · ⌈{warm_temperature} / 5⌉, {heat_limit}) | {heat_limit}",
    "judgement",
    when={"temperature": {"given": False}, "temperature_rise": {"given": False}, "running_friction": {"known": True}},
)
def temperature_to_judge(heat_limit: float, warm_temperature: float | None = None) -> float:
    """Temperature on which the choices are made"""
    return heat_limit if warm_temperature is None else min(5.0 * ceil(warm_temperature / 5), heat_limit)


@formula(
    "first_temperature",
    "max({ambient_temperature} + {temperature_rise}, {min_temperature})",
    "judgement",
    when={"any": [{"ambient_temperature": {"given": True}}, {"temperature_rise": {"given": True}}]},
)
def first_temperature(ambient_temperature: float, temperature_rise: float, min_temperature: float) -> float:
    """First estimate of the temperature"""
    return max(ambient_temperature + temperature_rise, min_temperature)


@formula(
    "excess_heat cooling_oil_flow most_oil_flow",
    "The excess is the power lost at {heat_limit}, less what the seats remove at {usual_cooling}.; {cooling_oil_flow} ="
    " {excess_heat} / (27 · {oil_warming}); {most_oil_flow} = {outside_diameter} · {total_width} / 12,500",
    {"skf": "p. 134"},
)
def cooling_by_oil(
    running_friction: Records,
    usual_cooling: float,
    heat_limit: float,
    surroundings_temperature: float,
    oil_warming: float,
    outside_diameter: float,
    total_width: float,
) -> tuple[float, float, float] | None:
    """Heat that the seats cannot remove, the oil flow that carries it away, and the most that is of use"""
    shed = usual_cooling * max(heat_limit - surroundings_temperature, 0)
    running = _Running(**running_friction[0])
    if (excess := friction.power_loss(running.moments()(heat_limit), running.n) - shed) <= 0:
        return None
    return excess, heat.oil_flow(excess, oil_warming), heat.most_oil_flow(outside_diameter, total_width)


@formula(
    "temperature_shortfall", "{cool_temperature} − {temperature}", "judgement", when={"temperature": {"given": True}}
)
def temperature_shortfall(cool_temperature: float, temperature: float) -> float:
    """How far the stated temperature lies below the range"""
    return cool_temperature - temperature


@formula(
    "safe_speed",
    "Solved numerically for the speed at which friction warms the bearing from {surroundings_temperature} to "
    "{heat_limit}, by Palmgren's model.",
    {"schaeffler": "p. 63"},
    when={"iso_reference_speed": {"known": True}, "heat_limit": {"over": "surroundings_temperature"}},
)
def safe_speed(
    palmgren_terms: Records,
    usual_cooling: float,
    heat_limit: float,
    surroundings_temperature: float,
    viscosity_40: float,
    viscosity_100: float,
) -> float:
    """Thermally safe speed"""
    terms = friction.PalmgrenTerms(palmgren_terms[0]["K0"], palmgren_terms[0]["M1"])
    shed = usual_cooling * (heat_limit - surroundings_temperature)
    return float(f"{friction.speed_at_loss(terms, viscosity_at(heat_limit, viscosity_40, viscosity_100), shed):.3g}")
