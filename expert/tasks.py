"""The one place that runs a task on a case, be it one position or a whole shaft."""

import math
from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

from expert.adviser import Adviser
from expert.case.statement import Statement, names_a_bearing
from expert.engine.trace import Trace
from expert.result.model import Explanation, Result
from expert.selection.assumption_effects import add_effects, add_load_effects
from expert.selection.position import Position
from expert.selection.recommendation import recommendation, searched
from expert.selection.search import Selection

if TYPE_CHECKING:
    from expert.shaft.layout import Shaft
    from expert.shaft.pairing import Pairing


class Task(NamedTuple):
    """How a task is worked out, and how its result is written."""

    position: Callable[[Position, bool, float], Selection]
    position_result: Callable[[Selection, Trace | None], Result]
    shaft: Callable[["Shaft"], "Pairing"]
    shaft_result: Callable[["Pairing", Trace | None], Result]


def _late(module: str, name: str) -> Callable[..., Any]:
    """A function that is imported when it is called, so that one position's recommendation starts without it."""
    function = cache(lambda: getattr(import_module(f"expert.{module}"), name))
    return lambda *arguments: function()(*arguments)


TASKS = {
    "recommend": Task(
        searched,
        recommendation,
        _late("shaft.pairing", "chosen_in_any_layout"),
        _late("shaft.result", "shaft_recommendation"),
    ),
    "review": Task(
        _late("fixes.review", "reviewed"),
        _late("fixes.review", "review"),
        _late("shaft.pairing", "reviewed"),
        _late("shaft.result", "shaft_review"),
    ),
}


class Run(NamedTuple):
    """A task worked out, before any fix, relaxation or word. That is all that a trial needs."""

    task: str
    ends: list[Selection]
    pairing: "Pairing | None" = None

    def result(self, trace: Trace | None = None) -> Result:
        """Its evaluations are recorded in `trace`, and the result's own graph stays empty."""
        task = TASKS[self.task]
        return task.shaft_result(self.pairing, trace) if self.pairing else task.position_result(self.ends[0], trace)

    def add_effects(self, result: Result) -> None:
        """Marks the assumptions of its result that would change the answer."""
        for end, selection in zip(getattr(result, "supports", [result]), self.ends, strict=True):
            add_effects(end.assumptions, selection)
        if self.pairing:
            shaft = self.pairing.shaft
            add_load_effects(result.assumptions, shaft.worked.evaluation, shaft.statement.guesses(shaft.adviser.base))


def run(
    adviser: Adviser, statement: Statement, task: str, *, first_only: bool = False, patience: float = math.inf
) -> Run:
    """`first_only` leaves out the alternatives of a position, and `patience` limits the candidates evaluated."""
    if statement.is_shaft:
        from expert.shaft.layout import Shaft

        pairing = TASKS[task].shaft(Shaft(adviser, statement, task))
        return Run(task, pairing.ends, pairing)
    return Run(task, [TASKS[task].position(Position(adviser, statement, task), first_only, patience)])


def consult(
    adviser: Adviser, statement: Statement, task: str, *, explain: bool = True, effects: bool = False
) -> Result:
    """The whole answer. Without `explain` the graph stays empty, which saves time in bulk.

    `effects` tries other values of the assumptions, which is worth its time only where one answer is shown.
    """
    trace = Trace(adviser.base) if explain else None
    done = run(adviser, statement, task)
    result = done.result(trace)
    if effects:
        done.add_effects(result)
    if trace:
        result.explanation = Explanation.model_construct(**trace.node_link())
    return result


def task_of(statement: Statement) -> str:
    """A case that names or describes the bearing of every position is a review."""
    return "review" if all(names_a_bearing(end.values) for end in statement.positions()) else "recommend"
