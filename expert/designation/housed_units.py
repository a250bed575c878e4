"""The names of housed units: an insert bearing in its housing, read and written."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from expert.designation.decoding import codes
from expert.resources import knowledge_yaml

STAINLESS_PREFIX = r"(?:SS ?|S)(?=UC)"
STAINLESS_HOUSING = r"H1(?:C|CD|D)?"  # FYH's, before the S6 of its stainless insert; C or D is a cover

_INSERT = re.compile(r"(SS)?(UC|SB|SA)([23X])(\d\d)(-\d+)?")
_JIS_UNIT = re.compile(rf"(?:{STAINLESS_PREFIX})?(UC|SB|SA)[ -]?([A-Z]{{0,3}}?)[ -]?([23]|X ?)(\d\d)(?!\d)")
_FRACTION = re.compile(r" ?[- ] ?(?:(\d)[-. ])?(\d\d?)/(2|4|8|16)(?!\d)\"?")
_INCH_CODE = re.compile(r" ?[-/ ] ?(\d{1,3})(?![\d.,]|[ -]?(?:RS|Z))\"?")
_SKF_UNIT = re.compile(r"([A-Z]{2,4}) ?(?:(\d)\.(?:(\d\d?)/(\d\d?))?|(\d\d?)/(\d\d?)|(\d{2,3})) ?(TF|FM|WF|TR)")
_INA_UNIT = re.compile(r"([A-Z]{3,5}) ?(\d\d)(?!\d)(?:-N(?![A-Z]))?")


class Unit(NamedTuple):
    """A designation cut into the insert that it holds, its housing, and the rest."""

    insert: str
    form: str  # a key of `housings`; "" for an insert alone
    code: str  # the letters of the housing as they are written
    rest: str


@cache
def housings() -> Mapping[str, Any]:
    found: Mapping[str, Any] = knowledge_yaml("mountings/units.yaml")
    return found


def insert_name(base: str, material: str) -> str:
    """
    >>> insert_name("UC205-16", "stainless_steel"), insert_name("YAR 205", "stainless_steel")
    ('SSUC205-16', 'YAR 205')
    """
    return f"SS{base}" if material == "stainless_steel" and _INSERT.fullmatch(base) else base


def unit_name(insert: str, form: str) -> tuple[str, str] | None:
    """The unit and its housing; None if no maker lists the insert in that housing.

    >>> unit_name("UC205-16", "FL"), unit_name("SSUC207", "F"), unit_name("UC218", "T")
    (('UCFL205-16', 'FL205'), ('SSUCF207', 'SSF207'), None)
    """
    if not (found := _INSERT.fullmatch(insert)) or form not in housings():
        return None
    steel, kind, series, code, inch = found.groups("")
    first, last = housings()[form]["sizes"].get(f"{steel}{kind} {series}", (0, 0))
    if not first <= int(code) <= last:
        return None
    # The bore codes 01 to 03 share one outer ring, and makers number its housing differently.
    unit = f"{steel}{kind}{form}{series}{code}{inch}"
    return unit, f"{steel}{form}{series}{code}" if int(code) > 3 else unit


def read_unit(text: str) -> Unit | None:
    """The unit or JIS insert that a tidied designation begins with.

    >>> read_unit("UCFL 204-12"), read_unit("SY 1.3/16 TF").insert
    (Unit(insert='UC204-12', form='FL', code='FL', rest=''), 'YAR 206-103')
    """
    return _jis(text) or _skf(text) or _ina(text)


def _jis(text: str) -> Unit | None:
    if not (found := _JIS_UNIT.match(text)):
        return None
    form = found[2]
    if form not in housings() and re.search(f"{STAINLESS_HOUSING}S6", text):
        form = form.removeprefix("S")  # UCSP205H1S6 is a pillow block
    if form and form not in housings():
        return None
    insert, rest = f"{found[1]}{found[3].strip()}{found[4]}", text[found.end() :]
    if written := _FRACTION.match(rest):
        sixteenths = 16 * int(written[1] or 0) + 16 * int(written[2]) // int(written[3])
        insert, rest = f"{insert}-{sixteenths}", rest[written.end() :]
    elif inch := _INCH_CODE.match(rest):
        # Most count sixteenths (-16). NTN and NSK write whole inches and sixteenths (-100), and a store whole inches.
        code = int(inch[1])
        sixteenths = 16 * code if code < 5 else 16 * (code // 100) + code % 100
        insert, rest = f"{insert}-{sixteenths}", rest[inch.end() :]
    return Unit(insert, form, found[2], rest)


def _skf(text: str) -> Unit | None:
    table, found = codes("inserts"), _SKF_UNIT.match(text)
    if not found or found[1] not in table["skf_housings"]:
        return None
    if found[7]:
        bore = int(found[7])
        size = table["skf_small_bores"].get(bore) or (bore % 5 == 0 and f"2{bore // 5:02}")
    else:
        above, below = int(found[3] or found[5] or 0), int(found[4] or found[6] or 1)
        inch = f"{found[2] or 0}{16 * above // below:02}" if below in (1, 2, 4, 8, 16) else ""
        size = next((f"{code}-{inch}" for code, bores in table["skf_inch_bores"].items() if inch in bores), None)
    insert = table["skf_inserts"][found[8]].format(size)
    return Unit(insert, table["skf_housings"][found[1]], found[1], text[found.end() :]) if size else None


def _ina(text: str) -> Unit | None:
    found = _INA_UNIT.match(text)
    if not found or found[1] not in (units := codes("inserts")["ina_units"]):
        return None
    form, insert = units[found[1]]
    return Unit(insert.format(found[2]), form, found[1], text[found.end() :])
