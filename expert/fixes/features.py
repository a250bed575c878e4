"""What is special about a bearing under review. It may be so for a reason that the case does not give."""

from typing import Any

from expert.designation.iso import iso_form
from expert.designation.suffixes import Suffix, facts_of
from expert.fixes.options import Changes
from expert.selection.named_bearing import iso_reading
from expert.selection.position import Candidate, Position

_ORDINARY = (None, "none", "normal", "bearing_steel", "cylindrical")
_FEATURES_OF_SUFFIXES = {"insulated", "execution"}


def features(position: Position, candidate: Candidate) -> Changes:
    """Those of `fix.features` that its designation, its row or the case states."""
    evaluation = candidate.evaluation
    found = {key: evaluation.facts.get(key) for key in position.policy.listed("fix.features")}
    if found.get("material") == "hybrid":  # `insulation` says the same, of any size
        del found["material"]
    return {key: value for key, value in found.items() if value not in _ORDINARY and not evaluation.decided_by(key)}


def features_to_keep(position: Position, candidate: Candidate) -> Changes:
    """Those that a case can ask for, unless a finding calls for another value."""
    base = position.adviser.base
    at_fault = {key for check in candidate.checks("warn", "fail") for key in base.checks[check].remedies}
    own = features(position, candidate).items()
    return {key: value for key, value in own if base.facts[key].group and key not in at_fault}


def features_lost(special: Changes, new: Candidate) -> Changes:
    def is_lost(was: Any, now: Any) -> bool:
        return now in _ORDINARY or (isinstance(was, float) and now < was)

    return {key: value for key, value in special.items() if is_lost(value, new.facts.get(key))}


def makers_suffixes(position: Position) -> list[Suffix]:
    """Those for a grease groove or a special service, such as W33 or VA405, which no key of a case states."""
    identity = position.pinned and position.pinned.identity
    reading = iso_reading(identity) if identity else None
    own = (one for one in reading.suffixes if one.group in ("relubrication", "special")) if reading else ()
    return [one for one in own if _FEATURES_OF_SUFFIXES.isdisjoint(facts_of([one]))]


def with_makers_suffixes(designation: str, position: Position, old: Candidate, new: Candidate) -> str:
    """A type has its grease groove in most sizes, but a variant for a special service is made in few series."""
    reading = iso_form(designation, new.row.type) if new.row.type == old.row.type else None
    kept = [one for one in makers_suffixes(position) if one.group != "special" or new.row.series == old.row.series]
    if not reading or not kept:
        return designation
    implied = facts_of(kept).keys()
    return reading.text([*(one for one in reading.suffixes if implied.isdisjoint(one.facts)), *kept])


def suffixes_lost(before: Position, after: Position) -> list[Suffix]:
    kept = {one.code for one in makers_suffixes(after)}
    return [one for one in makers_suffixes(before) if one.code not in kept]
