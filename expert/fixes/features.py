"""What is special about a bearing under review. It may be so for a reason that the case does not give."""

from typing import Any

from expert.fixes.options import Changes
from expert.selection.position import Candidate, Position

_ORDINARY = (None, "none", "normal", "bearing_steel", "cylindrical")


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
