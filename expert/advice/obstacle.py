"""When nothing passes: what blocked the nearest candidate, and what to relax."""

import math
from collections.abc import Iterator
from typing import Any

from expert.advice.fates import faults, rejections
from expert.advice.position import Candidate, Position
from expert.advice.result import Obstacle, Relaxation
from expert.advice.search import Search
from expert.advice.solution import designations
from expert.errors import InputError

_DROPPABLE = (
    *(
        "max_outside_diameter",
        "max_width",
        "bearing",
        "type",
        "design",
        "arrangement",
        "seal",
        "material",
        "sealed_for_life",
    ),
    *(
        "shaft_fit",
        "housing_fit",
        "clearance",
        "cage",
        "lubricant",
        "lubrication",
        "housing",
        "misalignment",
        "position",
    ),
    *("food_contact", "environment", "precision", "reliability", "min_temperature", "temperature"),
)
_MOST = 4


def rounded_down(number: float) -> float:
    """To two significant figures.

    >>> rounded_down(12_734), rounded_down(0.167)
    (12000.0, 0.16)
    """
    if number <= 0:
        return number
    step = 10.0 ** (math.floor(math.log10(number)) - 1)
    return float(f"{math.floor(number / step + 1e-9) * step:.2g}")


def nearest_candidate(search: Search) -> Candidate | None:
    """The one with the fewest faults and then the longest life, counting the strongest row of each type."""
    position = search.position
    tried = list(search.outcomes.values())
    for shortlist in search.shortlists.values():
        rows = [position.rank(row) for row in sorted(shortlist.passed_over, key=lambda row: -row.dynamic_rating)[:6]]
        tried += [position.evaluate(ranked) for ranked in rows if not ranked.evaluation.exclusions]
    failing = [candidate for candidate in tried if candidate.checks("fail") or candidate.evaluation.exclusions]
    return min(
        failing or [ranked for ranked in search.ranked if ranked.evaluation.exclusions],
        key=lambda one: (len(one.checks("fail")), -one.facts.get("governing_life", one.facts.get("static_safety", 0))),
        default=None,
    )


def obstacle(search: Search, nearest: Candidate | None) -> Obstacle:
    position = search.position
    if nearest:
        reasons = faults(nearest, position.adviser.base)
    else:
        reasons = list(dict.fromkeys(found.reason for found in rejections(search) if found.type in search.shortlists))
    relaxations: list[Relaxation] = []
    for words, changes in _options(position, nearest):
        if len(relaxations) < _MOST and (found := _first(position, changes)):
            relaxed, candidate = found
            if "bore" in changes:
                changes = {"bore": candidate.row.bore, **{key: None for key in ("bearing",) if key in changes}}
                words = f"The smallest bore that works is {candidate.row.bore:g} mm"
            relaxations.append(Relaxation(text=f"{words}: {designations(relaxed, candidate)[0]}.", changes=changes))
    return Obstacle(
        nearest=nearest.row.designation if nearest else None,
        reasons=reasons or ["Every type is ruled out."],
        relaxations=relaxations,
    )


def _options(position: Position, nearest: Candidate | None) -> Iterator[tuple[str, dict[str, Any]]]:
    values, facts = position.statement.values, position.adviser.base.facts
    if "bore" in values and not position.pinned:
        yield "", {"bore": None, "min_bore": values["bore"]}
    stated = [key for key in _DROPPABLE if values.get(key)]
    yield from ((f"Without {key} ({facts[key].show(values[key])})", {key: None}) for key in stated[:9])
    if {"max_outside_diameter", "max_width"} <= values.keys():
        yield "Without both limits of space", {"max_outside_diameter": None, "max_width": None}
    known = nearest.facts if nearest else {}
    for key, reach in (("life", "governing_life"), ("speed", "speed_limit")):
        if 1 <= known.get(reach, 0) < known.get(key, 0) and "duty" not in values:
            lower = rounded_down(known[reach])
            yield f"With {key} lowered to {facts[key].show(lower)}", {key: lower}
    yield from ((f"Without {key} ({facts[key].show(values[key])})", {key: None}) for key in stated[9:])


def _first(position: Position, changes: dict[str, Any]) -> tuple[Position, Candidate] | None:
    """The best solution with these changes; where the bore is freed, the best of the smallest bore."""
    try:
        relaxed = position.changed(changes)
    except InputError:
        return None
    best = next(iter(Search(relaxed)), None)
    if best and "bore" in changes:
        catalogue, types = position.adviser.catalogue, position.adviser.base.facts["type"].choices
        bores = {row.bore for name in types for row in catalogue.offered(name) if row.series}
        for bore in sorted(bore for bore in bores if changes["min_bore"] < bore < best.row.bore):
            exact = position.changed({"bore": bore})
            if smaller := next(iter(Search(exact)), None):
                return exact, smaller
    return (relaxed, best) if best else None
