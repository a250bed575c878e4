"""What became of each type and row that a search considered, in words and in the graph."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation
from expert.engine.facts import CHECK
from expert.engine.trace import Trace
from expert.language import Clause, Joined, Message, Words
from expert.result import findings
from expert.result.model import Rejection
from expert.selection.position import Candidate
from expert.selection.search import Search

_TYPE_RANKS = (
    Message("It ranks lower"),
    Message("It ranks as high, and a tie goes to the smaller outside diameter, then to the first listed"),
)
_ROW_RANKS = (
    Message("ranks lower, at {score} points against {best}"),
    Message("ties at {score} points, and a tie goes to the smaller outside diameter, then to the first listed"),
)
_FATE = Message("{candidate}: {reason}")


class _TypeFate(NamedTuple):
    fate: str
    reason: Words
    best: Candidate | None = None  # the row that speaks for the type


def faults(candidate: Candidate, base: RuleBase) -> list[Words]:
    """Why a candidate is out."""
    evaluation = candidate.evaluation
    excluded = [findings.spoken(rule, evaluation, base) for rule in evaluation.exclusions]
    return excluded + [findings.why(evaluation, CHECK + check, base) for check in candidate.checks("fail")]


def rejected_types(search: Search) -> list[Rejection]:
    """Each type that is not among the solutions, with the reason."""
    offered = {candidate.row.type for candidate in search.found}
    return [
        Rejection(type=name, reason=str(_type_fate(search, name).reason))
        for name in search.types
        if name not in offered
    ]


def _type_fate(search: Search, name: str) -> _TypeFate:
    base, evaluation = search.position.adviser.base, search.types[name]
    if name not in search.shortlists:
        against = (findings.spoken(rule, evaluation, base) for rule in evaluation.exclusions)
        return _TypeFate("excluded", Joined(" ", against))
    if offered := next((candidate for candidate in search.found if candidate.row.type == name), None):
        return _TypeFate("offered", Message("It is among the solutions."), offered)
    latest = [search.outcomes.get(ranked, ranked) for ranked in search.ranked if ranked.row.type == name]
    if alive := [one for one in latest if not one.is_out]:
        best = max(alive, key=lambda candidate: candidate.evaluation.score)
        demerits = [Clause(findings.spoken(rule, evaluation, base)) for rule in evaluation.effects if rule.points < 0]
        rank = _rank(search, best, _TYPE_RANKS)
        return _TypeFate("ranked_lower", Joined("", [Joined(": ", [rank, Joined("; ", demerits)]), "."]), best)
    if latest:
        nearest = max(latest, key=lambda candidate: ("speed_factor" in candidate.facts, candidate.row.dynamic_rating))
        named = {"bearing": nearest.row.designation, "faults": Joined(" ", faults(nearest, base))}
        return _TypeFate("failed", Message("No size passes. {bearing}: {faults}", **named), nearest)
    if passed_over := search.shortlists[name].passed_over:
        strongest = max(passed_over, key=lambda row: row.dynamic_rating)
        reason = Message("No size is suitable. The strongest is {bearing}: {fault}.")
        return _TypeFate("failed", reason.given(bearing=strongest.designation, fault=passed_over[strongest]))
    catalogue = search.position.adviser.catalogue
    if catalogue.restricted:
        reason = Message("The stock list {file} has none of this bore in the form needed.", file=catalogue.origin)
    else:
        reason = Message("The catalogue has none of this bore in the form needed.")
    return _TypeFate("not_listed", reason)


def _rank(search: Search, candidate: Candidate, sentences: tuple[Message, Message]) -> Message:
    score, best = candidate.evaluation.score, search.found[0].evaluation.score
    lower, tied = sentences
    return (lower if score < best else tied).given(score=f"{score:g}", best=f"{best:g}")


def record(search: Search, trace: Trace) -> None:
    """The first solution in full, and for every other candidate the rules that decided its fate."""
    trace.record(search.position.case)  # with the first estimates, by which types and rows were screened
    if search.found:
        trace.record(search.found[0].evaluation)
    latest = (search.outcomes.get(ranked, ranked) for ranked in search.ranked)
    evaluated = set(search.outcomes.values())
    rows = {candidate: _record_row(search, candidate, candidate in evaluated, trace) for candidate in latest}
    for name in search.types:
        _record_type(search, name, rows, trace)


def _effects(stages: Iterable[Evaluation], trace: Trace) -> list[str]:
    return [trace.step(stage, rule) for stage in stages for rule in stage.effects if rule.exclude or rule.prefer]


def _record_type(search: Search, name: str, rows: dict[Candidate, str], trace: Trace) -> None:
    evaluation, adviser = search.types[name], search.position.adviser
    fate, reason, best = _type_fate(search, name)
    parents = [trace.fact(evaluation, "type"), *_effects(evaluation.lineage(), trace), *([rows[best]] if best else [])]
    attributes: dict[str, Any] = {"candidate": name, "of": "type", "fate": fate, "score": evaluation.score}
    if (shortlist := search.shortlists.get(name)) and shortlist.passed_over:
        limits = adviser.base.having("shortlist_limit")
        parents += [trace.decision(evaluation, fact) for fact in limits if fact in evaluation.facts]
        attributes["passed_over"] = {row.designation: why for row, why in shortlist.passed_over.items()}
    if shortlist and adviser.catalogue.restricted:
        attributes["stock_list"] = adviser.catalogue.origin
    label = _FATE.given(candidate=adviser.base.facts["type"].show(name), reason=reason)
    trace.add(evaluation, "fate", parents, kind="fact", label=label, position=search.position.scope, **attributes)


def _record_row(search: Search, candidate: Candidate, evaluated: bool, trace: Trace) -> str:
    evaluation, row, catalogue = candidate.evaluation, candidate.row, search.position.adviser.catalogue
    reason: Words
    if candidate in search.found:
        place = search.found.index(candidate)
        fate = "alternative" if place else "chosen"
        reason = Message("alternative {number}", number=place) if place else Message("the first choice")
    elif reasons := faults(candidate, search.position.adviser.base):
        fate, reason = "excluded" if evaluation.exclusions else "failed", Joined(" ", reasons)
    else:
        fate, reason = "ranked_lower", _rank(search, candidate, _ROW_RANKS)
    parents = _effects(evaluation.lineage(), trace)
    parents += [trace.decision(evaluation, CHECK + check) for check in candidate.checks("fail")]
    parents.append(trace.fact(evaluation, "type"))
    attributes: dict[str, Any] = {"candidate": row.designation, "of": "bearing", "base": row.base, "type": row.type}
    attributes |= {"fate": fate, "score": evaluation.score, "evaluated": evaluated, "position": search.position.scope}
    if catalogue.origin and (catalogue.restricted or row.ratings == "given"):
        attributes["stock_list" if catalogue.restricted else "catalogue"] = catalogue.origin
        reason = Message("{reason} (from {file})", reason=reason, file=catalogue.origin)
    label = _FATE.given(candidate=row.designation, reason=reason)
    return trace.add(evaluation, "fate", parents, kind="fact", label=label, **attributes)
