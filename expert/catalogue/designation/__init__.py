"""Bearing designations in the ISO, GOST and ADR systems: reading them as typed and writing them to order."""

from expert.catalogue.designation.identity import Identity, Part
from expert.catalogue.designation.lookup import identify
from expert.catalogue.designation.ordering import designate
from expert.catalogue.designation.size import parse_size

__all__ = ["Identity", "Part", "designate", "identify", "parse_size"]
