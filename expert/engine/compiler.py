"""From an entry of a rule file to rules."""

import pickle
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from expert.engine.citations import cite, said
from expert.engine.conditions import clauses, declared, literal
from expert.engine.facts import CHECK, Fact
from expert.engine.priorities import Priorities
from expert.engine.rule import NOT_APPLICABLE, Copy, Rule
from expert.engine.rulebook import Compiled
from expert.engine.schema import Entry
from expert.errors import InputError, Problem, refuse
from expert.language import say
from expert.language.messages import PLACEHOLDER


@dataclass(frozen=True)
class Compiler:
    """Turns the entries of one rule file into rules."""

    facts: Mapping[str, Fact]
    publications: Mapping[str, str]
    priorities: Priorities
    house: bool
    stage: str = ""  # the first of the file's pack

    def compile(self, entry: Entry, written: Any) -> Compiled:
        """`written` knows the lines."""
        try:
            priority, scope = self.priorities.of(entry), clauses(entry.when, self.facts)
            rules = [] if entry.table else [self._rule(entry, written.place(), priority)]
        except InputError as error:
            placed = (replace(one, place=_place_of(one.key, written) or written.place()) for one in error.problems)
            raise InputError(*placed) from None
        rules = rules or self._rows(entry, written["table"]["rows"])
        return Compiled(entry.id, pickle.dumps(entry), rules, scope, priority, self.house)

    def _rows(self, entry: Entry, written: Any) -> list[Rule]:
        assert entry.table is not None
        rules: list[Rule] = []
        problems: list[Problem] = []
        for index, (name, (key, cells)) in enumerate(zip(entry.row_ids, entry.table.named_rows.items(), strict=True)):
            place = written.place(key if isinstance(written, Mapping) else index)
            try:
                row, further = _row(entry, cells)
                rule = self._rule(row, place, self.priorities.of(row), further)
                rules.append(replace(rule, id=name, table=entry.id, turn=index if entry.table.ordered else None))
            except InputError as error:
                problems += (replace(problem, place=place) for problem in error.problems)
        refuse(problems)
        return rules

    def _rule(self, entry: Entry, place: str, priority: float, further: Mapping[str, Any] | None = None) -> Rule:
        if entry.set and entry.assume:
            raise InputError(Problem(say("cannot stand beside set."), say("Write two rules."), "assume"))
        conclusions = {name: self._value(name, value) for name, value in (entry.set | entry.assume).items()}
        if entry.doubt and (conclusions or entry.check or entry.not_applicable):
            raise InputError(Problem(say("cannot stand beside another conclusion."), say("Write two rules."), "doubt"))
        for check, verdict in (entry.check | entry.doubt).items():
            declared(CHECK + check, self.facts)
            conclusions[CHECK + check] = verdict
        for name in entry.not_applicable:
            declared(name, self.facts)
            conclusions[name] = NOT_APPLICABLE
        conclusions = {sys.intern(name): value for name, value in conclusions.items()}
        if not (conclusions or entry.exclude or entry.prefer or entry.note):
            raise InputError(
                Problem(say("concludes nothing."), say("Add set, assume, check, exclude, prefer or note."), entry.id)
            )
        if not entry.because:
            raise InputError(Problem(say("is missing."), say("Give the rule's reason in a sentence."), "because"))
        if entry.note and "note" in self.facts:
            literal("note", entry.note, self.facts)
        prefer, points = next(iter(entry.prefer.items()), ("", 0))
        copied = [value.fact for value in conclusions.values() if isinstance(value, Copy)]
        uses = tuple(
            map(sys.intern, filter(None, [*PLACEHOLDER.findall(entry.because), *copied, entry.exclude, prefer]))
        )
        for name in uses:
            declared(name, self.facts)
        return Rule(
            id=entry.id,
            clauses=tuple(
                one + other for one in clauses(entry.when, self.facts) for other in clauses(further or {}, self.facts)
            ),
            source=cite(entry.source, self.publications, free_text=self.house),
            place=place,
            stage=self.stage,
            priority=priority,
            assumed=bool(entry.assume),
            outputs=tuple(conclusions),
            uses=uses,
            because=said(entry.because),
            conclusions=conclusions,
            exclude=entry.exclude,
            prefer=prefer,
            points=points,
            note=entry.note,
            house=self.house,
            doubts=bool(entry.doubt),
        )

    def _value(self, name: str, value: Any) -> Any:
        fact = declared(name, self.facts)
        if isinstance(value, Mapping) and list(value) == ["fact"]:
            if declared(value["fact"], self.facts).type != fact.type:
                raise InputError(
                    Problem(
                        say("cannot copy {fact}.", fact=value["fact"]), say("Copy a {type} fact.", type=fact.type), name
                    )
                )
            return Copy(value["fact"])
        if fact.type == "list":
            return tuple(literal(name, item, self.facts) for item in (value if isinstance(value, list) else [value]))
        value = literal(name, value, self.facts)
        if fact.type == "number" and (cause := fact.out_of_range(value)):
            raise InputError(Problem(cause, say("Check the figure and its unit."), name))
        return value


def _row(entry: Entry, row: Sequence[Any]) -> tuple[Entry, Mapping[str, Any]]:
    """A row as a rule of its own, and its further conditions. `any` leaves a condition out, and `~` a conclusion."""
    table = entry.table
    assert table is not None
    head = [*table.when, *table.set, *table.assume, *filter(None, [table.prefer]), *table.also]
    if len(row) != len(head):
        cause = say("this row has {cells} cells and the head has {head}.", cells=len(row), head=len(head))
        raise InputError(
            Problem(cause, say("Give {cells}; quote a cell that holds a comma.", cells=", ".join(head)), entry.id)
        )
    cells = iter(row)

    def take(names: Any, blank: Any) -> dict[str, Any]:
        return {name: cell for name, cell in zip(names, cells, strict=False) if cell != blank}

    changes: dict[str, Any] = {
        "when": entry.when | take(table.when, "any"),
        "table": None,
        "set": entry.set | take(table.set, None),
        "assume": entry.assume | take(table.assume, None),
    }
    if table.prefer:
        points = next(cells)
        if isinstance(points, bool) or not isinstance(points, int | float):
            raise InputError(
                Problem(say("{value} is not a number of points.", value=repr(points)), say("Write a number."), "prefer")
            )
        changes["prefer"] = {table.prefer: points}
    own = take(table.also, None)
    if not isinstance(further := own.pop("when", {}), Mapping):
        raise InputError(Problem(say("holds further conditions."), say("Write {key: value}, or ~ for none."), "when"))
    changes |= own
    changes["because"] = str(changes.get("because", entry.because))
    return entry.model_copy(update=changes), further


def _place_of(key: str, written: Any) -> str:
    parts = [written.get(part) for part in ("when", "set", "assume")]
    return next((str(part.place(key)) for part in [*parts, written] if part and key in part), "")
