"""Other bearings for a position under review, those that ask the least of its shaft and housing first."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import islice
from typing import Any, NamedTuple

from expert.catalogue.bearing import SIZE_TOLERANCE, Bearing
from expert.engine.evaluation import Evaluation
from expert.errors import InputError
from expert.fixes.features import features_to_keep, with_makers_suffixes
from expert.fixes.options import OF_THE_BEARING, Changes, cleared_of
from expert.selection.mounting import SLEEVES, bore_in_case
from expert.selection.position import Candidate, Position
from expert.selection.search import Search
from expert.selection.solution import to_order


class Replacement(NamedTuple):
    found: Candidate  # with the adviser's own choices
    least: Changes  # the bearing, with as many of the user's choices as can stay
    advised: Changes  # the bearing, with the adviser's choice for each that the user made


class _InHousing(Search):
    """A search among the rows of one outside diameter."""

    def __init__(self, position: Position, patience: float, diameter: float) -> None:
        super().__init__(position, patience)
        self._diameter = diameter

    def _as_mounted(self, rows: Iterable[Bearing], evaluation: Evaluation) -> Iterable[Bearing]:
        mounted = super()._as_mounted(rows, evaluation)
        return (row for row in mounted if row.outside_diameter > self._diameter - SIZE_TOLERANCE)


def replacements(search: str, position: Position, candidate: Candidate) -> Iterator[Replacement]:
    """The best that one search of `fix.bearing_searches` finds."""
    row, facts, policy = candidate.row, candidate.facts, position.policy
    if "total_radial_load" not in facts or "speed" not in facts:
        return
    scope = _scopes(position, candidate)[search]
    if search == "same_type" and row.seal == "open":  # the search with the same seals has seen these
        return
    if "max_outside_diameter" in scope and not row.outside_diameter:  # a plain bearing known by bore and width
        return
    chosen = position.adviser.base.having(*OF_THE_BEARING, "fitted", "detail", "lubricant")
    free = cleared_of(position, chosen) | {"bore": bore_in_case(candidate.evaluation), "life": facts.get("life")}
    try:
        request = position.changed(free | ({} if "design" in scope else _same_job(candidate)) | scope, "recommend")
        if "type" in scope and request.type(row.type).exclusions:
            return
        patience = policy.count("fix.most_bearings_evaluated")
        in_housing = "max_outside_diameter" in scope
        finder = _InHousing(request, patience, row.outside_diameter) if in_housing else Search(request, patience)
        best = islice(finder, policy.count("fix.bearings_per_search"))
        for found in _of_any_maker_first(best, row, policy.listed("fix.by_any_maker")):
            if not in_housing or found.row.type == row.type or _suits_its_place(found, request):
                yield _replacement(position, candidate, found)
    except InputError:  # the case cannot be turned into a request
        return


def _suits_its_place(found: Candidate, request: Position) -> bool:
    points = sum(rule.points for rule in found.evaluation.all_effects() if rule.prefer == "type")
    return points >= request.policy.number("fix.least_type_points")


def _of_any_maker_first(found: Iterator[Candidate], old: Bearing, checks: Collection[str]) -> Iterator[Candidate]:
    """Once the housing must change, a bearing that needs a strong maker yields to the next for the same new housing."""

    def is_marginal(candidate: Candidate) -> bool:
        return any(check in checks for check in candidate.checks("warn"))

    for first in found:
        diameter, both = first.row.outside_diameter, [first]
        if is_marginal(first) and abs(diameter - old.outside_diameter) > SIZE_TOLERANCE:
            both += islice(found, 1)
        yield from sorted(both, key=lambda one: (one.row.outside_diameter > diameter, is_marginal(one)))


def _scopes(position: Position, candidate: Candidate) -> dict[str, Changes]:
    row, facts, stated = candidate.row, candidate.facts, position.statement.values
    same = {"type": row.type, "seal": facts.get("seal"), "arrangement": facts.get("arrangement")}
    if "counter_bearing" in candidate.checks("warn", "fail"):  # it must become a pair, which changes the size
        del same["arrangement"]
    same |= {"design": row.design} if facts.get("axial_ways") == "one" and row.type == "cylindrical_roller" else {}
    larger = {"bore": None, "min_bore": bore_in_case(candidate.evaluation)}

    def room(widening: float) -> Changes:
        width = row.width * facts.get("bearing_count", 1) * widening
        sizes = {"max_outside_diameter": row.outside_diameter, "max_width": width}
        return {key: min(size + SIZE_TOLERANCE, stated.get(key, math.inf)) for key, size in sizes.items()}

    special = features_to_keep(position, candidate)
    return {
        "same_size": special | room(1),
        "same_housing": special | room(position.policy.number("fix.most_widening")),
        "same_seals": special | same,
        "same_type": special | same | {"seal": None},
        "any_type": {},
        "same_seals_thicker_shaft": special | same | larger,
        "any_type_thicker_shaft": larger,
    }


def _same_job(candidate: Candidate) -> Changes:
    """The rest of the machine counts on the old bearing to hold the shaft, or to let it slide."""
    facts = candidate.facts
    if "position" in facts or facts.get("counter_bearing") or not facts["total_radial_load"]:
        return {}
    if facts.get("axial_ways") == "both" or (facts.get("axial_ways"), candidate.row.type) == (
        "one",
        "cylindrical_roller",
    ):
        return {"position": "locating"}
    return {"position": "non_locating"} if facts.get("slides_inside") and not facts.get("axial_load") else {}


def _replacement(position: Position, candidate: Candidate, found: Candidate) -> Replacement:
    base, stated, new = position.adviser.base, position.statement.values, found.facts
    bore = bore_in_case(found.evaluation)
    changes = cleared_of(position, base.having(*OF_THE_BEARING)) | ({"bore": bore} if "bore" in stated else {})
    if new.get("bore_shape") in SLEEVES and found.evaluation.get("mounting") != "plummer_block":
        changes["bore_shape"] = new["bore_shape"]  # its designation says only that the bore is tapered
    if found.row.seal == "open" and candidate.row.seal != "open":  # something must take over from the seals
        changes |= {key: new.get(key) for key in ("external_seal", "lubricant")}
    if found.row.seal != candidate.row.seal:
        changes = cleared_of(position, (*base.having("lubricant"), "lubrication")) | changes
    own = cleared_of(position, base.having("fitted", "detail", "lubricant"))
    in_designation = cleared_of(position, ("clearance", "cage"))
    advised = changes | {key: new.get(key) for key in own} | in_designation
    advised |= dict.fromkeys(own.keys() & {"viscosity_40", "viscosity_100"})

    def named(facts: Mapping[str, Any]) -> str:
        return with_makers_suffixes(to_order(found.row, facts)[0], position, candidate, found)

    designation = named(new)
    if found.row.type != candidate.row.type:
        least = changes | in_designation | {"bearing": designation}
    else:  # keep the user's own execution, so that only the size changes
        kept = {key: candidate.facts.get(key) if position.case.stated(key) else None for key in ("clearance", "cage")}
        kept |= {"precision": candidate.facts.get("precision")}
        least = changes | {"bearing": named({**new, **kept})}
    return Replacement(found, least, advised | {"bearing": designation})
