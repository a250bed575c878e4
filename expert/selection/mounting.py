"""What the mounting of a position means for its case, and for the rows that may serve it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from expert.case.statement import Statement
from expert.catalogue.bearing import SIZE_TOLERANCE, Bearing
from expert.catalogue.sleeves import sleeve_for, sleeves
from expert.catalogue.store import Catalogue
from expert.designation import identify
from expert.designation.housed_units import housings, read_unit
from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation
from expert.errors import InputError
from expert.language import Quantity, any_of, say
from expert.selection.named_bearing import Pinned

SLEEVES = ("adapter_sleeve", "withdrawal_sleeve")  # as values of `bore_shape`
_NO_HOUSING = "none"
_NAMED_SLEEVE = re.compile(r"\+ ?O?(H[AE]?) ?(\d{3,4})")


def unit_named(pinned: Pinned) -> str | None:
    """The housed unit that the case names, as it is written."""
    return getattr(pinned.identity, "unit", None)


def housing_named(statement: Statement, pinned: Pinned | None, base: RuleBase) -> dict[str, Any]:
    """The facts that the designation of an insert or a unit gives of its housing."""
    if not pinned or pinned.row.type != "insert_ball":
        return {}
    key, form = base.name("mounting"), base.name("housing_form")
    unit, stated = read_unit(unit_named(pinned) or ""), statement.values.get(key)
    named: dict[str, Any] = {base.name("insert_named"): True}
    if not unit or not unit.form:
        return named if stated else named | {form: _NO_HOUSING}
    if not (mounting := housings()[unit.form].get("mounting")):
        return named | {form: unit.form}
    if stated not in (None, mounting):
        cause = say(
            "{bearing} has {key} {value}, not {stated}.",
            bearing=unit_named(pinned),
            key=key,
            value=mounting,
            stated=stated,
        )
        raise InputError(statement.problem(key, cause, say("Correct one of them.")))
    return named | {form: unit.form, key: mounting}


def mounting_stated(given: Mapping[str, Any], base: RuleBase) -> dict[str, Any]:
    """What the case says of keys that are settled later, for the rules that choose a type by them."""
    mounting, fit = given.get(base.name("mounting"), "none"), given.get("shaft_fit", "h6")
    facts = {
        "stated_mounting": mounting if mounting in ("none", "seat") else "housed",
        "plain_shaft": fit in ("h7", "h8", "h9", "h10", "h11"),
        "seat_stated": "housing_fit" in given or not fit.startswith(("h", "j")),
    }
    return {base.name(name): value for name, value in facts.items() if value}


def with_sleeve(given: dict[str, Any], statement: Statement, pinned: Pinned | None, base: RuleBase) -> dict[str, Any]:
    """The facts of a case. In a plummer block the bearing sits on a sleeve, and `bore` is the shaft's."""
    values, shaft = statement.values, None
    if pinned and (named := _NAMED_SLEEVE.search(values.get("bearing", "").upper())):
        name = f"{named[1]} {named[2]}"
        given = given | {base.name("named_sleeve"): name}
        shaft = next(
            (one.shaft for one in sleeves(pinned.row.series, pinned.row.bore) if one.designation == name), None
        )
    housed = values.get(base.name("mounting")) == "plummer_block"
    if housed and not (pinned and pinned.row.bore_shape == "cylindrical"):
        given = {"bore_shape": "adapter_sleeve"} | given
        if given["bore_shape"] == "adapter_sleeve" and "bore" in values:
            if pinned:
                _refuse_other_shaft(statement, pinned, shaft)
            shaft = values["bore"]
            given.pop("bore", None)
    return given | ({base.name("asked_shaft"): shaft} if shaft else {})


def _refuse_other_shaft(statement: Statement, pinned: Pinned, named: float | None) -> None:
    shafts = [named] if named else [one.shaft for one in sleeves(pinned.row.series, pinned.row.bore)]
    stated = statement.values["bore"]
    if shafts and all(abs(shaft - stated) > SIZE_TOLERANCE for shaft in shafts):
        cause = say(
            "On its sleeve {bearing} takes a shaft of {shafts}, not {stated}.",
            bearing=pinned.designation,
            shafts=any_of([Quantity(shaft, "mm", "g") for shaft in shafts]),
            stated=Quantity(stated, "mm", "g"),
        )
        raise InputError(statement.problem("bore", cause, say("With a plummer block, give the shaft's diameter.")))


def on_sleeves(rows: Iterable[Bearing], catalogue: Catalogue, shaft: float | None, least: float) -> Iterator[Bearing]:
    """The rows that have a sleeve for this shaft, or for one of at least `least`, in their tapered form.

    A stock list must name that form itself.
    """
    seen = set()
    for row in rows:
        sleeve = sleeve_for(row.series, row.bore, shaft)
        if row.seal != "open" or not sleeve or sleeve.shaft < least:
            continue
        tapered: Bearing | None = row
        if row.bore_shape == "cylindrical":
            tapered = None if catalogue.restricted else _tapered(row, catalogue)
        if tapered and tapered.designation not in seen:
            seen.add(tapered.designation)
            yield tapered._replace(bore_shape="adapter_sleeve")


def with_tapered_bores(rows: Iterable[Bearing], catalogue: Catalogue, shape: str) -> Iterator[Bearing]:
    """The rows for a tapered seat or a withdrawal sleeve. The catalogue lists most sizes with a plain bore only."""
    seen = set()
    for row in rows:
        tapered: Bearing | None = row
        if row.bore_shape == "cylindrical":  # a size that takes an adapter sleeve is made with a tapered bore
            made = not catalogue.restricted and row.seal == "open" and sleeve_for(row.series, row.bore, None)
            tapered = _tapered(row, catalogue) if made else None
        if tapered and tapered.bore_shape in ("tapered", shape) and tapered.designation not in seen:
            seen.add(tapered.designation)
            yield tapered._replace(bore_shape=shape)


def _tapered(row: Bearing, catalogue: Catalogue) -> Bearing | None:
    """The row that a review of the same designation would find."""
    try:
        found = identify(f"{row.base} K", catalogue, "iso").bearing
    except InputError:  # a maker's own number
        return None
    return found if found and (found.type, found.material) == (row.type, row.material) else None


def bore_in_case(evaluation: Evaluation) -> float:
    """What a case calls `bore` for this bearing: its own, or in a plummer block the shaft's."""
    shaft = evaluation.get("sleeve_shaft") if evaluation.get("mounting") == "plummer_block" else None
    return float(shaft or evaluation.facts["bore"])
