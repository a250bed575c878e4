"""A text as each designation system sees it, with its row and how much doubt is left."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from expert.catalogue.bearing import Bearing
from expert.catalogue.store import Catalogue, precedence
from expert.designation.abma import read_abma
from expert.designation.adr import read_adr
from expert.designation.decoding import Doubt, Identified, Reading, codes, type_name
from expert.designation.families import read_families
from expert.designation.gost import GostReading, read_gost
from expert.designation.iso import IsoReading, iso_form, read_iso
from expert.designation.matching_row import form_suffixes, in_execution, iso_row, nearest
from expert.designation.ordering import gost_equivalent, iso_with, options_in, order
from expert.designation.spelling import cyrillic, has_cyrillic, latin, squeezed
from expert.designation.suffixes import joined, read_suffixes, split_tail, with_options
from expert.language import Joined, Message


class Candidate(NamedTuple):
    doubt: Doubt
    identity: Identified
    whole: bool = False  # a GOST number of a known design, with nothing but its own signs


# Above 110 mm the ISO plan has these bores alone.
_LARGE_BORES = {*range(120, 200, 10), *range(200, 501, 20), 530, 560, 600, 630, 670, 710, *range(750, 1001, 50)}
_LARGE_BORES |= {1060, 1120, 1180, 1250, 1320, 1400, *range(1500, 2001, 100)}


def _off_the_plan(bore: float | None) -> bool:
    return bool(bore and bore > 110 and bore not in _LARGE_BORES)


def _doubt(text: str, reading: Reading, row: Bearing | None) -> Doubt:
    """Figures that are left over make another size: 6306/25 is no 6306, and 635/632 no 635."""
    for piece in map(str, reading.unknown):
        if re.fullmatch(r"\d+|\d{3,}[A-Z]{1,2}", piece) and re.search(rf"(?:/ ?|-(?=\d\d?\b)){piece}\b", text):
            return Doubt.FORCED
    return Doubt.UNLISTED if row is None else Doubt.SUFFIX if reading.unknown else Doubt.NONE


def _with_unknown(designation: str, reading: Reading) -> str:
    return " ".join((designation, *map(str, reading.unknown)))


def _likeliest(readings: tuple[IsoReading, ...], catalogue: Catalogue) -> tuple[IsoReading, Bearing | None]:
    """6082Z is 608-2Z and 6202Z is 6202-Z: the execution that is listed wins, then the size that is."""
    found = [(reading, iso_row(reading, catalogue)) for reading in readings]
    return min(found, key=lambda pair: (pair[1] is None, bool(pair[1] and pair[1].derived)))


def as_iso(text: str, catalogue: Catalogue, *, asked: bool) -> Candidate | None:
    if not (readings := read_iso(text)):
        return None
    reading, row = _likeliest(readings, catalogue)
    designation = reading.text()
    if "contact_angle" in reading.family and "contact_angle" not in reading.facts:
        designation = iso_with(reading, {"contact_angle": reading.family["contact_angle"]})
    options = options_in(reading.facts)
    gost = order(row, reading.facts)[1] if row else gost_equivalent(None, reading, options)
    doubt = Doubt.SUFFIX if reading.unknown else Doubt.NONE
    too_large = (reading.bore or 0) > reading.family.get("upto", reading.bore or 0)
    if row is None and (reading.unknown or too_large or reading.series not in text):  # 5210 only stands for 3210
        doubt = Doubt.UNLISTED
    elif reading.letters == "SKF" and text[0].isdigit():
        listed_with_suffix = row and reading.suffixes and not row.derived and form_suffixes(reading.suffixes)
        doubt = Doubt.UNLISTED if row is None else doubt if asked or listed_with_suffix else Doubt.RARE
    elif reading.series not in text and text.isdigit() and reading.type == "angular_contact_ball":
        doubt = doubt if text in codes("descriptions")["bare_iso"] else Doubt.RARE
    never_made = row is None and (_off_the_plan(reading.bore) or (reading.letters == "SKF" and reading.unknown))
    if never_made or _doubt(text, reading, row) == Doubt.FORCED:
        doubt = Doubt.FORCED
    return Candidate(doubt, reading.identity("iso", row, _with_unknown(designation, reading), gost))


def as_abma(text: str, catalogue: Catalogue) -> Candidate | None:
    if not (found := read_abma(text)) or not (same := as_iso(found[0], catalogue, asked=True)):
        return None
    _, parts, left = found
    unknown = (*same.identity.unknown, left) if left else same.identity.unknown
    return same._replace(identity=replace(same.identity, system="maker", parts=parts, unknown=unknown))


@lru_cache(maxsize=8)
def _printed_numbers(catalogue: Catalogue) -> dict[str, list[str]]:
    """The GOST designations of the rows, by their number without its signs."""
    number = re.compile(r"\d+(?:/[\d,]+)?")
    index: dict[str, list[str]] = {}
    for printed in catalogue.values("gost"):
        if printed and (found := number.match(printed)):
            index.setdefault(found[0], []).append(printed)
    return index


def _printed_row(reading: GostReading, rows: list[Bearing]) -> Bearing | None:
    """The row with these signs, or the nearest one of the same steel and heat treatment."""
    facts, letters = reading.facts, set(reading.printed)
    alike = (
        row
        for row in rows
        if row.gost == reading.printed
        or (
            row.material == facts.get("material", "bearing_steel")
            and row.ring_temperature_limit in (None, facts.get("ring_temperature_limit"))
        )
    )

    def distance(row: Bearing) -> tuple[object, ...]:
        differing = letters ^ set(row.gost or "")
        return row.gost != reading.printed, "А" in differing, not row.standard, len(differing), precedence(row)

    return min(alike, key=distance, default=None)


def as_gost(text: str, catalogue: Catalogue, *, asked: bool) -> Candidate | None:
    if not (reading := read_gost(text)):
        return None
    rows = [row for one in _printed_numbers(catalogue).get(reading.number, ()) for row in catalogue.where("gost", one)]
    if not (rows or reading.equivalent or (reading.form and reading.number[:-4].strip("0")) or asked):
        return None
    if reading.printed != text and any(row.gost == text for row in rows):
        return None  # a works number such as 205БА-2, which only its row explains
    row = _printed_row(reading, rows)
    exact = bool(row and row.gost == reading.printed)
    listed = next((one.designation for one in ([row] if row else rows) if one.designation != one.gost), None)
    readings = read_iso(listed or reading.equivalent or "")
    if "arrangement" in reading.facts and not exact and readings:
        row = None  # one bearing of the pair, so that its ratings mean what they do in ISO
    gost: str | None = reading.text()
    designation = None
    if readings and (row is None or listed):
        equivalent = readings[0]
        options = {fact: value for fact, value in options_in(reading.facts).items() if value != "steel"}
        others = [one for one in equivalent.suffixes if one.group not in {added.group for added in reading.suffixes}]
        designation = equivalent.text(with_options([*others, *reading.suffixes], options, equivalent.kind))
        merged = read_iso(designation.upper())[0]
        if row is None or form_suffixes(reading.suffixes):
            row = iso_row(merged, catalogue)
        elif catalogue.origin and (own := iso_row(merged, catalogue)) and own.ratings == "given":
            row = own
        if reading.suffixes:
            gost = gost_equivalent(row and row.gost, merged, options_in(merged.facts))
    if reading.form.get("with_washer") and not rows:
        row = None
    if row is None and rows:
        other = min(rows, key=lambda one: len(one.gost or ""))
        same_form = {"seal": other.seal, "sealed_sides": other.sealed_sides, "bore_shape": other.bore_shape}
        same_form["snap_ring"] = other.design == "snap_ring"
        row = in_execution(other, reading.facts | same_form, reading.printed, base=reading.printed)
        row, designation = row._replace(gost=reading.printed), None
    if row and (own := catalogue.named(row.designation)) and own.ratings == "given" and own.material == row.material:
        row = own
    row = row and _noting_raised_rating(row, reading)
    designation = designation or reading.text() + joined(reading.suffixes, after_slash=True)

    doubt = Doubt.NONE
    if (reading.unknown and not exact) or not (asked or reading.printed == text):
        doubt = Doubt.SUFFIX
    if row is None and (reading.unknown or not reading.equivalent):
        doubt = Doubt.UNLISTED
    if not (exact and reading.printed == cyrillic(text)) and _is_western(text, reading, row, asked=asked):
        doubt = Doubt.FORCED
    whole = bool(reading.form) and not (reading.unknown or reading.suffixes)
    return Candidate(doubt, reading.identity("gost", row, designation, gost), whole and doubt < Doubt.FORCED)


def _noting_raised_rating(row: Bearing, typed: GostReading) -> Bearing:
    """Where EPK lists a number both with and without the sign А, the plain one can be a third weaker."""
    listed = read_gost(row.gost) if row.gost and "А" in row.gost and row.ratings == "catalogue" else None
    if not listed or not _is_raised(listed) or _is_raised(typed):
        return row
    doubt = Message(
        "The figures are those of {row}, whose sign А means a raised load rating. One without it may be weaker.",
        row=row.gost,
    )
    return row._replace(note=Joined(" ", (row.note, doubt)))


def _is_raised(reading: GostReading) -> bool:
    return any(sign.text.startswith("А") for sign in reading.signs)


def _is_western(text: str, reading: GostReading, row: Bearing | None, *, asked: bool) -> bool:
    """Whether a text that decodes as GOST shows by its suffixes or its bore that it is something else."""
    if has_cyrillic(text):
        return False
    letters = [sign.text[0] for sign in reading.signs]
    strange = bool(reading.unknown) or len(set(letters)) < len(letters)
    if asked:
        return strange and len(reading.number) < 4
    if any("seal" in suffix.facts for suffix in reading.suffixes) and reading.type != "deep_groove_ball":
        return True  # 1616-2RS, 5210-2RS
    if any(suffix.group in ("design", "cage") for suffix in reading.suffixes) and "/" not in text:
        return True  # 11205-TVH, 310 ECMA: GOST has its own signs for these
    if row is None:
        strange |= bool(reading.suffixes) and len(reading.number) < 4
        return strange or _off_the_plan(reading.bore) or (bool(letters) and len(reading.number) < 5)
    return _doubt(text, reading, row) == Doubt.FORCED or (strange and len(reading.number) < 5)


def as_adr(text: str, catalogue: Catalogue, *, asked: bool) -> Candidate | None:
    reading = read_adr(text, certain=asked)
    if not reading or not (asked or reading.distinctive) or (" B" in text and reading.facts.get("iso")):
        return None
    rows = [row for steel in ("", "W", "W ") for row in catalogue.variants(steel + reading.base)]
    changes = {}
    if not rows and reading.facts.get("thin") and "form" in reading.facts:
        rows = list(catalogue.variants(f"W{reading.size}"))
        if rows and rows[0].type != reading.type:  # the table rates the deep groove execution
            changes = {"type": reading.type, "ratings": "estimated"}
    if not rows and "flanged" in reading.facts:
        rows = [row for steel in ("", "W", "W ") for row in catalogue.variants(steel + reading.base[1:])]
        changes = {"base": reading.base, "series": ""}
    row = nearest(rows, reading.facts, maker="adr")
    row = row and in_execution(row, reading.facts, reading.execution, **changes)
    if reading.facts.get("iso") and not asked and (reading.unknown or (row is None and "form" in reading.facts)):
        return None
    tail = split_tail(text)[1]
    extras = joined(read_suffixes(tail, reading.type, Reading(reading.type, None)), after_slash=True)
    gost = order(row, reading.facts)[1] if row else None
    return Candidate(_doubt(text, reading, row), reading.identity("adr", row, reading.text + extras, gost))


def as_families(text: str, catalogue: Catalogue) -> Iterator[Candidate]:
    for named in read_families(latin(text)):
        reading = Reading(named.type, named.bore, dict(named.facts), list(named.parts))
        suffixes = read_suffixes(named.rest, named.kind or named.type, reading)
        form = form_suffixes(suffixes)
        rows = [row for row in catalogue.variants(named.base) if row.type == named.type]
        if row := nearest(rows, reading.facts, suffixes):
            # An insert is sealed, and a stainless size stainless, though the name does not say so.
            own = {fact: getattr(row, fact) for fact in ("seal", "sealed_sides", "bore_shape", "material")}
            row = in_execution(row, own | reading.facts, named.base + joined(form))
        stem = row.designation if row and (not form or row.designation.endswith(named.base)) else named.base
        designation = stem + joined(suffixes)
        doubt = _doubt(text, reading, row)
        identity = reading.identity("maker", row, _with_unknown(designation, reading), row and row.gost)
        yield Candidate(max(doubt, named.doubt), replace(identity, choices=named.choices, unit=named.unit))


@lru_cache(maxsize=8)
def _by_spelling(catalogue: Catalogue) -> dict[str, Bearing]:
    index: dict[str, Bearing] = {}
    for row in sorted(catalogue.rows, key=lambda row: (not row.standard, precedence(row))):
        if not row.series or row.ratings == "given" or not re.fullmatch(r"\d[\d/,]*\w*", row.gost or "0"):
            index.setdefault(squeezed(row.gost or row.designation), row)
            if not row.series or row.ratings == "given":
                index.setdefault(squeezed(row.designation), row)
    return index


def as_listed(text: str, catalogue: Catalogue) -> Candidate | None:
    """A name that follows no system, such as ШС20 or a user's own, with any ISO suffixes after it."""
    index = _by_spelling(catalogue)
    cuts = [found.start() for found in re.finditer(r"[ /(-]", text)]
    for end in (len(text), *reversed(cuts)):
        if row := index.get(squeezed(text[:end])) or catalogue.named(text[:end]):
            break
    else:
        return None
    reading = Reading(row.type, row.bore)
    is_gost = squeezed(text[:end]) == squeezed(row.gost or "")
    reading.take(
        row.gost or "" if is_gost else row.designation, Message("{type} bearing, as listed", type=type_name(row.type))
    )
    suffixes = read_suffixes(text[end:], row.type, reading)
    if form_suffixes(suffixes):
        row = in_execution(row, {"material": row.material} | reading.facts, row.designation + joined(suffixes))
        designation, gost = row.designation, None
    elif iso_form(row.designation, row.type):
        designation, gost = order(row, reading.facts)
    else:
        designation, gost = row.designation + joined(suffixes, after_slash=True), order(row, reading.facts)[1]
    identity = reading.identity("gost" if is_gost else "maker", row, _with_unknown(designation, reading), gost)
    return Candidate(_doubt(text, reading, row), identity)
