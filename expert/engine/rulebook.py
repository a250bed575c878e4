"""The shipped rules with a house's laid over them: what is added, replaced and switched off."""

import pickle
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, cast

from expert.engine.rule import ROW, Clause, Rule
from expert.engine.successors import Successors
from expert.errors import Problem, did_you_mean, refuse
from expert.language import Message, say

if TYPE_CHECKING:  # a rule base from the cache is used without them
    from expert.engine.documents import Document
    from expert.engine.schema import Entry, Released


@dataclass(frozen=True)
class Compiled:
    """An entry with its one rule, or with a rule for each row."""

    id: str
    packed: bytes  # the entry, which no answer needs, so that the cache loads without it
    rules: Sequence[Rule]
    scope: tuple[Clause, ...]  # the conditions that its rows share
    priority: float
    house: bool

    @cached_property
    def entry(self) -> "Entry":
        return cast("Entry", pickle.loads(self.packed))


class Rulebook:
    def __init__(self, shipped: Sequence[Compiled], formulas: Iterable[str], released: "Released") -> None:
        self.entries = {one.id: one for one in shipped}  # with those that are switched off
        self.rules = {rule.id: rule for one in shipped for rule in one.rules}  # in force
        self.replaced: dict[str, str] = {}  # a rule, and the house's entry in its place
        self.switched_off: tuple[str, ...] = ()
        self.notes: list[Message] = []  # on the ids that a house names, and that have no successor
        self._own: dict[str, list[str]] = {}  # the house's entries and rows, with the rules of each
        present = {name: [name] for name in (*formulas, *self.rules)}
        present |= {name: [rule.id for rule in one.rules] for name, one in self.entries.items()}
        self.successors = Successors(released.rows, released.successors, present)

    def __contains__(self, name: str) -> bool:
        return name in self._own or name in self.successors

    def named(self, name: str) -> Sequence[str]:
        """The rules and formulas that an id means, in force or not. The house's own ids come first."""
        if name in self._own:
            return self._own[name]
        shipped = self.successors.of(name)
        own = self.replaced.get(shipped[0], "") if shipped else ""
        return self._own[own] if own and self.successors.of(own) == shipped else shipped

    def in_place_of(self, row: Rule) -> Rule:
        """The house rule that replaces a row, or else the row."""
        own = self.entries.get(self.replaced.get(row.id, ""))
        return own.rules[0] if own and not own.entry.table else row

    def priorities(self) -> Mapping[str, float]:
        """Of each rule, table and row."""
        tables = {name: one.priority for name, one in self.entries.items()}
        return tables | {name: rule.priority for name, rule in self.rules.items()}

    def add(self, compiled: Compiled) -> None:
        """A house's entry takes the place of whatever its id means."""
        name, own = compiled.id, {rule.id: rule for rule in compiled.rules}
        if ROW in name and name not in self:
            mend = did_you_mean(name, self.rules, say("See `rules list`."))
            refuse([Problem(say("is not a row of a table."), mend, name, compiled.rules[0].place)])
        if self._is_dropped(name):
            self.notes.append(
                Message("{rule} is no longer shipped, so the house rule of that id replaces nothing.", rule=name)
            )
        gone = [one for one in self.successors.of(name) if one in self.rules and not self.rules[one].house]
        gone += (one for one in own if one in self.rules and self.rules[one].house)
        self.replaced |= dict.fromkeys(gone, name)
        rules: dict[str, Rule] = {}
        for one, rule in self.rules.items():
            if one not in gone:
                rules[one] = rule
            elif self.successors.is_row(name) or one in self._own:  # a row keeps its turn, as among notes
                rules |= own
        self.rules = rules | own
        emptied = [other for other, one in self.entries.items() if {rule.id for rule in one.rules} <= set(gone)]
        for other in emptied:
            if other != name and not self.successors.is_row(name) and not self.entries[other].house:
                del self.entries[other]
        self.entries[name] = compiled
        self._own |= {name: list(own)} | {one: [one] for one in own}

    def switch_off(self, documents: Sequence["Document"]) -> None:
        known = [*self.entries, *self.rules]
        refuse(
            [
                Problem(
                    say("is not a rule."),
                    did_you_mean(name, known, say("See `rules list`.")),
                    name,
                    written["switch_off"].place(index),
                )
                for content, written, _ in documents
                for index, name in enumerate(content.switch_off)
                if name not in self or not set(self.named(name)) <= {*self.rules, *self.replaced}
            ]
        )
        self.switched_off = tuple(name for document in documents for name in document.content.switch_off)
        off = {one for name in self.switched_off for one in self.named(name)}
        self.rules = {name: rule for name, rule in self.rules.items() if name not in off}
        self.notes += (
            Message("{rule} is no longer shipped, so switching it off does nothing.", rule=name)
            for name in self.switched_off
            if not self.named(name)
        )

    def _is_dropped(self, name: str) -> bool:
        return name not in self._own and name in self.successors and not self.successors.of(name)
