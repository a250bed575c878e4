"""What fired in an evaluation, and what decided each fact.

It holds no figures, so the many evaluations that go the same way share one record, and what is read off it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from expert.engine.rule import Rule, Step

Causes = Mapping[str, Sequence[Step]]


@dataclass(eq=False, slots=True)
class Entry:
    """What one layer did."""

    fired: Sequence[Step]
    effects: Sequence[Rule]  # exclusions, preferences and notes
    judged: Sequence[str]  # the verdicts among its facts
    causes: Causes  # the steps that decided each fact


class Record:
    def __init__(self, entries: tuple[Entry, ...]) -> None:
        self.entries = entries
        self.effects = [rule for entry in entries for rule in entry.effects]
        self.judged = [name for entry in entries for name in entry.judged]
        self.points = [rule.points for rule in self.effects]
        self.exclusions = [rule for rule in self.effects if rule.exclude]

    @cached_property
    def fired(self) -> Sequence[Step]:
        return [step for entry in self.entries for step in entry.fired]

    @cached_property
    def causes(self) -> Causes:
        causes: dict[str, Sequence[Step]] = {}
        for entry in self.entries:
            causes |= entry.causes
        return causes


record_of = lru_cache(maxsize=512)(Record)
BLANK = Record(())
