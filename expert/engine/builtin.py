"""The built-in matcher: one bit per clause, and per key a mask of the clauses that its value allows."""

import math
import sys
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache, reduce
from itertools import repeat
from operator import and_, getitem
from typing import Any

from expert.engine.rule import Clause, Condition

Tests = list[tuple[int, Condition]]  # each with the bit of its clause

_MOST_WORDS = 512  # remembered for a key; users' own words are without number
_UNKNOWN_NUMBER = repeat(-math.inf)


def _mask(tests: Tests, value: Any) -> int:
    refused = 0
    for bit, test in tests:
        if not test.holds(value):
            refused |= bit
    return ~refused


class _WordMasks(dict[Any, int]):
    """By value, worked out on first use."""

    def __init__(self, tests: Tests) -> None:
        self.tests = tests

    def __missing__(self, value: Any) -> int:
        mask = _mask(self.tests, value)
        if len(self) < _MOST_WORDS:
            self[value] = mask
        return mask


class _NumberMasks(dict[int, int]):
    """By region of the number line, worked out on first use. Each threshold is a region of its own; 0 is unknown."""

    def __init__(self, tests: Tests, thresholds: set[float]) -> None:
        self.tests = tests
        self.edges = sorted(
            {-sys.float_info.max, *thresholds, *(math.nextafter(edge, math.inf) for edge in thresholds)}
        )

    def __missing__(self, region: int) -> int:
        mask = self[region] = _mask(self.tests, self.edges[region - 1] if region else None)
        return mask


@lru_cache(maxsize=4096)
def _indices(bits: int) -> tuple[int, ...]:
    return tuple(index for index, bit in enumerate(reversed(f"{bits:b}")) if bit == "1")


class BuiltinMatcher:
    """Matches a fixed list of clauses. Its cost grows with the keys tested, not with the clauses."""

    def __init__(self, clauses: Sequence[Clause]) -> None:
        by_key: dict[str, Tests] = defaultdict(list)
        for index, clause in enumerate(clauses):
            for test in clause:
                by_key[test.key].append((1 << index, test))
        self._everything = (1 << len(clauses)) - 1
        self._presences: dict[str, tuple[int, int]] = {}
        self._words: dict[str, _WordMasks] = {}
        self._numbers: dict[str, _NumberMasks] = {}
        for key, tests in by_key.items():
            operands = [test.operand for _, test in tests if test.operand is not None]
            named = {value for operand in operands for value in (operand if isinstance(operand, tuple) else [operand])}
            if not named:
                self._presences[key] = _mask(tests, None), _mask(tests, True)
            elif all(isinstance(value, float) for value in named):
                self._numbers[key] = _NumberMasks(tests, named)
            else:
                self._words[key] = _WordMasks(tests)
        self._edges = [masks.edges for masks in self._numbers.values()]

    def __call__(self, facts: Mapping[str, Any]) -> tuple[int, ...]:
        """The indices of the clauses that hold, ascending. map and reduce keep the loops out of the interpreter."""
        alive, presences, words, numbers = self._everything, self._presences, self._words, self._numbers
        if presences:
            alive = reduce(and_, map(getitem, presences.values(), map(facts.__contains__, presences)), alive)
        if words:
            alive = reduce(and_, map(getitem, words.values(), map(facts.get, words)), alive)
        if numbers:
            regions = map(bisect_right, self._edges, map(facts.get, numbers, _UNKNOWN_NUMBER))
            alive = reduce(and_, map(getitem, numbers.values(), regions), alive)
        return _indices(alive)
