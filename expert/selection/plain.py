"""Journals and bushes, which no catalogue lists: any bore and width can be made."""

import re
from collections.abc import Iterator

from expert.case.statement import PLAIN_TYPES, Statement
from expert.catalogue.bearing import Bearing
from expert.catalogue.store import Catalogue
from expert.designation import identify
from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation
from expert.errors import InputError
from expert.language import Quantity, say

_SIZE = r"(\d{1,4}(?:\.\d{1,9})?)"
_NAME = re.compile(rf"({'|'.join(PLAIN_TYPES)}) *{_SIZE} *[×x] *{_SIZE}", re.IGNORECASE)
_WIDEST_GAP = 0.05  # of the bore; the film's equation needs a gap that is small beside it


def _row(kind: str, bore: float, width: float) -> Bearing:
    """An outside diameter and ratings of zero stand for none."""
    name = f"{kind} {bore:g}×{width:g}"
    return Bearing(name, name, kind, "", bore, 0, width, 0, 0, source="", ratings="given", design="")


def plain_named(statement: Statement, base: RuleBase, catalogue: Catalogue) -> Bearing | None:
    """The journal or bush that a case describes, or names as a recommendation does: "bush 30×22"."""
    values = statement.values
    if name := _NAME.fullmatch(values.get("bearing", "").strip()):
        said = {"type": name[1].lower(), "bore": float(name[2]), "width": float(name[3])}
        for key, value in said.items():
            if isinstance(value, float) and base.facts[key].out_of_range(value):
                cause = say("No bearing has a {key} of {value}.", key=key, value=base.facts[key].show(value))
                raise InputError(statement.problem("bearing", cause, say("Correct it.")))
            if _shown(values.get(key, value)) != _shown(value):
                named = {"bearing": name[0], "key": key, "value": _shown(value), "stated": _shown(values[key])}
                cause = say("{bearing} has {key} {value}, not {stated}.", **named)
                raise InputError(statement.problem(key, cause, say("Correct one of them.")))
        values = {**said, **values}
    if values.get("type") not in PLAIN_TYPES:
        return None
    _refuse_impossible_gap(statement, values.get("bore"), values["type"], base.name("operating_clearance"))
    if "bore" not in values or "width" not in values or (not name and _is_listed(values.get("bearing"), catalogue)):
        return None
    row = _row(values["type"], values["bore"], values["width"])
    return row if name else row._replace(designation=values.get("bearing", row.designation))


def _is_listed(designation: str | None, catalogue: Catalogue) -> bool:
    """A maker's own number for a bush is only its name, but that of another bearing contradicts the type."""
    try:
        return designation is not None and identify(designation, catalogue, None).bearing is not None
    except InputError:
        return False


def _shown(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)


def _refuse_impossible_gap(statement: Statement, bore: float | None, kind: str, key: str) -> None:
    gap = statement.values.get(key)
    if gap is None or kind != "journal":
        return
    if gap <= 0:
        cause = say("A journal cannot turn without clearance.")
    elif bore and gap > 1000 * _WIDEST_GAP * bore:
        cause = say(
            "{gap} is too large a clearance for a bore of {bore}.", gap=Quantity(gap, "µm"), bore=Quantity(bore, "mm")
        )
    else:
        return
    raise InputError(
        statement.problem(key, cause, say("Give the diametral clearance, about a thousandth of the bore."))
    )


def plain_to_try(of_type: Evaluation) -> Iterator[Bearing]:
    """By bore, in the usual widths and in the whole width that there is room for."""
    facts = of_type.facts
    least, room = facts.get("min_bore", 0), facts.get("max_width")
    free = {float(bore) for bore in of_type.get("plain_bores", ()) if float(bore) > least} | ({least} - {0})
    shares = [float(share) for share in of_type.get("plain_widths", ())]
    for bore in [facts["bore"]] if "bore" in facts else sorted(free):
        if bore >= facts.get("max_outside_diameter", float("inf")):
            break
        widths = {round(share * bore, 0 if bore >= 5 else 1) for share in shares}
        if room and bore / 4 <= room < max(widths, default=0):
            widths.add(room)
        yield from (_row(facts["type"], bore, width) for width in sorted(widths))
