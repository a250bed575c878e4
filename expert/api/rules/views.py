"""Rules, tables, rows and formulas as they are shown."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Literal

from pydantic import BaseModel

from expert.adviser import Location, rule_base
from expert.api.rules.wording import as_written, conclusions, purpose, with_labels
from expert.engine.base import RuleBase
from expert.engine.conditions import describe
from expert.engine.formula import Worked
from expert.engine.rule import Formula, Rule
from expert.engine.rulebook import Compiled
from expert.equations.working import in_symbols
from expert.errors import InputError, Problem, did_you_mean
from expert.language import Joined, Locale, Message, say
from expert.language.locale import current


class RuleView(BaseModel, defer_build=True):
    """A rule, a table, a row of one, or a formula. A table's `when` is what its rows have in common."""

    id: str
    kind: Literal["rule", "table", "row", "formula"]
    when: str = ""
    then: str  # of a formula, its equation
    because: str = ""  # of a formula, its title
    source: str = ""
    place: str = ""
    priority: float = 0
    reads: list[str] = []
    sets: list[str] = []
    house: bool = False
    replaces: bool = False  # it stands in place of the shipped one of this id
    switched_off: bool = False
    partial: bool = False
    when_head: list[str] = []  # of a table: the facts of its columns
    then_head: list[str] = []
    rows: list["RuleView"] = []
    cells: list[str] = []  # of a row: under `when_head`, then under `then_head`
    table: str = ""  # of a row: the table's id, and its own name or number there
    name: str = ""


def list_rules(*, rules: Location = None, text: str = "", fact: str = "") -> list[RuleView]:
    """The rules and tables in the order of their files, then the formulas.

    `text` keeps those that hold every word of it, and `fact` those that read or set that fact.
    """
    base = rule_base(rules)
    if fact and fact not in base.facts:
        mend = did_you_mean(fact, base.facts, say("See `rules facts`."))
        raise InputError(Problem(say("is not a declared fact."), mend, fact))
    words = text.casefold().split()
    return [
        view.model_copy(deep=True)
        for view in _views(base, current())
        if (not fact or fact in view.reads + view.sets) and all(word in _searched(view) for word in words)
    ]


def show_rule(name: str, *, rules: Location = None) -> RuleView:
    """The rule, table, row or formula with this id, or what has taken the place of a released one."""
    base = rule_base(rules)
    views = {one.id: one for view in _views(base, current()) for one in (view, *view.rows)}
    if name in views:
        return views[name].model_copy(deep=True)
    if name not in base.book:
        raise InputError(Problem(say("is not a rule."), did_you_mean(name, views, say("See `rules list`.")), name))
    ids = dict.fromkeys(base.book.replaced.get(one, one) for one in base.book.named(name))
    whole = (view for view in views.values() if view.rows and {row.id for row in view.rows} == set(ids))
    found = [*whole][:1] or [views[one] for one in ids if one in views]
    if len(found) == 1:
        return found[0].model_copy(deep=True)
    if not found:
        return RuleView(id=name, kind="rule", then=say("It is no longer shipped, and no rule has taken its place."))
    rows = [one.model_copy(deep=True, update={"name": one.id, "cells": []}) for one in found]
    return RuleView(id=name, kind="table", then=say("These rules have taken its place."), rows=rows)


def _searched(view: RuleView) -> str:
    own = [view.id, view.when, view.then, view.because, view.source, view.place, *view.reads, *view.sets]
    return " ".join([*own, *map(_searched, view.rows)]).casefold()


@lru_cache(maxsize=4)
def _views(base: RuleBase, _: Locale) -> list[RuleView]:
    entries = base.book.entries.values()
    views = [_table(one, base) if one.entry.table else _rule(one.rules[0], base) for one in entries]
    rows = {row.id for view in views for row in view.rows}  # with the house rules that stand in place of a row
    return [view for view in views if view.id not in rows] + [_formula(one, base) for one in base.formulas.values()]


def _rule(rule: Rule, base: RuleBase) -> RuleView:
    return RuleView(
        id=rule.id,
        kind="row" if rule.table else "rule",
        when=str(describe(rule.clauses, base.facts)),
        then=str(Joined("; ", conclusions(rule, base.facts))),
        because=with_labels(rule.because, rule.renamed, base.facts),
        source=str(rule.source),
        place=rule.place,
        priority=rule.priority,
        reads=[*rule.reads, *rule.asks_stated],
        sets=list(rule.outputs),
        house=rule.house,
        replaces=rule.house and bool(base.book.successors.of(rule.id)),
        switched_off=rule.id not in base.rules,
        table=rule.table,
    )


def _table(compiled: Compiled, base: RuleBase) -> RuleView:
    entry, rules, table = compiled.entry, compiled.rules, compiled.entry.table
    assert table is not None
    renamed = rules[0].renamed
    when_head, then_head = ([renamed.get(name, name) for name in head] for head in (table.when, table.concluded))
    rows = [_rule(base.book.in_place_of(rule), base) for rule in rules]
    further = "when" in table.also
    for row, rule, (name, cells) in zip(rows, rules, table.named_rows.items(), strict=True):
        row.name = name
        if row.kind == "row":  # a rule that replaces a row has conditions of its own, which fit no columns
            row.cells = [as_written(cell) for cell in cells[: len(when_head) + len(then_head) + bool(table.prefer)]]
            if further:
                row.cells.insert(len(when_head), _further(rule, when_head, compiled, base))
    sources = [rule.source for rule in rules]
    then = [*purpose(rules, then_head, base.facts), say("the first row that holds decides") if table.ordered else ""]
    return RuleView(
        id=entry.id,
        kind="table",
        when=str(describe(compiled.scope, base.facts)),
        then=str(Joined("; ", then)),
        because=with_labels(Message(entry.because), renamed, base.facts),
        source=str(max(sources, key=sources.count)),
        place=rules[0].place,
        priority=compiled.priority,
        reads=list(dict.fromkeys(name for row in rows for name in row.reads)),
        sets=list(dict.fromkeys(name for row in rows for name in row.sets)),
        house=compiled.house,
        replaces=compiled.house and bool(base.book.successors.of(entry.id)),
        switched_off=all(row.switched_off for row in rows),
        partial=table.partial,
        when_head=[*when_head, say("and")] if further else when_head,
        then_head=[*then_head, say("points")] if table.prefer else then_head,
        rows=rows,
    )


def _further(row: Rule, columns: Sequence[str], table: Compiled, base: RuleBase) -> str:
    """The conditions of a row that neither its columns nor its table state."""
    shared = set.intersection(*map(set, row.clauses))
    shown = set().union(*table.scope)
    always = tuple(test for test in row.clauses[0] if test in shared - shown and test.facts[0] not in columns)
    either = tuple(tuple(test for test in clause if test not in shared | shown) for clause in row.clauses)
    parts = [describe(part, base.facts) for part in ((always,), either) if all(part)]
    if len(parts) < 2:
        return str(parts[0]) if parts else ""
    return say("{conditions}, and either {alternatives}", conditions=parts[0], alternatives=parts[1])


def _formula(formula: Formula, base: RuleBase) -> RuleView:
    assert isinstance(formula, Worked)
    results = Joined(", ", (base.facts[name].label for name in formula.outputs))
    return RuleView(
        id=formula.id,
        kind="formula",
        when=str(describe(formula.clauses, base.facts)),
        then=f"{results}: {in_symbols(formula, base.facts)}",
        because=str(formula.title),
        source=str(formula.source),
        place=formula.place,
        priority=formula.priority,
        reads=[*formula.reads, *formula.asks_stated],
        sets=list(formula.outputs),
    )
