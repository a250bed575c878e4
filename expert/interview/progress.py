"""Where a case stands: the keys that it has settled, and the ways to the figures that it cannot do without."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

from expert.adviser import Adviser
from expert.case.from_machine import worked_out
from expert.case.statement import Statement
from expert.engine.base import RuleBase
from expert.errors import InputError
from expert.selection.policy import Policy
from expert.selection.position import Position
from expert.selection.recommendation import missing_duty
from expert.tasks import task_of


class Gap(NamedTuple):
    """A load or speed that is missing, and the keys not yet answered that lead to it, the next one first."""

    key: str
    ways: list[str]


def without(statement: Statement, keys: Collection[str]) -> Statement:
    """As if the keys had never been answered."""
    return replace(statement.changed(dict.fromkeys(keys)), declined=statement.declined.difference(keys))


def settled(statement: Statement, base: RuleBase) -> set[str]:
    """The keys that are answered, also with "I don't know", or that other keys determine."""
    keys = set.intersection(*(_settled_at(end, base) for end in statement.positions()))
    if "supports" in statement.values:
        keys |= {"axial_load", "span", base.name("locating_end")}
    return keys | {"radial_load", "position"} if statement.is_shaft else keys


def _settled_at(end: Statement, base: RuleBase) -> set[str]:
    keys = {*end.values, *end.declined}
    if "duty" in end.values:
        keys |= set(base.having("step"))
    if "min_bore" in end.values or "bearing" in end.values:
        keys.add("bore")
    return keys


def cannot_do_without(statement: Statement) -> bool:
    """Whether a missing load or speed leaves no answer. The review of one position judges what it can."""
    forces = "power" in statement.values or statement.is_shaft or "duty" in statement.values
    return forces or task_of(statement) == "recommend"


def policy_of(adviser: Adviser, statement: Statement) -> Policy:
    """The interview's judgement on a case, which need not be complete."""
    given = {key: value for key, value in statement.values.items() if adviser.base.facts[key].type != "records"}
    if bore := given.get("bore"):
        given["asked_bore"] = bore
    case = adviser.chainer.run("case", given=given | {"task": task_of(statement)})
    return Policy(adviser.chainer.run("policy", case))


def gaps(adviser: Adviser, statement: Statement) -> list[Gap]:
    """What keeps the case from being worked out. Any other fault in it raises InputError."""
    base, values = adviser.base, statement.values
    answered = {*values, *statement.declined}
    if "duty" in values or any(key in values for key in ("supports", *base.having("shaft_load"))):
        return [Gap(key, [] if key in answered else [key]) for key in _lacking(adviser, statement)]
    policy = policy_of(adviser, statement)
    speed_ways = _to_speed(statement, policy, base)
    if speed_ways is not None and _stands_still(adviser, statement):
        speed_ways = None
    # The load is judged at any speed, so that a missing speed does not hide a missing load.
    timed = statement if speed_ways is None else without(statement, [base.name("travel_speed")]).changed({"speed": 1.0})
    load_ways = _to_load(adviser, timed, policy)
    found = [("radial_load", load_ways), ("speed", speed_ways)]
    return [Gap(key, [way for way in ways if way not in answered]) for key, ways in found if ways is not None]


def wants_a_guess(adviser: Adviser, statement: Statement, name: str) -> bool:
    """Whether a figure was not known, and no other answer has led to it."""
    stuck = name in statement.declined and cannot_do_without(statement)
    return stuck and Gap(name, []) in gaps(adviser, statement)


def dependent_details(adviser: Adviser, statement: Statement, name: str) -> list[str]:
    """The answers that mean nothing without this one, such as the drive without its power."""
    base = adviser.base
    if name not in base.having("asked_for_a_load") or name not in statement.values:
        return []
    before, after = (
        policy_of(adviser, case).listed("interview.load_details") for case in (statement, without(statement, [name]))
    )
    gone = {name, *before} - {*after, base.name("rotor_mass")} | ({"span"} & {name})  # a rotor is a load by itself
    if "span" in gone:
        gone |= {base.name("overhang"), base.name("locating_end")}
    return [key for key in base.facts if key in gone - {name} and key in (*statement.values, *statement.declined)]


def _stands_still(adviser: Adviser, statement: Statement) -> bool:
    if "power" in statement.values or statement.is_shaft:
        return False
    alone = without(statement, adviser.base.having("asked_for_a_load"))
    return "speed" in Position(adviser, alone, task_of(alone)).case.facts


def _to_speed(statement: Statement, policy: Policy, base: RuleBase) -> list[str] | None:
    """None if the case gives the speed."""
    values, travel = statement.values, base.name("travel_speed")
    diameters = (base.name("wheel_diameter"), base.name("pulley_diameter"))
    if "speed" in values or (travel in values and any(key in values for key in diameters)):
        return None
    rolling = [travel, *(policy.listed("interview.rolls_on") or [diameters["power" in values]])]
    if not statement.declined.isdisjoint(rolling) or not (travel in values or policy.listed("interview.rolls_on")):
        return ["speed"]
    # Who knows the load on a bearing knows its speed too.
    return ["speed", *rolling] if "radial_load" in values and travel not in values else [*rolling, "speed"]


def _to_load(adviser: Adviser, statement: Statement, policy: Policy) -> list[str] | None:
    """None if the case gives a load."""
    base, values = adviser.base, statement.values
    sources = policy.listed("interview.load_from")
    try:
        if _is_loaded(adviser, statement):
            return None
    except InputError as error:
        wanted = [problem.key for problem in error.problems]
        if any(key in values or key not in base.having("asked_for_a_load") for key in wanted):
            raise
        # A figure of the machine calls for another. A drum's tension may also come from its power and diameter.
        diameter = policy.listed("interview.rolls_on") if "power" in values else ()
        return [*wanted, *diameter, "radial_load"]
    return ["axial_load"] if "radial_load" in values else ["radial_load", *sources]


def _is_loaded(adviser: Adviser, statement: Statement) -> bool:
    task = task_of(statement)
    if statement.is_shaft:
        return "radial_load" in statement.values or "forces" in worked_out(adviser, statement, task).links
    return all(fault.key != "radial_load" for fault in missing_duty(Position(adviser, statement, task)))


def _lacking(adviser: Adviser, statement: Statement) -> list[str]:
    """Of a duty cycle or a shaft that is written out, where only the figure itself will do."""
    stated = statement.values.keys()
    if "power" in stated and stated.isdisjoint(("speed", "duty", adviser.base.name("travel_speed"))):
        return ["speed"]
    statement = statement.changed(worked_out(adviser, statement, task_of(statement)).values)
    values = statement.values
    if not statement.is_shaft:
        return sorted(set(_gaps_in_duty(statement)))
    driven = "gears" in values or "belts" in values
    unknown = any(
        "speed" in _gaps_in_duty(end) if "duty" in end.values else "speed" not in end.values
        for end in statement.positions()
    )
    return ["speed"] if "speed" not in values and (driven or unknown) else []


def _gaps_in_duty(end: Statement) -> Iterator[str]:
    for step in end.values["duty"]:
        stated = {**end.values, **step}
        if "speed" not in stated:
            yield "speed"
        if stated.get("speed", 1) and "radial_load" not in stated and "axial_load" not in stated:
            yield "radial_load"
