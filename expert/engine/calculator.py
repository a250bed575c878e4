"""Calling a formula's function. Candidates, trials and the rows of a list share most arguments, so results are kept."""

from collections.abc import Callable, Mapping, Sequence
from math import isfinite
from typing import Any

from expert.engine.memos import getter, keep

Values = Mapping[str, Any]
Arguments = tuple[Any, ...]

_MOST_REMEMBERED = 64  # results of each formula


class Records(tuple[Values, ...]):
    """Records that can be among the arguments of a kept result. They count as the same only if they are one object."""

    __slots__ = ()
    __hash__ = object.__hash__


class Calculator:
    """Threads may share it. A caller in a hurry looks in `remembered` itself, and calls `work_out` only if need be."""

    def __init__(self, function: Callable[..., Any], uses: Sequence[str], outputs: Sequence[str]) -> None:
        self._function, self._outputs = function, outputs
        self._latest: tuple[Arguments | None, Values] = None, {}
        self.remembered: dict[Arguments, Values] = {}
        self.arguments = _with_unknowns(uses) if function.__defaults__ else getter(uses)

    def __call__(self, facts: Values) -> Values:
        """The outputs that are known."""
        arguments = self.arguments(facts)
        try:
            values = self.remembered.get(arguments)
        except TypeError:  # a case's own records have no hash, so only the latest result is kept
            earlier, values = self._latest
            if arguments != earlier:
                self._latest = _, values = arguments, self._outputs_for(arguments)
        return self.work_out(arguments) if values is None else values

    def work_out(self, arguments: Arguments) -> Values:
        return keep(self.remembered, arguments, self._outputs_for(arguments), _MOST_REMEMBERED)

    def _outputs_for(self, arguments: Arguments) -> Values:
        try:
            result = self._function(*arguments)
        except ArithmeticError:  # a house rule has put a figure beyond the formula; its results stay unknown
            result = None
        outputs = self._outputs
        values: dict[str, Any] = {}
        if result is not None:
            for name, value in zip(outputs, result, strict=True) if len(outputs) > 1 else [(outputs[0], result)]:
                if type(value) is float:
                    if isfinite(value):  # no matcher and no JSON can carry any other
                        values[name] = value
                elif type(value) is tuple and value and type(value[0]) is dict:
                    values[name] = Records(value)
                elif value is not None:
                    values[name] = value
        return values


def _with_unknowns(names: Sequence[str]) -> Callable[[Values], Arguments]:
    return lambda facts: tuple(map(facts.get, names))
