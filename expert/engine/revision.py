"""Taking back what earlier stages concluded from a first estimate, so that a later stage can conclude it again.

Rules have no cycles, so a fact that depends on its own consequences is found by search: evaluate with an estimate,
then again with the better one that this gives. A fact that declares one of the earlier stages stands, since it has
already picked the candidate.
"""

from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation
from expert.engine.layers import Layer, Task
from expert.engine.record import Entry, Record
from expert.engine.rule import INAPPLICABLE, Rule, Step


class _Withdrawn(NamedTuple):
    record: Record  # what is left of one
    concluded: tuple[str, ...]  # the facts that are taken back
    standing: bool  # whether a fact that is left rests on the estimate


class Revision:
    """What follows from some facts in the stages before `stage`, and the layers that work it out."""

    def __init__(self, base: RuleBase, stage: str, names: Collection[str]) -> None:
        stages = next(pack.stages for pack in base.packs.values() if stage in pack.stages)
        self._stale = set(names)
        self._standing: set[str] = set()
        self.layers: list[Layer] = []
        for layer in (layer for earlier in stages[: stages.index(stage)] for layer in base.stages[earlier]):
            reached = [task for task in layer if self._stale.intersection(task.step.reads)]
            for name in (name for task in reached for name in task.outputs):
                (self._standing if base.facts[name].stage else self._stale).add(name)
            facts = (Task(step, tuple(filter(self._stale.__contains__, outputs))) for step, outputs in layer)
            if tasks := [task for task in facts if task.outputs] + _effects(layer, reached):
                self.layers.append(tasks)
        self._inapplicable = {name + INAPPLICABLE for name in self._stale}
        self._steps: set[Step] = {task.step for layer in self.layers for task in layer}
        self._effects = {task.step for layer in self.layers for task in layer if not task.outputs}
        self._ancestor = lru_cache(maxsize=32)(self.withdrawn_from)  # many candidates share one
        self._without = lru_cache(maxsize=512)(self._withdrawn)

    def withdrawn_from(self, evaluation: Evaluation) -> Evaluation:
        """A copy of the evaluation and its ancestors that has concluded none of it."""
        parent = self._ancestor(evaluation.parent) if evaluation.parent else None
        facts = evaluation.facts.copy()
        for stage in evaluation.lineage():
            for name in self._without(stage.record).concluded:
                facts.pop(name, None)
        for key in facts.keys() & self._inapplicable:
            del facts[key]
        record, _, standing = self._without(evaluation.record)
        return Evaluation(
            evaluation.scope,
            parent,
            facts,
            evaluation.given,
            evaluation.lookup,
            evaluation.looked_up,
            evaluation.links,
            evaluation.renamed,
            evaluation.guessed,
            record,
            sum(record.points, parent.score if parent else 0),
            evaluation if standing else None,
        )

    def _withdrawn(self, record: Record) -> _Withdrawn:
        kept = Entry(
            [step for step in record.fired if step not in self._steps],
            [rule for rule in record.effects if rule not in self._effects],
            [name for name in record.judged if name not in self._stale],
            {name: steps for name, steps in record.causes.items() if name not in self._stale},
        )
        concluded = tuple(self._stale.intersection(record.causes))
        return _Withdrawn(Record((kept,)), concluded, not self._standing.isdisjoint(record.causes))


def _effects(layer: Layer, reached: Layer) -> Layer:
    """The rows of an ordered table go together, since one yields to another."""
    rules = [step for step, outputs in layer if isinstance(step, Rule) and not outputs]
    again = {step for step, _ in reached}
    tables = {rule.table for rule in rules if rule in again and rule.turn is not None}
    return [Task(rule, ()) for rule in rules if rule in again or rule.table in tables]


def leading_to(base: RuleBase, stage: str, names: Collection[str], known: Collection[str] = ()) -> list[Layer]:
    """Only as much of a stage as some facts rest on, where others of its facts are `known` beforehand."""
    advised = {fact.advice: name for name, fact in base.facts.items() if fact.advice}
    needed, kept = set(names), []
    for layer in reversed(base.stages[stage]):
        needed.update([advised[advice] for advice in needed.intersection(advised)])
        if tasks := [task for task in layer if needed.intersection(task.outputs)]:
            needed.update(read for task in tasks for read in task.step.reads if read not in known)
            kept.append(tasks)
    return kept[::-1]
