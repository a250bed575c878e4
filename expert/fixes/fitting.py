"""What another kind of bearing asks of the machine, besides seats of its size."""

from collections.abc import Iterable, Iterator

from expert.designation.suffixes import Suffix
from expert.fixes.features import features, features_lost, makers_suffixes, suffixes_lost
from expert.fixes.machining import has_bored_housing
from expert.fixes.options import Changes
from expert.fixes.trials import Design
from expert.language import Joined, Words, say
from expert.result.model import Machining
from expert.selection.position import Candidate
from expert.selection.ring_class import Side


def fitting(before: Design, after: Design) -> Iterator[Machining]:
    old, new = before[1], after[1]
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
    if was("counter_bearing") and was("needs_counter_bearing") and not now("needs_counter_bearing"):
        yield _check("shaft", say("The opposite bearing can no longer be adjusted against this one. Review it too."))
    opened = now("seal") == "open" and was("seal") not in (None, "open")
    if opened and now("lubrication") == "grease" and not now("sealed_for_life"):  # or else the sealing check warns
        text = say("The new bearing is open and must be regreased, so the housing needs a grease inlet and outlet.")
        yield Machining(part="housing", work="machine", text=text)
    yield from _of_features(before, after)


def _of_features(before: Design, after: Design) -> Iterator[Machining]:
    (position, old), (changed, new) = before, after
    special = features(position, old)

    def named(found: Changes, suffixes: Iterable[Suffix]) -> Joined:
        facts = position.adviser.base.facts
        pairs: list[tuple[Words, Words]] = [(facts[key].label, facts[key].show(found[key])) for key in found]
        pairs += [(one.code, one.meaning) for one in suffixes]
        return Joined("; ", (say("{fact}: {value}", fact=name, value=value) for name, value in pairs))

    if old.row.design == "snap_ring" != new.row.design:
        text = say("The new bearing has no snap ring groove, so the housing must hold its outer ring.")
        yield _check("housing", text)
    lost, dropped = features_lost(special, new), suffixes_lost(position, changed)
    if lost or dropped:
        text = say(
            "The new bearing lacks what the old one has ({features}). Make sure that the machine does not need it.",
            features=named(lost, dropped),
        )
        yield _check("shaft", text)
    if not changed.pinned or old.row.base == new.row.base:
        return
    kept = {key: value for key, value in special.items() if changed.pinned.choices.get(key) == value}
    if variant := named(kept, (one for one in makers_suffixes(changed) if one.group == "special")):
        text = say("Ask the maker whether the new size comes in this variant ({features}).", features=variant)
        yield _check("shaft", text)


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
