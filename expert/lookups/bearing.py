"""What a designation means, or which bearings have a size."""

from collections.abc import Iterator, Mapping
from typing import Any

from expert.catalogue.bearing import Bearing
from expert.catalogue.clearances import radial_clearance
from expert.catalogue.preload import bearing_set
from expert.catalogue.store import Catalogue
from expert.designation import Identity, identify
from expert.designation.description import describe
from expert.designation.iso import iso_form
from expert.designation.neighbours import neighbours
from expert.designation.ordering import maker_spellings
from expert.designation.size import read_size
from expert.engine.base import RuleBase
from expert.engine.rule import Rule, fires
from expert.errors import InputError, Problem
from expert.formulas.elements import angle_of, build_of, estimate
from expert.language import Message, Quantity, Words, all_of, say
from expert.lookups.by_size import rows_of_size
from expert.result import inside
from expert.result.model import BearingChoice, Cage, Clearance, DesignationPart, Frequencies, Lookup, Seal
from expert.selection.position import source_of


def look_up(text: str, catalogue: Catalogue, base: RuleBase, system: str | None = None) -> Lookup:
    if system not in (None, "iso", "gost"):
        cause = say("{system} is not a system of designation.", system=system)
        raise InputError(Problem(cause, say("Choose iso or gost."), "system"))
    about = describe(text)
    if not (size := read_size(text) or (None if about.text else about.size)):
        identity = identify(text, catalogue, system)
        return _decoded(identity, identity.written or identity.designation, catalogue, base)
    rows = rows_of_size(text, size, about, catalogue, list(base.facts["type"].choices))
    first, *others = (identify(row.designation, catalogue, "iso" if row.series else None) for row in rows)
    found = _decoded(first, first.designation, catalogue, base)
    return found.model_copy(update={"others": [_bearing(other, other.designation) for other in others]})


def _bearing(identity: Identity, designation: str) -> BearingChoice:
    row = identity.bearing
    return BearingChoice(
        designation=designation,
        gost=identity.gost,
        type=identity.type,
        design=row.design if row else None,
        arrangement=identity.arrangement or "single",
        material=identity.material or (row.material if row else None),
        bore_mm=identity.bore,
        outside_diameter_mm=row.outside_diameter if row else None,
        width_mm=row.width if row else None,
        dynamic_rating_n=row.dynamic_rating or None if row else None,
        static_rating_n=row.static_rating or None if row else None,
        ratings=row.ratings if row else None,  # type: ignore[arg-type]
        source=str(source_of(row)) if row else None,
        limiting_speed_rpm=row.grease_speed or row.oil_speed if row else None,
        contact_angle_deg=row.contact_angle if row else None,
        precision=identity.precision or "normal",
    )


def _decoded(identity: Identity, designation: str, catalogue: Catalogue, base: RuleBase) -> Lookup:
    row = identity.bearing
    shape, design = (row.bore_shape, row.design) if row else ("cylindrical", "")
    group = identity.clearance or (
        None if identity.system == "adr" else "adjusted" if _is_adjusted(identity, base) else "CN"
    )
    initial = radial_clearance(identity.type, identity.bore, group, shape, design) if identity.bore and group else None
    kind = identity.seal or (row.seal if row else "open")
    return Lookup(
        system=identity.system,
        bearing=_bearing(identity, designation),
        clearance=Clearance(
            group=group, initial_min_um=initial[0] if initial else None, initial_max_um=initial[1] if initial else None
        ),
        # EPK lists a size with many cages, and only a sign in the designation tells which is meant.
        cage=Cage(material=identity.cage or (row.cage if row and row.source != "epk" else None)),
        seal=Seal(kind=kind, material=identity.seal_material or {"open": None, "shield": "steel"}.get(kind, "nbr")),
        parts=[DesignationPart(text=part.text, meaning=str(part.meaning)) for part in identity.parts],
        unknown=list(map(str, identity.unknown)),
        other_reading=str(identity.other_reading) if identity.other_reading else None,
        notes=[str(note) for note in _notes(identity, catalogue, base)],
        spellings=_spellings(identity),
        frequencies=_frequencies(row) if row else None,
    )


def _spellings(identity: Identity) -> dict[str, str]:
    """The tidy form first, then each maker's."""
    tidy = {"ISO": identity.designation} if iso_form(identity.designation, identity.type) else {}
    return tidy | maker_spellings(identity)


def _makers_ranges(row: Bearing) -> Iterator[Words]:
    ranges = {
        "C": (row.lowest_dynamic_rating, row.highest_dynamic_rating),
        "C0": (row.lowest_static_rating, row.highest_static_rating),
    }
    for symbol, (least, most) in ranges.items():
        if least and most and least < most:
            yield Message(
                "{symbol} from {least} to {most}",
                symbol=symbol,
                least=Quantity(least / 1000, "kN", "g", bare=True),
                most=Quantity(most / 1000, "kN", "g"),
            )


def _frequencies(row: Bearing) -> Frequencies | None:
    if not (build := build_of(row.type, row.design, row.cage)):
        return None
    found = estimate(
        build, row.bore, row.outside_diameter, angle_of(build, row.contact_angle, row.e), row.static_rating
    )
    return inside.orders_of(found, build.spread) if found else None


def _notes(identity: Identity, catalogue: Catalogue, base: RuleBase) -> Iterator[Words]:
    row = identity.bearing
    if row and row.note and (row.source != "estimate" or row.derived):
        yield row.note
    for part in identity.parts:
        if identity.system == "adr" and (matched := bearing_set(part.text)) and matched.preload:
            least, most = Quantity(matched.preload[0], "N", "g", bare=True), Quantity(matched.preload[1], "N", "g")
            yield say("The set is preloaded to {least} to {most}.", least=least, most=most)
    if row is None:
        yield say("The catalogue has no row of this size, so its other dimensions and its ratings are not known.")
        if near := neighbours(identity.designation, catalogue):
            yield say("Listed in the same series: {sizes}.", sizes=", ".join(near))
    elif row.ratings == "estimated":
        yield say("The ratings are estimates. Confirm C and C0 with the maker.")
    elif row.ratings != "given" and (ranges := list(_makers_ranges(row))):
        yield say("The main makers give {ratings}.", ratings=all_of(ranges))
    # A type that is ruled out with nothing else known is never recommended, and the rule says what it is for.
    yield from (rule.because for rule in _firing(base, {"type": identity.type}) if rule.exclude == "type")


def _is_adjusted(identity: Identity, base: RuleBase) -> bool:
    facts = {"type": identity.type, "design": identity.bearing.design if identity.bearing else None}
    rules = [rule for rule in _firing(base, facts) if "clearance_kind" in rule.conclusions]
    return bool(rules) and max(rules, key=lambda rule: rule.priority).conclusions["clearance_kind"] == "adjusted"


def _firing(base: RuleBase, facts: Mapping[str, Any]) -> Iterator[Rule]:
    return (rule for rule in base.rules.values() if fires(rule, facts))
