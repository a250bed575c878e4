"""Changes to a case that might mend a finding, by the case key that a check names as its remedy."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from expert.core.rounding import rounded_down, rounded_up
from expert.designation import identify
from expert.engine.conditions import literal
from expert.errors import InputError
from expert.selection.position import Candidate, Position
from expert.selection.solution import respelt, to_order
from expert.selection.stated_variant import SEAL_SUFFIXES

Changes = dict[str, Any]

OF_THE_BEARING = ("identity", "variant", "own_figure")  # the roles of the keys that go when another bearing is tried
RATINGS = {"life": "dynamic_rating", "static_safety": "static_rating"}  # by the check that they decide


def least_rating(check: str, candidate: Candidate) -> Iterator[Changes]:
    """Where some makers' bearings of this size would do, the order need only name the rating."""
    if key := RATINGS.get(check):
        needed, highest = (candidate.evaluation.get(f"{which}_{key}") for which in ("needed", "highest"))
        if needed and highest and needed <= highest:
            yield {key: min(rounded_up(needed), highest)}


def remedies(key: str, check: str, position: Position, candidate: Candidate) -> Iterator[Changes]:
    """For any key but `bearing`, which takes a search."""
    fact, named = position.adviser.base.facts[key], position.adviser.base.checks[check].remedies
    listed = next((values for other, values in fact.fix.beside.items() if other in named), fact.fix.values)
    values = [literal(key, value, position.adviser.base.facts) for value in listed]
    try:
        if key == "lubricant":
            yield from _lubricants(position, candidate)
        elif key == "seal":
            yield from _seals(values, position, candidate)
        elif key == "lubrication":
            yield from _other_kind(values, position, candidate)
        elif key == position.adviser.base.name("operating_clearance"):
            yield from ({key: best} for best in [candidate.evaluation.get("best_clearance")] if best)
        elif values or fact.type != "number":
            yield from _choices(key, values or fact.possible, position, candidate)
        else:
            yield from _conditions(key, check, position, candidate)
    except InputError:  # without a load or a speed, the case cannot be turned into a request
        return


def _choices(key: str, values: Sequence[Any], position: Position, candidate: Candidate) -> Iterator[Changes]:
    """The value that the rules advise, and then the others."""
    facts = candidate.facts
    own_check = position.adviser.base.checks.get(key)
    if own_check and isinstance(accepted := facts.get(own_check.limit), tuple):  # another would be a finding itself
        values = [value for value in values if value in accepted] + list(accepted)
    for value in dict.fromkeys([facts.get(position.adviser.base.facts[key].advice), *values]):
        if value is not None and (value != facts.get(key) or not position.case.stated(key)):
            yield _restated(position, {key: value}) | _without_ratings(key, position)


def _without_ratings(key: str, position: Position) -> Changes:
    """Those that the case states for a listed bearing do not hold for it in another steel."""
    identity = position.pinned and position.pinned.identity
    return cleared_of(position, tuple(RATINGS.values())) if key == "material" and identity and identity.bearing else {}


def as_advised(key: str, position: Position, candidate: Candidate) -> Changes:
    """Nothing, unless the rules advise another value of this key."""
    advised = candidate.facts.get(position.adviser.base.facts[key].advice)
    return {} if advised in (None, candidate.facts.get(key)) else _restated(position, {key: advised})


def _restated(position: Position, changes: Changes) -> Changes:
    """Where the designation states what is being changed, it changes too."""
    pinned = position.pinned
    if not pinned or not pinned.identity or not any(key in pinned.choices for key in changes):
        return changes
    designation, system = respelt(pinned, changes)
    return {**changes, "bearing": designation, **_system(position, system)}


def _system(position: Position, system: str | None) -> Changes:
    return {"designation_system": system} if position.statement.values.get("designation_system") != system else {}


def _conditions(key: str, check: str, position: Position, candidate: Candidate) -> Iterator[Changes]:
    """The nearest condition of service at which the design works as it is."""
    facts, declared = candidate.facts, position.adviser.base.checks[check]
    fact = position.adviser.base.facts[key]
    if to := fact.fix.to or (declared.value == key and "limit"):
        figure = facts.get(getattr(declared, to))
        values = [rounded_down(figure * fact.fix.times)] if isinstance(figure, float) else []
    else:
        steps = position.policy.listed("fix.steps") if key in facts else ()
        lowered = (float(round(facts[key] - float(step))) for step in steps)
        values = [value for value in lowered if value >= facts.get(fact.fix.down_to, value)]
    yield from ({key: value} for value in values if "duty" not in facts and not fact.out_of_range(value))


def cleared_of(position: Position, keys: tuple[str, ...]) -> Changes:
    return {key: None for key in keys if key in position.statement.values}


def _advised(position: Position, changes: Changes) -> Mapping[str, Any]:
    """What the rules would choose for the same bearing."""
    return position.changed(changes, "recommend").advised("lubricant", "external_seal")


def _lubricants(position: Position, candidate: Candidate) -> Iterator[Changes]:
    cleared = cleared_of(position, position.adviser.base.having("lubricant"))
    advised = _advised(position, {**cleared, "lubrication": position.case.facts.get("lubrication")}).get("lubricant")
    if advised and (advised != candidate.facts.get("lubricant") or not candidate.facts.get("lubricant_stated")):
        yield _restated(position, {**cleared, "lubricant": advised})


def _other_kind(kinds: Sequence[str], position: Position, candidate: Candidate) -> Iterator[Changes]:
    for kind in kinds:
        if candidate.facts.get("seal") == "open" and kind != position.case.facts.get("lubrication"):
            changes = {**cleared_of(position, position.adviser.base.having("lubricant")), "lubrication": kind}
            yield {**changes, "lubricant": _advised(position, changes).get("lubricant")}


def _seals(kinds: Sequence[str], position: Position, candidate: Candidate) -> Iterator[Changes]:
    row, pinned = candidate.row, position.pinned
    if row.type != "deep_groove_ball" or not row.series or not pinned:
        return
    kept = {key: value for key, value in pinned.marked.items() if key not in ("seal_material", "lubricant")}
    cleared = cleared_of(position, ("seal", "seal_material", "designation_system", "limiting_speed", "external_seal"))
    base = f"W {row.base}" if row.derived and row.material == "stainless_steel" and row.base[0] != "W" else row.base
    for kind in kinds:
        other = identify(base + SEAL_SUFFIXES[kind], position.adviser.catalogue, "iso").bearing
        if other and kind != candidate.facts["seal"] and position.adviser.catalogue.named(other.designation):
            changes = {**cleared, "bearing": to_order(other, kept)[0]}
            stated = cleared_of(position, (*position.adviser.base.having("lubricant"), "lubrication"))
            if stated or kind == "open":  # another seal takes another lubricant
                advised = _advised(position, changes | stated)
                changes |= stated | {"lubricant": advised.get("lubricant")}
                if kind == "open":  # something must take over
                    changes["external_seal"] = advised.get("external_seal")
            yield changes
