"""An answer cut down to what a change of input can alter, and got as cheaply as it can be."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from expert.adviser import Adviser
from expert.case.statement import Statement
from expert.engine.base import RuleBase
from expert.language import Message, Words, all_of, say
from expert.result import findings
from expert.result.model import Check
from expert.selection.search import size_of
from expert.selection.solution import checks_of, designations
from expert.shaft.result import shaft_checks
from expert.tasks import run

Subject = tuple[int | None, str]  # a support's number where there are two, and a choice or a check

_BECOMES = {
    "bearing": Message("the bearing becomes {value}"),
    "shaft_fit": Message("the shaft fit becomes {value}"),
    "housing_fit": Message("the housing fit becomes {value}"),
    "cage": Message("the cage becomes {value}"),
    "external_seal": Message("the external seal becomes {value}"),
    "lubricant": Message("the lubricant becomes {value}"),
}
_VERDICTS = {
    "fail": Message("the {check} check fails"),
    "warn": Message("the {check} check warns"),
    None: Message("the {check} check is no longer a finding"),
}


class Outcome(NamedTuple):
    task: str
    bearings: tuple[str, ...]  # as ordered; empty if there is no solution
    details: Mapping[Subject, str | None]  # the choices of a recommendation, or the findings of a review
    gist: tuple[object, ...]  # the sizes chosen, or the checks failed

    def against(self, earlier: "Outcome", base: RuleBase) -> str:
        """What differs, in words."""
        if not self.bearings:
            return say("there is no solution")
        if not earlier.bearings:
            return say("there is a solution: {bearings}", bearings=all_of(self.bearings))
        if self.gist != earlier.gist and self.bearings != earlier.bearings:
            return say("it becomes {bearings}", bearings=all_of(self.bearings))
        subjects = {**self.details, **earlier.details}
        changed = {key: self.details.get(key) for key in subjects if self.details.get(key) != earlier.details.get(key)}
        return "; ".join(self._phrases(changed, base))

    def _phrases(self, changed: Mapping[Subject, str | None], base: RuleBase) -> Iterator[str]:
        twice = [
            name for (number, name), value in changed.items() if number == 1 and ((2, name), value) in changed.items()
        ]
        if len(self.bearings) > 2:
            twice = []
        for name in twice:
            yield say("at both supports {change}", change=self._change(name, changed[1, name], base))
        for (number, name), value in changed.items():
            change = self._change(name, value, base)
            if number is None:
                yield str(change)
            elif name not in twice:
                yield say("at support {number} {change}", number=number, change=change)

    def _change(self, name: str, value: str | None, base: RuleBase) -> Words:
        if self.task == "review":
            return _VERDICTS[value].given(check=str(base.checks[name].title).lower())
        return _BECOMES[name].given(value=base.facts[name].show(value))


def outcome(adviser: Adviser, statement: Statement, task: str) -> Outcome:
    """Raises InputError for a case that contradicts itself."""
    done = run(adviser, statement, task, first_only=True)
    ends = [(position, bearing) for position, bearing, _ in done.ends if bearing]
    if len(ends) < len(done.ends):
        return Outcome(task, (), {}, ())
    names = tuple(designations(*end)[0] for end in ends)
    numbers = (1, 2) if done.pairing else (None,)
    details: dict[Subject, str | None] = {}
    if task == "review":
        for number, (_, bearing) in zip(numbers, ends, strict=True):
            details |= _findings(number, checks_of(bearing, adviser.base))
        details |= _findings(None, shaft_checks(done.pairing) if done.pairing else [])
        failed = frozenset(subject for subject, verdict in details.items() if verdict == "fail")
        return Outcome(task, names, details, (failed,))
    for number, name, (_, bearing) in zip(numbers, names, ends, strict=True):
        details |= {(number, key): name if key == "bearing" else bearing.facts.get(key) for key in _BECOMES}
    return Outcome(task, names, details, tuple(size_of(bearing.row) for _, bearing in ends))


def _findings(number: int | None, checks: list[Check]) -> dict[Subject, str | None]:
    return {(number, check.id): check.status for check in filter(findings.is_open, checks)}
