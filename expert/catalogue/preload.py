"""ADR's matched sets and their preload: knowledge/factors/bearing_sets.csv.

ADR tabulates no preload by size: the buyer orders it in newtons after the set's code.
"""

import re
from functools import cache
from typing import NamedTuple

from expert.resources import knowledge_csv

PRELOAD_TOLERANCE = 0.2  # ADR, position 9


class BearingSet(NamedTuple):
    """A matched set of angular contact bearings."""

    code: str
    arrangement: str  # back_to_back | face_to_face | tandem
    one_way: int  # bearings that take axial load in the stronger direction
    other_way: int
    tilt_stiffness: int  # from -3 to +3
    preload: tuple[float, float] | None = None  # least and greatest, in N


def bearing_set(text: str) -> BearingSet | None:
    """The set that a code names, with the preload that follows it; None for an unknown code.

    >>> pair = bearing_set("DO1500")
    >>> pair.arrangement, pair.preload
    ('back_to_back', (1200.0, 1800.0))
    """
    match = re.fullmatch(r"([A-Z]+)([0-9]{0,6})", text.upper().replace(" ", ""))
    if not match or match[1] not in _sets():
        return None
    if not match[2]:
        return _sets()[match[1]]
    nominal = int(match[2])
    return _sets()[match[1]]._replace(preload=(nominal * (1 - PRELOAD_TOLERANCE), nominal * (1 + PRELOAD_TOLERANCE)))


@cache
def _sets() -> dict[str, BearingSet]:
    return {
        row["code"]: BearingSet(
            row["code"], row["arrangement"], int(row["one_way"]), int(row["other_way"]), int(row["tilt_stiffness"])
        )
        for row in knowledge_csv("factors/bearing_sets.csv")
    }
