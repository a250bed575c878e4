"""Taking an answer into a case, and dropping the answers that a changed one leaves behind."""

from collections.abc import Iterator
from dataclasses import replace

from expert.adviser import Adviser
from expert.case.parser import folded
from expert.case.statement import Statement
from expert.engine.base import RuleBase
from expert.engine.rule import fires
from expert.errors import InputError, Problem
from expert.interview.dependencies import dependencies
from expert.interview.probes import typical_value
from expert.interview.progress import dependent_details, gaps, without
from expert.selection.position import Position
from expert.selection.recommendation import missing_duty
from expert.shaft.layout import Shaft
from expert.tasks import task_of


def case_key(written: str, base: RuleBase) -> str:
    """The key that a spelling such as "Radial load" stands for."""
    return written if written in base.facts else folded(str(written))


def displaced(adviser: Adviser, before: Statement, after: Statement, name: str) -> list[str]:
    """The keys to drop now that `name` is answered as in `after`.

    A first answer drops nothing, and is refused if it contradicts the case. A changed one prevails over other
    answers, but not over the keys that the interview never asks for.
    """
    dropped: list[str] = []
    if name in (*before.values, *before.declined) and before.values.get(name) != after.values.get(name):
        dropped += _left_behind(adviser, before, after, name)
        for key in after.values:
            fact, kept = adviser.base.facts[key], without(after, dropped)
            if key != name and (fact.question or fact.advice) and (faults := _faults(adviser, kept, name)):
                fewer = _faults(adviser, without(kept, [key]), name)
                if len(fewer) < len(faults):
                    dropped.append(key)
    if faults := _faults(adviser, without(after, dropped), name):
        raise InputError(*(replace(fault, place="") for fault in faults))
    return dropped


def _faults(adviser: Adviser, statement: Statement, name: str) -> tuple[Problem, ...]:
    """What is wrong with a case, apart from its being unfinished."""
    try:
        task = task_of(statement)
        missing = ["axial_load" if statement.values.get(gap.key) == 0 else gap.key for gap in gaps(adviser, statement)]
        unfinished = [adviser.base.name("travel_speed")] if "speed" in missing else []
        whole = without(statement, unfinished).changed({key: typical_value(key, adviser.base) for key in missing})
        if whole.is_shaft:
            Shaft(adviser, whole, task)
        elif (
            name in adviser.base.having("step")
            and task == "recommend"
            and not statement.values.keys().isdisjoint(missing)
        ):
            # Both loads are stated, and both are nil.
            return tuple(missing_duty(Position(adviser, whole, task)))
        elif "duty" in whole.values:
            Position(adviser, whole, task)
    except InputError as error:
        return error.problems
    return ()


def _left_behind(adviser: Adviser, before: Statement, after: Statement, name: str) -> Iterator[str]:
    """The design under review goes with its bearing, and a follow-up with the answer that raised it."""
    base = adviser.base
    known, present = dependencies(base), [key for key in base.facts if key in after.values or key in after.declined]
    if task_of(before) == "review" and task_of(after) == "recommend":
        yield from (key for key in present if key != name and base.facts[key].stage and not base.facts[key].question)
    if name not in after.values:
        yield from dependent_details(adviser, before, name)
    for key in present:
        if key in known.presets(name) and base.facts[key].question:
            # A follow-up is a fact that the rules assume only under a condition, such as there being an axial load.
            raised = [any(fires(step, case.values) for step in known.setters[key]) for case in (before, after)]
            if raised == [True, False] and not (key in base.having("step") and after.values.get(key)):
                yield key
