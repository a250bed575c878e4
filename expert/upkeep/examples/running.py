"""Running a worked example, and holding its answer against what is expected."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, get_args

from expert.adviser import Adviser
from expert.case.parser import parse_case
from expert.case.statement import Statement
from expert.diagnosis.examination import examine
from expert.diagnosis.weighing import Weighing
from expert.engine.base import RuleBase
from expert.engine.conditions import clauses, literal
from expert.engine.evaluation import Evaluation
from expert.engine.facts import CHECK
from expert.engine.rule import holds
from expert.errors import InputError, Problem, did_you_mean
from expert.language import Message, say
from expert.result import findings
from expert.result.diagnosis import Standing
from expert.result.model import Solution, Status
from expert.selection.drawing import drawn
from expert.selection.search import Selection
from expert.selection.solution import checks_of, solution
from expert.shaft.result import shaft_checks
from expert.tasks import run
from expert.upkeep.examples.files import Example

_ABOUT_THE_ANSWER = ("status", "designation", "excluded", "fires", "says")
_ABOUT_A_DIAGNOSIS = ("standing", "causes")


class Outcome(NamedTuple):
    example: Example
    misses: list[str]  # empty if it holds
    fired: frozenset[str]  # the rules that fired for the answer or for the screening of types


@dataclass
class _Answer:
    """What an expectation is held against."""

    evaluation: Evaluation
    status: Status
    policy: Evaluation
    solution: Solution | None = None
    types: Mapping[str, Evaluation] = field(default_factory=dict)
    supports: Sequence["_Answer"] = ()
    worked: Evaluation | None = None  # the loads from the machine
    against_rows: Sequence[str] = ()  # the rules that put other candidates out
    weighing: Weighing | None = None  # of a diagnosis, whose `evaluation` is that of the likeliest cause

    def fired(self) -> set[str]:
        stages = [*self.evaluation.lineage(), self.policy, *self.types.values()]
        stages += filter(None, [self.worked])
        stages += (cause.evaluation for cause in (self.weighing.causes if self.weighing else ()))
        own = {step.id for stage in stages for step in stage.fired}
        return own.union(self.against_rows, *(one.fired() for one in self.supports))


def run_example(adviser: Adviser, example: Example) -> Outcome:
    """A fault in the example itself, such as an unknown key, raises InputError with its place."""
    try:
        answer = _answer(adviser, parse_case(example.case, adviser.base, place=example.place), example.task)
        return Outcome(example, list(_misses(example.expect, answer, adviser.base)), frozenset(answer.fired()))
    except InputError as error:
        no_line = ("", example.place.rpartition(":")[0])
        placed = (replace(one, place=example.place) if one.place in no_line else one for one in error.problems)
        raise InputError(*placed) from None


def unfired(base: RuleBase, outcomes: Iterable[Outcome]) -> list[str]:
    """The rules and rows that fired in none of the examples."""
    fired = frozenset().union(*(outcome.fired for outcome in outcomes))
    return [name for name in base.rules if name not in fired]


def _answer(adviser: Adviser, statement: Statement, task: str) -> _Answer:
    if task == "diagnose":
        return _of_failure(adviser, statement)
    done = run(adviser, statement, task, first_only=True)
    ends = list(map(_of_position, done.ends))
    if not done.pairing:
        return replace(ends[0], worked=done.ends[0].position.worked.evaluation)
    status = findings.worst(
        [findings.status(shaft_checks(done.pairing), done.pairing.evaluation), *(end.status for end in ends)]
    )
    shaft = done.pairing.shaft
    policy = shaft.whole.policy.evaluation
    return _Answer(done.pairing.evaluation, status, policy, supports=ends, worked=shaft.worked.evaluation)


def _of_failure(adviser: Adviser, statement: Statement) -> _Answer:
    """Its status is that of the review."""

    def of(weighing: Weighing) -> _Answer:
        position, reviewed = weighing.position, weighing.candidate
        status = findings.status(checks_of(reviewed, adviser.base), reviewed.evaluation) if reviewed else "not_judged"
        evaluation = weighing.ranked[0].evaluation if weighing.ranked else weighing.evaluation
        return _Answer(evaluation, status, position.policy.evaluation, weighing=weighing)

    examination = examine(adviser, statement)
    return replace(of(examination.first), supports=[of(one) for one in examination.weighings if one.support])


def _of_position(selection: Selection) -> _Answer:
    position, bearing, search = selection
    policy, types = position.policy.evaluation, search.types if search else {}
    # A bearing that the case names is looked at even where it fails, so that an example can say why it does.
    shown = bearing or (next(iter(search.outcomes.values())) if search and position.pinned else None)
    if not shown:
        return _Answer(position.case, "no_solution", policy, types=types)
    found = solution(position, shown)
    return _Answer(
        drawn(position, shown),
        findings.status(found.checks, shown.evaluation) if bearing else "no_solution",
        policy,
        found,
        types,
        against_rows=[rule.id for row in (search.ranked if search else ()) for rule in row.evaluation.exclusions],
    )


def _misses(expect: Mapping[str, Any], answer: _Answer, base: RuleBase) -> Iterator[str]:
    for name, wanted in expect.items():
        if name == "supports":
            yield from _misses_of_supports(wanted, answer, base)
        elif (
            name in _ABOUT_THE_ANSWER
            or name == "note"
            or (name in base.facts and base.facts[name].type == "list")
            or (answer.weighing and name in _ABOUT_A_DIAGNOSIS and name not in base.facts)
        ):
            yield from _misses_among(name, wanted, answer, base)
        elif name not in base.facts:
            mend = did_you_mean(name, [*base.facts, *_ABOUT_THE_ANSWER], say("Name a fact or a check."))
            raise InputError(Problem(say("cannot be expected."), mend, name))
        else:
            facts = answer.policy.facts | answer.evaluation.facts
            if name.startswith(CHECK) and answer.solution:  # as the user sees them
                facts = facts | {CHECK + check.id: check.status for check in answer.solution.checks}
            if not holds(clauses({name: wanted}, base.facts), facts):
                steps = answer.evaluation.decided_by(name) if name in answer.evaluation.facts else ()
                named = {"fact": name, "value": _written(facts.get(name)), "wanted": _written(wanted)}
                if steps:
                    rule = f"{steps[0].id} ({steps[0].place})"
                    yield say("{fact} is {value} by {rule}; expected {wanted}", rule=rule, **named)
                else:
                    yield say("{fact} is {value}; expected {wanted}", **named)


def _misses_of_supports(wanted: Any, answer: _Answer, base: RuleBase) -> Iterator[str]:
    listed = isinstance(wanted, list) and all(isinstance(one, Mapping) for one in wanted)
    if not listed or not answer.supports or len(wanted) != len(answer.supports):
        raise InputError(
            Problem(
                say("is for a whole shaft."), say("Give a set of expectations for each support, in order."), "supports"
            )
        )
    for number, (expect, support) in enumerate(zip(wanted, answer.supports, strict=True), start=1):
        yield from (
            say("support {number}: {miss}", number=number, miss=miss) for miss in _misses(expect, support, base)
        )


def _misses_among(name: str, wanted: Any, answer: _Answer, base: RuleBase) -> Iterator[str]:
    """Of a status or designation, one of those listed must hold. Of anything else, each must be there."""
    if name in ("status", "designation", "standing") and isinstance(wanted, list):
        wanted = {"in": wanted}
    found = _found(name, answer, base)
    if name in ("fires", "says"):  # there are too many of these to show
        unwanted, lacking = Message("{fact}: did not expect {items}"), Message("{fact}: expected {items}")
    else:
        unwanted, lacking = (
            Message("{fact} is {value}; did not expect {items}"),
            Message("{fact} is {value}; expected {items}"),
        )
    named = {"fact": name, "value": _written(sorted(found)) or say("empty")}
    for relation, listed in (wanted if isinstance(wanted, Mapping) else {"all": wanted}).items():
        items = [_item(name, item, base) for item in (listed if isinstance(listed, list) else [listed])]
        if relation not in ("all", "in", "not") or not items:
            raise InputError(
                Problem(say("cannot be expected so."), say("Write a value, a list, or {not: value}."), name)
            )
        if name == "fires":  # nothing is asked of a released rule that has no successor
            items = [item for item in items if base.book.named(item)]
            there = [item for item in items if found.intersection(base.book.named(item))]
        else:
            there = [item for item in items if any(item in one if name == "says" else item == one for one in found)]
        missing = [item for item in items if item not in there]
        if relation == "not" and there:
            yield str(unwanted.given(items=_written(there), **named))
        elif (relation == "all" and missing) or (relation == "in" and items and not there):
            yield str(lacking.given(items=_written(missing), **named))


def _item(name: str, item: Any, base: RuleBase) -> Any:
    """A misspelt item is refused, or `not` would hold for ever."""
    if name == "fires" and str(item) not in base.book:
        raise InputError(
            Problem(
                say("{name} is not a rule.", name=item),
                did_you_mean(str(item), [*base.book.entries, *base.rules]),
                name,
            )
        )
    if (
        name in ("status", "standing")
        and name not in base.facts
        and item not in (statuses := get_args(Status if name == "status" else Standing))
    ):
        mend = did_you_mean(str(item), statuses, say("Choose from {choices}.", choices=", ".join(statuses)))
        raise InputError(Problem(say("cannot be {value}.", value=item), mend, name))
    if name == "causes" and name not in base.facts:
        return literal(base.name("cause"), item, base.facts)
    if name == "excluded" or name in base.facts:
        return literal("type" if name == "excluded" else name, item, base.facts)
    return str(item)


def _found(name: str, answer: _Answer, base: RuleBase) -> set[Any]:
    evaluation, chosen = answer.evaluation, answer.solution
    effects = evaluation.all_effects()
    if name == "status":
        return {answer.status}
    if answer.weighing and name in _ABOUT_A_DIAGNOSIS and name not in base.facts:
        return {answer.weighing.standing} if name == "standing" else {cause.id for cause in answer.weighing.ranked}
    if name == "designation":
        return {chosen.bearing.designation, chosen.bearing.gost} - {None} if chosen else set()
    if name == "excluded":
        own = [evaluation.facts["type"]] if any(rule.exclude == "type" for rule in effects) else []
        return {*own, *(kind for kind, screened in answer.types.items() if screened.exclusions)}
    if name == "note":
        return {rule.note for rule in effects if rule.note}
    if name == "says":
        reasons = [findings.why(evaluation, fact, base) for stage in evaluation.lineage() for fact in stage.causes]
        return set(map(str, [*reasons, *(findings.spoken(rule, evaluation, base) for rule in effects)]))
    if name == "fires":
        return answer.fired()
    return set(evaluation.facts.get(name) or answer.policy.facts.get(name, ()))


def _written(value: Any) -> str:
    if isinstance(value, Mapping):
        return ", ".join(f"{key} {_written(item)}" for key, item in value.items())
    if isinstance(value, list | tuple):
        return ", ".join(map(_written, value))
    if isinstance(value, bool):
        return str(value).lower()
    return say("not known") if value is None else f"{value:g}" if isinstance(value, float) else str(value)
