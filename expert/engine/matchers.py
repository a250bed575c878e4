"""Choosing a matcher."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from expert.engine.builtin import BuiltinMatcher
from expert.engine.rule import Clause
from expert.errors import InputError, Problem

Matcher = Callable[[Mapping[str, Any]], tuple[int, ...]]  # the clauses that hold; an unknown fact is absent
MatcherMaker = Callable[[Sequence[Clause]], Matcher]


def available() -> dict[str, MatcherMaker]:
    """The matchers that work on this machine, the default first."""
    try:
        from expert.engine.durable import DurableMatcher
    except ImportError:
        return {"builtin": BuiltinMatcher}
    return {"durable": DurableMatcher, "builtin": BuiltinMatcher}


def matcher(name: str | None) -> MatcherMaker:
    makers = available()
    if name is None:
        return next(iter(makers.values()))
    if name not in makers:
        cause = "durable-rules does not import on this Python." if name == "durable" else f"{name} is not a matcher."
        raise InputError(Problem(cause, f"Choose {' or '.join(makers)}; the results are the same.", "engine"))
    return makers[name]
