"""Faults in a rule base that loads: rules that cannot act, rules that collide, and holes in tables."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import combinations, islice
from typing import Any, Literal, NamedTuple

from expert.engine.conditions import clauses
from expert.engine.facts import VERDICTS
from expert.engine.lint_regions import UNKNOWN, Box, Regions, meet
from expert.engine.loader import RuleBase
from expert.engine.rule import MINUS, Copy, Rule, Step
from expert.errors import Problem

Kind = Literal["unset", "unreachable", "outranked", "conflict", "gap", "overlap", "partial"]

_MOST_PARTS = 5000  # of one box; it bounds the search in a table with very many columns


class Finding(NamedTuple):
    kind: Kind
    problem: Problem  # its key is the id of the rule or table


def lint(base: RuleBase, supplied: Collection[str] = ()) -> list[Finding]:
    """Every finding. `supplied` names the facts, other than the keys of a case, that come from outside the rules."""
    audit = _Audit(base, supplied)
    return [*audit.unset_facts(), *audit.idle_rules(), *audit.conflicts(), *audit.tables()]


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
            name: {rule.conclusions[name] for rule in self.setters[name]} for name in base.facts.keys() - self.open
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
            cause = f"reads {name}, which nothing sets or supplies."
            cause += f" So do {len(others)} more." if len(others) > 1 else f" So does {others[0].id}." if others else ""
            mend = "Add a rule that sets it, or give the fact a group so that a case can state it."
            yield _finding("unset", first, cause, mend)

    def idle_rules(self) -> Iterator[Finding]:
        for rule, written in self.written.items():
            if not any(all(box.values()) for box in written):
                key = next(key for key, mask in written[0].items() if not mask)
                cause = f"can never fire: no value of {key} within its range meets the conditions on it."
                yield _finding("unreachable", rule, cause, "Correct the condition, or remove the rule.")
            elif any(map(self._is_unset, rule.reads)):
                continue
            elif not self.boxes[rule]:
                box = next(box for box in written if all(box.values()))
                key = next(key for key, mask in box.items() if not mask & self.settable.get(key, mask))
                cause = f"can never fire: it needs {self.regions.example(box, [key])}, which no rule sets."
                yield _finding("unreachable", rule, cause, "Test for a value that is set, or add a rule that sets it.")
            elif not any(map(self._possible, self.boxes[rule])):
                box = self.boxes[rule][0]
                cause = f"can never fire: no rule leads to {self.regions.example(box, box)} together."
                yield _finding("unreachable", rule, cause, "Correct the conditions, or remove the rule.")
            elif rivals := self._always_outranked_by(rule):
                cause = f"never decides: wherever it fires, it is outranked by {_named(rivals)}."
                yield _finding("outranked", rule, cause, "Raise its priority, narrow the others, or remove it.")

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
        if fact.type == "list":
            return []

        def rank(one: Rule) -> tuple[int, float]:
            value = one.conclusions[name]
            return -VERDICTS.index(value) if fact.type == "verdict" and value in VERDICTS else 0, one.priority

        return [
            other
            for other in self.setters[name]
            if rank(other) > rank(rule)
            and not isinstance(other.conclusions[name], Copy)  # it may have nothing to copy
            and not (fact.advice and other.assumed and not rule.assumed)  # the advice is kept beside the assumption
        ]

    def _shared(self, first: Rule, second: Rule) -> list[Box]:
        both = (meet(one, other) for one in self.boxes[first] for other in self.boxes[second])
        return [box for box in both if box is not None]

    def conflicts(self) -> Iterator[Finding]:
        """Pairs that would stop an evaluation. Rows of one table are left to `tables`."""
        for name, rules in self.setters.items():
            if self.base.facts[name].type in ("list", "verdict"):
                continue
            for first, second in combinations(rules, 2):
                if first.priority != second.priority or first.conclusions[name] == second.conclusions[name]:
                    continue
                if first.table and first.table == second.table:
                    continue
                parts = (self._left(box, self._above(first, name)) for box in self._shared(first, second))
                if (part := next((part for part in parts if part is not None), None)) is not None:
                    cause = (
                        f"sets {name} differently from {first.id} ({first.place}) at the same priority, "
                        f"for example with {self.regions.example(part, part)}."
                    )
                    yield _finding("conflict", second, cause, "Narrow one of them, or give one a higher priority.")

    def tables(self) -> Iterator[Finding]:
        overlaid = self.base.has_house_rules or bool(self.base.switched_off)
        for name, entry in self.base.entries.items():
            if entry.table is None:
                continue
            ids = (f"{name}.{number}" for number in range(1, len(entry.table.rows) + 1))
            if not (rows := [self.base.rules[row] for row in ids if row in self.base.rules]):
                continue
            head = entry.table.when
            keys = list(dict.fromkeys(t.key for row in rows for c in row.clauses for t in c if t.facts[0] in head))
            yield from self._overlaps(rows, keys)
            gap = self._gap([self.regions.box(clause) for clause in clauses(entry.when, self.base.facts)], rows, keys)
            if gap is not None and not entry.table.partial:
                cause = f"no row covers {self.regions.example(gap, keys or gap)}."
                mend = "Add or widen a row, or write partial: true if other rules are to decide there."
                yield Finding("gap", Problem(cause, mend, name, rows[0].place))
            elif gap is None and entry.table.partial and (not overlaid or all(row.house for row in rows)):
                mend = "Remove partial, so that a gap is noticed if one opens."
                yield Finding("partial", Problem("is marked partial and covers every case.", mend, name, rows[0].place))

    def _overlaps(self, rows: Sequence[Rule], keys: Sequence[str]) -> Iterator[Finding]:
        for first, second in combinations(rows, 2):
            rivalry = any(self.base.facts[name].type != "list" for name in first.outputs if name in second.outputs)
            if first.priority != second.priority or not (rivalry or (first.has_effect and second.has_effect)):
                continue
            if (box := next(filter(self._possible, self._shared(first, second)), None)) is not None:
                cause = f"overlaps {first.id} ({first.place}): both cover {self.regions.example(box, keys)}."
                yield _finding("overlap", second, cause, "Narrow one of the two rows.")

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
    more = f" and {len(rules) - 3} more" if len(rules) > 3 else ""
    return ", ".join(f"{rule.id} ({rule.place})" for rule in rules[:3]) + more
