"""Forward chaining: layer by layer, match, then settle each fact once."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, cast

from expert.engine.evaluation import Evaluation, Lookup
from expert.engine.facts import VERDICTS
from expert.engine.layers import Layer
from expert.engine.loader import RuleBase
from expert.engine.matchers import MatcherMaker
from expert.engine.rule import GIVEN, MINUS, Rule, Step
from expert.errors import InputError, Problem

Offer = tuple[Step, Any]


class _ReadyLayer:
    def __init__(self, layer: Layer, make: MatcherMaker) -> None:
        clauses = [clause for task in layer for clause in task.step.clauses]
        self.tasks = [task for task in layer for _ in task.step.clauses]
        keys = dict.fromkeys(test.key for clause in clauses for test in clause if MINUS in test.key)
        self.differences = [(key, *key.split(MINUS)) for key in keys]
        self.match = make(clauses)


class Chainer:
    """Runs the stages of a rule base. It keeps no state between runs, so threads may share it."""

    def __init__(self, base: RuleBase, make: MatcherMaker) -> None:
        self.base = base
        self._make = make
        self._ready: dict[str, list[_ReadyLayer]] = {}
        self._advice = {name: fact.advice for name, fact in base.facts.items() if fact.advice}

    def run(
        self,
        stage: str,
        parent: Evaluation | None = None,
        *,
        scope: str = "",
        given: Mapping[str, Any] | None = None,
        lookup: Lookup | None = None,
        links: Mapping[str, tuple[Evaluation, str]] | None = None,
    ) -> Evaluation:
        """Evaluate a stage on top of `parent`. What is given outranks what is looked up, and both outrank rules."""
        facts = dict(parent.facts) if parent else {}
        for name, value in (given or {}).items():
            facts.setdefault(name, value)
            facts[name + GIVEN] = True
        found = {n: v for n, v in lookup.values.items() if v is not None and n not in facts} if lookup else {}
        facts |= found
        evaluation = Evaluation(scope, parent, facts, given or {}, lookup, list(found), links or {})
        if stage not in self._ready:
            self._ready[stage] = [_ReadyLayer(layer, self._make) for layer in self.base.stages[stage]]
        for layer in self._ready[stage]:
            self._run_layer(layer, evaluation)
        return evaluation

    def _run_layer(self, layer: _ReadyLayer, evaluation: Evaluation) -> None:
        facts, causes, advice = evaluation.facts, evaluation.causes, self._advice
        for key, first, second in layer.differences:
            if first in facts and second in facts:
                facts[key] = facts[first] - facts[second]
        offers: dict[str, list[Offer]] = {}
        previous = None
        for index in layer.match(facts):
            task = layer.tasks[index]
            if task is previous:  # a second clause of the same step
                continue
            step, outputs = previous = task
            evaluation.fired.append(step)
            if not outputs:
                evaluation.effects.append(cast(Rule, step))
                continue
            values = step.conclude(facts)
            for name in outputs:
                value = values.get(name)
                if value is None or (name in facts and name not in advice):
                    continue
                if type(value) is float and not math.isfinite(value):
                    continue  # stays unknown: no matcher and no JSON can carry it
                if name in offers:
                    offers[name].append((step, value))
                else:
                    offers[name] = [(step, value)]
        for name, made in offers.items():
            value, steps = (made[0][1], [made[0][0]]) if len(made) == 1 else self._settle(name, made)
            if name in advice and (concluded := [offer for offer in made if not offer[0].assumed]):
                facts[advice[name]], causes[advice[name]] = self._settle(name, concluded)
            if name not in facts:
                facts[name], causes[name] = value, steps

    def _settle(self, name: str, offers: Sequence[Offer]) -> tuple[Any, list[Step]]:
        """A list gathers every offer, a verdict takes the worst, and any other fact the highest priority."""
        kind = self.base.facts[name].type
        if kind == "list":
            return tuple(dict.fromkeys(item for _, items in offers for item in items)), [step for step, _ in offers]
        if kind == "verdict":
            worst = min((verdict for _, verdict in offers), key=VERDICTS.index)
            offers = [offer for offer in offers if offer[1] == worst]
        highest = max(step.priority for step, _ in offers)
        (first, value), *rest = (offer for offer in offers if offer[0].priority == highest)
        for step, other in rest:
            if other != value:
                cause = f"{first.id} ({first.place}) sets {value} and {step.id} ({step.place}) sets {other}."
                raise InputError(Problem(cause, "Narrow one of them, or give one a higher priority.", name, step.place))
        return value, [first, *(step for step, _ in rest)]
