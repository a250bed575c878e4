"""Calling a formula's function. Candidates, trials and the rows of a list share most arguments, so results are kept."""

from collections.abc import Callable, Mapping, Sequence
from math import isfinite
from typing import Any

from expert.engine.memos import getter, keep

Values = Mapping[str, Any]
Arguments = tuple[Any, ...]

_MOST_REMEMBERED = 64  # results of each formula


class Records(tuple[Values, ...]):
    """Records that a formula has made. They hash by identity, so that the next formula's result can be kept too."""

    __slots__ = ()
    __hash__ = object.__hash__


class Calculator:
    """Threads may share it. The innermost loop looks in `remembered` itself, and calls `work_out` only if need be."""

    def __init__(
        self, function: Callable[..., Any], uses: Sequence[str], outputs: Sequence[str], wanted: Sequence[str]
    ) -> None:
        self._function, self._outputs, self.wanted = function, outputs, wanted
        self._latest: tuple[Arguments | None, Values] = None, {}
        self.remembered: dict[Arguments, Values] = {}
        self.arguments = (lambda facts: tuple(map(facts.get, uses))) if function.__defaults__ else getter(uses)

    def __call__(self, facts: Values) -> Values:
        """The wanted outputs that are known."""
        arguments = self.arguments(facts)
        try:
            values = self.remembered.get(arguments)
        except TypeError:  # a case's own records have no hash, so only the latest result is kept
            earlier, values = self._latest
            if arguments != earlier:
                self._latest = _, values = arguments, self.work_out(arguments, remember=False)
        return self.work_out(arguments) if values is None else values

    def work_out(self, arguments: Arguments, *, remember: bool = True) -> Values:
        try:
            result = self._function(*arguments)
        except ArithmeticError:  # a house rule has put a figure beyond the formula; its results stay unknown
            result = None
        if type(result) is float and isfinite(result):  # most are this, and need no loop
            values = {self._outputs[0]: result}
        else:
            values = {} if result is None else self._known(result if len(self._outputs) > 1 else [result])
        return keep(self.remembered, arguments, values, _MOST_REMEMBERED) if remember else values

    def _known(self, results: Sequence[Any]) -> dict[str, Any]:
        """An infinite result stays unknown: no matcher and no JSON can carry it."""
        values = {}
        for name, value in zip(self._outputs, results, strict=True):
            if (isfinite(value) if type(value) is float else value is not None) and name in self.wanted:
                values[name] = Records(value) if type(value) is tuple and value and type(value[0]) is dict else value
        return values
