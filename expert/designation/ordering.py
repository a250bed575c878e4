"""The designations to order: a row with its clearance, cage, class and other options."""

import re
from collections.abc import Collection
from functools import cache, lru_cache
from typing import Any

from expert.catalogue.bearing import Bearing
from expert.catalogue.identity import Identity
from expert.designation.adr import adr_with
from expert.designation.decoding import Facts, codes
from expert.designation.gost import gost_number, gost_with, read_gost
from expert.designation.iso import IsoReading, iso_form, number_of, read_iso
from expert.designation.suffixes import class_with_clearance, facts_of, joined, with_options

_DEFAULTS: dict[str, tuple[object, ...]] = {
    "clearance": ("CN", "adjusted"),
    "cage": (),
    "seal_material": ("nbr", "steel"),
    "material": ("bearing_steel",),
    "precision": ("normal",),
    "ring_temperature_limit": (),
    "arrangement": ("single",),
    "insulated": (),
    "lubricant": (),
    "lubrication_groove": (),
}
_SPINDLE_ANGLES = (15, 25)


def options_in(facts: Facts) -> dict[str, object]:
    """The facts that a designation has to state, because they are not those of the basic execution."""
    options = {fact: facts[fact] for fact, usual in _DEFAULTS.items() if facts.get(fact) and facts[fact] not in usual}
    if facts.get("ring_temperature_limit") and facts["ring_temperature_limit"] <= codes("iso")["unstabilised_upto"]:
        del options["ring_temperature_limit"]
    return options


def iso_with(reading: IsoReading, options: Facts) -> str:
    """An ISO designation changed to state the options."""
    if options.get("cage") == "steel" and "cage" not in reading.facts:
        options = {fact: value for fact, value in options.items() if fact != "cage"}
    return reading.text(with_options(reading.suffixes, options, reading.kind))


def changed_alike(own: IsoReading, before: str, after: str, changed: Collection[str]) -> str:
    """A maker's designation with the change that turns the plain `before` into `after`. It keeps its E, CC or W33.

    `changed` names the facts that the change is about.
    """
    old, new = (iso_form(name, own.type) for name in (before, after))
    if not old or not new or new.number != own.number:
        return after
    old_codes, new_codes = ({(one.group, one.code) for one in reading.suffixes} for reading in (old, new))
    groups = {group for group, _ in old_codes ^ new_codes}
    kept = [one for one in own.suffixes if one.group not in groups and facts_of([one]).keys().isdisjoint(changed)]
    taken, said = {one.group for one in kept}, facts_of(kept)
    added = (one for one in new.suffixes if one.group not in taken and not one.facts.items() <= said.items())
    return own.text([*kept, *added])


def _with_telling_angle(reading: IsoReading) -> dict[str, Any]:
    """Its facts, with a contact angle wherever that tells one bearing of a size from another."""
    facts = dict(reading.facts)
    if "contact_angle" in reading.family:
        facts.setdefault("contact_angle", reading.family["contact_angle"])
    elif facts.get("contact_angle", 0) <= codes("iso")["derived"]["usual_double_row"]:
        facts.pop("contact_angle", None)
    return facts


def gost_equivalent(printed: str | None, reading: IsoReading | None, options: Facts) -> str | None:
    """The GOST designation, from the printed one if there is one; None if GOST cannot state the options."""
    if reading and reading.facts.keys() & {"special_bore", "execution"}:
        return None
    if reading and reading.number in codes("iso")["small_self_aligning"] and not reading.letters and not printed:
        return None  # GOST numbers these out of series
    options = dict(options)
    gost = read_gost(printed.upper()) if printed else None
    if printed and (gost is None or gost.printed != printed):  # named by its dimensions, not by a number
        return None if options.keys() - {"cage"} or options.get("cage", "steel") != "steel" else printed
    if reading and (gost is None or "arrangement" in options):
        number = gost_number(reading, {**_with_telling_angle(reading), "arrangement": options.get("arrangement")})
        gost = read_gost(number + ("".join(sign.text for sign in gost.signs) if gost else "")) if number else None
    if gost is None:
        return None
    if gost.type != "spherical_roller":
        options.pop("lubrication_groove", None)
    text, left = gost_with(gost, options)
    return None if left else text


def _stainless_hybrid(row: Bearing, options: Facts) -> bool:
    return row.material == "stainless_steel" and options.get("material") == "hybrid"


def _own_with(row: Bearing, options: Facts) -> str:
    """A designation that has no ISO form, with ISO suffixes for what its own system cannot state."""
    text, gost = row.designation, read_gost(row.designation.upper()) if row.designation == row.gost else None
    # A maker's sign for ceramic balls would take the place of its sign for stainless rings.
    ceramic = {"material": "hybrid"} if _stainless_hybrid(row, options) else {}
    options = {fact: value for fact, value in options.items() if fact not in ceramic}
    if gost and gost.printed == row.gost:
        text, options = gost_with(gost, options)
    elif row.source == "adr":
        text, options = adr_with(row.designation, row.bore, options)
    options = {fact: value for fact, value in options.items() if (fact, value) != ("cage", "steel")} | ceramic
    return text + joined(with_options((), options, row.type), after_slash=True)


def _for_heat(reading: IsoReading, temperature: Any) -> str:
    """The first variant for heat that stands the temperature. Its one suffix says clearance, cage and lubricant."""
    variants = (one for one in codes("iso-suffixes")["special"] if "top_speed" in one.get("implies", ()))
    code = next(one["codes"][0] for one in variants if one["implies"]["ring_temperature_limit"] >= (temperature or 0))
    return f"{reading.text([one for one in reading.suffixes if one.group == 'seal'])}/{code}"


def order(row: Bearing, facts: Facts) -> tuple[str, str | None]:
    """`designate`, with the options as facts."""
    options = options_in(facts)
    if row.seal not in ("contact", "low_friction"):
        options.pop("seal_material", None)
    if row.material == options.get("cage") == (row.cage or row.material) == "stainless_steel":
        del options["cage"]
    reading = iso_form(row.designation, row.type)
    # What the row already is needs no second mention in its maker's own system.
    changes = {fact: value for fact, value in options.items() if getattr(row, fact, None) != value}
    in_gost = not _stainless_hybrid(row, options)  # it has no sign for both
    if reading is None:
        return _own_with(row, changes), gost_equivalent(row.gost, None, changes) if in_gost else None
    options = options_in(row._asdict() | {"cage": None, "material": row.material}) | options
    if facts.get("execution") == "high_temperature":
        return _for_heat(reading, options.get("ring_temperature_limit")), None
    stated = changes if row.gost else options_in(reading.facts) | options
    return iso_with(reading, options), gost_equivalent(row.gost, reading, stated) if in_gost else None


@lru_cache(maxsize=8192)
def designate(
    bearing: Bearing,
    *,
    clearance: str | None = None,
    cage: str | None = None,
    seal_material: str | None = None,
    material: str | None = None,
    precision: str | None = None,
    ring_temperature_limit: float | None = None,
    arrangement: str | None = None,
    insulated: bool = False,
    lubricant: str | None = None,
    execution: str | None = None,
) -> tuple[str, str | None]:
    """The ISO and GOST designations of a row with these options; None where GOST has no such bearing.

    >>> from expert.catalogue.store import shipped_catalogue
    >>> designate(shipped_catalogue().variants("6307")[0], clearance="C3")
    ('6307/C3', '70-307')
    >>> designate(shipped_catalogue().variants("6307")[0], execution="high_temperature", ring_temperature_limit=250)
    ('6307/VA201', None)
    """
    facts = {
        "clearance": clearance,
        "cage": cage,
        "seal_material": seal_material,
        "material": material,
        "precision": precision,
        "ring_temperature_limit": ring_temperature_limit,
        "arrangement": arrangement,
        "insulated": insulated,
        "lubricant": lubricant,
        "execution": execution,
    }
    return order(bearing, facts)


@cache
def two_singles() -> dict[str, str]:
    """What follows the name of one bearing for a pair that is not sold as a set, by its arrangement."""
    return {
        one["arrangement"]: f" ({one['codes'][0]})" for one in codes("iso-suffixes")["words"] if "arrangement" in one
    }


def _features(reading: IsoReading) -> dict[str, object] | None:
    """What any maker's designation has to state; None if there is more than the makers' table can say."""
    facts = _with_telling_angle(reading)
    features = {fact: facts[fact] for fact in ("contact_angle", "steep") if fact in facts} | options_in(facts)
    if "seal" in facts:
        features["seal"] = f"{facts['seal']} {facts['sealed_sides']}"
    if facts.get("reinforced") and reading.type == "cylindrical_roller":
        features["reinforced"] = True
    for suffix in reading.suffixes:
        if suffix.group in ("bore", "groove"):
            features[suffix.group] = suffix.code
        elif "matching" in suffix.facts:
            features["matching"] = suffix.code
        elif suffix.group in ("words", "accessory", "special_bore", "special", "grease", "material"):
            return None
    return None if reading.unknown or facts.keys() & {"execution", "universal_pair"} else features


def _spelling(reading: IsoReading, features: Facts, maker: Facts) -> str | None:
    bore, series = reading.bore or 0, maker.get("series", {}).get(reading.series, reading.series)
    if reading.letters not in codes("iso-makers")["letters"] or (series != reading.series and bore < 10):
        return None
    fields = {"letters": reading.letters, "number": number_of(series, bore)}
    kind = "spindle" if features.get("contact_angle") in _SPINDLE_ANGLES else reading.kind
    if "seal" in features and kind not in maker["sealed"]:
        return None
    fields["prefix"] = maker.get("prefix", {}).get(features.get("contact_angle"), "")
    for feature, value in features.items():
        code = maker.get(feature, {}).get(value)
        if (code := code.get(kind) if isinstance(code, dict) else code) is None:
            return None
        fields[feature] = code
    designs = maker.get("design", {})
    if not reading.letters and (design := designs.get(reading.series, designs.get(reading.type))):
        fields["number"] = design.replace("#", fields["number"]).replace("~", fields.pop("steep", ""))
    text = re.sub(r"\{(\w+)\}", lambda field: fields.get(field[1], ""), maker["form"])
    return class_with_clearance(re.sub(r"^ |[ -]+(?=[-/])|[-/ ]+$", "", text))


def maker_spellings(identity: Identity) -> dict[str, str]:
    """How the main makers write the same bearing. One whose form is not known is left out.

    >>> from expert.catalogue.store import shipped_catalogue
    >>> from expert.designation import identify
    >>> maker_spellings(identify("6205-2RS/C3", shipped_catalogue()))["NTN"]
    '6205LLUC3'
    """
    readings = () if identity.unknown else read_iso(identity.designation.upper())
    reading = next((one for one in readings if (one.type, one.text()) == (identity.type, identity.designation)), None)
    if not reading or not identity.bearing or (features := _features(reading)) is None:
        return {}
    spellings = {name: _spelling(reading, features, maker) for name, maker in codes("iso-makers")["makers"].items()}
    return {name: text for name, text in spellings.items() if text}
