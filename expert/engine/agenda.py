"""What a set of matched rules concludes. Most rules conclude constants, so that is worked out once for each set."""

from collections import defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, cast

from expert.engine.calculator import Calculator
from expert.engine.facts import VERDICTS, Fact
from expert.engine.layers import Task
from expert.engine.rule import NOT_APPLICABLE, Copy, Formula, Rule, Step
from expert.errors import InputError, Problem
from expert.language import say

Offer = tuple[Step, Any]
Settled = tuple[Any, Sequence[Step]]  # a value, and the steps that decided it


def settle(name: str, fact: Fact, offers: Sequence[Offer]) -> Settled:
    """A list gathers every offer, a verdict takes the worst, and any other fact the highest priority.

    That a fact does not apply outranks any value, whatever the priorities.
    Of an ordered table only the first row counts.
    """
    if len(offers) > 1:
        offers = [offer for offer in offers if not _yields(offer[0], (step for step, _ in offers))]
    if against := [step for step, value in offers if value is NOT_APPLICABLE]:
        return NOT_APPLICABLE, against
    if len(offers) == 1:
        return offers[0][1], (offers[0][0],)
    if fact.type == "list":
        return tuple(dict.fromkeys(item for _, items in offers for item in items)), [step for step, _ in offers]
    if doubts := [offer for offer in offers if _doubts(offer[0])]:
        return _doubted(settle(name, fact, [offer for offer in offers if offer not in doubts]), doubts)
    if fact.type == "verdict":
        worst = min((verdict for _, verdict in offers), key=VERDICTS.index)
        offers = [offer for offer in offers if offer[1] == worst]
    highest = max(step.priority for step, _ in offers)
    (first, value), *rest = (offer for offer in offers if offer[0].priority == highest)
    for step, other in rest:
        if other != value:
            one, two = (f"{rival.id} ({rival.place})" for rival in (first, step))
            cause = say("{one} sets {value} and {two} sets {other}.", one=one, value=value, two=two, other=other)
            mend = say("Narrow one of them, or give one a higher priority.")
            raise InputError(Problem(cause, mend, name, step.place))
    return value, [first, *(step for step, _ in rest)]


def _doubts(step: Step) -> bool:
    return isinstance(step, Rule) and step.doubts


def _doubted(judged: Settled, doubts: Sequence[Offer]) -> Settled:
    """A pass becomes unknown, and a finding is no worse than the sternest doubt allows."""
    verdict, steps = judged
    rule, worst = min(doubts, key=lambda doubt: (VERDICTS.index(doubt[1]), -doubt[0].priority))
    if verdict in (worst, "unknown"):
        return judged
    return "unknown" if verdict == "pass" else worst, [rule, *steps]


def _yields(step: Step, others: Iterable[Step]) -> bool:
    return isinstance(step, Rule) and step.turn is not None and any(map(step.yields_to, others))


@dataclass(slots=True)
class Agenda:
    fired: list[Step]
    effects: list[Rule]
    judged: list[str] = field(default_factory=list)
    constants: dict[str, Any] = field(default_factory=dict)
    formulas: list[Calculator] = field(default_factory=list)  # each decides its facts with no rival
    ranked: list[tuple[str, Sequence[Step]]] = field(default_factory=list)  # the first step with a value decides
    contested: list[tuple[str, Sequence[Step]]] = field(default_factory=list)  # settled anew each time
    causes: dict[str, Sequence[Step]] = field(default_factory=dict)  # of each fact that it may decide


def agenda_of(tasks: Sequence[Task], facts: Mapping[str, Fact], free: Container[str]) -> Agenda:
    """`free` holds the facts that are still unknown. The others were given or looked up, which outranks any rule."""
    effects = [cast(Rule, task.step) for task in tasks if not task.outputs]
    agenda = Agenda([task.step for task in tasks], [rule for rule in effects if not _yields(rule, effects)])
    setters: dict[str, list[Step]] = defaultdict(list)
    for step, outputs in tasks:
        for name in outputs:
            setters[name].append(step)
    alone: dict[Formula, list[str]] = defaultdict(list)
    varying = []
    for name, steps in setters.items():
        fact = facts[name]
        if fact.type == "verdict":
            agenda.judged.append(name)
        if isinstance(steps[0], Formula) and len(steps) == 1 and not fact.advice:
            alone[steps[0]] += [name] if name in free else []
        elif name not in free and not fact.advice:
            continue
        elif (constants := _constants(name, fact, steps)) is None:
            varying.append(name)
        else:
            for target, value, causes in constants:
                if target in free:
                    agenda.constants[target], agenda.causes[target] = value, causes
    for formula, names in alone.items():
        agenda.causes |= dict.fromkeys(names, (formula,))
        if names:
            agenda.formulas.append(formula.calculator(*names))
    for name in varying:
        steps, advice = setters[name], facts[name].advice
        agenda.causes |= {target: steps for target in (advice, name) if target in free}
        if _go_by_priority(name, facts[name], steps):
            agenda.ranked.append((name, sorted(steps, key=lambda step: -step.priority)))
        else:
            agenda.contested.append((name, steps))
    return agenda


def _go_by_priority(name: str, fact: Fact, steps: Sequence[Step]) -> bool:
    """Whether `settle` would only take the offer with the highest priority."""
    rules = [step for step in steps if isinstance(step, Rule)]
    return not (
        fact.advice
        or any(rule.doubts or rule.conclusions[name] is NOT_APPLICABLE or _yields(rule, rules) for rule in rules)
        or (len(steps) > 1 and fact.type in ("list", "verdict"))
        or len({step.priority for step in steps}) < len(steps)
    )


def conclusions(name: str, fact: Fact, offers: Sequence[Offer]) -> list[tuple[str, Any, Sequence[Step]]]:
    """The fact's value, and where the fact keeps advice, what the rules conclude without any assumption."""
    if len(offers) == 1 and not fact.advice and not _doubts(offers[0][0]):
        return [(name, offers[0][1], (offers[0][0],))]
    if all(_doubts(step) for step, _ in offers):  # there is no verdict to doubt
        return []
    concluded = [offer for offer in offers if fact.advice and not offer[0].assumed]
    settled = ((fact.advice, concluded), (name, offers))
    return [(target, *settle(name, fact, made)) for target, made in settled if made]


def _constants(name: str, fact: Fact, steps: Sequence[Step]) -> list[tuple[str, Any, Sequence[Step]]] | None:
    offers = [(step, step.conclusions[name]) for step in steps if isinstance(step, Rule)]
    if len(offers) < len(steps) or any(isinstance(value, Copy) or value is NOT_APPLICABLE for _, value in offers):
        return None
    try:
        return conclusions(name, fact, offers)
    except InputError:  # it is raised when the agenda is carried out
        return None
