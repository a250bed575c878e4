"""The loads that an answer rests on, and what it says of those that were worked out."""

from typing import Any

from expert.case.from_machine import Worked
from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation
from expert.language import Joined, Message, all_of, say
from expert.result import findings
from expert.result.assumed import assumptions
from expert.result.model import Loads, Note


def loads(evaluation: Evaluation) -> Loads:
    facts = evaluation.facts
    return Loads(radial_n=facts.get("radial_load"), axial_n=facts.get("axial_load"), speed_rpm=facts.get("speed"))


def add_workings(fields: dict[str, Any], worked: Worked, base: RuleBase) -> None:
    """One line on what was worked out, ahead of the notes and assumptions of the working."""
    if not (evaluation := worked.evaluation):
        return
    figures = {key: value for key, value in worked.values.items() if key in base.having("step")}
    if "forces" in worked.links:
        figures = {
            name: evaluation.facts[name] for name in base.having("machine_force") if evaluation.facts.get(name)
        } | figures
    if not figures:
        text = say("The stated loads are used, so none was worked out from the machine.")
        fields["notes"].insert(0, Note(topic="loads", text=text, source=say("the case")))
        return
    named = (
        Message("{fact} {value}", fact=base.facts[key].label, value=base.facts[key].show(value))
        for key, value in figures.items()
    )
    line = say("Worked out, not stated: {figures}.", figures=Joined(", ", named))
    used = _behind(worked)
    keys = [base.facts[key].label for key in base.having("machine_figure") if key in used]
    own = [
        Note(topic=rule.note, text=str(findings.spoken(rule, evaluation, base)), source=str(rule.source))
        for rule in evaluation.effects
        if rule.note
    ]
    fields["notes"][:0] = [Note(topic="loads", text=line, source=str(all_of(keys))), *own]
    assumed = assumptions(evaluation, base)
    fields["assumptions"][:0] = [one for one in assumed if one.fact in evaluation.causes and one.fact in used]


def _behind(worked: Worked) -> set[str]:
    """The facts that went into what was worked out."""
    assert worked.evaluation
    found: set[str] = set()
    waiting = [fact for _, fact in worked.links.values()]
    while waiting:
        if (name := waiting.pop()) not in found and name in worked.evaluation.facts:
            found.add(name)
            waiting += (read for step in worked.evaluation.causes.get(name, ()) for read in step.reads)
    return found
