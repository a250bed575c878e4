"""The assumptions that an answer rests on, read off an evaluation."""

from functools import lru_cache

from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation
from expert.engine.facts import Fact
from expert.engine.record import Entry, Record
from expert.engine.rule import holds
from expert.language import Locale, Message, Words, say
from expert.language.locale import current
from expert.result.findings import GUESS, why
from expert.result.model import Assumption

_OWN_CHOICE = Message("Not stated, so the adviser's own choice is used.")


def assumptions(evaluation: Evaluation, base: RuleBase, *, brief: bool = False) -> list[Assumption]:
    """The assumed facts that the answer rests on: the guesses, then the rest in the order of the case reference.

    With `brief` they have no reasons, and are shared between answers.
    """
    facts, stages, locale = evaluation.facts, list(evaluation.lineage()), current()
    defaults = _defaults_used(base, *(stage.record for stage in stages))
    stand_ins = base.having("stands_in") if facts.get("task") == "review" else ()
    unstated = {name for name in stand_ins if name in facts and not evaluation.stated(name)}
    unlisted = [name for name, when in base.listed_when.items() if name in defaults and not holds(when, facts)]
    names = unstated.union(defaults.difference(unlisted))
    if facts.get("element") == "sliding":  # most defaults are those of a rolling bearing
        names &= _behind_the_checks(evaluation)
    found = [assumption(name, base.facts[name], facts[name], GUESS) for stage in stages for name in stage.guessed]
    for name in filter(names.__contains__, base.assumable):
        if brief and type(facts[name]) in (str, float, bool):
            found.append(_without_reason(name, facts[name], base, locale))
        else:
            because = _OWN_CHOICE if name in unstated else why(evaluation, name, base)
            found.append(assumption(name, base.facts[name], facts[name], because))
    return found


@lru_cache(maxsize=64)
def _defaults_used(base: RuleBase, *records: Record) -> frozenset[str]:
    """A default for a case key counts even if no rule fired on it, since another value might have fired one."""
    parts = [_defaults_in(entry, base) for record in records for entry in record.entries]
    assumed, read = set[str]().union(*(part[0] for part in parts)), set[str]().union(*(part[1] for part in parts))
    return frozenset(name for name in assumed if name in read or base.facts[name].group)


@lru_cache(maxsize=4096)
def _defaults_in(entry: Entry, base: RuleBase) -> tuple[list[str], list[str]]:
    """The facts that one layer has assumed, and those that it has read and that may be assumptions."""
    assumed = (name for name, steps in entry.causes.items() if steps[0].assumed and name in base.assumable)
    read = (name for step in entry.fired for name in step.reads if name in base.assumable)
    return [name for name in assumed if name not in base.having("bookkeeping")], list(read)


@lru_cache(maxsize=2048, typed=True)
def _without_reason(name: str, value: object, base: RuleBase, locale: Locale) -> Assumption:
    return assumption(name, base.facts[name], value, "")


def _behind_the_checks(evaluation: Evaluation) -> set[str]:
    waiting = [name for stage in evaluation.lineage() for name in stage.record.judged]
    found = {"axial_load", "misalignment"}  # their checks are silent at zero
    while waiting:
        if (name := waiting.pop()) in evaluation.facts and name not in found:
            found.add(name)
            waiting += (read for step in evaluation.decided_by(name) for read in step.reads)
    return found


def assumption(name: str, fact: Fact, value: object, because: Words) -> Assumption:
    label, shown = str(fact.label), str(fact.show(value))
    text = say("{fact}: {value}", fact=label, value=shown)
    return Assumption(fact=name, value=value, reason=str(because), text=text, label=label, shown=shown)
