"""What a corrected design asks of the shaft and the housing that exist."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from expert.catalogue.bearing import SIZE_TOLERANCE
from expert.fixes.trials import Design
from expert.language import Message, Quantity, Words, conversion
from expert.language.notation import fit_name
from expert.language.precision import inward
from expert.result.model import Machining
from expert.selection.position import Candidate
from expert.selection.ring_class import Side, ring_class
from expert.selection.solution import on_unlisted_sleeve

# By the work, then the side. A shaft seat that must grow, or a bore that must shrink, needs metal that is not there.
_RESIZED = {
    ("machine", "shaft"): Message("The shaft seat is turned down by {change}, from {old} to {new}."),
    ("build_up", "shaft"): Message("The shaft seat grows by {change}, from {old} to {new}, which needs a new shaft."),
    ("machine", "housing"): Message(
        "The housing bore grows by {change}, from {old} to {new}. Check that enough wall is left, or use a new housing."
    ),
    ("build_up", "housing"): Message(
        "The housing bore shrinks by {change}, from {old} to {new}, which needs a liner or a new housing."
    ),
}
_REFITTED = {
    ("machine", "shaft"): Message("Grind the shaft seat from {old} to {new}, about {change} smaller."),
    ("build_up", "shaft"): Message(
        "The shaft seat must grow by about {change}, from {old} to {new}. Build it up and grind it, or use a new shaft."
    ),
    ("machine", "housing"): Message("Open the housing bore from {old} to {new}, about {change} larger."),
    ("build_up", "housing"): Message(
        "The housing bore must shrink by about {change}, from {old} to {new}. Fit a liner or use a new housing."
    ),
}
_UNMEASURED = {
    "shaft": Message("Measure the shaft seat, whose fit is not stated. The new design needs {new}."),
    "housing": Message("Measure the housing bore, whose fit is not stated. The new design needs {new}."),
}
_OTHER_KIND = Message("The housing is of another kind, so a new one is needed.")
_SEAT = {"shaft": ("bore", "shaft_fit"), "housing": ("outside_diameter", "housing_fit")}


class Seat(NamedTuple):
    size: float
    fit: str | None
    lower: float | None  # µm, as is the upper limit
    upper: float | None
    ring_class: str | None
    under_unlisted_sleeve: bool  # then `size` is the bearing's bore, and the shaft is thinner

    @property
    def words(self) -> Words:
        if self.under_unlisted_sleeve and self.fit:
            return self.fit
        size = Quantity(self.size, "mm", "g", bare=bool(self.fit))
        return Message("Ø{size} {fit}", size=size, fit=fit_name(self.fit, self.ring_class)) if self.fit else size


def machining(before: Design, after: Design) -> Iterator[Machining]:
    old, new = before[1], after[1]
    yield from _seat_work("shaft", before, after)
    if any(old.facts.get(key) != new.facts.get(key) for key in ("housing", "housing_material")):
        yield _work("housing", "replace", _OTHER_KIND)
    elif not (has_bored_housing(old) and has_bored_housing(new)):
        if (old.row.outside_diameter, old.row.width) != (new.row.outside_diameter, new.row.width):
            yield _work("housing", "replace", Message("The bearing has another size, and needs a housing to suit."))
        elif new.evaluation.get("unit_housing") not in (None, old.evaluation.get("unit_housing")):
            yield _work("housing", "replace", _OTHER_KIND)
        return
    else:
        yield from _seat_work("housing", before, after)
    yield from _length(*(one.row.width * one.facts.get("bearing_count", 1) for one in (old, new)))
    outer_seal = new.facts.get("external_seal", "none")
    if outer_seal != "none" and after[0].case.stated("external_seal"):
        seal = after[0].adviser.base.facts["external_seal"].show(outer_seal)
        if outer_seal != old.facts.get("external_seal"):
            yield _work("housing", "machine", Message("The housing or its covers must take the new {seal}.", seal=seal))
        elif not before[0].case.stated("external_seal"):
            yield _work("housing", "measure", Message("Add the {seal} if the housing has none.", seal=seal))


def has_bored_housing(candidate: Candidate) -> bool:
    """Whether the housing is the designer's own, with a bore of known size."""
    bought = candidate.evaluation.inapplicable("housing_fit") or candidate.evaluation.get("mounting", "seat") != "seat"
    return bool(candidate.row.outside_diameter) and not bought


def _seat(side: Side, design: Design) -> Seat:
    (size, fit), candidate = _SEAT[side], design[1]
    on_sleeve = candidate.evaluation.get("sleeve_shaft") if side == "shaft" else None
    get = candidate.facts.get
    limits = get(f"{side}_lower"), get(f"{side}_upper")
    unlisted = side == "shaft" and on_unlisted_sleeve(candidate)
    return Seat(on_sleeve or getattr(candidate.row, size), get(fit), *limits, ring_class(side, candidate), unlisted)


def _seat_work(side: Side, before: Design, after: Design) -> Iterator[Machining]:
    old, new = _seat(side, before), _seat(side, after)
    stated, outwards = before[0].case.stated(_SEAT[side][1]), 1 if side == "shaft" else -1
    words = {"old": (old if stated else old._replace(fit=None)).words, "new": new.words}
    sizes = (old.size, new.size)
    if abs(growth := new.size - old.size) > SIZE_TOLERANCE:
        work = "build_up" if growth * outwards > 0 else "machine"
        yield _work(side, work, _RESIZED[work, side].given(change=Quantity(abs(growth), "mm", "g"), **words), *sizes)
    elif new.fit is None or new.fit == old.fit:
        return
    elif not stated or old.lower is None or old.upper is None or new.lower is None or new.upper is None:
        yield _work(side, "measure", _UNMEASURED[side].given(new=new.words), *sizes)
    elif old.lower < new.lower or old.upper > new.upper:  # or else each seat of the old class is one of the new
        shift = (new.lower + new.upper - old.lower - old.upper) / 2
        work = "build_up" if shift * outwards > 0 else "machine"
        text: Words = _REFITTED[work, side].given(change=Quantity(abs(shift), "µm", ".0f"), **words)
        if max(old.lower, new.lower) < min(old.upper, new.upper):
            least, most = _limits(new.size, new.lower, new.upper)
            text = Message("{work} It can stay if it measures {least} to {most}.", work=text, least=least, most=most)
        yield _work(side, work, text, *sizes)


def _limits(size: float, lower: float, upper: float) -> tuple[Words, Words]:
    """As deviations. In another unit, whose nominal size is rounded, they are diameters, rounded inward."""
    if not (shown := conversion("mm")):
        return Quantity(lower, "µm", "+g"), Quantity(upper, "µm", "+g")
    least, most, places = inward((size + lower / 1000) * shown.factor, (size + upper / 1000) * shown.factor)
    return Quantity(least, form=f".{places}f"), Quantity(most, shown.symbol, f".{places}f")


def _length(old: float, new: float) -> Iterator[Machining]:
    sizes = {name: Quantity(size, "mm", "g") for name, size in (("old", old), ("new", new), ("change", abs(new - old)))}
    if new > old + SIZE_TOLERANCE:
        text = Message("The bearing is {change} wider ({new} instead of {old}), so both seats must be longer.", **sizes)
        yield _work("shaft", "machine", text, old, new)
    elif new < old - SIZE_TOLERANCE:
        text = Message("The bearing is {change} narrower ({new} instead of {old}), so add spacer rings.", **sizes)
        yield _work("shaft", "spacer", text, old, new)


def _work(side: Side, work: Any, text: Words, old: float | None = None, new: float | None = None) -> Machining:
    return Machining(part=side, work=work, text=str(text), from_mm=old, to_mm=new)
