"""What another kind of bearing asks of the machine, besides seats of its size."""

from collections.abc import Iterator

from expert.fixes.machining import Side, has_bored_housing
from expert.language import say
from expert.result.model import Machining
from expert.selection.position import Candidate


def fitting(old: Candidate, new: Candidate) -> Iterator[Machining]:
    was, now = old.facts.get, new.facts.get
    if (was("lubrication"), now("lubrication")) == ("grease", "oil"):
        text = say("The housing must be sealed for oil, with a way to fill and drain it.")
        yield Machining(part="housing", work="machine", text=text)
    if has_bored_housing(new) and _form(old) != _form(new):
        yield _check("shaft", say("Check the shoulders and fillets against the drawing data of the new bearing."))
    if now("slides_inside") and not was("slides_inside"):
        yield _check("housing", say("The new bearing slides within itself, so both its rings must be held axially."))
    if was("slides_inside") and not now("slides_inside"):
        text = say("The new bearing does not slide within itself. Only one bearing may hold the shaft each way.")
        yield _check("housing", text)
    if now("clearance") == "adjusted" and not new.evaluation.get("sold_as_set") and _is_new_to_adjust(old, new):
        yield _check("shaft", say("The clearance must now be set at assembly, with a nut or shims."))
    opened = now("seal") == "open" and was("seal") not in (None, "open")
    if opened and now("lubrication") == "grease" and not now("sealed_for_life"):  # or else the sealing check warns
        text = say("The new bearing is open and must be regreased, so the housing needs a grease inlet and outlet.")
        yield Machining(part="housing", work="machine", text=text)


def _form(candidate: Candidate) -> tuple[object, ...]:
    """Bearings that agree in these meet the same shoulders."""
    row = candidate.row
    flanges = row.design if row.type == "cylindrical_roller" else None
    return row.type, flanges, row.bore, row.outside_diameter, candidate.facts.get("arrangement")


def _is_new_to_adjust(old: Candidate, new: Candidate) -> bool:
    paired = new.facts.get("bearing_count", 1) > old.facts.get("bearing_count", 1)
    return bool(paired or old.facts.get("clearance") != "adjusted")


def _check(side: Side, text: str) -> Machining:
    return Machining(part=side, work="measure", text=text)
