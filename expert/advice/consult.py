"""The way in for a parsed case: one position or a whole shaft, recommended or reviewed."""

from expert.advice.adviser import Adviser
from expert.advice.answer import SOLUTIONS, explanation, recommendation, require_duty, review_of
from expert.advice.position import Position
from expert.advice.result import Result
from expert.advice.search import Search
from expert.advice.shaft.answer import shaft_result
from expert.advice.statement import Statement
from expert.engine.trace import Trace


def consult(adviser: Adviser, statement: Statement, task: str, *, explain: bool = True) -> Result:
    """`task` is recommend or review. Without `explain` the graph stays empty, which saves time in bulk."""
    trace = Trace(adviser.base) if explain else None
    result: Result
    if statement.is_shaft:
        result = shaft_result(adviser, statement, task, trace)
    elif task == "review":
        position = Position(adviser, statement, task)
        result = review_of(position, position.as_stated(), trace)
    else:
        search = Search(Position(adviser, statement, task))
        require_duty(search.position)
        search.best(SOLUTIONS)
        result = recommendation(search, trace)
    if trace:
        result.explanation = explanation(trace)
    return result
