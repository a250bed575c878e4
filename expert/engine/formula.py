"""Declaring a Python function as a formula."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from expert.engine.citations import cite
from expert.engine.conditions import clauses, declared
from expert.engine.facts import Fact
from expert.engine.rule import Formula
from expert.equations.working import Line, lines_of
from expert.language import Message
from expert.language.messages import PLACEHOLDER

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True, eq=False, kw_only=True)
class Worked(Formula):
    """A formula with its equation taken apart, so that each sentence is translated by itself."""

    lines: tuple[Line, ...]


@dataclass
class Formulas:
    """A collection of formulas, and the decorator that adds one.

    The function's parameters name the facts that it reads; it runs once those without a default are known
    and `when` holds. The first line of its docstring is its title. Returning None concludes nothing.
    `expert.equations.working` says how an equation is written.
    """

    declarations: list[tuple[Callable[..., Any], dict[str, Any]]] = field(default_factory=list)

    def __call__(
        self,
        outputs: str,
        equation: str,
        source: Mapping[str, str] | str,
        *,
        when: Mapping[str, Any] | None = None,
        assumed: bool = False,
    ) -> Callable[[Function], Function]:
        def declare(function: Function) -> Function:
            terms = {"outputs": tuple(outputs.split()), "equation": equation, "source": source, "assumed": assumed}
            self.declarations.append((function, {**terms, "when": when or {}}))
            return function

        return declare

    def compile(self, facts: Mapping[str, Fact], publications: Mapping[str, str]) -> list[Formula]:
        return [_formula(function, facts, publications, **terms) for function, terms in self.declarations]


def _formula(
    function: Callable[..., Any],
    facts: Mapping[str, Fact],
    publications: Mapping[str, str],
    *,
    outputs: tuple[str, ...],
    equation: str,
    source: Any,
    assumed: bool,
    when: Mapping[str, Any],
) -> Formula:
    code = function.__code__
    uses = code.co_varnames[: code.co_argcount]
    required = uses[: len(uses) - len(function.__defaults__ or ())]
    for name in (*uses, *outputs, *PLACEHOLDER.findall(equation)):
        declared(name, facts)
    return Worked(
        id=function.__name__,
        clauses=clauses({**{name: {"known": True} for name in required}, **when}, facts),
        source=cite(source, publications),
        place=f"{Path(code.co_filename).name}:{code.co_firstlineno}",
        priority=-10 if assumed else 0,
        assumed=assumed,
        outputs=outputs,
        uses=uses,
        title=Message((inspect.getdoc(function) or function.__name__).splitlines()[0]),
        lines=lines_of(equation),
        function=function,
    )
