"""Shipped facts and checks that are newer than a house's file, and step aside where it declares their name.

The house keeps `outdoors`, and the shipped one becomes `shipped_outdoors` in every rule, formula and declaration.
So Python never takes a name that rules/released.yaml does not list as it stands:

    evaluation.get("outdoors")               # its value, or None
    statement.values[base.name("outdoors")]  # wherever else its name is needed; a check is "check.heat"

Formulas, and names that come from `base.having` or from a declaration, need nothing.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from expert.engine.documents import Document
from expert.engine.facts import CHECK, Check, Fact
from expert.engine.rule import ASIDE, BOUNDS, GIVEN, MINUS, NOT_APPLICABLE, Clause, Copy, Formula, Rule
from expert.engine.rulebook import Compiled
from expert.engine.schema import Released
from expert.engine.vocabulary import Vocabulary

AnyStep = TypeVar("AnyStep", Rule, Formula)


def new_names(shipped: Vocabulary, house: Sequence[Document], released: Released) -> dict[str, str]:
    """Each fact that must step aside, with its new name. A check is its fact."""
    taken = {name for content, _, _ in house for name in (*content.facts, *(CHECK + one for one in content.checks))}
    newer = taken.intersection(shipped.facts) - {*released.facts, *(CHECK + one for one in released.checks)}
    names = {}
    for name in sorted(newer) if released.facts else ():
        kind = CHECK if shipped.facts[name].type == "verdict" else ""
        other = name
        while other in taken or other in shipped.facts:
            other = kind + ASIDE + other.removeprefix(kind)
        names[name] = other
        taken.add(other)
    return names


@dataclass(frozen=True)
class Renaming:
    names: Mapping[str, str]
    facts: Mapping[str, Fact]  # as shipped

    def name(self, name: str) -> str:
        return self.names.get(name, name)

    def _each(self, names: Sequence[str]) -> tuple[str, ...]:
        return tuple(map(self.name, names))

    def vocabulary(self, known: Vocabulary) -> Vocabulary:
        facts = {self.name(name): self._fact(fact) for name, fact in known.facts.items()}
        checks = {self.name(CHECK + name).removeprefix(CHECK): self._check(one) for name, one in known.checks.items()}
        return replace(known, facts=facts, checks=checks, of_packs=set(map(self.name, known.of_packs)))

    def _fact(self, fact: Fact) -> Fact:
        beside = {self.name(name): values for name, values in fact.fix.beside.items()}
        changes: dict[str, Any] = {part: self._each(getattr(fact, part)) for part in ("at_most", "below", "goes_with")}
        changes["advice"] = self.name(fact.advice)
        changes["fields"] = {field: self.name(like) for field, like in fact.fields.items()}
        changes["listed_when"] = self._when(fact.listed_when)
        changes["fix"] = fact.fix.model_copy(update={"beside": beside, "down_to": self.name(fact.fix.down_to)})
        return fact.model_copy(update=changes)

    def _check(self, check: Check) -> Check:
        changes = {"value": self.name(check.value), "limit": self.name(check.limit)}
        return check.model_copy(update=changes | {"remedies": self._each(check.remedies)})

    def _when(self, when: Mapping[str, Any]) -> dict[str, Any]:
        renamed: dict[str, Any] = {}
        for name, wanted in when.items():
            if name == "any":
                renamed[name] = [self._when(option) for option in wanted]
            elif isinstance(wanted, Mapping):
                compared = {relation: self.name(other) for relation, other in wanted.items() if relation in BOUNDS}
                renamed[self.name(name)] = {**wanted, **compared}
            else:
                renamed[self.name(name)] = wanted
        return renamed

    def entry(self, compiled: Compiled) -> Compiled:
        rules = [self._rule(rule) for rule in compiled.rules]
        return replace(compiled, rules=rules, scope=self._clauses(compiled.scope))

    def step(self, step: AnyStep) -> AnyStep:
        """Its sentences keep the old names, since they are keys of the catalogue."""
        outputs, uses = self._each(step.outputs), self._each(step.uses)
        return replace(step, clauses=self._clauses(step.clauses), outputs=outputs, uses=uses, renamed=self.names)

    def _rule(self, rule: Rule) -> Rule:
        conclusions = {self.name(name): self._value(name, value) for name, value in rule.conclusions.items()}
        exclude, prefer = self.name(rule.exclude), self.name(rule.prefer)
        return replace(self.step(rule), conclusions=conclusions, exclude=exclude, prefer=prefer)

    def _value(self, name: str, value: Any) -> Any:
        if isinstance(value, Copy):
            return Copy(self.name(value.fact))
        may_list_keys = self.facts[name].type == "list" and not self.facts[name].choices  # as relax.order does
        return self._each(value) if may_list_keys and value is not NOT_APPLICABLE else value

    def _clauses(self, clauses: Sequence[Clause]) -> tuple[Clause, ...]:
        return tuple(tuple(test._replace(key=self._key(test.key)) for test in clause) for clause in clauses)

    def _key(self, key: str) -> str:
        if key.endswith(GIVEN):
            return self.name(key.removesuffix(GIVEN)) + GIVEN
        return MINUS.join(self._each(key.split(MINUS)))
