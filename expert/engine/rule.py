"""Rules and formulas as the chainer runs them."""

import operator
import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import Any, NamedTuple

from expert.engine.calculator import Calculator
from expert.language import Message, Words
from expert.language.messages import PLACEHOLDER

GIVEN = "?given"  # the key FACT?given is present when the user stated FACT
MINUS = " - "  # the key "A - B" holds the difference of two facts, so that a matcher compares it with zero
INAPPLICABLE = "?inapplicable"  # the key FACT?inapplicable holds the rule by which FACT does not apply
ROW = ":"  # between the id of a table and the name of a row
ASIDE = "shipped_"  # before a shipped fact whose name a house has taken; see `newcomers`
BOUNDS = {"over": operator.gt, "from": operator.ge, "upto": operator.le, "below": operator.lt}


class _Mark(Enum):
    NOT_APPLICABLE = "not applicable"


NOT_APPLICABLE = _Mark.NOT_APPLICABLE  # as a conclusion; the fact itself stays unknown


class Condition(NamedTuple):
    """One test of one key. `relation` is in, not, known, unknown or one of BOUNDS."""

    key: str
    relation: str
    operand: Any = None

    def holds(self, value: Any) -> bool:
        """An unknown value (None) meets no condition but `unknown`."""
        if value is None:
            return self.relation == "unknown"
        if self.relation in BOUNDS:
            return bool(BOUNDS[self.relation](value, self.operand))
        if self.relation in ("in", "not"):
            return (value in self.operand) == (self.relation == "in")
        return self.relation == "known"

    @property
    def facts(self) -> list[str]:
        return list(map(sys.intern, self.key.removesuffix(GIVEN).split(MINUS)))


Clause = tuple[Condition, ...]


class Copy(NamedTuple):
    """A conclusion that takes another fact's value."""

    fact: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Step:
    """What a rule and a formula share. It fires when every condition of some clause holds."""

    id: str
    clauses: tuple[Clause, ...]
    source: Words
    place: str
    stage: str = ""  # the first at which it may run
    priority: float = 0
    assumed: bool = False
    outputs: tuple[str, ...] = ()
    uses: tuple[str, ...] = ()  # facts read outside the conditions
    renamed: Mapping[str, str] = field(default_factory=dict)  # the facts that its sentences call by other names

    def __getstate__(self) -> dict[str, Any]:
        """Most fields have the default that the class holds, and without them the cache loads in half the time."""
        kind = type(self)
        return {name: value for name, value in vars(self).items() if getattr(kind, name, self) is not value}

    @cached_property
    def reads(self) -> tuple[str, ...]:
        """The facts whose values matter."""
        tests = [test for clause in self.clauses for test in clause if not test.key.endswith(GIVEN)]
        return tuple(dict.fromkeys([*(fact for test in tests for fact in test.facts), *self.uses]))

    @cached_property
    def asks_stated(self) -> tuple[str, ...]:
        """The facts of which it matters only whether the user stated them. That is known before any rule runs."""
        asked = [test.facts[0] for clause in self.clauses for test in clause if test.key.endswith(GIVEN)]
        return tuple(name for name in dict.fromkeys(asked) if name not in self.reads)

    def fields(self, sentence: Message) -> dict[str, str]:
        """The fields of one of its sentences, each with the fact that it shows."""
        return {name: self.renamed.get(name, name) for name in PLACEHOLDER.findall(sentence.key)}

    def conclude(self, facts: Mapping[str, Any]) -> Mapping[str, Any]:
        """The value of each output; None or absent where it gives none."""
        raise NotImplementedError


@dataclass(frozen=True, eq=False, kw_only=True)
class Rule(Step):
    """A rule of a YAML file, or one row of a decision table."""

    because: Message
    conclusions: Mapping[str, Any] = field(default_factory=dict)
    exclude: str = ""  # the fact whose present value is ruled out
    prefer: str = ""  # the fact whose present value gains `points`
    points: float = 0
    note: str = ""  # the topic under which `because` is shown to the user
    table: str = ""
    turn: int | None = None  # its position in an ordered table
    house: bool = False
    doubts: bool = False  # its verdicts only soften those of other rules

    @cached_property
    def _copies(self) -> dict[str, str]:
        return {name: value.fact for name, value in self.conclusions.items() if isinstance(value, Copy)}

    @cached_property
    def quotes(self) -> dict[str, str]:
        return self.fields(self.because)

    def yields_to(self, other: Step) -> bool:
        """Whether the other is an earlier row of the same ordered table."""
        if self.turn is None or not isinstance(other, Rule) or other.turn is None:
            return False
        return other.table == self.table and other.turn < self.turn

    @property
    def has_effect(self) -> bool:
        return bool(self.exclude or self.prefer or self.note)

    def conclude(self, facts: Mapping[str, Any]) -> Mapping[str, Any]:
        if not self._copies:
            return self.conclusions
        return {**self.conclusions, **{name: facts.get(origin) for name, origin in self._copies.items()}}


@dataclass(frozen=True, eq=False, kw_only=True)
class Formula(Step):
    """A pure function whose parameters are the facts in `uses`."""

    title: Message
    function: Callable[..., Any]

    def conclude(self, facts: Mapping[str, Any]) -> Mapping[str, Any]:
        return self.calculator(*self.outputs)(facts)

    def calculator(self, *wanted: str) -> Calculator:
        """One that gives these outputs. Others may be known already, or be settled in another layer."""
        if wanted not in self._calculators:
            self._calculators[wanted] = Calculator(self.function, self.uses, self.outputs, wanted)
        return self._calculators[wanted]

    @cached_property
    def _calculators(self) -> dict[tuple[str, ...], Calculator]:
        return {}


def key_value(key: str, facts: Mapping[str, Any]) -> Any:
    """The value that a condition on `key` tests."""
    if MINUS not in key:
        return facts.get(key)
    first, second = (facts.get(name) for name in key.split(MINUS))
    return None if first is None or second is None else first - second


def holds(clauses: Iterable[Clause], facts: Mapping[str, Any]) -> bool:
    """The plain meaning of conditions, which every matcher must reproduce."""
    return any(all(test.holds(key_value(test.key, facts)) for test in clause) for clause in clauses)


def fires(step: Step, facts: Mapping[str, Any]) -> bool:
    return holds(step.clauses, facts)


def may_fire(step: Step, facts: Mapping[str, Any]) -> bool:
    """Whether the facts known so far leave a step's conditions open."""
    return any(all(test.key not in facts or test.holds(facts[test.key]) for test in clause) for clause in step.clauses)
