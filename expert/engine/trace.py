"""The record of evaluations as a graph. docs/explain.md lists the attributes of its nodes."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from expert.engine.base import RuleBase
from expert.engine.conditions import describe
from expert.engine.evaluation import Evaluation
from expert.engine.facts import Fact
from expert.engine.formula import Worked
from expert.engine.rule import NOT_APPLICABLE, Copy, Formula, Rule, Step
from expert.equations.working import Equation, Working
from expert.language import Locale, Message, Phrase, Words
from expert.language.locale import current
from expert.language.messages import PLACEHOLDER, filled

Node = dict[str, Any]


class _Gappy(Message):
    """A reason of which some figures are not known. Their sentences are left out, unless nothing else remains."""

    __slots__ = ()

    def __str__(self) -> str:
        sentences = re.split(r"(?<=\.) ", self.template())
        known = " ".join(one for one in sentences if all(name in self.values for name in PLACEHOLDER.findall(one)))
        unknown = dict.fromkeys(PLACEHOLDER.findall(self.key), Message("unknown"))
        return filled(known or self.template(), unknown | self.values)


class _Unchanging(Phrase):
    """The words of a step that no case alters, which are written out once for each locale."""

    __slots__ = ("_texts", "words")

    def __init__(self, words: Words) -> None:
        self.words = words
        self._texts: dict[Locale, str] = {}

    def __str__(self) -> str:
        if (locale := current()) not in self._texts:
            self._texts[locale] = str(self.words)
        return self._texts[locale]


def reason(step: Step, values: Mapping[str, Any], facts: Mapping[str, Fact]) -> Message:
    """A rule's `because` with its figures, or a formula's title."""
    if isinstance(step, Formula):
        return step.title
    assert isinstance(step, Rule)
    if not step.quotes:
        return step.because
    shown = {field: facts[name].show(values[name]) for field, name in step.quotes.items() if name in values}
    return (Message if len(shown) == len(step.quotes) else _Gappy)(step.because.key, **shown)


def shown(value: Any) -> Any:
    """Plain data, with text for each phrase in it."""
    if isinstance(value, Phrase):
        return str(value)
    if type(value) is dict:
        if isinstance(working := value.get("working"), Working):
            return {key: shown(item) for key, item in value.items() if item is not working} | working.attributes()
        return {key: item if type(item) in (str, float, bool) else shown(item) for key, item in value.items()}
    return [shown(item) for item in value] if isinstance(value, tuple | list) else value


@lru_cache(maxsize=4096)
def _fixed_attributes(step: Step, base: RuleBase) -> Node:
    source = _Unchanging(step.source)
    if isinstance(step, Formula):
        return {"kind": "calculation", "formula": step.id, "source": source}
    assert isinstance(step, Rule)
    constants = ((name, value) for name, value in step.conclusions.items() if not isinstance(value, Copy))
    optional = {
        "sets": {name: value for name, value in constants if value is not NOT_APPLICABLE and not step.doubts},
        "excludes": step.exclude,
        "prefers": step.prefer,
        "points": step.points,
        "note": step.note,
        "not_applicable": [name for name, value in step.conclusions.items() if value is NOT_APPLICABLE],
        "house": step.house and step.place,
    }
    always = {
        "kind": "rule",
        "rule": step.id,
        "source": source,
        "when": _Unchanging(describe(step.clauses, base.facts)),
    }
    return always | {name: value for name, value in optional.items() if value}


@lru_cache(maxsize=4096)
def _equation(formula: Worked, base: RuleBase) -> Equation:
    return Equation(formula, base.facts)


class Trace:
    """Gathers evaluations into one graph whose edges run from cause to conclusion. Its words are still phrases."""

    def __init__(self, base: RuleBase) -> None:
        self._base = base
        self.nodes: dict[str, Node] = {}
        self.edges: list[tuple[str, str]] = []
        self.scopes: dict[str, str | None] = {}  # each scope that is recorded in full, and the one it builds on
        self._recorded: set[Evaluation] = set()

    def node_link(self) -> dict[str, Any]:
        """The graph as shown, in networkx's node-link form, without the cost of importing networkx and building one."""
        return {
            "directed": True,
            "multigraph": False,
            "graph": {"scopes": self.scopes},
            "nodes": [shown(attributes) | {"id": node} for node, attributes in self.nodes.items()],
            "edges": [{"source": source, "target": target} for source, target in dict.fromkeys(self.edges)],
        }

    def record(self, evaluation: Evaluation) -> None:
        """Every input, firing and calculation of an evaluation and its ancestors."""
        if evaluation in self._recorded:
            return
        self._recorded.add(evaluation)
        if evaluation.unrevised:
            self.record(evaluation.unrevised)
        if evaluation.parent:
            self.record(evaluation.parent)
        self.scopes.setdefault(evaluation.scope, evaluation.parent.scope if evaluation.parent else None)
        for name in evaluation.given:
            self.fact(evaluation, name)
        for name, (origin, other) in evaluation.links.items():
            self.record(origin)
            self.edges.append((self.fact(origin, other), self.fact(evaluation, name)))
        if lookup := evaluation.lookup:
            parents = [self.fact(evaluation, name) for name in lookup.reads if name in evaluation.facts]
            node = self.add(
                evaluation, lookup.node, parents, kind="calculation", label=lookup.label, source=lookup.source
            )
            self.edges += [(node, self.fact(evaluation, name)) for name in evaluation.looked_up]
        for name in evaluation.causes:
            self.decision(evaluation, name)
        for step in evaluation.fired:
            # A default that was not needed is no part of the story; a rule that was outranked is.
            if isinstance(step, Rule) and not step.assumed:
                self.step(evaluation, step)

    def decision(self, evaluation: Evaluation, name: str) -> str:
        """A fact, the steps that decided it, and the facts that they read."""
        owner = evaluation.owner(name)
        node = self.fact(owner, name)
        self.edges += [(self.step(owner, step), node) for step in owner.causes.get(name, ())]
        return node

    def fact(self, evaluation: Evaluation, name: str) -> str:
        owner = evaluation.owner(name)
        node = f"{owner.scope}/fact:{name}"
        if node not in self.nodes:
            fact, value = self._base.facts[name], owner.facts[name]
            steps = owner.causes.get(name)
            stated = name in owner.given
            kind = (
                "assumption"
                if (steps and steps[0].assumed) or name in owner.guessed
                else "input"
                if stated and name not in owner.links
                else "fact"
            )
            self.nodes[node] = {
                "kind": kind,
                "label": Message("{fact}: {value}", fact=fact.label, value=fact.show(value)),
                "scope": owner.scope,
                "fact": name,
                "value": value,
                "stated": stated,
            }
        return node

    def step(self, evaluation: Evaluation, step: Step) -> str:
        node = f"{evaluation.scope}/{'formula' if isinstance(step, Formula) else 'rule'}:{step.id}"
        if node not in self.nodes:
            values = evaluation.facts
            label = reason(step, values, self._base.facts)
            attributes = {**_fixed_attributes(step, self._base), "label": label, "scope": evaluation.scope}
            if isinstance(step, Worked):
                attributes["working"] = Working(_equation(step, self._base), values)
            self.nodes[node] = attributes
            self.edges += [(self.fact(evaluation, name), node) for name in step.reads if name in values]
            self.edges += [(self.fact(evaluation, name), node) for name in step.asks_stated if evaluation.stated(name)]
        return node

    def add(self, evaluation: Evaluation, name: str, parents: list[str], **attributes: Any) -> str:
        """A node that the search itself contributes, such as the fate of a candidate."""
        node = f"{evaluation.scope}/{name}"
        self.nodes[node] = {**attributes, "scope": evaluation.scope}
        self.edges += [(parent, node) for parent in parents]
        return node
