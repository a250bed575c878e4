"""The interview about a failure. A question about a symptom bears the name of its fact, such as `seen.rust`."""

from collections.abc import Iterator

from expert.adviser import Adviser
from expert.case.statement import Statement, names_a_bearing, observed_in
from expert.diagnosis.examination import examine, require_symptoms
from expert.diagnosis.questions import best_questions
from expert.diagnosis.result import title
from expert.diagnosis.weighing import Weighing
from expert.diagnosis.words import Seen, by_short_name, read_symptoms, with_seen
from expert.engine.base import RuleBase
from expert.interview.question import Choice, Question, Why
from expert.interview.shown_units import as_example
from expert.language import say
from expert.reading.quantity import parse_flag

_LEFT_IF_WEAK = 4


def is_failure(statement: Statement, base: RuleBase) -> bool:
    return any(map(observed_in(base), statement.positions()))


def check_failure(adviser: Adviser, statement: Statement) -> None:
    """Raises InputError if the case cannot be diagnosed."""
    require_symptoms(adviser, statement)
    examine(adviser, statement)


def seen_facts(statement: Statement, base: RuleBase) -> Seen:
    """What the case says of each symptom, by the name of its fact."""
    names, entries = by_short_name(base, "symptom"), statement.values.get(base.name("symptoms"), ())
    return {names[symptom]: seen for symptom, seen in read_symptoms(entries, base).items()}


def failure_answer(
    statement: Statement, base: RuleBase, name: str, typed: str | None
) -> tuple[str, str | list[str] | None]:
    """The key of the case that takes an answer, and what is written there. None is "I don't know"."""
    if name not in base.having("symptom"):
        return name, typed
    key, seen = base.name("symptoms"), None if typed is None else parse_flag(typed)
    return key, with_seen(statement.values.get(key, ()), name.rpartition(".")[2], seen, base)


def next_about_failure(adviser: Adviser, statement: Statement) -> Question | None:
    """None once a cause is clear, nothing would tell the causes apart, or too many questions have found nothing."""
    base, weighing = adviser.base, examine(adviser, statement).first
    if weighing.standing == "clear" or statement.supports:  # an answer would have to name its support
        return None
    room = int(weighing.figure("diagnosis.most_misses")) - sum(not seen for seen in weighing.seen.values())
    left = max(min(_LEFT_IF_WEAK if weighing.standing == "weak" else len(weighing.rivals), room - 1), 0)
    if design := list(_design_keys(weighing, statement, last_resort=room <= 0)):
        name, why = design[0]
        question = failure_question(base, name, why)
        if name == "bearing":
            question.meaning = " ".join([why, say("The load and the speed are asked next. You can skip this.")])
        return question.model_copy(update={"left": left + len(design) - 1})
    for inquiry in best_questions(weighing, 1) if room > 0 else ():
        name = by_short_name(base, "symptom")[inquiry.symptom] if inquiry.symptom else inquiry.key
        return failure_question(base, name, inquiry.why).model_copy(update={"left": left})
    return None


def _design_keys(weighing: Weighing, statement: Statement, *, last_resort: bool) -> Iterator[tuple[str, str]]:
    """The open keys of the design that would speak for or against a leading cause, each with the reason."""
    leading, named = [*weighing.ranked[:1], *weighing.rivals], names_a_bearing(statement.values)
    few = weighing.standing == "close" and len(leading) <= weighing.figure("diagnosis.few")
    if statement.is_shaft or "duty" in statement.values or not (few or last_resort):
        return
    if not statement.declined.isdisjoint(("bearing", "radial_load", "speed")):
        return
    closed = {*statement.values, *statement.declined, *(["bearing"] if named else [])}
    for cause in leading:
        for key in cause.evaluation.get("diagnosis.design_keys", ()):
            if (key := cause.base.name(key)) not in closed:
                closed.add(key)
                yield key, say("The design can show whether the cause is {cause}.", cause=title(cause))


def failure_question(base: RuleBase, name: str, why: str = "") -> Question:
    """For a symptom or a key of the case. Nothing is assumed for "I don't know"."""
    fact = base.facts[name]
    text, typical, unknown = str(fact.question), fact.typical, say("It counts for no cause, and against none.")
    if name == base.name("symptoms"):
        text, typical = say("What did you see, hear or measure?"), "runs hot, noisy, no rust"
        unknown = say("A diagnosis needs at least one symptom.")
    elif name == "bearing":
        text, typical = say("Which bearing is it? Give all that is marked on it."), "6208-2RS1/C3"
        unknown = say("The diagnosis goes on without the design.")
    elif name == "radial_load":
        text = say("What radial load did the bearing carry?")
    return Question(
        fact=name,
        label=str(fact.label),
        text=text or say("Which {fact} does the design have?", fact=fact.label),
        type=fact.type,
        unit=fact.unit,
        typical=as_example(typical, fact.unit) if fact.type not in ("flag", "choice") else "",
        choices=[Choice(value=value, words=str(fact.show(value))) for value in fact.possible],
        meaning=str(fact.meaning),
        why=Why(decision=base.name("cause"), text=why, rule="", reason="", source="") if why else None,
        required=False,
        assumed=None,
        if_unknown=unknown,
    )
