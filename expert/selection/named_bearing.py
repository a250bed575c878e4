"""The bearing that a case names or describes."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from expert.case.statement import DESCRIPTION, Statement
from expert.catalogue.bearing import SIZE_TOLERANCE, Bearing
from expert.catalogue.store import Catalogue
from expert.designation import Identity, identify
from expert.designation.decoding import Identified
from expert.designation.iso import IsoReading, read_iso
from expert.designation.spelling import squeezed
from expert.errors import InputError, Problem
from expert.language import Message, Quantity, say
from expert.selection.policy import Policy
from expert.selection.stated_variant import in_stainless_steel, sealed

YOUR_FIGURES = Message("your figures")
_DESCRIPTION = (*DESCRIPTION, "dynamic_rating")
_SUFFIX_KEYS = ("clearance", "cage", "seal", "seal_material", "ring_temperature_limit", "arrangement", "lubricant")


class Pinned(NamedTuple):
    row: Bearing
    designation: str
    identity: Identified | None = None  # None for a bearing known only by its figures
    choices: Mapping[str, Any] = {}  # the case keys that its designation states

    @property
    def marked(self) -> dict[str, Any]:
        """All that another spelling of it must state."""
        return {**self.choices, "precision": self.identity and self.identity.precision}


def stated_by(identity: Identity) -> dict[str, Any]:
    """The case keys that a designation's suffixes settle."""
    choices = {key: getattr(identity, key) for key in _SUFFIX_KEYS}
    row = identity.bearing
    material = identity.material or (row and row.material)
    choices["insulation"] = (
        "hybrid" if material == "hybrid" or identity.ceramic else "coated" if identity.insulated else None
    )
    choices["ring_temperature_limit"] = identity.ring_temperature_limit or (row and row.ring_temperature_limit)
    choices["execution"] = identity.execution
    if choices["seal"] == "open":
        choices["seal"] = None
    if row and row.sealed_sides == 1:  # open to its lubricant and to dirt on the other side
        choices["seal"] = choices["seal_material"] = None
    return {key: float(value) if isinstance(value, int) else value for key, value in choices.items() if value}


def pinned_bearing(statement: Statement, catalogue: Catalogue) -> Pinned | None:
    values = statement.values
    described = all(key in values for key in _DESCRIPTION)
    if "bearing" not in values:
        if not all(key in values for key in DESCRIPTION):
            return None
        return _own(statement, "×".join(f"{values[key]:g}" for key in DESCRIPTION[1:]))
    try:
        identity = _identify(values, catalogue)
    except InputError as error:
        if described:
            return _own(statement, values["bearing"])
        raise InputError(*(statement.problem("bearing", fault.cause, fault.mend) for fault in error.problems)) from None
    choices = {**stated_by(identity), **identity.choices}
    if identity.universal_pair:
        choices["universal_pair"] = True
    _refuse_clashes(statement, identity, choices)
    if unknown := _unknown_suffixes(identity, values["bearing"]):
        choices["unknown_suffixes"] = unknown
        if choices.get("seal_material") == "nbr":  # makers often name another rubber in a suffix of its own
            del choices["seal_material"]
    if identity.bearing:
        return Pinned(identity.bearing, identity.designation, identity, choices)
    known = {"type": identity.type, "bore": identity.bore, **values}
    if _on_sleeve(identity, values):
        known["bore"] = identity.bore
    row = _own(statement.changed(known), identity.designation).row
    if reading := iso_reading(identity):
        series = f"{reading.letters} {reading.series}".strip() if reading.series else ""
        marked = reading.facts
        row = row._replace(series=series, contact_angle=marked.get("contact_angle", marked.get("steep")))
    return Pinned(row, identity.designation, identity, choices)


def _unknown_suffixes(identity: Identity, typed: str) -> str:
    """The suffixes that are not understood, unless a row is listed under this very text and so accounts for them."""
    if not identity.unknown:
        return ""
    row = identity.bearing
    if row and not row.derived and squeezed(typed) in (squeezed(row.designation), squeezed(row.gost or "")):
        return ""
    return ", ".join(map(str, identity.unknown))


def iso_reading(identity: Identity) -> IsoReading | None:
    readings = read_iso(identity.designation.upper())
    return next((one for one in readings if (one.type, one.shaft_bore) == (identity.type, identity.bore)), None)


def _on_sleeve(identity: Identity, values: Mapping[str, Any]) -> bool:
    """Whether the case's `bore` may be that of the shaft under a sleeve, which is thinner than the bearing's."""
    if identity.bearing:
        return identity.bearing.bore_shape != "cylindrical"
    reading = iso_reading(identity)
    return values.get("mounting", "seat") != "seat" and reading is not None and "bore_shape" in reading.facts


def _identify(values: Mapping[str, Any], catalogue: Catalogue) -> Identified:
    """A stated type or bore picks between the two readings of a number, and a stated seal or steel picks the row."""
    identity = identify(values["bearing"], catalogue, values.get("designation_system"))
    if identity.other_reading and "designation_system" not in values and not _agrees(identity, values):
        other = identify(values["bearing"], catalogue, "gost")
        identity = other if _agrees(other, values) else identity
    if values.get("material") == "stainless_steel":
        identity = in_stainless_steel(identity, catalogue)
    return identity if values.get("seal", "open") == "open" else sealed(identity, values["seal"], catalogue)


def _agrees(identity: Identity, values: Mapping[str, Any]) -> bool:
    same_bore = _on_sleeve(identity, values) or values.get("bore", identity.bore) == identity.bore
    return bool(values.get("type", identity.type) == identity.type and same_bore)


def _refuse_clashes(statement: Statement, identity: Identity, choices: Mapping[str, Any]) -> None:
    said = {"type": identity.type, "bore": identity.bore, **choices}
    if _on_sleeve(identity, statement.values):
        del said["bore"]
    said.pop("lubricant", None)
    if statement.values.get("ring_temperature_limit", math.inf) <= said.get("ring_temperature_limit", 0):
        del said["ring_temperature_limit"]  # a suffix rounds the limit up to the next that is made
    values, cause = statement.values, Message("{bearing} has {key} {value}, not {stated}.")
    problems = [
        statement.problem(
            key,
            str(cause.given(bearing=identity.designation, key=key, value=value, stated=values[key])),
            say("Correct one of them."),
        )
        for key, value in said.items()
        if value is not None and key in values and not _same(values[key], value)
    ]
    if problems:
        raise InputError(*problems)


def states_a_rating(statement: Statement) -> bool:
    return "dynamic_rating" in statement.values or "static_rating" in statement.values


def slips_of_unit(statement: Statement, row: Bearing, policy: Policy) -> Iterator[Problem]:
    for key, stated, listed in ratings_far_off(statement, row, policy.number("figures.slip_of_unit")):
        cause = say("{stated} is far from this bearing's listed {listed}.", stated=stated, listed=listed)
        yield statement.problem(key, cause, say("Check the figure and its unit; a bare number is in N."))


def ratings_far_off(statement: Statement, row: Bearing, times: float) -> Iterator[tuple[str, Quantity, Quantity]]:
    """The key, stated figure and listed figure of each rating where the two differ by this factor or more."""
    for key in ("dynamic_rating", "static_rating"):
        listed, stated = getattr(row, key), statement.values.get(key)
        if listed and stated and not listed / times < stated < listed * times:
            yield key, Quantity(stated, "N"), Quantity(listed, "N")


def _same(stated: Any, designated: Any) -> bool:
    return bool(abs(stated - designated) < SIZE_TOLERANCE if isinstance(stated, float) else stated == designated)


def inside_out(statement: Statement, bore: float) -> Problem | None:
    """The fault of a stated outside diameter that is not above this bore."""
    if statement.values.get("outside_diameter", math.inf) > bore:
        return None
    return statement.problem("outside_diameter", say("must be more than the bore."), say("Correct it."))


def _own(statement: Statement, designation: str) -> Pinned:
    """A bearing that the catalogue lacks. A rating of zero stands for one that is not known."""
    values = statement.values
    if missing := [key for key in _DESCRIPTION if key not in values]:
        cause = say("The catalogue has no {bearing}.", bearing=designation)
        mend = say("Give its {keys} and static_rating, or add it with --catalogue.", keys=", ".join(missing))
        raise InputError(statement.problem("bearing", cause, mend))
    if problem := inside_out(statement, values["bore"]):
        raise InputError(problem)
    figures = {key: values.get(key, 0.0) for key in (*_DESCRIPTION, "static_rating")}
    row = Bearing(
        designation, base=designation, series="", source=YOUR_FIGURES.key, ratings="given", design="", **figures
    )
    return Pinned(row, designation)
