"""Why a question is asked: the decision that another answer moved, and the rule that moved it."""

from collections.abc import Iterator

from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation
from expert.engine.facts import CHECK
from expert.engine.rule import Rule, Step
from expert.engine.trace import reason
from expert.interview.dependencies import dependencies
from expert.interview.outcome import Shift
from expert.interview.question import Why
from expert.interview.trials import Trial
from expert.language import Message, Words, say
from expert.selection.search import Selection
from expert.selection.solution import designations

Firing = tuple[Step, Evaluation]


def why_on_trial(name: str, trial: Trial, base: RuleBase, *, on_typical_figures: bool = False) -> Why | None:
    shift, fact = trial.shifts[0], base.facts[name]
    reached = set(dependencies(base).downstream(name))
    firings = (firing for firing in _suspects(name, shift) if isinstance(firing[0], Rule) and not firing[0].note)
    ordered = sorted(firings, key=lambda firing: firing[0] not in reached)
    if not ordered or shift.decision == name:
        return why_in_principle(name, base)
    rule, evaluation = ordered[0]
    label = str(base.facts[shift.decision].label).lower()
    was, becomes = (_shown(shift.decision, end, base) for end in (shift.before, shift.after))
    if on_typical_figures:
        text = Message(
            'The {decision} depends on it. With typical figures, "{answer}" would change it from {old} to {new}.'
        )
    else:
        text = Message('The {decision} depends on it. The answer "{answer}" would change it from {old} to {new}.')
    return Why(
        decision=shift.decision,
        text=str(text.given(decision=label, answer=fact.show(trial.value), old=was, new=becomes)),
        rule=rule.id,
        reason=str(reason(rule, evaluation.facts, base.facts)),
        source=str(rule.source),
    )


def why_in_principle(name: str, base: RuleBase) -> Why | None:
    """With nothing to try yet: the nearest check that the fact feeds, else the nearest rule."""
    rules = [step for step in dependencies(base).downstream(name) if isinstance(step, Rule)]
    if not rules:
        return None
    rule = next((rule for rule in rules if "fail" in rule.conclusions.values()), rules[0])
    decision = next(iter(rule.outputs), rule.exclude or rule.prefer or "note")
    return Why(
        decision=decision,
        text=say("The {decision} depends on it.", decision=str(base.facts[decision].label).lower()),
        rule=rule.id,
        reason=str(rule.because.given(**{field: f"[{base.facts[name].label}]" for field, name in rule.quotes.items()})),
        source=str(rule.source),
    )


def _shown(decision: str, end: Selection, base: RuleBase) -> Words:
    if not end.bearing:
        return say("none that passes")
    if decision == "bearing":
        return designations(end.position, end.bearing)[0]
    return base.facts[decision].show(end.bearing.facts.get(decision))


def _suspects(name: str, shift: Shift) -> Iterator[Firing]:
    """The firings that may account for a shift, likeliest first."""
    _, decision, before, after = shift
    if not before.bearing or not after.bearing or before.bearing.row != after.bearing.row:
        yield from _objections(before, after)
        yield from _objections(after, before)
    for end in (after, before):
        yield from ((step, end.evaluation) for step in _deciding(end, decision))
    differing = [*_only_in(after, before), *_only_in(before, after)]
    direct = [firing for firing in differing if name in (*firing[0].reads, *firing[0].asks_stated)]
    yield from sorted(direct, key=lambda firing: not (isinstance(firing[0], Rule) and firing[0].has_effect))
    yield from differing


def _deciding(end: Selection, decision: str) -> list[Step]:
    return list(end.evaluation.decided_by(decision)) if decision in end.evaluation.facts else []


def _objections(winner: Selection, other: Selection) -> Iterator[Firing]:
    """What rules one outcome's bearing out under the other's answer."""
    if not winner.bearing:
        return
    row, position = winner.bearing.row, other.position
    if position.case.facts.get("bore", row.bore) != row.bore or "radial_load" not in position.case.facts:
        return
    retried = position.evaluate(position.rank(row))
    evaluation = retried.evaluation
    yield from ((rule, evaluation) for rule in evaluation.all_effects() if rule.exclude)
    for check in retried.checks("fail"):
        yield from ((step, evaluation) for step in evaluation.decided_by(CHECK + check))


def _only_in(end: Selection, other: Selection) -> Iterator[Firing]:
    shared = {step for stage in other.evaluation.lineage() for step in stage.fired}
    for stage in reversed(list(end.evaluation.lineage())):
        decisive = dict.fromkeys([*(step for steps in stage.causes.values() for step in steps), *stage.effects])
        yield from ((step, end.evaluation) for step in decisive if step not in shared)
