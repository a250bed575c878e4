"""The built-in matcher: one bit per clause, and per key a mask of the clauses that its value allows."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from expert.engine.rule import Clause, Condition

_OTHER = object()  # stands for every value that no condition names


class _Masks(dict[Any, int]):
    """The masks of one key. Values that no condition tells apart share a region, worked out on first use."""

    def __init__(self, tests: list[tuple[int, Condition]]) -> None:
        self.tests = tests
        operands = [test.operand for _, test in tests if test.operand is not None]
        self.named = {value for operand in operands for value in (operand if isinstance(operand, tuple) else [operand])}
        self.edges = sorted(value for value in self.named if isinstance(value, float))
        self.unknown = self._mask(None)

    def _mask(self, value: Any) -> int:
        refused = 0
        for bit, test in self.tests:
            if not test.holds(value):
                refused |= bit
        return ~refused

    def learn(self, region: Any, value: Any) -> int:
        mask = self[region] = self._mask(value)
        return mask

    def __missing__(self, value: Any) -> int:
        if value in self.named:
            return self.learn(value, value)
        return self.get(_OTHER) or self.learn(_OTHER, _OTHER)


class BuiltinMatcher:
    """Matches a fixed list of clauses. Its cost grows with the keys tested, not with the clauses."""

    def __init__(self, clauses: Sequence[Clause]) -> None:
        tests = defaultdict(list)
        for index, clause in enumerate(clauses):
            for test in clause:
                tests[test.key].append((1 << index, test))
        masks = {key: _Masks(found) for key, found in tests.items()}
        self._everything = (1 << len(clauses)) - 1
        self._numbers = [(key, found, found.edges) for key, found in masks.items() if found.edges]
        self._words = [(key, found) for key, found in masks.items() if found.named and not found.edges]
        self._presences = [(key, found.unknown, found[_OTHER]) for key, found in masks.items() if not found.named]

    def __call__(self, facts: Mapping[str, Any]) -> list[int]:
        """The indices of the clauses that hold, ascending."""
        alive = self._everything
        get = facts.get
        for key, unknown, known in self._presences:
            alive &= unknown if get(key) is None else known
        for key, masks in self._words:
            value = get(key)
            alive &= masks.unknown if value is None else masks[value]
        for key, masks, edges in self._numbers:
            value = get(key)
            if value is None:
                alive &= masks.unknown
            else:
                region = bisect_left(edges, value) + bisect_right(edges, value)
                alive &= masks.get(region) or masks.learn(region, value)
        found = []
        while alive:
            index = alive.bit_length() - 1
            found.append(index)
            alive ^= 1 << index
        found.reverse()
        return found
