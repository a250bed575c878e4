"""Memos for the innermost loops, where a look into a plain dict is several times quicker than a cached function."""

from collections.abc import Callable, Mapping, Sequence
from operator import itemgetter
from typing import Any, TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


def keep(memo: dict[Key, Value], key: Key, value: Value, most: int) -> Value:
    """A memo that is full starts again."""
    if len(memo) >= most:
        memo.clear()
    memo[key] = value
    return value


def getter(names: Sequence[str]) -> Callable[[Mapping[str, Any]], tuple[Any, ...]]:
    """Takes the values of known facts as a tuple, to serve as a key."""
    if len(names) > 1:
        return itemgetter(*names)
    return (lambda facts: (facts[names[0]],)) if names else lambda _: ()
