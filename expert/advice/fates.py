"""What became of each type and row that a search considered, in words and in the graph."""

from collections.abc import Iterator

from expert.advice import findings
from expert.advice.position import Candidate
from expert.advice.result import Rejection
from expert.advice.search import Search
from expert.engine.evaluation import Evaluation
from expert.engine.facts import CHECK
from expert.engine.loader import RuleBase
from expert.engine.trace import Trace


def faults(candidate: Candidate, base: RuleBase) -> list[str]:
    """Why a candidate is out."""
    evaluation = candidate.evaluation
    excluded = [findings.spoken(rule, evaluation, base) for rule in evaluation.exclusions]
    return excluded + [findings.why(evaluation, CHECK + check, base) for check in candidate.checks("fail")]


def rejections(search: Search) -> list[Rejection]:
    """Each type that is not among the solutions, with the reason."""
    offered = {candidate.row.type for candidate in search.found}
    return [Rejection(type=name, reason=_type_fate(search, name)[1]) for name in search.types if name not in offered]


def _type_fate(search: Search, name: str) -> tuple[str, str]:
    base, evaluation = search.position.adviser.base, search.types[name]
    if name not in search.shortlists:
        return "excluded", " ".join(findings.spoken(rule, evaluation, base) for rule in evaluation.exclusions)
    if any(candidate.row.type == name for candidate in search.found):
        return "offered", "It is among the solutions."
    latest = [search.outcomes.get(ranked, ranked) for ranked in search.ranked if ranked.row.type == name]
    if alive := [
        candidate for candidate in latest if not candidate.evaluation.exclusions and not candidate.checks("fail")
    ]:
        score, best = max(candidate.evaluation.score for candidate in alive), search.found[0].evaluation.score
        demerits = [findings.spoken(rule, evaluation, base) for rule in evaluation.effects if rule.points < 0]
        return (
            "ranked_lower",
            f"It ranks lower, at {score:g} points against {best:g}{': ' * bool(demerits)}{'; '.join(demerits)}.",
        )
    if latest:
        nearest = max(latest, key=lambda candidate: ("speed_factor" in candidate.facts, candidate.row.dynamic_rating))
        return "failed", f"No size passes. {nearest.row.designation}: {' '.join(faults(nearest, base))}"
    if passed_over := search.shortlists[name].passed_over:
        strongest = max(passed_over, key=lambda row: row.dynamic_rating)
        return "failed", f"No size serves. The strongest is {strongest.designation}: {passed_over[strongest]}."
    catalogue = search.position.adviser.catalogue
    where = f"The stock list {catalogue.origin}" if catalogue.restricted else "The catalogue"
    return "not_listed", f"{where} has none of this bore in the form needed."


def record(search: Search, trace: Trace) -> None:
    """The first solution in full, and for every other candidate the rules that decided its fate."""
    trace.record(search.found[0].evaluation if search.found else search.position.case)
    for name, evaluation in search.types.items():
        fate, reason = _type_fate(search, name)
        parents = [trace.fact(evaluation, "type"), *_effects(evaluation, trace)]
        extra = {}
        if (shortlist := search.shortlists.get(name)) and shortlist.passed_over:
            needs = ("least_dynamic_rating", "least_static_rating", "max_outside_diameter", "max_width")
            parents += [trace.decision(evaluation, fact) for fact in needs if fact in evaluation.facts]
            extra = {"passed_over": {row.designation: why for row, why in shortlist.passed_over.items()}}
        label = f"{search.position.adviser.base.facts['type'].show(name)}: {reason}"
        trace.add(
            evaluation,
            "fate",
            parents,
            kind="fact",
            label=label,
            candidate=name,
            of="type",
            fate=fate,
            score=evaluation.score,
            **extra,
        )
    for ranked in search.ranked:
        _record_row(search, search.outcomes.get(ranked, ranked), trace)


def _effects(evaluation: Evaluation, trace: Trace) -> Iterator[str]:
    return (trace.step(evaluation, rule) for rule in evaluation.effects if not rule.note)


def _record_row(search: Search, candidate: Candidate, trace: Trace) -> None:
    evaluation, row = candidate.evaluation, candidate.row
    if candidate in search.found:
        place = search.found.index(candidate)
        fate, reason = ("alternative", f"alternative {place}") if place else ("chosen", "the first solution")
    elif reasons := faults(candidate, search.position.adviser.base):
        fate, reason = "excluded" if evaluation.exclusions else "failed", " ".join(reasons)
    else:
        fate, reason = "ranked_lower", f"ranks lower, at {evaluation.score:g} points"
    stages = [stage for stage in evaluation.lineage() if stage.scope == evaluation.scope]
    parents = [node for stage in stages for node in _effects(stage, trace)]
    parents += [trace.decision(evaluation, CHECK + check) for check in candidate.checks("fail")]
    if row.type in search.types:
        parents.append(trace.fact(evaluation, "type"))
    attributes = {"candidate": row.designation, "of": "bearing", "base": row.base, "type": row.type, "fate": fate}
    if (catalogue := search.position.adviser.catalogue).origin and (catalogue.restricted or row.ratings == "given"):
        attributes["catalogue"] = catalogue.origin
        reason += f" (from {catalogue.origin})"
    trace.add(
        evaluation,
        "fate",
        parents,
        kind="fact",
        label=f"{row.designation}: {reason}",
        score=evaluation.score,
        **attributes,
    )
