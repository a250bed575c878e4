"""The built-in matcher: one bit per clause, and per key a mask of the clauses that its value allows."""

import math
import sys
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Container, Mapping, Sequence
from functools import lru_cache, reduce
from itertools import compress, count
from operator import and_, getitem, or_
from typing import Any, NamedTuple

from expert.engine.memos import getter, keep
from expert.engine.rule import Clause, Condition

Tests = dict[Condition, int]  # each with the bits of the clauses that have it

_MOST_WORDS = 512  # remembered for a key; users' own words are without number
_MOST_SHAPES = 128  # remembered for a matcher
_MOST_SITUATIONS = 32  # for each shape


def _mask(tests: Tests, value: Any, everything: int) -> int:
    """It is kept positive, since Python copies a negative number for each `&`."""
    refused = 0
    for test, bits in tests.items():
        if not test.holds(value):
            refused |= bits
    return everything ^ refused


class WordMasks(dict[Any, int]):
    """By value, worked out on first use."""

    def __init__(self, tests: Tests, everything: int) -> None:
        self.tests, self.everything = tests, everything

    def __missing__(self, value: Any) -> int:
        mask = _mask(self.tests, value, self.everything)
        if len(self) < _MOST_WORDS:
            self[value] = mask
        return mask


class NumberMasks(dict[int, int]):
    """By region of the number line, worked out on first use. Each threshold is a region of its own; 0 is unknown."""

    def __init__(self, tests: Tests, thresholds: set[float], everything: int) -> None:
        self.tests, self.everything = tests, everything
        self.edges = sorted(
            {-sys.float_info.max, *thresholds, *(math.nextafter(edge, math.inf) for edge in thresholds)}
        )

    def __missing__(self, region: int) -> int:
        mask = self[region] = _mask(self.tests, self.edges[region - 1] if region else None, self.everything)
        return mask


# The clauses that the words leave open, and the numbers that these test, each with its edges and its masks.
_Situation = tuple[int, list[tuple[str, list[float], NumberMasks]]]


class _Shape(NamedTuple):
    """What follows from which keys are known, whatever their values."""

    alive: int
    words: list[WordMasks]
    words_in: Callable[[Mapping[str, Any]], tuple[Any, ...]]
    numbers: list[str]
    situations: dict[tuple[Any, ...], _Situation]  # by the words


def indices(bits: int) -> tuple[int, ...]:
    """Those of the bits that are set, ascending."""
    return tuple(compress(count(), map("1".__eq__, reversed(f"{bits:b}"))))


class BuiltinMatcher:
    """Matches a fixed list of clauses. Its cost grows with the keys tested, not with the clauses.

    The keys in `later` may still be decided if they are unknown, and those in `anew` in any case. It leaves their tests
    open, and gives their masks for the caller to apply, so that no fact is looked at twice however many layers test it.
    """

    def __init__(self, clauses: Sequence[Clause], later: Container[str] = (), anew: Container[str] = ()) -> None:
        by_key: dict[str, Tests] = defaultdict(lambda: defaultdict(int))
        for index, clause in enumerate(clauses):
            bit = 1 << index
            for test in clause:
                by_key[test.key][test] |= bit
        self.everything = everything = (1 << len(clauses)) - 1
        self.presences: dict[str, tuple[int, int]] = {}
        self.words: dict[str, WordMasks] = {}
        self.numbers: dict[str, NumberMasks] = {}
        for key, tests in by_key.items():
            operands = {test.operand for test in tests if test.operand is not None}
            named = {value for operand in operands for value in (operand if isinstance(operand, tuple) else [operand])}
            if not named:
                self.presences[key] = _mask(tests, None, everything), _mask(tests, True, everything)
            elif all(isinstance(value, float) for value in named):
                self.numbers[key] = NumberMasks(tests, named, everything)
            else:
                self.words[key] = WordMasks(tests, everything)
        self._tested = {key: reduce(or_, by_key[key].values()) for key in self.numbers}
        self._keys = {key for key in by_key if key not in anew}
        self._if_unknown = {key: self.allowed(key, None) for key in self._keys if key not in later}
        self._shapes: dict[tuple[str, ...], _Shape] = {}

    def __call__(self, facts: Mapping[str, Any]) -> tuple[int, ...]:
        """The indices of the clauses that hold, ascending."""
        return _recent_indices(self.alive(facts))

    def alive(self, facts: Mapping[str, Any]) -> int:
        """The bits of the clauses that the facts leave open."""
        shape = self._shapes.get(keys := tuple(facts)) or self._shape(keys)
        alive, numbers = shape.situations.get(words := shape.words_in(facts)) or self._situation(shape, words)
        for key, edges, masks in numbers:
            alive &= masks[bisect_right(edges, facts[key])]
        return alive

    def allowed(self, key: str, value: Any) -> int:
        """The mask of one key that has this value, or None if it is unknown."""
        if key in self.numbers:
            masks = self.numbers[key]
            return masks[0 if value is None else bisect_right(masks.edges, value)]
        if key in self.words:
            return self.words[key][value]
        return self.presences[key][value is not None] if key in self.presences else self.everything

    def _shape(self, keys: tuple[str, ...]) -> _Shape:
        known = self._keys.intersection(keys)
        masks = [self._if_unknown[key] for key in self._if_unknown.keys() - known]
        masks += [self.presences[key][True] for key in self.presences.keys() & known]
        words = [*self.words.keys() & known]
        shape = _Shape(
            reduce(and_, masks, self.everything),
            [self.words[key] for key in words],
            getter(words),
            [*self.numbers.keys() & known],
            {},
        )
        return keep(self._shapes, keys, shape, _MOST_SHAPES)

    def _situation(self, shape: _Shape, words: tuple[Any, ...]) -> _Situation:
        """Numbers differ from one candidate to the next, but the words recur."""
        alive = reduce(and_, map(getitem, shape.words, words), shape.alive)
        numbers = [
            (key, self.numbers[key].edges, self.numbers[key]) for key in shape.numbers if self._tested[key] & alive
        ]
        return keep(shape.situations, words, (alive, numbers), _MOST_SITUATIONS)


_recent_indices = lru_cache(maxsize=4096)(indices)
