"""The durable-rules matcher, held to the narrow use that is known not to crash.

Its C engine is called directly and statelessly, one wide fact at a time. docs/architecture.md lists the limits
that shape this module.
"""

import itertools
import threading
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any

import durable_rules_engine as rete

from expert.engine.rule import Clause, Condition

_MOST_RULES = 60  # the engine allows 64 sibling tests on a fact
_MOST_TESTS = 240  # it allows 252 properties, and hangs at 512 tests under a node
_MOST_INSTALMENTS = 4  # times that a matcher creates only the rules that are of use
_OPERATORS = {"over": "$gt", "from": "$gte", "upto": "$lte", "below": "$lt"}
_BOOT_RULE = '"boot":{"all":[{"m":{"$and":[{"boot":1}]}}]}'
_BOOT_FACT = '{"sid":1,"id":1,"boot":1}'
_WIDE_FACT = '{"sid":1,"id":2'
_LOCK = threading.RLock()
_SERIAL = itertools.count()


@cache
def property_hash(name: str) -> int:
    """The engine knows a property only by this 32-bit FNV-1a hash of its name."""
    value = 0x811C9DC5
    for byte in name.encode():
        value = ((value ^ byte) * 0x01000193) & 0xFFFFFFFF
    return value


@lru_cache(maxsize=4096)
def _number_field(name: str, value: float) -> str:
    return f',"{name}":{value:.17e}'


class _Property:
    """A key under a generated name, so that none is reserved. Words travel as numbers, so that none needs escaping."""

    def __init__(self, index: int) -> None:
        self.name = f"p{index}"
        self.codes: dict[Any, int] = {}
        self.numeric = False

    def branches(self, test: Condition) -> list[list[str]]:
        """Alternatives, each a list of engine tests. `$or` would fire once for each true branch."""
        if test.relation in ("known", "unknown"):
            return [[self._test("$ex" if test.relation == "known" else "$nex", "1")]]
        if test.relation in _OPERATORS:
            return [[self._test(_OPERATORS[test.relation], self._operand(test.operand))]]
        operands = [self._operand(value) for value in test.operand]
        if test.relation == "not":
            return [[self._test("$neq", operand) for operand in operands]]
        return [[f'{{"{self.name}":{operand}}}'] for operand in operands]

    def _test(self, operator: str, operand: str) -> str:
        return f'{{"{operator}":{{"{self.name}":{operand}}}}}'

    def _operand(self, value: Any) -> str:
        if isinstance(value, float):
            self.numeric = True
            return f"{value:.17e}"
        return str(self.codes.setdefault(value, len(self.codes) + 1))

    def field(self, value: Any) -> str:
        if self.numeric:
            return _number_field(self.name, value)
        return f',"{self.name}":{self.codes.get(value, 0) if self.codes else 0}'


class _Ruleset:
    """It is made and used under the lock."""

    def __init__(self, branches: Sequence[tuple[int, list[str]]], properties: Mapping[str, _Property]) -> None:
        self.properties = properties
        self._latest: tuple[tuple[Any, ...], list[int]] = (), []
        self.clauses = {f"r{number}": clause for number, (clause, _) in enumerate(branches)}
        rules = [f'"r{n}":{{"all":[{{"m":{{"$and":[{",".join(tests)}]}}}}]}}' for n, (_, tests) in enumerate(branches)]
        self.handle = rete.create_ruleset(f"layer{next(_SERIAL)}", "{" + ",".join([_BOOT_RULE, *rules]) + "}")

    def match(self, facts: Mapping[str, Any]) -> list[int]:
        values = (*map(facts.get, self.properties),)
        if values != self._latest[0]:  # the next candidate often looks the same to a ruleset
            known = zip(self.properties.values(), values, strict=True)
            fields = [prop.field(value) for prop, value in known if value is not None]
            self._latest = values, self._fire(_WIDE_FACT + "".join(fields) + "}")
        return self._latest[1]

    def _fire(self, wide: str) -> list[int]:
        found = []
        # delete_state crashes unless a rule has fired, hence the boot rule.
        _, state = rete.assert_fact(self.handle, _BOOT_FACT)
        rete.start_action_for_state(self.handle, state)
        try:
            rete.assert_fact(self.handle, wide)
            while firing := rete.complete_and_start_action(self.handle, state):
                if _WIDE_FACT in firing:  # $nex also matches the engine's own facts
                    found.append(self.clauses[firing[2 : firing.index('"', 2)]])
        finally:
            rete.delete_state(self.handle, "1")
        return found


class DurableMatcher:
    """Matches a fixed list of clauses.

    The engine is slow to create a rule, and one case has use for few. So at first a rule waits until a fact has the
    keys and the words that it asks for. Each ruleset costs time at every match, so after a few the rest are created.
    """

    def __init__(self, clauses: Sequence[Clause]) -> None:
        keys = dict.fromkeys(test.key for clause in clauses for test in clause)
        self._properties = {key: _Property(index) for index, key in enumerate(keys)}
        names = ["id", "sid", "boot", "$s", *(prop.name for prop in self._properties.values())]
        if len(set(map(property_hash, names))) < len(names):
            raise ValueError("two property names share a hash; use the built-in matcher")
        self._unconditional = [index for index, clause in enumerate(clauses) if not clause]
        self._waiting = {index: clause for index, clause in enumerate(clauses) if clause}
        self._instalments = 0
        self._rulesets: list[_Ruleset] = []

    def __call__(self, facts: Mapping[str, Any]) -> tuple[int, ...]:
        """The indices of the clauses that hold, ascending."""
        matched = set(self._unconditional)
        with _LOCK:
            if due := [index for index, clause in self._waiting.items() if _is_of_use(clause, facts)]:
                self._instalments += 1
                self._create(due if self._instalments <= _MOST_INSTALMENTS else list(self._waiting))
            for ruleset in self._rulesets:
                matched.update(ruleset.match(facts))
        return tuple(sorted(matched))

    def _create(self, indices: Sequence[int]) -> None:
        for batch in _batches(self._branches(indices)):
            keys = (test.key for index, _ in batch for test in self._waiting[index])
            self._rulesets.append(_Ruleset(batch, {key: self._properties[key] for key in keys}))
        for index in indices:
            del self._waiting[index]

    def _branches(self, indices: Sequence[int]) -> Iterator[tuple[int, list[str]]]:
        for index in indices:
            choices = [self._properties[test.key].branches(test) for test in self._waiting[index]]
            for parts in itertools.product(*choices):
                yield index, list(dict.fromkeys(itertools.chain(*parts)))


def _is_of_use(clause: Clause, facts: Mapping[str, Any]) -> bool:
    for key, relation, operand in clause:
        if relation != "unknown" and (key not in facts or (relation == "in" and facts[key] not in operand)):
            return False
    return True


def _batches(branches: Iterator[tuple[int, list[str]]]) -> Iterator[list[tuple[int, list[str]]]]:
    batch: list[tuple[int, list[str]]] = []
    tests = 0
    for branch in branches:
        if batch and (len(batch) == _MOST_RULES or tests + len(branch[1]) > _MOST_TESTS):
            yield batch
            batch, tests = [], 0
        batch.append(branch)
        tests += len(branch[1])
    if batch:
        yield batch
