"""The answers worth trying for a fact: its choices, or numbers on either side of what the rules test."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from expert.case.parser import parse_case
from expert.engine.base import RuleBase
from expert.errors import InputError
from expert.interview.dependencies import dependencies
from expert.selection.other_values import other_values

_SPAN = 3  # a load or a life may well be this many times more, or less, than the usual one
_PAST = 0.05  # how far beyond a threshold a probe lies


def typical_value(name: str, base: RuleBase) -> Any:
    """The fact's `typical` as a value; None if it has none that can be read."""
    try:
        return parse_case({name: base.facts[name].typical}, base).values.get(name)
    except InputError:
        return None


def likely_values(name: str, entries: Sequence[str], facts: Mapping[str, Any], base: RuleBase) -> list[Any]:
    """The answers that `interview.likely` gives for a key, other than the value that it has now."""
    return other_values(name, entries, facts, base, "interview.likely")


def probe_values(name: str, facts: Mapping[str, Any], base: RuleBase) -> list[Any]:
    """Other answers than the value that `facts` holds now. Numbers ascend."""
    fact = base.facts[name]
    values: list[Any]
    if fact.possible:
        values = list(fact.possible)
    elif fact.type == "number":
        rounded = {float(f"{number:.2g}") for number in _numbers(name, facts, base)}
        values = sorted(number for number in rounded if not fact.out_of_range(number))
    else:
        known = dependencies(base)
        tested = (value for test in known.tests.get(name, ()) for value in test.operand)
        values = list(dict.fromkeys([*known.concluded.get(name, ()), *tested]))
    return [value for value in values if value != facts.get(name)]


def _numbers(name: str, facts: Mapping[str, Any], base: RuleBase) -> Iterator[float]:
    known, unit = dependencies(base), base.facts[name].unit
    yield from known.concluded.get(name, ())
    for test in known.thresholds(name):
        other = next((fact for fact in test.facts if fact != name), None)
        edge = facts.get(other) if other else test.operand
        if edge:
            yield edge * (1 + _PAST) if edge >= facts.get(name, 0) else edge * (1 - _PAST)
    if (typical := typical_value(name, base)) is not None:
        yield typical
    # A quantity that is usually nil, such as the axial load, takes its scale from the other answers in its unit.
    alike = [facts[key] for key in base.having("step") if base.facts[key].unit == unit and key in facts]
    alike = alike or [
        facts[key] for key, fact in base.facts.items() if fact.question and fact.unit == unit and key in facts
    ]
    if scale := facts.get(name) or typical or (max(alike, default=0) if unit else 1):
        yield from (scale / _SPAN, scale, scale * _SPAN)


def spread(values: Sequence[Any], count: int) -> list[Any]:
    """At most `count` values, each from the middle of an equal share of the list.

    >>> spread(range(9), 3)
    [1, 4, 7]
    """
    if len(values) <= count:
        return list(values)
    return [values[(2 * index + 1) * len(values) // (2 * count)] for index in range(count)]
