"""Faults in a rule base that loads: rules that cannot act, rules that collide, and holes in tables."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import combinations, islice
from typing import Any, Literal, NamedTuple

from expert.engine.base import RuleBase
from expert.engine.facts import VERDICTS
from expert.engine.lint_regions import UNKNOWN, Box, Regions, meet
from expert.engine.rule import MINUS, NOT_APPLICABLE, Copy, Rule, Step
from expert.errors import Problem
from expert.language import say

Kind = Literal["unset", "unreachable", "outranked", "conflict", "gap", "overlap", "partial", "no_candidate"]

_MOST_PARTS = 5000  # of one box; it bounds the search in a table with very many columns


class Finding(NamedTuple):
    kind: Kind
    problem: Problem  # its key is the id of the rule or table


def lint(base: RuleBase, supplied: Collection[str] = ()) -> list[Finding]:
    """Every finding. `supplied` names the facts, other than the keys of a case, that come from outside the rules."""
    audit = _Audit(base, supplied)
    return [*audit.unset_facts(), *_idle_choices(base), *audit.idle_rules(), *audit.conflicts(), *audit.tables()]


def _idle_choices(base: RuleBase) -> Iterator[Finding]:
    """An `exclude` or `prefer` that the search would never heed; of a table, once."""
    candidates = base.roles.get("candidate", ())
    later = [stage for pack in base.packs.values() if pack.after for stage in pack.stages]
    too_late = {task.step for stage in later for layer in base.stages[stage] for task in layer if not task.outputs}
    for rule in {rule.table or rule.id: rule for rule in reversed(base.rules.values())}.values():
        for name in filter(None, (rule.exclude, rule.prefer)):
            if name not in candidates:
                cause = say("excludes or prefers {fact}, which the search does not choose.", fact=name)
                mend = say("Name one of {facts}, and test {fact} under when.", facts=", ".join(candidates), fact=name)
                yield Finding("no_candidate", Problem(cause, mend, rule.table or rule.id, rule.place))
            elif rule in too_late and base.facts[name].stage not in later:
                cause = say("excludes or prefers {fact} in a pack that does not choose it.", fact=name)
                yield _finding("no_candidate", rule, cause, say("Keep to the facts of one position, or use a check."))


class _Audit:
    def __init__(self, base: RuleBase, supplied: Collection[str]) -> None:
        self.base = base
        self.steps: list[Step] = [*base.rules.values(), *base.formulas.values()]
        self.setters: dict[str, list[Rule]] = defaultdict(list)
        for rule in base.rules.values():
            for name in rule.outputs:
                self.setters[name].append(rule)
        # An open fact may take any value. Any other takes only those that its rules give it.
        self.open = {*supplied, *(name for name, fact in base.facts.items() if fact.group)}
        self.open |= {name for formula in base.formulas.values() for name in formula.outputs}
        self.open |= {fact.advice for fact in base.facts.values() if fact.advice}
        self.open |= {
            name
            for name, rules in self.setters.items()
            if any(isinstance(rule.conclusions[name], Copy | tuple) for rule in rules)
        }
        self.values: dict[str, set[Any]] = {
            name: {rule.conclusions[name] for rule in self.setters[name]} - {NOT_APPLICABLE}
            for name in base.facts.keys() - self.open
        }
        self.regions = Regions(base.facts, (clause for step in self.steps for clause in step.clauses), self.values)
        self.settable = {name: self.regions.mask(name, [None, *values]) for name, values in self.values.items()}
        self.written = {rule: [self.regions.box(clause) for clause in rule.clauses] for rule in base.rules.values()}
        self.boxes = {rule: self._narrowed(boxes) for rule, boxes in self.written.items()}

    def _narrowed(self, boxes: Iterable[Box]) -> list[Box]:
        """The boxes cut down to the values that something can set, without those of which nothing is left."""
        cut = ({key: mask & self.settable.get(key, mask) for key, mask in box.items()} for box in boxes)
        return [box for box in cut if all(box.values())]

    def _possible(self, box: Box) -> bool:
        """Whether each concluded fact of a box has a rule that gives it such a value there."""
        return all(
            any(
                meet(box, own) is not None
                for rule in self.setters[name]
                if self.regions.mask(name, [rule.conclusions[name]]) & mask
                for own in self.boxes[rule]
            )
            for name, mask in box.items()
            if name in self.values and not mask & UNKNOWN
        )

    def _uncovered(self, box: Box, covers: Sequence[Box]) -> list[Box]:
        return self._narrowed(islice(self.regions.outside(box, covers), _MOST_PARTS))

    def _left(self, box: Box, rules: Iterable[Rule]) -> Box | None:
        """The plainest part of the box that can occur and in which none of the rules fires."""
        parts = self._uncovered(box, [own for rule in rules for own in self.boxes[rule]])
        return min(filter(self._possible, parts), key=len, default=None)

    def _is_unset(self, name: str) -> bool:
        return name in self.values and not self.values[name]

    def unset_facts(self) -> Iterator[Finding]:
        """Each fact once, at a house rule if one reads it."""
        readers: dict[str, list[Step]] = defaultdict(list)
        for step in sorted(self.steps, key=lambda step: not (isinstance(step, Rule) and step.house)):
            for name in filter(self._is_unset, step.reads):
                readers[name].append(step)
        for name, (first, *others) in readers.items():
            named = {"fact": name, "rule": others[0].id if others else "", "count": len(others)}
            if len(others) > 1:
                cause = say("reads {fact}, which nothing sets or supplies. So do {count} more.", **named)
            elif others:
                cause = say("reads {fact}, which nothing sets or supplies. So does {rule}.", **named)
            else:
                cause = say("reads {fact}, which nothing sets or supplies.", **named)
            mend = say("Add a rule that sets it, or give the fact a group so that a case can state it.")
            yield _finding("unset", first, cause, mend)
        # The adviser itself reads the figures of a pack such as the policy.
        for name in sorted(self.base.pack_facts - self.base.house_facts - readers.keys()):
            if self._is_unset(name) and self.base.facts[name].type == "number":
                mend = say("Switch the rule that does back on, or add one.")
                yield Finding("unset", Problem(say("No rule decides this."), mend, name))

    def idle_rules(self) -> Iterator[Finding]:
        for rule, written in self.written.items():
            if not any(all(box.values()) for box in written):
                key = next(key for key, mask in written[0].items() if not mask)
                cause = say("can never fire: no value of {fact} within its range meets the conditions on it.", fact=key)
                yield _finding("unreachable", rule, cause, say("Correct the condition, or remove the rule."))
            elif any(map(self._is_unset, rule.reads)):
                continue
            elif not self.boxes[rule]:
                box = next(box for box in written if all(box.values()))
                key = next(key for key, mask in box.items() if not mask & self.settable.get(key, mask))
                cause = say(
                    "can never fire: it needs {values}, which no rule sets.", values=self.regions.example(box, [key])
                )
                yield _finding(
                    "unreachable", rule, cause, say("Test for a value that is set, or add a rule that sets it.")
                )
            elif not any(map(self._possible, self.boxes[rule])):
                box = self.boxes[rule][0]
                cause = say(
                    "can never fire: no rule leads to {values} together.", values=self.regions.example(box, box)
                )
                yield _finding("unreachable", rule, cause, say("Correct the conditions, or remove the rule."))
            elif rivals := self._always_outranked_by(rule):
                cause = say("never decides: wherever it fires, it is outranked by {rules}.", rules=_named(rivals))
                yield _finding("outranked", rule, cause, say("Raise its priority, narrow the others, or remove it."))

    def _always_outranked_by(self, rule: Rule) -> list[Rule]:
        if rule.has_effect:
            return []
        rivals: list[Rule] = []
        for name in rule.outputs:
            # To silence a shipped rule is what a house rule is for.
            above = [other for other in self._above(rule, name) if rule.house or not other.house]
            if any(self._left(box, above) is not None for box in self.boxes[rule]):
                return []
            rivals += [other for other in above if self._shared(rule, other)]
        return list(dict.fromkeys(rivals))

    def _above(self, rule: Rule, name: str) -> list[Rule]:
        """The rules that are sure to win a fact from this one wherever both fire."""
        fact = self.base.facts[name]
        if rule.conclusions[name] is NOT_APPLICABLE or rule.doubts:
            return []

        def rank(one: Rule) -> tuple[int, float]:
            value = one.conclusions[name]
            return -VERDICTS.index(value) if fact.type == "verdict" and value in VERDICTS else 0, one.priority

        def wins(other: Rule) -> bool:
            value = other.conclusions[name]
            if isinstance(value, Copy) or other.yields_to(rule) or other.doubts:  # it may have nothing to copy
                return False
            if value is NOT_APPLICABLE or rule.yields_to(other):
                return True
            kept_as_advice = fact.advice and other.assumed and not rule.assumed
            return fact.type != "list" and rank(other) > rank(rule) and not kept_as_advice

        return list(filter(wins, self.setters[name]))

    def _shared(self, first: Rule, second: Rule) -> list[Box]:
        both = (meet(one, other) for one in self.boxes[first] for other in self.boxes[second])
        return [box for box in both if box is not None]

    def conflicts(self) -> Iterator[Finding]:
        """Pairs that would stop an evaluation. Rows of one table are left to `tables`."""
        for name, rules in self.setters.items():
            if self.base.facts[name].type in ("list", "verdict"):
                continue
            for first, second in combinations((one for one in rules if one.conclusions[name] is not NOT_APPLICABLE), 2):
                if first.priority != second.priority or first.conclusions[name] == second.conclusions[name]:
                    continue
                if first.table and first.table == second.table:
                    continue
                parts = (self._left(box, self._above(first, name)) for box in self._shared(first, second))
                if (part := next((part for part in parts if part is not None), None)) is not None:
                    cause = say(
                        "sets {fact} differently from {rule} at the same priority, for example with {values}.",
                        fact=name,
                        rule=_named([first]),
                        values=self.regions.example(part, part),
                    )
                    yield _finding("conflict", second, cause, say("Narrow one of them, or give one a higher priority."))

    def tables(self) -> Iterator[Finding]:
        overlaid = self.base.has_house_rules or bool(self.base.switched_off)
        for name, compiled in self.base.book.entries.items():
            if (table := compiled.entry.table) is None:
                continue
            if not (rows := [row for row in map(self.base.book.in_place_of, compiled.rules) if row in self.boxes]):
                continue
            head = [compiled.rules[0].renamed.get(column, column) for column in table.when]
            keys = list(dict.fromkeys(t.key for row in rows for c in row.clauses for t in c if t.facts[0] in head))
            if not table.ordered:
                yield from self._overlaps(list(dict.fromkeys(rows)), keys)
            gap = self._gap([self.regions.box(clause) for clause in compiled.scope], rows, keys)
            if gap is not None and not table.partial:
                cause = say("no row covers {values}.", values=self.regions.example(gap, keys or gap))
                mend = say("Add or widen a row, or write partial: true if other rules are to decide there.")
                yield Finding("gap", Problem(cause, mend, name, rows[0].place))
            elif gap is None and table.partial and (not overlaid or all(row.house for row in rows)):
                mend = say("Remove partial, so that a gap is noticed if one opens.")
                yield Finding(
                    "partial", Problem(say("is marked partial and covers every case."), mend, name, rows[0].place)
                )

    def _overlaps(self, rows: Sequence[Rule], keys: Sequence[str]) -> Iterator[Finding]:
        for first, second in combinations(rows, 2):
            rivalry = any(self.base.facts[name].type != "list" for name in first.outputs if name in second.outputs)
            if first.priority != second.priority or not (rivalry or (first.has_effect and second.has_effect)):
                continue
            if (box := next(filter(self._possible, self._shared(first, second)), None)) is not None:
                cause = say(
                    "overlaps {rule}: both cover {values}.",
                    rule=_named([first]),
                    values=self.regions.example(box, keys),
                )
                yield _finding("overlap", second, cause, say("Narrow one of the two rows."))

    def _gap(self, scopes: Sequence[Box], rows: Sequence[Rule], keys: Sequence[str]) -> Box | None:
        """A table need not cover a fact being unknown, unless one of its rows asks about just that."""
        asked = {t.key for row in rows for clause in row.clauses for t in clause if t.relation == "unknown"}
        needed = [name for key in keys if key not in asked for name in (key, *key.split(MINUS))]
        known = {key: self.regions.everything(key) & ~UNKNOWN for key in needed}
        covers = [box for row in rows for box in self.boxes[row]]
        for scope in scopes:
            if (box := meet(scope, known)) is not None:
                gaps = (_without_idle_keys(part, scope, covers) for part in self._uncovered(box, covers))
                if (gap := next(filter(self._possible, gaps), None)) is not None:
                    return gap
        return None


def _without_idle_keys(gap: Box, scope: Box, covers: Sequence[Box]) -> Box:
    """The gap without the columns that have no part in it."""
    for key in [key for key in reversed(gap) if key not in scope]:
        wider = {name: mask for name, mask in gap.items() if name != key}
        if all(meet(wider, cover) is None for cover in covers):
            gap = wider
    return gap


def _finding(kind: Kind, step: Step, cause: str, mend: str) -> Finding:
    return Finding(kind, Problem(cause, mend, step.id, step.place))


def _named(rules: Sequence[Rule]) -> str:
    named = ", ".join(f"{rule.id} ({rule.place})" for rule in rules[:3])
    return say("{rules} and {count} more", rules=named, count=len(rules) - 3) if len(rules) > 3 else named
