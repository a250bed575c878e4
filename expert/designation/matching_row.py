"""The row for what a designation states: a listed execution, or one derived from another of its size."""

from collections.abc import Sequence
from typing import Any

from expert.catalogue.bearing import Bearing
from expert.catalogue.materials import materials_in
from expert.catalogue.store import Catalogue, precedence
from expert.core.loads import tapered_factors
from expert.designation.decoding import Facts, codes
from expert.designation.iso import IsoReading, iso_form
from expert.designation.suffixes import Suffix, facts_of
from expert.language import Joined, Message, Words

_STEEL = "bearing_steel"
_ANGLES = ("", " B", " AC", " C", " A")
_FORM_FACTS = {"seal", "bore_shape", "snap_ring", "contact_angle", "steep", "special_bore"}


def form_suffixes(suffixes: Sequence[Suffix]) -> list[Suffix]:
    """Those that make another row, where the rest are options of one."""
    return [
        suffix
        for suffix in suffixes
        if (_FORM_FACTS & suffix.facts.keys() or "top_speed" in facts_of([suffix])) and suffix.group != "accessory"
    ]


def _form(row: Bearing) -> tuple[Facts, set[str]]:
    reading = iso_form(row.designation, row.type)
    return (reading.facts, {suffix.code for suffix in reading.suffixes}) if reading else ({}, set())


def _has_groove(row: Bearing) -> bool:
    return row.design == "snap_ring" or bool(_form(row)[0].get("snap_ring"))


def nearest(rows: Sequence[Bearing], facts: Facts, typed: Sequence[Suffix] = (), maker: str = "") -> Bearing | None:
    """The row that differs least from the facts."""
    seal, material, shape = facts.get("seal", "open"), facts.get("material"), facts.get("bore_shape", "cylindrical")
    typed_codes = {suffix.code for suffix in typed}

    def distance(row: Bearing) -> tuple[object, ...]:
        stated, row_codes = _form(row)
        angle = stated.get("contact_angle")
        return (
            abs(angle - facts["contact_angle"]) if angle and "contact_angle" in facts else 0,
            stated.get("steep") != facts.get("steep"),
            (row.cage == "none") != (facts.get("cage") == "none"),
            (row.material == "stainless_steel") != (material == "stainless_steel"),
            row.material not in (_STEEL, material),
            row.seal != seal,
            row.seal not in (seal, "open"),
            row.sealed_sides != facts.get("sealed_sides", 0),
            (row.bore_shape == "cylindrical") != (shape == "cylindrical"),
            row.bore_shape != shape,
            _has_groove(row) != bool(facts.get("snap_ring")),
            bool(maker) and row.source != maker,
            row.ring_temperature_limit is not None,
            not row.standard and row.ratings != "given" and not row.source.startswith("skf"),
            precedence(row),
            len(row_codes ^ typed_codes),
        )

    return min(rows, key=distance, default=None)


def _at_angle(row: Bearing, facts: Facts) -> dict[str, Any]:
    """What changes in a row at the contact angle that the facts state, if that is not its own."""
    own = _form(row)[0]
    if row.type == "tapered_roller" and facts.get("steep", own.get("steep")) != own.get("steep"):
        if (row.contact_angle or 0) >= facts["steep"]:  # a series that is steep already
            return {}
        e, _, y, _, _, y0 = (round(factor, 2) for factor in tapered_factors(facts["steep"]))
        return {"contact_angle": float(facts["steep"]), "e": e, "y": y, "y1": None, "y0": y0}
    angle = own.get("contact_angle") or (row.design == "double_row" and row.contact_angle)
    if angle and angle != facts.get("contact_angle", angle):
        return {"contact_angle": float(facts["contact_angle"])} | dict.fromkeys(("e", "y", "y1", "y0"))
    return {}


def in_execution(row: Bearing, facts: Facts, designation: str, **changes: Any) -> Bearing:
    """The row itself if it is the execution that the facts state; else a copy, changed and with a note."""
    factors = codes("iso")["derived"]
    notes: list[Words] = []
    seal, sides = facts.get("seal", "open"), facts.get("sealed_sides", 0)
    if (row.seal, row.sealed_sides) != (seal, sides):
        changes |= {"seal": seal, "sealed_sides": sides}
        if row.seal == "open" and row.bore < factors["wider_sealed_below"]:
            notes.append(Message("With shields or seals a bearing this small is often wider: confirm its width."))
        slower = seal == "contact" or (sides == 2 and row.seal == "open")
        if slower and row.seal != "contact":
            share = factors["speed_share"][seal]
            speed = row.grease_speed and float(f"{row.grease_speed * share:.2g}")
            changes |= {"grease_speed": speed, "oil_speed": speed}
            if speed:
                notes.append(
                    Message(
                        "The limiting speed is estimated at {share}% of its speed with grease.",
                        share=round(100 * share),
                    )
                )
        if seal == "contact":
            changes["reference_speed"] = None
    shape = facts.get("bore_shape", "cylindrical")
    if row.bore_shape != shape:
        changes["bore_shape"] = shape
    if _has_groove(row) != bool(facts.get("snap_ring")):
        changes["design"] = "snap_ring" if facts.get("snap_ring") and row.design == "plain" else row.design
    if row.design == "double_row" and 0 < facts.get("contact_angle", 0) <= factors["usual_double_row"]:
        row = row._replace(**_at_angle(row, facts))
    elif at_angle := _at_angle(row, facts):
        changes |= at_angle | {"ratings": "estimated"}
        notes.append(Message("Ratings and speeds are for the other contact angle: confirm them with the maker."))
    if "special_bore" in facts:
        changes |= {"bore": facts["special_bore"], "shaft_shoulder": None, "mass": None}
    if "top_speed" in facts:
        speed = float(f"{2 * facts['top_speed'] / (row.bore + row.outside_diameter):.2g}")
        changes |= {"grease_speed": speed, "oil_speed": speed, "reference_speed": None}
        notes = [Message("The limiting speed is that of the dry lubricant.")]
    material = facts.get("material")
    if material == "stainless_steel" != row.material:
        rating = float(f"{row.dynamic_rating * factors['stainless_rating']:.3g}")
        changes |= materials_in("stainless_steel") | {"dynamic_rating": rating, "ratings": "estimated", "cage": None}
        notes.append(
            Message(
                "C is estimated at {share}% of that for bearing steel.", share=round(100 * factors["stainless_rating"])
            )
        )
    elif row.material not in (_STEEL, material):
        changes |= materials_in(material or _STEEL)
    if row.ring_temperature_limit and not facts.get("ring_temperature_limit"):
        row = row._replace(ring_temperature_limit=None)
    if facts.get("cage") == "none" != row.cage:
        caged = Message("The figures are those of the bearing with a cage. Without one it is slower.")
        row = row._replace(note=Joined(" ", (row.note, caged)))
    if not changes:
        return row
    origin = Message("Not listed in this variant: the figures are those of {row}.", row=row.gost or row.designation)
    note = Joined(" ", (origin, *notes, row.note))
    return row._replace(designation=designation, gost=None, standard=False, derived=True, note=note, **changes)


def iso_row(reading: IsoReading, catalogue: Catalogue) -> Bearing | None:
    """The row for an ISO designation; None if no row has its size."""
    facts = {**reading.family.get("implies", {}), **reading.facts}
    suffixes = form_suffixes(reading.suffixes)
    endings: tuple[str, ...] = ("", " B") if facts.get("steep") else ("",)
    if facts.get("cage") == "none":
        endings += (" V",)
    if "contact_angle" in reading.family:
        facts.setdefault("contact_angle", reading.family["contact_angle"])
        endings = _ANGLES

    def listed(base: str) -> list[Bearing]:
        bases = (steel + base + ending for steel in ("", "W ") for ending in endings)
        return [row for base in bases for row in catalogue.variants(base) if row.type == reading.type]

    rows, changes = listed(reading.base), {}
    flange_forms = codes("iso")["derived"]["flange_forms"]
    if not rows and reading.letters in flange_forms:
        rows = [row for letters in flange_forms for row in listed(f"{letters} {reading.number}")]
        changes = {"base": reading.base, "design": reading.letters, "series": f"{reading.letters} {reading.series}"}
    row = nearest(rows, facts, reading.suffixes)
    if row is None:
        return None
    found = in_execution(row, facts, reading.text(suffixes), **changes)
    sizing = [one for one in suffixes if {"contact_angle", "steep", "special_bore"} & one.facts.keys()]
    if found.derived and (sizing or "contact_angle" in reading.family):
        found = found._replace(base=reading.text(sizing))
    return found
