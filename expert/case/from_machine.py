"""Completing a case with the loads and speed that follow from its machine. Whatever is stated stands."""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from expert.adviser import Adviser
from expert.case.machine_faults import machine_faults
from expert.case.statement import Statement
from expert.engine.evaluation import Evaluation, Lookup
from expert.errors import InputError
from expert.language import Message, say

Link = tuple[Evaluation, str]


class Worked(NamedTuple):
    """`links` holds each key that was worked out, with the fact that gave it."""

    evaluation: Evaluation | None = None
    links: Mapping[str, Link] = {}

    @property
    def values(self) -> dict[str, Any]:
        return {key: evaluation.facts[fact] for key, (evaluation, fact) in self.links.items()}

    def into(self, given: Collection[str]) -> dict[str, Link]:
        """The links of the keys that an evaluation is given. A duty cycle takes the rest into its steps."""
        links = {key if key in given else "duty": link for key, link in self.links.items()}
        return {key: link for key, link in links.items() if key in given}


def worked_out(adviser: Adviser, statement: Statement, task: str) -> Worked:
    base, values = adviser.base, statement.values
    if values.keys().isdisjoint(base.having("machine_figure")):
        return Worked()
    given = {key: value for key, value in values.items() if base.facts[key].type != "records"}
    case = adviser.chainer.run("case", scope="machine", given=given | {"task": task})
    lookup = None
    if statement.is_shaft:
        distance = {base.name("support_distance"): _distance(statement)}
        lookup = Lookup(Message("The distance between the supports"), "", distance, ("span",))
    evaluation = adviser.chainer.run("loads", case, scope="loads", lookup=lookup)
    stated = any(
        any(key in end.values for key in ("radial_load", *base.having("shaft_load")))
        or any("radial_load" in step for step in end.values.get("duty", ()))
        for end in statement.positions()
    )
    if problems := list(machine_faults(statement, evaluation, stated)):
        raise InputError(*problems)
    wanted = {"speed": "rolling_speed"}
    if not stated:
        wanted |= {"forces": "worked_forces"} if statement.is_shaft else {"radial_load": "worked_radial"}
    if not statement.is_shaft and values.get("position") != "non_locating":
        wanted["axial_load"] = "worked_axial"
    if wanted.keys() & {"forces", "axial_load"}:
        wanted["axial_direction"] = "worked_direction"
    sized = values.keys() & {"bore", "min_bore", "bearing", "supports", "sections"}
    if task == "recommend" and not stated and not sized:
        wanted["min_bore"] = "least_shaft"
    if "radial_load" in wanted:
        wanted["guessed"] = "worked_guess"
    names = {key: base.name(fact) for key, fact in wanted.items() if key not in values}
    return Worked(evaluation, {key: (evaluation, fact) for key, fact in names.items() if fact in evaluation.facts})


def _distance(statement: Statement) -> float:
    """The machine's forces are placed from a first support at 0."""
    places: list[float] = [support.values["at"] for support in statement.supports]
    if len(places) != 2 or places[0] != 0 or places[1] <= 0:
        cause = say("Loads from the machine need two supports: the first at 0, and the second at the drive end.")
        mend = say("Give span, or describe the loads as forces, gears and belts.")
        raise InputError(statement.problem("supports", cause, mend))
    return places[1]
