"""Why this cause, and why not that one, read off the graph of a diagnosis."""

from collections import defaultdict
from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any, cast

from expert.adviser import Adviser
from expert.case.parser import folded
from expert.case.statement import Statement
from expert.diagnosis.examination import examine, require_symptoms
from expert.diagnosis.questions import best_questions
from expert.diagnosis.result import recorded, title, verdict
from expert.diagnosis.weighing import Weighed, Weighing
from expert.engine.base import RuleBase
from expert.errors import InputError, Problem, did_you_mean
from expert.explanation.model import Answer, Explained, Level, Origin, Premise, Rival, Step
from expert.language import Quantity, say
from expert.language.messages import signed_points
from expert.result import findings
from expert.result.model import Explanation

_RIVALS, _QUESTIONS = 5, 3
_WEAK, _STRONG = 3, 5  # points


def explain_diagnosis(
    adviser: Adviser,
    statement: Statement,
    *,
    insist: bool,
    why: str | None,
    why_not: str | None,
    changes: bool,
    level: str,
    support: int | str | None,
) -> Explained | None:
    """None where the question is about the design and not about a cause, unless the user insists on a diagnosis."""
    base = adviser.base
    names = _names(base)
    asked = {key: str(text) for key, text in (("why", why), ("why-not", why_not)) if text is not None}
    for key, text in asked.items():
        if folded(text) not in names:
            if insist or _is_slip(folded(text), names, base):
                choices = base.facts[base.name("cause")].choices
                mend = did_you_mean(folded(text), choices, say("Choose from {choices}.", choices=", ".join(choices)))
                raise InputError(Problem(say('"{text}" is not a cause.', text=text[:60]), mend, key))
            return None
    require_symptoms(adviser, statement)
    examination = examine(adviser, statement)
    graph = _Graph(recorded(examination).node_link(), full=level == "full")
    answers = []
    for weighing in _chosen(list(examination.weighings), support):
        causes = {cause.id: cause for cause in weighing.causes}
        wanted = [causes.get(names[folded(text)], weighing.causes[0]) for text in asked.values()]
        answers += [_answer(weighing, cause, graph) for cause in wanted or weighing.causes[:1]]
        if changes:
            answers.append(_what_would_tell(weighing))
    first = examination.first
    return Explained(
        task="diagnose",
        name=statement.values.get("name"),
        # That of the review would read as the verdict, and end the command with a failure.
        status="ok" if first.standing == "clear" else "not_judged",
        level=cast(Level, level),
        overview=False,
        headline=verdict(first),
        answers=answers,
    )


def _names(base: RuleBase) -> dict[str, str]:
    """The ways to name a cause. The last few mean the likeliest."""
    fact = base.facts[base.name("cause")]
    names = {folded(word): cause for word, cause in fact.synonyms.items()}
    names |= {folded(word): cause for cause, words in fact.choices.items() for word in (cause, words.key)}
    return names | dict.fromkeys(("cause", "causes", "diagnosis", "failure"), "")


def _is_slip(text: str, names: dict[str, str], base: RuleBase) -> bool:
    """Whether it is nearly the name of a cause, and no name of the design."""
    return text not in base.facts and text not in base.checks and bool(get_close_matches(text[:80], names, cutoff=0.85))


def _chosen(weighings: list[Weighing], support: int | str | None) -> list[Weighing]:
    if support is None:
        return weighings
    wanted = str(support).strip().lower()
    for one in weighings:
        if one.support and wanted in (str(one.support), str(one.position.statement.values.get("name")).lower()):
            return [one]
    cause = say('No support "{name}" has symptoms.', name=wanted[:60])
    raise InputError(Problem(cause, say("Leave the support out."), "support"))


class _Graph:
    def __init__(self, graph: dict[str, Any], *, full: bool) -> None:
        self.nodes, self.full = {node["id"]: node for node in graph["nodes"]}, full
        self.parents: dict[str, list[str]] = defaultdict(list)
        for edge in graph["edges"]:
            self.parents[edge["target"]].append(edge["source"])

    def behind(self, total: str) -> Explanation:
        """A total, its rules and what they read; at the full level, the whole review behind those."""
        kept, front, depth = {total: None}, [total], 0
        while front and (self.full or depth < 2):
            front = list(dict.fromkeys(one for name in front for one in self.parents[name] if one not in kept))
            kept |= dict.fromkeys(front)
            depth += 1
        edges = [{"source": one, "target": name} for name in kept for one in self.parents[name] if one in kept]
        return Explanation(nodes=[self.nodes[name] for name in kept], edges=edges)

    def premise(self, name: str, cause: Weighed) -> Premise:
        node = self.nodes[name]
        origin = cast(Origin, node["kind"] if node["kind"] in ("input", "assumption") else "decision")
        return Premise(
            node=name,
            fact=node["fact"],
            origin=origin,
            text=node["label"],
            reason=str(findings.why(cause.evaluation, node["fact"], cause.base)) if origin == "assumption" else "",
        )


def _answer(weighing: Weighing, cause: Weighed, graph: _Graph) -> Answer:
    total, subject = f"{cause.evaluation.scope}/total", cause.base.name("cause")
    steps = []
    for name in graph.parents[total]:
        node = graph.nodes[name]
        found = (
            findings.why(cause.evaluation, check, cause.base)
            for check in cause.verdicts(cause.base.rules[node["rule"]])
        )
        points = node.get("points")
        steps.append(
            Step(
                node=name,
                kind="rule",
                conclusion=_weight(points, full=graph.full),
                reason=" ".join([node["label"], *map(str, found)]),
                reads=[one for one in graph.parents[name] if graph.nodes[one]["fact"] != subject],
                **{key: node[key] for key in ("source", "rule", "when", "house", "points") if key in node},
            )
        )
    premises = [graph.premise(name, cause) for name in dict.fromkeys(one for step in steps for one in step.reads)]
    houses = [say("house rule {rule} ({place})", rule=step.rule, place=step.house) for step in steps if step.house]
    in_all = graph.nodes[total]["label"] if graph.full else _standing(weighing, cause)
    steps.append(Step(node=total, kind="fact", conclusion=in_all, reads=graph.parents[total]))
    leads = weighing.ranked[:1] == [cause]
    named = cause in (*weighing.ranked[:1], *weighing.rivals, *weighing.also)
    return Answer(
        question=say("Why {cause}?", cause=title(cause)) if named else say("Why not {cause}?", cause=title(cause)),
        fact=subject,
        support=weighing.support,
        summary=list(_summary(weighing, cause, full=graph.full)),
        decided_by=houses,
        premises=premises,
        steps=steps,
        rivals=[_rival(weighing, other, full=graph.full) for other in weighing.ranked[1 : _RIVALS + 1]]
        if leads
        else [],
        graph=graph.behind(total),
    )


def _weight(points: float | None, *, full: bool) -> str:
    """Points belong to the full level. The words follow the scale in rules/diagnosis/weighing.yaml."""
    if not points:
        return say("ruled out")
    if full:
        return str(signed_points(points))
    if points < 0:
        return say("strong evidence against it") if points <= -_STRONG else say("evidence against it")
    if points < _WEAK:
        return say("weak evidence for it")
    return say("strong evidence for it") if points >= _STRONG else say("evidence for it")


def _standing(weighing: Weighing, cause: Weighed) -> str:
    if cause not in weighing.ranked:
        return say("It is not among the possible causes.")
    return say("Its place among the possible causes is {place}.", place=weighing.ranked.index(cause) + 1)


def _summary(weighing: Weighing, cause: Weighed, *, full: bool) -> Iterator[str]:
    first, own = weighing.causes[0], Quantity(cause.points)
    if not cause.signs:
        yield say("It explains nothing that was seen.")
    elif cause.evaluation.exclusions:
        yield say("A rule excludes it.")
    elif not cause.is_possible:
        yield say("The evidence against it is at least as strong as the evidence for it.")
    elif not full and cause is first:
        yield say("No cause has more evidence.")
    elif not full:
        yield say("There is at least as much evidence for {cause}.", cause=title(first))
    elif cause is first:
        yield say("No cause has more points; its own come to {points}.", points=own)
    else:
        against = {"points": own, "most": Quantity(first.points), "cause": title(first)}
        yield say("Its points come to {points}, against {most} for {cause}.", **against)
    if cause in weighing.rivals:
        yield say("That is too close to tell them apart.")
    elif cause in weighing.also:
        yield say("It has a sign of its own, so there may be two causes.")
    if full:
        yield say("The points are judgement, not probabilities.")


def _rival(weighing: Weighing, other: Weighed, *, full: bool) -> Rival:
    fate = "close" if other in weighing.rivals else "also" if other in weighing.also else "behind"
    text = f"{title(other)} ({Quantity(other.points, form='+g')})" if full else str(title(other))
    return Rival(candidate=other.id, fate=fate, text=text)


def _what_would_tell(weighing: Weighing) -> Answer:
    questions = [f"{one.text} {one.why}" for one in best_questions(weighing, _QUESTIONS, even_if_clear=True)]
    return Answer(
        question=say("What would change it?"),
        fact=weighing.position.adviser.base.name("cause"),
        support=weighing.support,
        summary=questions or [say("No further question would tell the causes apart.")],
        graph=Explanation(),
    )
