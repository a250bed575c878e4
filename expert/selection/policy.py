"""What the rules of rules/policy say about how to work on a case."""

from expert.engine.evaluation import Evaluation
from expert.errors import InputError, Problem
from expert.language import say


class Policy:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation

    def number(self, name: str) -> float:
        if (value := self.evaluation.get(name)) is None:
            mend = say("Switch the rule that does back on, or add one.")
            raise InputError(Problem(say("No rule decides this."), mend, name))
        return float(value)

    def count(self, name: str) -> int:
        return int(self.number(name))

    def listed(self, name: str) -> tuple[str, ...]:
        return tuple(self.evaluation.get(name, ()))
