"""The record of evaluations as a graph. docs/explain.md lists the attributes of its nodes."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from expert.engine.conditions import describe
from expert.engine.evaluation import Evaluation
from expert.engine.facts import Fact, figure
from expert.engine.loader import RuleBase
from expert.engine.rule import PLACEHOLDER, Copy, Formula, Rule, Step

if TYPE_CHECKING:
    import networkx as nx


def reason(step: Step, values: Mapping[str, Any], facts: Mapping[str, Fact]) -> str:
    """A rule's `because` with its figures filled in, or a formula's title."""
    if isinstance(step, Formula):
        return step.title
    assert isinstance(step, Rule)
    if len(step.wording) == 1:
        return step.because
    pieces = step.wording.copy()
    pieces[1::2] = [facts[name].show(values.get(name)) for name in pieces[1::2]]
    text = "".join(pieces)
    if all(name in values for name in step.wording[1::2]):
        return text
    # A sentence about a figure that is not known is left out, unless nothing else remains.
    sentences = re.split(r"(?<=\.) ", step.because)
    known = (one for one in sentences if all(name in values for name in PLACEHOLDER.findall(one)))
    return PLACEHOLDER.sub(lambda found: facts[found[1]].show(values[found[1]]), " ".join(known)) or text


@lru_cache(maxsize=4096)
def _fixed_attributes(step: Step, base: RuleBase) -> dict[str, Any]:
    facts = base.facts
    if isinstance(step, Formula):
        symbols = PLACEHOLDER.sub(lambda found: facts[found[1]].symbol or facts[found[1]].label, step.equation)
        return {"kind": "calculation", "formula": step.id, "source": step.source, "symbols": symbols}
    assert isinstance(step, Rule)
    sets = {name: _plain(value) for name, value in step.conclusions.items() if not isinstance(value, Copy)}
    effects = {"sets": sets, "excludes": step.exclude, "prefers": step.prefer, "points": step.points, "note": step.note}
    optional = {name: value for name, value in {**effects, "house": step.house and step.place}.items() if value}
    return {"kind": "rule", "rule": step.id, "source": step.source, "when": describe(step.clauses, facts), **optional}


def _plain(value: Any) -> Any:
    return [_plain(item) for item in value] if isinstance(value, tuple | list) else value


class Trace:
    """Gathers evaluations into one graph whose edges run from cause to conclusion."""

    def __init__(self, base: RuleBase) -> None:
        self._base = base
        self._nodes: dict[str, dict[str, Any]] = {}
        self._edges: list[tuple[str, str]] = []
        self._scopes: dict[str, str | None] = {}  # each scope that is recorded in full, and the one it builds on
        self._recorded: set[Evaluation] = set()

    def graph(self) -> "nx.DiGraph[str]":
        import networkx as nx

        graph: nx.DiGraph[str] = nx.DiGraph(scopes=self._scopes)
        graph.add_nodes_from(self._nodes.items())
        graph.add_edges_from(self._edges)
        return graph

    def node_link(self) -> dict[str, Any]:
        """The graph in networkx's node-link form, without the cost of importing networkx and building one."""
        return {
            "directed": True,
            "multigraph": False,
            "graph": {"scopes": self._scopes},
            "nodes": [{**attributes, "id": node} for node, attributes in self._nodes.items()],
            "edges": [{"source": source, "target": target} for source, target in dict.fromkeys(self._edges)],
        }

    def record(self, evaluation: Evaluation) -> None:
        """Every input, firing and calculation of an evaluation and its ancestors."""
        if evaluation in self._recorded:
            return
        self._recorded.add(evaluation)
        if evaluation.parent:
            self.record(evaluation.parent)
        self._scopes.setdefault(evaluation.scope, evaluation.parent.scope if evaluation.parent else None)
        for name in evaluation.given:
            self.fact(evaluation, name)
        for name, (origin, other) in evaluation.links.items():
            self.record(origin)
            self._edges.append((self.fact(origin, other), self.fact(evaluation, name)))
        if lookup := evaluation.lookup:
            parents = [self.fact(evaluation, name) for name in lookup.reads if name in evaluation.facts]
            node = self.add(evaluation, "lookup", parents, kind="calculation", label=lookup.label, source=lookup.source)
            self._edges += [(node, self.fact(evaluation, name)) for name in evaluation.looked_up]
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
        self._edges += [(self.step(owner, step), node) for step in owner.causes.get(name, ())]
        return node

    def fact(self, evaluation: Evaluation, name: str) -> str:
        owner = evaluation.owner(name)
        node = f"{owner.scope}/fact:{name}"
        if node not in self._nodes:
            fact, value = self._base.facts[name], owner.facts[name]
            steps = owner.causes.get(name)
            stated = name in owner.given
            kind = (
                "assumption"
                if steps and steps[0].assumed
                else "input"
                if stated and name not in owner.links
                else "fact"
            )
            self._nodes[node] = {
                "kind": kind,
                "label": f"{fact.label}: {fact.show(value)}",
                "scope": owner.scope,
                "fact": name,
                "value": _plain(value),
                "stated": stated,
            }
        return node

    def step(self, evaluation: Evaluation, step: Step) -> str:
        node = f"{evaluation.scope}/{'formula' if isinstance(step, Formula) else 'rule'}:{step.id}"
        if node not in self._nodes:
            values = evaluation.facts
            label = reason(step, values, self._base.facts)
            attributes = {**_fixed_attributes(step, self._base), "label": label, "scope": evaluation.scope}
            if isinstance(step, Formula):
                attributes["numbers"] = PLACEHOLDER.sub(lambda found: self._number(found[1], values), step.equation)
            self._nodes[node] = attributes
            self._edges += [(self.fact(evaluation, name), node) for name in step.reads if name in values]
            self._edges += [(self.fact(evaluation, name), node) for name in step.asks_stated if evaluation.stated(name)]
        return node

    def add(self, evaluation: Evaluation, name: str, parents: list[str], **attributes: Any) -> str:
        """A node that the search itself contributes, such as the fate of a candidate."""
        node = f"{evaluation.scope}/{name}"
        self._nodes[node] = {**attributes, "scope": evaluation.scope}
        self._edges += [(parent, node) for parent in parents]
        return node

    def _number(self, name: str, values: Mapping[str, Any]) -> str:
        value = values.get(name)
        if not isinstance(value, float):
            return self._base.facts[name].show(value)
        return f"(−{figure(-value, 4)})" if value < 0 else figure(value, 4)
