"""How an alternative differs from the first solution, in a few words."""

from collections.abc import Iterator

from expert.engine.base import RuleBase
from expert.language import Quantity, say
from expert.result.model import BearingChoice, Solution


def trade_off(alternative: Solution, best: Solution, base: RuleBase) -> str:
    differences = [*_in_size(alternative.bearing, best.bearing), *_in_service(alternative, best, base)]
    if (shaft := _shaft(alternative)) and shaft != _shaft(best):
        differences.insert(0, say("{bore} shaft", bore=Quantity(shaft, "mm", "g")))
    return ", ".join(differences) or say("another type of the same size")


def _shaft(solution: Solution) -> float | None:
    """Under a sleeve it is thinner than the bore."""
    return solution.shaft_fit.size_mm or solution.bearing.bore_mm


def _in_size(this: BearingChoice, that: BearingChoice) -> Iterator[str]:
    if step := (this.outside_diameter_mm or 0) - (that.outside_diameter_mm or 0):
        by = Quantity(abs(step), "mm", "g")
        yield say("{step} larger", step=by) if step > 0 else say("{step} smaller", step=by)
    if this.arrangement != that.arrangement:
        yield say("one bearing") if this.arrangement == "single" else say("two bearings")
    if not step and (wider := (this.width_mm or 0) - (that.width_mm or 0)):
        yield say("wider") if wider > 0 else say("narrower")


def _in_service(this: Solution, that: Solution, base: RuleBase) -> Iterator[str]:
    if this.life.l10_h and that.life.l10_h and that.life.sized_on == "life":
        yield say("{times} × the life", times=Quantity(this.life.l10_h / that.life.l10_h, form=2))
    elif this.life.static_safety:
        yield say("static safety {safety}", safety=Quantity(this.life.static_safety, form=2))
    if (this.seal.kind == "open") != (that.seal.kind == "open"):
        yield say("needs outer seals") if this.seal.kind == "open" else say("sealed for life")
    if this.lubricant.kind != that.lubricant.kind:
        yield say("runs in {lubricant}", lubricant=base.facts["lubrication"].show(this.lubricant.kind))
    if this.bearing.ratings == "estimated":
        yield say("estimated ratings")
    warned = {check.id for check in that.checks if check.status == "warn"}
    for check in this.checks:
        if check.status == "warn" and check.id not in warned:
            yield say("warns on {check}", check=check.title.lower())
