"""An examination as a diagnosis, and as a graph."""

from collections.abc import Iterator

from expert.adviser import Adviser
from expert.case.statement import Statement
from expert.diagnosis.correction import correction
from expert.diagnosis.examination import Examination, examine, require_symptoms
from expert.diagnosis.peaks import peak_result
from expert.diagnosis.questions import best_questions
from expert.diagnosis.weighing import Weighed, Weighing
from expert.diagnosis.words import by_short_name
from expert.engine.rule import Rule
from expert.engine.trace import Trace
from expert.language import Joined, Message, Quantity, Words, all_of, say
from expert.resources import product_version
from expert.result import findings
from expert.result.assumed import assumptions
from expert.result.diagnosis import Cause, Diagnosis, Evidence, Symptom
from expert.result.model import Explanation, Note, Versions
from expert.selection.solution import checks_of, designations
from expert.shaft.result import shaft_checks

_QUESTIONS = 3
_MOST_NAMED = 3  # causes in a verdict


def diagnose(adviser: Adviser, statement: Statement, *, explain: bool = True) -> Diagnosis:
    """Without `explain` the graph stays empty."""
    require_symptoms(adviser, statement)
    examination = examine(adviser, statement)
    each = {weighing.support: of_position(examination, weighing) for weighing in examination.weighings}
    revealed, corrected = correction(examination)
    first = each[examination.first.support]
    whole = first.model_copy(update={"revealed": revealed, "corrected": corrected})
    whole.name, whole.inputs = statement.values.get("name"), statement.as_case()
    whole.supports = [] if first.support is None else list(each.values())
    whole.notes = [
        *(Note(topic="confirm", text=str(one), source=say("the case")) for one in examination.remarks),
        *first.notes,
    ]
    if explain:
        whole.explanation = Explanation.model_construct(**recorded(examination).node_link())
    return whole


def recorded(examination: Examination) -> Trace:
    """The review and every cause, each ending in a node with its points."""
    trace = Trace(examination.adviser.base)
    for cause in (cause for weighing in examination.weighings for cause in weighing.causes):
        trace.record(cause.evaluation)
        label = Message("The total for {cause} is {points}.", cause=title(cause), points=Quantity(cause.points))
        steps = [trace.step(cause.evaluation, rule) for rule in (*cause.rules, *cause.evaluation.exclusions)]
        trace.add(cause.evaluation, "total", steps, kind="fact", label=label, cause=cause.id, total=cause.points)
    return trace


def title(cause: Weighed) -> Words:
    return cause.base.facts[cause.base.name("cause")].show(cause.id)


def verdict(weighing: Weighing) -> str:
    if not weighing.ranked:
        return say("Nothing that is known points to a cause.")
    leading = [weighing.ranked[0], *weighing.rivals]
    names = [title(cause) for cause in leading[:_MOST_NAMED]]
    if len(leading) > _MOST_NAMED:
        names.append(Message("and others"))
    causes = Joined("; ", names)
    if weighing.standing == "weak":
        first = say("Too little is known to name a cause. Possible: {causes}.", causes=causes)
    elif weighing.rivals:
        first = say("The cause is not clear yet. These fit about equally well: {causes}.", causes=causes)
    else:
        first = say("The most likely cause is {cause}.", cause=causes)
    if weighing.also:
        return first + " " + say("There are also signs of {causes}.", causes=all_of(map(title, weighing.also)))
    return first


def of_position(examination: Examination, weighing: Weighing) -> Diagnosis:
    position, candidate, known = weighing.position, weighing.candidate, weighing.evaluation
    base, symptoms = position.adviser.base, by_short_name(position.adviser.base, "symptom")
    checks = checks_of(candidate, base) if candidate else []
    checks += shaft_checks(examination.pairing) if examination.pairing else []
    stages = [*known.lineage(), *(cause.evaluation for cause in weighing.causes)]
    designation, gost = designations(position, candidate) if candidate else (None, None)
    identity = position.pinned.identity if position.pinned else None
    return Diagnosis(
        name=position.statement.values.get("name"),
        support=weighing.support,
        bearing=position.statement.values.get("bearing") or designation,
        gost=None if identity and identity.system == "gost" else gost,
        standing=weighing.standing,
        verdict=verdict(weighing),
        causes=list(map(cause_result, weighing.ranked)),
        rivals=[cause.id for cause in weighing.rivals],
        also=[cause.id for cause in weighing.also],
        unlikely=[cause_result(cause) for cause in weighing.causes if cause.signs and not cause.is_possible],
        questions=best_questions(weighing, _QUESTIONS),
        symptoms=[
            Symptom(id=name, label=str(base.facts[symptoms[name]].label), seen=seen)
            for name, seen in weighing.seen.items()
        ],
        peaks=[peak_result(peak, known) for peak in weighing.peaks],
        findings=[check for check in findings.worst_first(checks) if check.status in ("warn", "fail")],
        notes=list(_notes(weighing)),
        assumptions=assumptions(candidate.evaluation, base) if candidate else [],
        inputs=position.statement.as_case(),
        versions=Versions(
            product=product_version(),
            rules=base.version,
            house_rules=findings.house_rules(stages) if base.has_house_rules else [],
            switched_off=list(base.switched_off),
            catalogue=position.adviser.catalogue.origin,
        ),
        explanation=Explanation(),
    )


def _notes(weighing: Weighing) -> Iterator[Note]:
    """Those of the diagnosis itself and of its first cause; the review keeps its own."""
    known, base = weighing.evaluation, weighing.position.adviser.base
    stages = [stage for stage in known.lineage() if stage.scope == known.scope]
    for stage in (*stages, *(cause.evaluation for cause in weighing.ranked[:1])):
        for rule in stage.effects:
            if rule.note:
                yield Note(topic=rule.note, text=str(findings.spoken(rule, stage, base)), source=str(rule.source))


def cause_result(cause: Weighed) -> Cause:
    evaluation, base = cause.evaluation, cause.base
    mode = evaluation.get("failure_mode")

    def gathered(shipped: str) -> str:
        steps = evaluation.causes.get(base.name(shipped), ())
        return " ".join(str(findings.spoken(step, evaluation, base)) for step in steps if isinstance(step, Rule))

    return Cause(
        id=cause.id,
        title=str(title(cause)),
        mode=mode,
        mode_title=mode and str(base.facts[base.name("failure_mode")].show(mode)),
        points=cause.points,
        explains=[name.rpartition(".")[2] for name in cause.signs],
        evidence_for=[_evidence(cause, rule) for rule in cause.rules if rule.points > 0],
        evidence_against=[
            _evidence(cause, rule) for rule in (*evaluation.exclusions, *cause.rules) if rule.exclude or rule.points < 0
        ],
        confirm=gathered("confirmed_by"),
        remedy=gathered("remedy_in"),
        remedy_in=list(evaluation.get("remedy_in", ())),
        in_design=cause.in_design,
    )


def _evidence(cause: Weighed, rule: Rule) -> Evidence:
    found = Joined(" ", (findings.why(cause.evaluation, name, cause.base) for name in cause.verdicts(rule)))
    return Evidence(
        text=str(findings.spoken(rule, cause.evaluation, cause.base)),
        points=rule.points,
        finding=str(found) or None,
        rule=rule.id,
        source=str(rule.source),
    )
