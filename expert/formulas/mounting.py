"""What a bearing is mounted with: the housing of an insert, or a sleeve and a plummer block."""

from expert.catalogue import sleeves
from expert.catalogue.bearing import SIZE_TOLERANCE
from expert.designation.housed_units import unit_name
from expert.engine.formula import Formulas
from expert.formulas.fits import shaft_limits

formula = Formulas()

_SIXTEENTH = 25.4 / 16
_SLEEVES = {"skf": "tables 23.1 and 25.1", "nsk": "adapters for rolling bearings"}


@formula("inch_shaft", "The shaft of {asked_bore} is a whole number of sixteenths of an inch.", "judgement")
def inch_shaft(asked_bore: float) -> bool | None:
    """An inch shaft, unless its size is also a whole or half millimetre"""
    off = abs(asked_bore - round(asked_bore / _SIXTEENTH) * _SIXTEENTH)
    return True if off < SIZE_TOLERANCE and asked_bore % 0.5 else None


@formula(
    "unit unit_housing",
    "The insert {insert} is put in this housing: {housing_form}.",
    {"fyh": "technical part"},
    when={"material": ["bearing_steel", "stainless_steel"]},
)
def housed_unit(insert: str, housing_form: str) -> tuple[str, str] | None:
    """The unit to order"""
    return unit_name(insert, housing_form)


@formula("fitted_speed_limit", "{shaft_speed_share} · {grease_speed}", {"fyh": "Table 6.2"})
def fitted_speed_limit(shaft_speed_share: float, grease_speed: float) -> float:
    """Speed limit of an insert on this shaft"""
    return shaft_speed_share * grease_speed


@formula("listed_speed_share", "{speed} / {grease_speed}", "judgement", when={"type": "insert_ball"})
def listed_speed_share(speed: float, grease_speed: float) -> float:
    """Speed over the limit on an h6 shaft"""
    return speed / grease_speed


@formula(
    "unit_interval",
    "min({scheduled_interval}, {relubrication_share} · {grease_life})",
    "judgement",
    when={"regreased": True},
)
def unit_interval(scheduled_interval: float, relubrication_share: float, grease_life: float) -> float:
    """Relubrication interval of a unit"""
    return min(scheduled_interval, relubrication_share * grease_life)


@formula(
    "sleeve sleeve_shaft sleeve_nut sleeve_washer",
    "Read from the table for series {series} and a bore of {bore}.",
    _SLEEVES,
    when={"bore_shape": "adapter_sleeve"},
)
def adapter_sleeve(series: str, bore: float, asked_shaft: float | None = None) -> tuple[str, float, str, str] | None:
    """Adapter sleeve, with its shaft, nut and washer"""
    return sleeves.sleeve_for(series, bore, asked_shaft)


@formula("wrong_sleeve", "The sleeve named, {named_sleeve}, is compared with {sleeve}.", _SLEEVES)
def wrong_sleeve(named_sleeve: str, sleeve: str) -> bool:
    """Whether the sleeve that is named has another size"""
    return named_sleeve.split()[-1] != sleeve.split()[-1]


@formula(
    "sleeve_shaft_upper sleeve_shaft_lower",
    "Read from ISO 286 for {shaft_fit} at {sleeve_shaft}.",
    {"epk": "Table 101"},
)
def sleeve_shaft_limits(shaft_fit: str, sleeve_shaft: float) -> tuple[float, float] | None:
    """Limits of the shaft under the sleeve"""
    return shaft_limits(shaft_fit, sleeve_shaft)


@formula(
    "plummer_block",
    "Read from the table for series {series} and a bore of {bore}.",
    {"nsk": "plummer blocks", "skf_snl": "product data"},
    when={"mounting": "plummer_block", "bore_shape": "adapter_sleeve"},
)
def plummer_block(series: str, bore: float) -> str | None:
    """Size of the plummer block"""
    return sleeves.plummer_block(series, bore)
