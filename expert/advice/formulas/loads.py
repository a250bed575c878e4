"""From the loads of a case to the equivalent loads of a bearing."""

from collections.abc import Mapping, Sequence
from math import atan, degrees

from expert.catalogue import factors as tables
from expert.core import life, loads
from expert.core.loads import LoadFactors
from expert.engine.formula import Formulas

formula = Formulas()

Records = Sequence[Mapping[str, float]]
_PURE_THRUST = 1000.0  # Fa/Fr with no radial load
_STEADY = {"duty": {"known": False}}


def _records(*factors: LoadFactors | tables.AngularFactors) -> Records:
    return tuple(factor._asdict() for factor in factors)


def _axial_loads(axial_load: float, duty: Records | None) -> list[float]:
    return [step["axial_load"] for step in duty] if duty else [axial_load]


def _step_factors(load_factors: Records, index: int) -> Mapping[str, float]:
    """Factors that do not depend on the load are given once for all steps."""
    return load_factors[min(index, len(load_factors) - 1)]


def _dynamic(factors: Mapping[str, float], radial: float, axial: float) -> float:
    return loads.equivalent_load(radial, axial, factors["e"], factors["x"], factors["y"], factors["y1"])


@formula("radial_load axial_load speed", "the largest of each in {duty}", "judgement")
def worst_step(duty: Records) -> tuple[float, ...]:
    """Worst of the duty cycle"""
    return tuple(max(step[name] for step in duty) for name in ("radial_load", "axial_load", "speed"))


@formula("total_radial_load", "{radial_load} + any rotating load", "judgement")
def total_radial_load(radial_load: float, rotating_load: float | None = None) -> float:
    """Radial load at its worst, with the rotating load in line with the fixed one"""
    return radial_load + (rotating_load or 0)


@formula("axial_ratio", "{axial_load} / {total_radial_load}", {"epk": "choice of bearing type"})
def axial_ratio(axial_load: float, total_radial_load: float, duty: Records | None = None) -> float:
    """Axial over radial load, on the worst step"""
    steps = [(step["axial_load"], step["radial_load"]) for step in duty] if duty else [(axial_load, total_radial_load)]
    return max(min(axial / radial, _PURE_THRUST) if radial else _PURE_THRUST * bool(axial) for axial, radial in steps)


@formula("mean_speed running_speed", "{speed}", "judgement", when=_STEADY)
def steady_speed(speed: float) -> tuple[float, float]:
    """Steady speed"""
    return speed, speed


@formula("mean_speed running_speed", "Σ(t·n) / Σt over {duty}", "judgement")
def mean_speeds(duty: Records) -> tuple[float, float]:
    """Mean speed over all the time, and over the time that it turns"""
    mean = life.mean_speed([step["share"] for step in duty], [step["speed"] for step in duty])
    turning = sum(step["share"] for step in duty if step["speed"])
    return mean, mean * sum(step["share"] for step in duty) / turning if turning else 0.0


@formula("pitch_diameter", "({bore} + {outside_diameter}) / 2", {"epk": "viscosity ratio"})
def pitch_diameter(bore: float, outside_diameter: float) -> float:
    """Mean diameter"""
    return (bore + outside_diameter) / 2


@formula("total_width", "{bearing_count} · {width}", "judgement")
def total_width(bearing_count: float, width: float) -> float:
    """Width of the position"""
    return bearing_count * width


@formula(
    "set_rating",
    "{dynamic_rating} · {bearing_count}^(0.7 for balls, 7/9 for rollers)",
    {"epk": "dynamic load rating"},
    when={"element": ["ball", "roller"]},
)
def set_rating(dynamic_rating: float, bearing_count: float, element: str) -> float:
    """Dynamic rating of the bearing or pair"""
    return life.set_rating(dynamic_rating, int(bearing_count), element)


@formula("set_static_rating", "{static_rating} · {bearing_count}", {"epk": "static load rating"})
def set_static_rating(static_rating: float, bearing_count: float) -> float:
    """Static rating of the bearing or pair"""
    return static_rating * bearing_count


@formula(
    "load_factors",
    "from the table at {f0} · {axial_load} / {static_rating}",
    {"skf_deep_groove": "Table 5"},
    when={"load_rule": "deep_groove"},
)
def deep_groove_factors(
    axial_load: float,
    f0: float | None = None,
    static_rating: float | None = None,
    duty: Records | None = None,
    e: float | None = None,
    y: float | None = None,
) -> Records | None:
    """Load factors of a deep groove bearing with Normal clearance in operation"""
    if axial_load and not (f0 and static_rating) and not (e and y):
        return None
    per_newton = f0 / static_rating if f0 and static_rating else 0.0
    listed = (tables.deep_groove_factors(per_newton * axial) for axial in _axial_loads(axial_load, duty))
    return _records(*(LoadFactors(e or row[0], row[1], y or row[2], y1=0.0, x0=0.6, y0=0.5) for row in listed))


@formula(
    "load_factors",
    "from the table for {contact_angle}, {arrangement}",
    {"adr": "X and Y by contact angle"},
    when={"load_rule": "angular"},
)
def angular_factors(
    contact_angle: float,
    arrangement: str,
    design: str,
    axial_load: float,
    static_rating: float | None = None,
    duty: Records | None = None,
    e: float | None = None,
    y: float | None = None,
) -> Records:
    """Load factors of angular contact ball bearings"""
    two_rows = design in ("double_row", "matched_pair")
    sharing = (static_rating or float("inf")) * (0.5 if two_rows else 2 if arrangement == "tandem" else 1)
    listed = [
        tables.angular_factors(contact_angle, "double_row" if two_rows else arrangement, axial / sharing)
        for axial in _axial_loads(axial_load, duty)
    ]
    # A stated Y is that of one bearing, so an opposed pair keeps the table's.
    own_y = y if two_rows or arrangement in ("single", "tandem") else None
    return _records(*(row._replace(e=e or row.e, y=own_y or row.y) for row in listed))


@formula("load_factors", "from the table for four-point contact", {"skf": "p. 399"}, when={"load_rule": "four_point"})
def four_point_factors(contact_angle: float | None = None) -> Records:
    """Load factors of a four-point contact bearing"""
    return _records(tables.four_point_factors(contact_angle or 35))


@formula(
    "load_factors",
    "from the row, or from e = 1.5·tan α",
    {"ntn": "equivalent load", "epk": "product tables"},
    when={"load_rule": ["tapered", "spherical", "self_aligning"]},
)
def factors_by_angle(
    load_rule: str,
    axial_ways: str,
    bearing_count: float,
    contact_angle: float | None = None,
    e: float | None = None,
    y: float | None = None,
    y1: float | None = None,
    y0: float | None = None,
) -> Records | None:
    """Load factors of a tapered, spherical roller or self-aligning bearing"""
    single_row = load_rule == "tapered" and (axial_ways == "one" or bearing_count > 1)
    if y and (single_row or not e):
        angle = degrees(atan((0.4 if single_row else 0.67) / y))
    elif e:
        angle = loads.contact_angle_from_e(e)
    elif contact_angle:
        angle = contact_angle
    else:
        return None
    if load_rule == "self_aligning":
        usual = loads.self_aligning_factors(angle)
    else:
        usual = loads.tapered_factors(angle, paired=axial_ways == "both")
    if single_row and axial_ways == "both":  # the row's Y and Y0 are those of one bearing of the pair
        return _records(usual._replace(e=e or usual.e))
    return _records(usual._replace(e=e or usual.e, y=y or usual.y, y1=y1 or usual.y1, y0=y0 or usual.y0))


@formula(
    "load_factors",
    "fixed for the load rule: {load_rule}",
    {
        "epk": "equivalent load",
        "skf_deep_groove": "bearings with filling slots",
        "judgement": "spherical roller thrust",
    },
    when={"load_rule": ["radial_only", "filling_slot", "thrust", "spherical_thrust"]},
)
def fixed_factors(load_rule: str) -> Records:
    """Load factors that no size changes"""
    return _records(LoadFactors(*tables.fixed_factors(load_rule)))


@formula(
    "x_factor y_factor",
    "{axial_load} / {total_radial_load} against the e of {load_factors}",
    {"epk": "equivalent load"},
    when=_STEADY,
)
def active_factors(
    load_factors: Records, axial_load: float, total_radial_load: float, rotation_factor: float
) -> tuple[float, float]:
    """X and Y for this mix of loads"""
    factors = load_factors[0]
    if axial_load <= factors["e"] * rotation_factor * total_radial_load:
        return 1.0, factors["y1"]
    return factors["x"], factors["y"]


@formula(
    "equivalent_load heaviest_load",
    "{load_factor} · {temperature_factor} · ({x_factor} · {rotation_factor} "
    "· {total_radial_load} + {y_factor} · {axial_load})",
    {"epk": "equivalent load", "textbook": "eq. 3.3"},
)
def equivalent_load(
    x_factor: float,
    y_factor: float,
    total_radial_load: float,
    axial_load: float,
    load_factor: float,
    temperature_factor: float,
    rotation_factor: float,
) -> tuple[float, float]:
    """Equivalent dynamic load"""
    load = loads.equivalent_load(rotation_factor * total_radial_load, axial_load, e=0, x=x_factor, y=y_factor)
    return (load_factor * temperature_factor * load,) * 2


@formula(
    "step_loads",
    "{load_factor} · {temperature_factor} · (X · {rotation_factor} · Fr + Y · Fa) for each step",
    {"epk": "equivalent load"},
)
def step_loads(
    duty: Records,
    load_factors: Records,
    load_factor: float,
    temperature_factor: float,
    rotation_factor: float,
    rotating_load: float | None = None,
) -> tuple[float, ...]:
    """Equivalent dynamic load of each step"""
    radials = (rotation_factor * (step["radial_load"] + (rotating_load or 0)) for step in duty)
    return tuple(
        load_factor
        * temperature_factor
        * _dynamic(_step_factors(load_factors, index), radial, duty[index]["axial_load"])
        for index, radial in enumerate(radials)
    )


@formula(
    "equivalent_load heaviest_load",
    "(Σ(t·n·Pi^{life_exponent}) / Σ(t·n))^(1/{life_exponent}) for {step_loads}",
    {"epk": "eq. 19-22", "judgement": "linear damage sum"},
)
def mean_load(duty: Records, step_loads: Sequence[float], life_exponent: float) -> tuple[float, float]:
    """The steady load that does the damage of the duty cycle"""
    shares, speeds = [step["share"] for step in duty], [step["speed"] for step in duty]
    running = [load for load, speed in zip(step_loads, speeds, strict=True) if speed] or step_loads
    return life.mean_load(shares, speeds, step_loads, life_exponent), max(running)


@formula(
    "lightest_load",
    "{equivalent_load} / ({load_factor} · {temperature_factor}), on the lightest running step",
    {"skf": "requisite minimum load"},
)
def lightest_load(
    equivalent_load: float,
    load_factor: float,
    temperature_factor: float,
    duty: Records | None = None,
    step_loads: Sequence[float] | None = None,
) -> float:
    """Lightest running load, without the factors that only guard life"""
    running = [load for load, step in zip(step_loads or (), duty or (), strict=True) if step["speed"]]
    return min(running, default=equivalent_load) / (load_factor * temperature_factor)


@formula("x_static y_static", "from {load_factors}", {"epk": "static equivalent load"})
def static_factors(load_factors: Records) -> tuple[float, float]:
    """X0 and Y0"""
    return load_factors[0]["x0"], load_factors[0]["y0"]


@formula(
    "static_load",
    "{x_static} · {total_radial_load} + {y_static} · {axial_load}, at least Fr, on the worst step or peak",
    {"epk": "static equivalent load"},
)
def static_load(
    x_static: float,
    y_static: float,
    total_radial_load: float,
    axial_load: float,
    peak_load: float | None = None,
    duty: Records | None = None,
    rotating_load: float | None = None,
) -> float:
    """Equivalent static load"""
    cases = [(step["radial_load"] + (rotating_load or 0), step["axial_load"]) for step in duty or ()]
    cases = cases or [(total_radial_load, axial_load)]
    if peak_load:
        cases.append((total_radial_load, peak_load) if axial_load > total_radial_load else (peak_load, axial_load))
    return max(loads.equivalent_static_load(radial, axial, x_static, y_static) for radial, axial in cases)


@formula("static_safety", "{set_static_rating} / {static_load}", {"epk": "eq. 61-62"})
def static_safety(set_static_rating: float, static_load: float) -> float:
    """Static safety"""
    return loads.static_safety(set_static_rating, static_load)


@formula("load_ratio", "{heaviest_load} / {set_rating}", {"epk": "Table 104"})
def load_ratio(heaviest_load: float, set_rating: float) -> float:
    """Load ratio"""
    return heaviest_load / set_rating


@formula("axial_limit", "{axial_share} · {static_rating}", {"skf_deep_groove": "axial load carrying capacity"})
def axial_limit(axial_share: float, static_rating: float) -> float:
    """Largest axial load"""
    return axial_share * static_rating


@formula(
    "axial_limit",
    "{largest_axial_ratio} · {total_radial_load}",
    {"ntn": "allowable axial load of cylindrical roller bearings"},
    when={"axial_share": {"known": False}},
)
def flange_limit(largest_axial_ratio: float, total_radial_load: float) -> float:
    """Largest axial load on the flanges"""
    return largest_axial_ratio * total_radial_load


@formula(
    "minimum_load",
    "1000 · {kr} · ({viscosity} · {speed} / 1000)^(2/3) · ({pitch_diameter} / 100)²",
    {"skf_deep_groove": "minimum load"},
)
def deep_groove_minimum_load(kr: float, viscosity: float, speed: float, pitch_diameter: float) -> float:
    """Minimum load of a deep groove bearing"""
    return loads.minimum_radial_load(kr, viscosity, speed, pitch_diameter)


@formula(
    "minimum_load",
    "{minimum_load_share} · {set_rating}",
    {"skf": "requisite minimum load"},
    when={"any": [{"kr": {"known": False}}, {"viscosity": {"known": False}}]},
)
def general_minimum_load(minimum_load_share: float, set_rating: float) -> float:
    """Minimum load by the general rule"""
    return minimum_load_share * set_rating


@formula("grease_speed oil_speed speed_origin", "{typical_speed_factor} / {pitch_diameter}", "judgement", assumed=True)
def estimated_speed(typical_speed_factor: float, pitch_diameter: float) -> tuple[float, float, str]:
    """No limiting speed is listed, so it is estimated low from the type's n·dm."""
    return typical_speed_factor / pitch_diameter, typical_speed_factor / pitch_diameter, "estimated"


@formula("speed_limit", "{pair_speed_factor} · ({oil_speed} with oil, else {grease_speed})", {"epk": "limiting speed"})
def speed_limit(lubrication: str, grease_speed: float, oil_speed: float, pair_speed_factor: float) -> float:
    """Speed limit"""
    return pair_speed_factor * (oil_speed if lubrication == "oil" else grease_speed)


@formula("speed_ratio", "{speed} / {speed_limit}", {"epk": "limiting speed"})
def speed_ratio(speed: float, speed_limit: float) -> float:
    """Speed over its limit"""
    return speed / speed_limit


@formula("speed_factor", "{speed} · {pitch_diameter}", {"skf": "p. 113"})
def speed_factor(speed: float, pitch_diameter: float) -> float:
    """Speed factor"""
    return speed * pitch_diameter
