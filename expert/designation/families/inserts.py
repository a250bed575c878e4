"""Insert bearings and housed units: UC205-16, UCFL 204, YAR 205-100-2F, SY 25 TF, GE25-KRR-B."""

import re
from collections.abc import Iterator

from expert.catalogue.texts import phrase
from expert.designation.decoding import codes
from expert.designation.families import Named, Part
from expert.designation.housed_units import STAINLESS_HOUSING, STAINLESS_PREFIX, housings, read_unit
from expert.language import Message

_START = re.compile(r"UC|S[ABY]|SUC|SS ?UC|Y[AE][RTL]|FY|TU|G[AERY]|RAE|[PR](?:ASE|SHE|CJ)")
_STAINLESS = re.compile(STAINLESS_PREFIX)
_STAINLESS_AFTER = re.compile(rf"[ -]?((?:{STAINLESS_HOUSING})?S6)(?!\d)")
_SKF = re.compile(r"(Y[AE][RTL]) ?(2\d\d(?:/1[25]|-\d{3})?)(?!\d)(?:[ -]?(2RF|2F))?")
_INA = re.compile(r"(GRAE|RAE|GAY|GYE|GE) ?(\d\d)[ -]?(?:XL[ -]?)?(KRR|NPP)[ -]?B")
_SIZE = Message("series and bore")
_STEEL = Message("stainless steel")
_NO_MEANING = re.compile(r"D1(?!\w)")  # NTN's and NSK's sign for the grease hole that these inserts all have


def read(text: str) -> Iterator[Named]:
    if not _START.match(text):
        return
    stainless = _STAINLESS.match(text)
    text = text[stainless.end() :] if stainless else text
    unit = read_unit(text)
    if found := _SKF.match(text):
        base, rest = f"{found[1]} {found[2]}" + ("-2RF" if found[3] == "2RF" else ""), text[found.end() :]
    elif found := _INA.match(text):
        base, rest = f"{found[1]}{found[2]}-{found[3]}-B", text[found.end() :]
    elif unit:
        base, rest = unit.insert, _NO_MEANING.sub("", unit.rest)
    else:
        return
    kind = next(letters for letters in codes("inserts")["inserts"] if base.startswith(letters))
    parts = [Part(kind, phrase(codes("inserts")["inserts"][kind])), Part(base[len(kind) :].strip(), _SIZE)]
    named = Named(base, "insert_ball", (), rest)
    after = _STAINLESS_AFTER.match(rest) if unit else None
    if stainless or after:
        named = named._replace(facts={"ring_material": "stainless_steel", "material": "stainless_steel"})
    if stainless:
        parts.insert(0, Part(stainless[0].strip(), _STEEL))
    if unit and unit.form:
        housing = housings()[unit.form]
        parts.insert(-1, Part(unit.code, phrase(housing["meaning"])))
        choices = {"mounting": housing["mounting"]} if "mounting" in housing else {}
        written = (stainless[0] if stainless else "") + text.removesuffix(unit.rest) + (after[0] if after else "")
        named = named._replace(choices=choices, unit=written)
    if after:
        parts.append(Part(after[1], _STEEL))
        named = named._replace(rest=rest[after.end() :])
    yield named._replace(parts=tuple(parts))
