"""Ordering rules and formulas by what they read and set.

A stage is a point of the search at which new facts arrive. Within a stage, each fact is decided in one
layer, after everything that any of its rules reads, so a rule never sees a fact that may still change.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import networkx as nx

from expert.engine.facts import Fact
from expert.engine.rule import Rule, Step
from expert.errors import InputError, Problem

Level = tuple[int, int]  # stage, layer


class Task(NamedTuple):
    """A step and those of its outputs that this layer decides. With none, it is here for its effect."""

    step: Step
    outputs: tuple[str, ...]


Layer = list[Task]


def arrange(steps: Sequence[Step], facts: Mapping[str, Fact], stages: Sequence[str]) -> dict[str, list[Layer]]:
    levels = _levels(steps, facts, stages)
    layers: dict[Level, Layer] = defaultdict(list)
    effects: dict[int, Layer] = defaultdict(list)
    for step in steps:
        outputs = defaultdict(list)
        for name in step.outputs:
            outputs[levels[name]].append(name)
        for level, names in outputs.items():
            layers[level].append(Task(step, tuple(names)))
        if isinstance(step, Rule) and step.has_effect:
            effects[max((levels[name][0] for name in step.reads), default=0)].append(Task(step, ()))
    return {
        stage: [layers[level] for level in sorted(layers) if level[0] == index]
        + [effects[index]] * bool(effects[index])
        for index, stage in enumerate(stages)
    }


def _levels(steps: Sequence[Step], facts: Mapping[str, Fact], stages: Sequence[str]) -> dict[str, Level]:
    causes = {(read, name): step for step in steps for name in step.outputs for read in step.reads}
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(facts)
    graph.add_edges_from(causes)
    graph.add_edges_from((name, fact.advice) for name, fact in facts.items() if fact.advice)
    try:
        order = list(nx.topological_sort(graph))
    except nx.NetworkXUnfeasible:
        raise InputError(_cycle(graph, causes)) from None
    levels: dict[str, Level] = {}
    for name in order:
        due = stages.index(facts[name].stage) if facts[name].stage else None
        level = (due or 0, 0)
        for read in graph.predecessors(name):
            stage, layer = levels[read]
            if due is not None and stage > due:
                step = causes[read, name]
                cause = f"{name} is settled at the {stages[due]} stage, before {read} is known."
                raise InputError(Problem(cause, f"Do not let it depend on {read}.", step.id, step.place))
            level = max(level, (stage, layer + 1))
        levels[name] = level
    return levels


def _cycle(graph: "nx.DiGraph[str]", causes: Mapping[tuple[str, str], Step]) -> Problem:
    edges = [(edge[0], edge[1]) for edge in nx.find_cycle(graph)]
    steps = [causes[edge] for edge in edges if edge in causes] or [next(iter(causes.values()))]
    blamed = next((step for step in steps if isinstance(step, Rule) and step.house), steps[0])
    path = " → ".join([edge[0] for edge in edges] + [edges[0][0]])
    through = ", ".join(f"{step.id} ({step.place})" for step in steps)
    return Problem(
        f"is part of a cycle: {path}, through {through}.", "Drop one of these conditions.", blamed.id, blamed.place
    )
