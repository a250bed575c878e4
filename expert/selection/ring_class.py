"""The precision class that a fit is written with, as in L0/k6."""

from typing import Literal

from expert.case.statement import PLAIN_TYPES
from expert.selection.position import Candidate

Side = Literal["shaft", "housing"]

_NO_RING = {"shaft": ("drawn_cup", "no_inner_ring", "cage_assembly"), "housing": ("drawn_cup", "cage_assembly")}


def ring_class(side: Side, candidate: Candidate) -> str | None:
    """None unless a ring that is made to the metric tolerances sits on a cylindrical seat there."""
    facts, get = candidate.facts, candidate.evaluation.get
    ring = "bore" if side == "shaft" else "outside"
    inch = get(f"{ring}_upper") is not None or facts.get("bore", 0) % 0.5
    if inch or f"{ring}_lower" not in facts or facts.get("design") in _NO_RING[side]:
        return None
    if candidate.row.type in (*PLAIN_TYPES, "spherical_plain", "insert_ball"):
        return None
    if side == "shaft" and get("bore_shape", "cylindrical") != "cylindrical":
        return None
    return facts.get("precision")
