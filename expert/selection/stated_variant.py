"""The row for a named bearing whose seals or steel the case states under a key, and not in the designation."""

from dataclasses import replace
from typing import Any

from expert.catalogue.bearing import Bearing
from expert.catalogue.store import Catalogue
from expert.designation import identify
from expert.designation.decoding import Identified
from expert.errors import InputError

SEAL_SUFFIXES = {"open": "", "shield": "-2Z", "low_friction": "-2RZ", "contact": "-2RS1"}


def sealed(identity: Identified, seal: str, catalogue: Catalogue) -> Identified:
    """A sealed bearing is slower than the open one, and may be wider or weaker."""
    if not (row := identity.bearing) or row.seal != "open":
        return identity
    is_basic = row.bore_shape == "cylindrical" and row.design != "snap_ring" and not row.derived
    name = (row.base if is_basic else row.designation) + SEAL_SUFFIXES[seal]
    other = _of_the_same_size(name, identity, catalogue)
    found = other.bearing if other else None
    # A GOST number names one row, and a sealed one that no table lists may be derived from another maker's.
    stronger = identity.system == "gost" and found and found.derived and found.dynamic_rating > row.dynamic_rating
    if not found or stronger or (found.seal, found.material) != (seal, row.material):
        found = _derived(row, name, seal=seal, sealed_sides=2)
    return replace(identity, bearing=found)


def in_stainless_steel(identity: Identified, catalogue: Catalogue) -> Identified:
    """Stainless rings are rated lower. The user's own row stays as it is."""
    row = identity.bearing
    if not row or row.ring_material == "stainless_steel" or row.ratings == "given":
        return identity
    names = [f"W {identity.designation}"]
    if row.type == "insert_ball":
        whole = (identity.unit or row.designation) + identity.designation.removeprefix(row.designation)
        names = [f"SS{whole}", f"{whole} (stainless steel)"]
    for name in names:
        if other := _of_the_same_size(name, identity, catalogue):
            return replace(other, other_reading=identity.other_reading)
    return replace(identity, bearing=_derived(row, row.designation, material="stainless_steel"))


def _of_the_same_size(name: str, like: Identified, catalogue: Catalogue) -> Identified | None:
    try:
        other = identify(name, catalogue, "iso")
    except InputError:
        return None
    return other if other.bearing and (other.type, other.bore) == (like.type, like.bore) else None


def _derived(row: Bearing, name: str, **changes: Any) -> Bearing:
    from expert.designation.matching_row import in_execution  # late, as `identify` is

    own = {
        fact: getattr(row, fact)
        for fact in ("seal", "sealed_sides", "bore_shape", "material", "ring_temperature_limit")
    }
    return in_execution(row, own | {"snap_ring": row.design == "snap_ring"} | changes, name)
