"""Bearing designations in the ISO, GOST and ADR systems: reading them as typed and writing them to order."""

from expert.catalogue.identity import Identity, Part
from expert.catalogue.store import Catalogue
from expert.designation.decoding import Identified
from expert.designation.ordering import designate
from expert.designation.size import Size, parse_size

__all__ = ["Identified", "Identity", "Part", "designate", "identify", "parse_size"]


def identify(text: str, catalogue: Catalogue, system: str | None = None, *, size: Size | None = None) -> Identified:
    """`identification.identify`, imported late, since a recommendation seldom reads a designation."""
    from expert.designation import identification

    return identification.identify(text, catalogue, system, size=size)
