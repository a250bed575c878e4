"""Putting a question into words, from its fact's declaration and the case so far."""

from dataclasses import replace

from expert.adviser import Adviser
from expert.case.statement import Statement
from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation
from expert.errors import InputError
from expert.interview.dependencies import dependencies
from expert.interview.probes import typical_value
from expert.interview.progress import Gap, cannot_do_without, dependent_details, gaps, settled, wants_a_guess, without
from expert.interview.question import Choice, Question, Why
from expert.interview.reasons import why_in_principle, why_on_trial
from expert.interview.shown_units import as_example
from expert.interview.trials import Trial, Trials
from expert.language import say
from expert.result import findings


def question_on_trial(trials: Trials, name: str, witness: Trial | None) -> Question:
    base = trials.adviser.base
    why = why_on_trial(name, witness, base) if witness else why_in_principle(name, base)
    if name in base.having("asked_for_a_load") and trials.worked.evaluation:
        return _question(name, base, why, (None, _stand_in(name, trials.worked.evaluation, base), ""), False)
    return _question(name, base, why, _if_unknown(name, trials.outcome.ends[0].evaluation, base), False)


def question_about(adviser: Adviser, statement: Statement, name: str) -> Question:
    """The question for any key, as if the case lacked it."""
    base, estimate = adviser.base, wants_a_guess(adviser, statement, name)
    statement = without(statement, [name, *dependent_details(adviser, statement, name)])
    missing = gaps(adviser, statement)
    if not missing:
        trials = Trials(adviser, statement)
        return question_on_trial(trials, name, trials.witness(name))
    gap = next((gap for gap in missing if name in gap.ways), None)
    others = _other_ways(adviser, statement, name, gap) if gap else []
    # Only a load or speed itself can be guessed. A thrust is the last way where the radial load is nil.
    is_last = name in base.having("step") and not others and (bool(gap) or (name == "axial_load" and _no_way(missing)))
    required = is_last and cannot_do_without(statement)
    if required:
        fallback = say("No assumption is possible, and no bearing can be sized without it.")
    elif gap and others and name == gap.key:
        fallback = say(
            "It is worked out from the machine, starting with the {figure}.", figure=base.facts[others[0]].label
        )
    elif others:
        fallback = say("The {figure} is asked for instead.", figure=base.facts[others[0]].label)
    elif gap and cannot_do_without(statement):
        fallback = say("Nothing else gives the {figure}, so it has to be guessed.", figure=base.facts[gap.key].label)
    elif gap:
        fallback = say("No assumption is possible; the checks that need it show unknown.")
    else:
        fallback = say("It is left to the rules, and the answer lists what they assume.")
    why = _why_unevaluated(adviser, statement, name, [gap.key for gap in missing])
    question = _question(name, base, why, (None, fallback, ""), required)
    if estimate:
        text = say("What is your best guess of the {figure}?", figure=base.facts[name].label)
        hint = say("Nothing that you know gives it. The answer is marked as a guess.")
        return question.model_copy(update={"text": text, "meaning": hint})
    if gap and others and name == gap.key == "radial_load":
        offer = say("If you don't know it, say so, and it is worked out from the machine.")
        return question.model_copy(update={"meaning": f"{question.meaning} {offer}", "typical": ""})
    return question


def _no_way(missing: list[Gap]) -> bool:
    return any(gap.key == "radial_load" and not gap.ways for gap in missing)


def _other_ways(adviser: Adviser, statement: Statement, name: str, gap: Gap) -> list[str]:
    """What would be asked after "I don't know"."""
    declined = replace(statement, declined=statement.declined | {name})
    return next((other.ways for other in gaps(adviser, declined) if other.key == gap.key), [])


def _why_unevaluated(adviser: Adviser, statement: Statement, name: str, missing: list[str]) -> Why | None:
    """Typical figures stand in for the missing ones, so that there is an outcome to move."""
    base = adviser.base
    if name in base.having("asked_for_a_load"):
        why = why_in_principle(name, base)
        waiting = "speed" if "radial_load" not in missing else "radial_load"
        text = say("The {decision} is worked out from it.", decision=base.facts[waiting].label)
        return why and why.model_copy(update={"decision": waiting, "text": text})
    keys = {*missing, *({"bore"} - settled(statement, base))}
    try:
        trials = Trials(adviser, statement.changed({key: typical_value(key, base) for key in keys}))
    except InputError:  # a typical figure contradicts the case
        return why_in_principle(name, base)
    witness = trials.witness(name, thorough=name != "machine")
    return why_on_trial(name, witness, base, on_typical_figures=True) if witness else why_in_principle(name, base)


def _stand_in(name: str, loads: Evaluation, base: RuleBase) -> str:
    """What the working of the load assumes in place of a figure of the machine."""
    for step in dependencies(base).readers.get(name, ()):
        for fact in step.outputs:
            if fact in loads.facts and name in step.reads and any(one.assumed for one in loads.decided_by(fact)):
                named = {"fact": base.facts[fact].label, "value": base.facts[fact].show(loads.facts[fact])}
                return say("Assumed: {fact} {value}.", **named)
    if name == "span":
        return say("The answer is for the more loaded position alone.")
    return say("It is left to the rules, and the answer lists what they assume.")


def _if_unknown(name: str, evaluation: Evaluation, base: RuleBase) -> tuple[object, str, str]:
    """The assumed value, a sentence on it, and an example of an answer."""
    fact, value = base.facts[name], evaluation.facts.get(name)
    steps = evaluation.decided_by(name) if value is not None else ()
    example = str(value) if value is not None and fact.type == "text" else ""
    if steps and steps[0].assumed:
        named = {"fact": fact.label, "value": fact.show(value), "reason": findings.why(evaluation, name, base)}
        return value, say("Assumed: {fact} {value}. {reason}", **named), example
    if value is None and (fact.stage or name == base.name("locating_end")):
        return None, say("The adviser chooses the {fact} itself.", fact=fact.label), example
    if value is None:
        return None, say("Nothing is assumed; the rules that need it do not apply."), example
    if evaluation.facts["task"] == "review":
        return (
            value,
            say("The advised {value} is assumed, and its checks show unknown.", value=fact.show(value)),
            example,
        )
    return None, say("The adviser chooses the {fact} itself.", fact=fact.label), example


def _question(name: str, base: RuleBase, why: Why | None, unknown: tuple[object, str, str], required: bool) -> Question:
    fact = base.facts[name]
    assumed, if_unknown, example = unknown
    typical = fact.typical or example
    if required and not typical_value(name, base):  # a load of nil is no example of the only load
        typical = ""
    # What the rules assume for this machine is more typical of it than the figure for all machines.
    if assumed is not None and fact.type != "text" and assumed != typical_value(name, base):
        typical = ("yes" if assumed else "no") if fact.type == "flag" else str(assumed).removesuffix(".0")
    return Question(
        fact=name,
        label=str(fact.label),
        text=str(fact.question) or say("Which {fact} does the design have?", fact=fact.label),
        type=fact.type,
        unit=fact.unit,
        typical=as_example(typical, fact.unit),
        choices=[Choice(value=value, words=str(fact.show(value))) for value in fact.possible],
        meaning=str(fact.meaning),
        why=why,
        required=required,
        assumed=assumed,
        if_unknown=if_unknown,
    )
