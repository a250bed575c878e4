"""Demands that cannot all be true."""

from collections.abc import Iterator
from functools import lru_cache

from expert.case.statement import Statement, names_a_bearing
from expert.engine.base import RuleBase
from expert.errors import Problem
from expert.language import say


def contradictions(statement: Statement, task: str, base: RuleBase) -> Iterator[Problem]:
    values, problem = statement.values, statement.problem
    yield from _out_of_order(statement, base)
    if values.get("peak_load", float("inf")) < max(values.get("radial_load", 0), values.get("axial_load", 0)):
        mend = say("Give the highest load, the steady part included.")
        yield problem("peak_load", say("is less than the steady load."), mend)
    if "viscosity_100" in values and "viscosity_40" not in values:
        yield problem("viscosity_100", say("means nothing without viscosity_40."), say("Give both."))
    if values.get("rotating_ring") == "none" and values.get("speed") and not values.get("oscillating"):
        mend = say("Name the turning ring, or set speed to 0.")
        yield problem("rotating_ring", say("No ring turns, yet a speed is given."), mend)
    if task == "recommend":
        yield from _impossible_requests(statement, base)


@lru_cache(maxsize=8)
def _with_a_ceiling(base: RuleBase) -> set[str]:
    return {name for name, fact in base.facts.items() if fact.at_most or fact.below}


def _out_of_order(statement: Statement, base: RuleBase) -> Iterator[Problem]:
    values = statement.values
    for key in filter(_with_a_ceiling(base).__contains__, values):
        fact, value = base.facts[key], values[key]
        for other in (*fact.at_most, *fact.below):
            if other in values and (value > values[other] or (value == values[other] and other in fact.below)):
                named = {"value": fact.show(value), "key": other, "limit": fact.show(values[other])}
                if other in fact.below:
                    cause = say("{value} must be below {key}, {limit}.", **named)
                else:
                    cause = say("{value} must be at most {key}, {limit}.", **named)
                yield statement.problem(key, cause, say("Correct one of them."))


def _impossible_requests(statement: Statement, base: RuleBase) -> Iterator[Problem]:
    """A review reports these as findings; a recommendation cannot start from them."""
    values, problem = statement.values, statement.problem
    if values.get("position") == "non_locating" and values.get("axial_load"):
        mend = say("Make it locating, or move the load to the other support.")
        yield problem("position", say("A non-locating bearing cannot carry the axial_load."), mend)
    if values.get("lubrication") == "oil" and (values.get("sealed_for_life") or values.get("seal", "open") != "open"):
        key = "sealed_for_life" if values.get("sealed_for_life") else "seal"
        yield problem(key, say("A sealed bearing is greased, and lubrication is oil."), say("Drop one of the two."))
    own = next((key for key in base.having("own_figure") if key in values), None)
    if own and not names_a_bearing(values):
        mend = say(
            "Name the bearing, or give type, bore, outside_diameter and width. "
            "For a limit use max_outside_diameter or max_width."
        )
        yield problem(own, say("describes one bearing, and none is named."), mend)
