"""The facts, rules and formulas in force, in the order in which they run."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from expert.engine.conditions import clauses
from expert.engine.facts import Check, Fact, Ordered, Pack
from expert.engine.layers import Layer
from expert.engine.rule import Clause, Formula, Rule
from expert.engine.rulebook import Rulebook


@dataclass(frozen=True, eq=False)
class RuleBase:
    facts: dict[str, Fact]
    checks: dict[str, Check]
    rules: dict[str, Rule]  # those in force
    formulas: dict[str, Formula]
    book: Rulebook  # the rules as written, and what each id means
    packs: dict[str, Pack]
    stages: dict[str, list[Layer]]
    version: str  # a digest of the files' content
    roles: dict[str, tuple[str, ...]]
    house_facts: frozenset[str]
    pack_facts: frozenset[str]  # those that have their stage from their file's pack
    renamed: Mapping[str, str]  # the shipped facts that have stepped aside for a house's

    @property
    def switched_off(self) -> tuple[str, ...]:
        return self.book.switched_off

    @cached_property
    def has_house_rules(self) -> bool:
        return any(rule.house for rule in self.rules.values())

    @cached_property
    def parts(self) -> dict[str, Ordered]:
        """The facts whose value is a part to order."""
        return {name: fact.part for name, fact in self.facts.items() if fact.part}

    @cached_property
    def listed_when(self) -> dict[str, tuple[Clause, ...]]:
        """The conditions under which a fact is listed among the assumptions, for those that have any."""
        return {name: clauses(fact.listed_when, self.facts) for name, fact in self.facts.items() if fact.listed_when}

    @cached_property
    def assumable(self) -> dict[str, None]:
        """The facts that may be listed as assumed, in the order of their declaration."""
        steps = [*self.rules.values(), *self.formulas.values()]
        names = {name for step in steps if step.assumed for name in step.outputs}.union(self.having("stands_in"))
        return dict.fromkeys(name for name in self.facts if name in names)

    def name(self, shipped: str) -> str:
        """What a shipped fact is called here, where a house may have declared its name. See `newcomers`."""
        return self.renamed.get(shipped, shipped)

    def having(self, *roles: str) -> tuple[str, ...]:
        """The facts that declare any of these roles, role by role in the order of their declaration."""
        return self.roles[roles[0]] if len(roles) == 1 else tuple(name for role in roles for name in self.roles[role])
