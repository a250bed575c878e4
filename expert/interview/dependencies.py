"""What the rule base says about each fact: who reads it, who sets it, and which of its values are named."""

from collections import defaultdict
from functools import lru_cache
from typing import Any

from expert.engine.base import RuleBase
from expert.engine.rule import BOUNDS, GIVEN, NOT_APPLICABLE, Condition, Copy, Rule, Step


class Dependencies:
    def __init__(self, base: RuleBase) -> None:
        self.readers: dict[str, list[Step]] = defaultdict(list)
        self.setters: dict[str, list[Step]] = defaultdict(list)
        self.tests: dict[str, dict[Condition, None]] = defaultdict(dict)  # ordered sets
        self.concluded: dict[str, dict[Any, None]] = defaultdict(dict)
        steps: list[Step] = [*base.rules.values(), *base.formulas.values()]
        for step in steps:
            for name in (*step.reads, *step.asks_stated):
                self.readers[name].append(step)
            for name in step.outputs:
                self.setters[name].append(step)
            for test in (test for clause in step.clauses for test in clause if test.operand is not None):
                for name in test.facts:
                    self.tests[name][test] = None
        for rule in base.rules.values():
            for name, value in rule.conclusions.items():
                if value not in (None, NOT_APPLICABLE) and not isinstance(value, Copy):
                    self.concluded[name][value] = None

    def downstream(self, name: str) -> list[Step]:
        """Every step that a fact can reach, nearest first."""
        steps, reached = dict[Step, None](), [name]
        for fact in reached:
            for step in self.readers.get(fact, ()):
                steps[step] = None
                reached += [output for output in step.outputs if output not in reached]
        return list(steps)

    def presets(self, name: str) -> set[str]:
        """The facts whose assumed value depends on this one."""
        return {
            output
            for step in self.readers.get(name, ())
            if step.assumed and isinstance(step, Rule) and name in step.reads
            for output in step.outputs
        }

    def thresholds(self, name: str) -> list[Condition]:
        return [test for test in self.tests.get(name, ()) if test.relation in BOUNDS]

    def stated_for(self, name: str) -> list[str]:
        """The keys whose being stated gives a fact its value."""
        clauses = (clause for step in self.setters.get(name, ()) for clause in step.clauses)
        tests = (test for clause in clauses for test in clause if test.key.endswith(GIVEN))
        return [test.facts[0] for test in tests if test.relation == "known"]


@lru_cache(maxsize=8)
def dependencies(base: RuleBase) -> Dependencies:
    return Dependencies(base)
