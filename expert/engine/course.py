"""Running layers of rules in turn: match, then settle each fact once.

Each clause of each layer is one bit of a number, and a fact that is decided clears the bits of the clauses that it
rules out. So when a layer's turn comes, the bits that it has left are its matches. They are the key to a plan, which
is worked out once. The first layer has the highest bits, and the number shrinks as the layers go by.
"""

import sys
from bisect import bisect_right
from collections.abc import Collection, Mapping, Sequence
from itertools import filterfalse
from typing import Any, NamedTuple

from expert.engine.agenda import Agenda, agenda_of, conclusions
from expert.engine.builtin import BuiltinMatcher, NumberMasks, WordMasks, indices
from expert.engine.facts import Fact
from expert.engine.layers import Layer
from expert.engine.matchers import Matcher, MatcherMaker
from expert.engine.memos import keep
from expert.engine.record import Entry
from expert.engine.rule import INAPPLICABLE, MINUS, NOT_APPLICABLE, Clause, Condition, Step, key_value

_MOST_PLANS = 1024  # remembered for a layer

# How a plan turned out: each fact that it left unknown, and each that it settled anew together with the deciding steps.
_Turn = tuple[str | tuple[str, Sequence[Step]], ...]
# Two facts, and the masks for the first being less, equal or greater, and for either being unknown.
_Comparison = tuple[str, str, int, int, int, int]


class _Sequel(NamedTuple):
    """What a layer did, and what its facts leave open in the later layers."""

    entry: Entry
    mask: int  # by those that are constant or unknown, and those of which it matters only that they are known
    numbers: list[tuple[str, list[float], NumberMasks]]  # the others, whose masks go by their values
    words: list[tuple[str, WordMasks]]


class _Plan:
    def __init__(self, agenda: Agenda, free: Collection[str]) -> None:
        self.agenda = agenda
        self.free = free  # the layer's facts that were not known beforehand
        self.constants = agenda.constants
        self.formulas = [(one.arguments, one.remembered.get, one) for one in agenda.formulas]
        self.calculated = [name for one in agenda.formulas for name in one.wanted]
        self.expected = len(self.calculated)
        self.varies = bool(agenda.ranked or agenda.contested)
        self.sequels: dict[_Turn, _Sequel] = {}


class _ReadyLayer:
    """Its bits start at `shift`: one for each clause, then one for each of its facts that is still free."""

    def __init__(self, layer: Layer, facts: Mapping[str, Fact], shift: int) -> None:
        self.shift = shift
        self.tasks = [task for task in layer for _ in task.step.clauses]
        self.clauses = [clause for task in layer for clause in task.step.clauses]
        names = dict.fromkeys(name for task in layer for name in task.outputs)
        self.outputs = [*{**names, **{facts[name].advice: None for name in names if facts[name].advice}}]
        self.compared = [*dict.fromkeys(test.key for clause in self.clauses for test in clause if MINUS in test.key)]
        self.comparisons: list[_Comparison] = []
        self.plans: dict[int, _Plan] = {}

    def with_differences(self, facts: dict[str, Any]) -> dict[str, Any]:
        known = {key: value for key in self.compared if (value := key_value(key, facts)) is not None}
        return facts | known if known else facts


Matchers = Mapping[_ReadyLayer, Matcher]


class Course:
    """Layers that are ready to run. No run depends on another, so threads may share it."""

    def __init__(self, layers: Sequence[Layer], facts: Mapping[str, Fact]) -> None:
        self._facts = facts
        self._layers: list[_ReadyLayer] = []
        self._last_chance: dict[str, _ReadyLayer] = {}  # a fact that keeps advice may be set in two layers
        clauses: list[Clause] = []
        for layer in reversed(layers):
            self._layers.insert(0, ready := _ReadyLayer(layer, facts, len(clauses)))
            self._last_chance = dict.fromkeys(ready.outputs, ready) | self._last_chance
            clauses += [*ready.clauses, *((Condition(name, "unknown"),) for name in ready.outputs)]
        self.outputs = frozenset(self._last_chance)
        compared = {key for ready in self._layers for key in ready.compared}
        self._masks = BuiltinMatcher(clauses, later=self.outputs, anew=compared)
        for ready in self._layers:
            for key in ready.compared:
                first, second = map(sys.intern, key.split(MINUS))
                less, equal, greater, unknown = (self._masks.allowed(key, one) for one in (-1.0, 0.0, 1.0, None))
                ready.comparisons.append((first, second, less, equal, greater, unknown))

    def matchers(self, make: MatcherMaker) -> Matchers:
        return {layer: make(layer.clauses) for layer in self._layers}

    def run(self, facts: dict[str, Any], matchers: Matchers | None = None) -> tuple[Entry, ...]:
        """Adds to the facts. Any `matchers` say which clauses hold, and the bits then only which facts are free."""
        entries, alive = [], self._masks.alive(facts)
        for layer in self._layers:
            for first, second, less, equal, greater, unknown in layer.comparisons:
                if first in facts and second in facts:
                    difference = facts[first] - facts[second]
                    alive &= less if difference < 0.0 else greater if difference else equal
                else:
                    alive &= unknown
            matched = alive >> layer.shift
            if matchers:
                count, holding = len(layer.clauses), matchers[layer](layer.with_differences(facts))
                matched = matched >> count << count | sum(1 << index for index in holding)
            plan = layer.plans.get(matched) or self._plan(layer, matched)
            facts |= plan.constants
            turn: _Turn = ()
            if plan.formulas:
                expected = len(facts) + plan.expected
                for arguments_in, remembered, calculator in plan.formulas:
                    arguments = arguments_in(facts)
                    try:
                        values = remembered(arguments)
                    except TypeError:
                        values = calculator(facts)
                    facts |= calculator.work_out(arguments) if values is None else values
                if len(facts) != expected:
                    turn = (*filterfalse(facts.__contains__, plan.calculated),)
            if plan.varies:
                turn += self._settle(plan.agenda, facts)
            entry, mask, numbers, words = plan.sequels.get(turn) or self._sequel(layer, plan, turn)
            entries.append(entry)
            alive &= mask
            for name, edges, regions in numbers:
                alive &= regions[bisect_right(edges, facts[name])]
            for name, masks in words:
                alive &= masks[facts[name]]
        return tuple(entries)

    def _plan(self, layer: _ReadyLayer, matched: int) -> _Plan:
        count = len(layer.tasks)
        # A step with two clauses that hold fires once.
        tasks = list(dict.fromkeys(map(layer.tasks.__getitem__, indices(matched % (1 << count)))))
        free = set(map(layer.outputs.__getitem__, indices(matched >> count)))
        return keep(layer.plans, matched, _Plan(agenda_of(tasks, self._facts, free), free), _MOST_PLANS)

    def _sequel(self, layer: _ReadyLayer, plan: _Plan, turn: _Turn) -> _Sequel:
        agenda, masks = plan.agenda, self._masks
        settled = dict(one for one in turn if isinstance(one, tuple))
        known = {*agenda.constants, *plan.calculated, *settled}.difference(turn)
        causes = {name: steps for name, steps in (agenda.causes | settled).items() if name in known}
        mask, numbers, words = (1 << layer.shift) - 1, [], []
        for name in plan.free:
            if name not in causes:
                if self._last_chance[name] is layer:
                    mask &= masks.allowed(name, None)
            elif name in agenda.constants or name in masks.presences:
                mask &= masks.allowed(name, agenda.constants.get(name, True))
            elif name in masks.numbers:
                numbers.append((name, masks.numbers[name].edges, masks.numbers[name]))
            else:
                words.append((name, masks.words[name]))
        entry = Entry(agenda.fired, agenda.effects, agenda.judged, causes)
        sequel = plan.sequels[turn] = _Sequel(entry, mask, numbers, words)
        return sequel

    def _settle(self, agenda: Agenda, facts: dict[str, Any]) -> _Turn:
        """Decides the facts for which it takes the figures to say which step wins."""
        turn: list[tuple[str, Sequence[Step]]] = []
        for name, ranked in agenda.ranked:
            for step in ranked:
                if (value := step.conclude(facts).get(name)) is not None:
                    facts[name] = value
                    turn.append((name, (step,)))
                    break
        for name, rivals in agenda.contested:
            offers = [(step, value) for step in rivals if (value := step.conclude(facts).get(name)) is not None]
            for target, value, steps in conclusions(name, self._facts[name], offers):
                if target in facts:
                    continue
                if value is NOT_APPLICABLE:
                    facts[target + INAPPLICABLE] = steps[0]
                else:
                    facts[target] = value
                    turn.append((target, tuple(steps)))
        return tuple(turn)
