"""Stated figures that cannot belong to the bearing named: its outside, its elements, and the hole in its shaft."""

from collections.abc import Iterator
from math import pi, sin

from expert.case.statement import Statement
from expert.catalogue.bearing import SIZE_TOLERANCE, Bearing
from expert.engine.base import RuleBase
from expert.errors import Problem
from expert.formulas.elements import build_of
from expert.language import Quantity, say
from expert.selection.named_bearing import inside_out


def misfits(statement: Statement, row: Bearing, base: RuleBase) -> Iterator[Problem]:
    if problem := inside_out(statement, row.bore):
        yield problem
        return
    yield from _elements(statement, row, base)
    hole = statement.values.get(base.name("shaft_inner_diameter"))
    if hole and row.bore and hole >= row.bore:
        cause = say("must be smaller than the bore of {bore}.", bore=Quantity(row.bore, "mm", "g"))
        yield statement.problem("shaft_inner_diameter", cause, say("Give the diameter of the hole through the shaft."))


def _elements(statement: Statement, row: Bearing, base: RuleBase) -> Iterator[Problem]:
    values, problem = statement.values, statement.problem
    count, size, pitch = (
        values.get(base.name(key)) for key in ("elements", "element_diameter", "element_pitch_diameter")
    )
    if count and count % 1:
        yield problem("elements", say("must be a whole number."), say("Count the balls or rollers of one row."))
    bore, outside = row.bore, values.get("outside_diameter", row.outside_diameter)
    if not (build_of(row.type) and bore and outside):
        return
    section = (outside - bore) / 2
    rings = {"bore": Quantity(bore, "mm"), "outside": Quantity(outside, "mm")}
    mend = say("Correct it, or leave it out to have it estimated.")
    if size and size > section + SIZE_TOLERANCE:
        cause = say(
            "{size} does not fit between the bore of {bore} and the outside diameter of {outside}.",
            **rings,
            size=Quantity(size, "mm"),
        )
        yield problem("element_diameter", cause, mend)
    elif pitch and (
        abs(pitch - (bore + outside) / 2) + (size or 0) > section + SIZE_TOLERANCE or not bore < pitch < outside
    ):
        cause = say(
            "Elements on a circle of {pitch} would cut the bore of {bore} or the outside diameter of {outside}.",
            **rings,
            pitch=Quantity(pitch, "mm"),
        )
        yield problem("element_pitch_diameter", cause, mend)
    elif count and size and (circle := pitch or outside - size) * sin(pi / count) < size * 0.999:
        named = {"count": Quantity(count), "size": Quantity(size, "mm"), "pitch": Quantity(circle, "mm")}
        cause = say("{count} elements of {size} would overlap on a circle of {pitch}.", **named)
        yield problem("elements", cause, say("Count the balls or rollers of one row."))
    if (play := values.get(base.name("operating_clearance"), 0)) >= 1000 * (size or section):
        cause = say("{clearance} is more than the size of a rolling element.", clearance=Quantity(play, "µm"))
        yield problem("operating_clearance", cause, say("Give it with its unit, such as `15 µm`."))
