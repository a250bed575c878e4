"""What one stage concluded, and why."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from expert.engine.record import BLANK, Causes, Record
from expert.engine.rule import GIVEN, INAPPLICABLE, Rule, Step
from expert.language import Words


class Lookup(NamedTuple):
    """Facts that the search brings in, such as the figures of a candidate."""

    label: Words
    source: Words
    values: Mapping[str, Any]
    reads: Sequence[str] = ()
    node: str = "lookup"  # its name in the graph, which must differ between the lookups of one scope


@dataclass(eq=False, slots=True)
class Evaluation:
    """The facts after a stage. `facts` includes those of the parent; the other fields are this stage's alone."""

    scope: str  # names the candidate; unique within one explanation
    parent: "Evaluation | None"
    facts: dict[str, Any]
    given: Mapping[str, Any]
    lookup: Lookup | None
    looked_up: Collection[str]  # the lookup's facts that were not already known
    links: Mapping[str, tuple["Evaluation", str]]  # given facts that another evaluation concluded
    renamed: Mapping[str, str] = field(default_factory=dict)  # as in the rule base
    guessed: Sequence[str] = ()  # given facts that only stand in for unknown ones
    record: Record = BLANK
    score: float = 0  # the points of every stage so far
    unrevised: "Evaluation | None" = None  # where a fact of this one rests on an estimate that was taken back

    @property
    def fired(self) -> Sequence[Step]:
        return self.record.fired

    @property
    def effects(self) -> Sequence[Rule]:
        return self.record.effects

    @property
    def exclusions(self) -> Sequence[Rule]:
        return self.record.exclusions

    @property
    def causes(self) -> Causes:
        return self.record.causes

    def get(self, shipped: str, default: Any = None) -> Any:
        """The value of a shipped fact, even where a house has declared its name. See `newcomers`."""
        return self.facts.get(self.renamed.get(shipped, shipped), default)

    def lineage(self) -> Iterator["Evaluation"]:
        """This evaluation and its ancestors, latest first."""
        evaluation: Evaluation | None = self
        while evaluation:
            yield evaluation
            evaluation = evaluation.parent

    def owner(self, name: str) -> "Evaluation":
        """The evaluation in which a known fact got its value."""
        evaluation = self
        while evaluation.parent and name in evaluation.parent.facts:
            evaluation = evaluation.parent
        return evaluation

    def decided_by(self, name: str) -> Sequence[Step]:
        return self.owner(name).record.causes.get(name, ())

    def stated(self, name: str) -> bool:
        return name + GIVEN in self.facts

    def inapplicable(self, name: str) -> Rule | None:
        """The rule by which a fact or check does not apply here."""
        return self.facts.get(name + INAPPLICABLE)

    def all_effects(self) -> list[Rule]:
        """Exclusions, preferences and notes of every stage so far, earliest first."""
        return (self.parent.all_effects() if self.parent else []) + self.record.effects
