"""The catalogue: every bearing row, indexed by designation and size, and the rows that may be offered."""

from bisect import bisect_left
from collections.abc import Hashable, Iterable, Mapping, Set
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any

from expert.catalogue.bearing import SIZE_TOLERANCE, Bearing
from expert.catalogue.files import ByBore, Folder
from expert.catalogue.files import read_rows as read_rows
from expert.catalogue.identity import Identity
from expert.resources import KNOWLEDGE

_MAKERS = ("skf", "epk", "adr")


def precedence(row: Bearing) -> int:
    """Which row stands for a designation, lowest first: the user's, SKF, EPK, ADR, a typical row, any other."""
    if row.ratings == "given":
        return 0
    if row.ratings == "catalogue" and row.source[:3] in _MAKERS and not row.displaced:
        return 1 + _MAKERS.index(row.source[:3])
    return len(_MAKERS) + (1 if row.ratings == "typical" else 2)


def envelope(row: Bearing) -> tuple[float, float, float]:
    """The boundary dimensions."""
    return row.bore, row.outside_diameter, row.width


def _offer_key(row: Bearing) -> Hashable:
    # Makers name one deep groove bearing differently (6205-2RSH, 6205-2RS1); it is still one offer.
    if row.type == "deep_groove_ball" and row.design == "plain" and row.ratings != "given" and row.series:
        return row.base, row.seal, row.sealed_sides, row.material, row.bore_shape
    return row.designation


def _answers_to_base(row: Bearing) -> bool:
    # ADR's own numbers are found by their base too, and a user's row may be the copy of a displaced one.
    return not row.displaced or row.source == "adr" or row.ratings == "given"


def _grouped(rows: Iterable[Bearing], field: str) -> dict[Any, list[Bearing]]:
    groups: dict[Any, list[Bearing]] = {}
    for row in rows:
        groups.setdefault(getattr(row, field), []).append(row)
    return groups


class Catalogue:
    """An immutable set of rows, equal only to itself.

    `offered` restricts recommendations to those rows. `stock` holds the executions that a stock list names,
    and `origin` is the name of the user's file.
    """

    origin: str | None
    _rows: tuple[Bearing, ...]
    _restriction: tuple[Bearing, ...] | None
    _indexes: dict[tuple[str, str], dict[Any, list[Bearing]]]
    _type_indexes: dict[str, dict[Any, set[str]]]
    _ordinaries: dict[str, dict[str, Bearing]]
    _offers: dict[tuple[str, str | None], tuple[Bearing, ...]]
    _stock: tuple[Identity, ...]

    def __init__(
        self,
        rows: Iterable[Bearing],
        offered: Iterable[Bearing] | None = None,
        origin: str | None = None,
        stock: Iterable[Identity] = (),
    ) -> None:
        restriction = None if offered is None else tuple(offered)
        vars(self).update(_rows=tuple(rows), origin=origin, _restriction=restriction, _stock=tuple(stock))
        vars(self).update(_indexes={}, _type_indexes={}, _ordinaries={}, _offers={})

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"A catalogue cannot be changed: {name}")

    def __reduce__(self) -> tuple[Any, ...]:
        if shipped_catalogue.cache_info().currsize and self is shipped_catalogue():
            return shipped_catalogue, ()  # a worker reads the files faster than it unpickles them
        return Catalogue, (self.rows, self._restriction, self.origin, self._stock)

    @property
    def rows(self) -> tuple[Bearing, ...]:
        """Every row. It reads every family, which `where` does not."""
        return self._rows

    def where(self, field: str, value: object) -> list[Bearing]:
        """The rows that have this value in a field."""
        types = sorted(self._types_by(field).get(value, ()))
        return [row for type in types for row in self._index(type, field).get(value, ())]

    def values(self, field: str) -> Iterable[Any]:
        """The values that the rows have in a field, each once."""
        return self._types_by(field).keys()

    @property
    def restricted(self) -> bool:
        """Whether a stock list limits what is offered."""
        return self._restriction is not None

    def offered(self, type: str) -> tuple[Bearing, ...]:
        """The rows of one type that a recommendation may offer, by bore, then outside diameter."""
        if (type, None) not in self._offers:
            rows = self._ordinary(type) if self._restriction is None else self._listed
            self._offers[type, None] = tuple(sorted((row for row in rows.values() if row.type == type), key=envelope))
        return self._offers[type, None]

    def offered_from(self, type: str, bore: float, material: str | None = None) -> Iterable[Bearing]:
        """Those of `offered`, or with a material of `offered_in`, that have at least this bore."""
        rows = self.offered_in(type, material) if material else self.offered(type)
        return rows[bisect_left(rows, bore, key=lambda row: row.bore) :]

    def offered_in(self, type: str, material: str) -> tuple[Bearing, ...]:
        """`offered`, and EPK's variants in a material for the sizes that lack it, under their GOST designations."""
        if self.restricted:
            return self.offered(type)
        if (type, material) not in self._offers:
            rows = {
                (row.base.removeprefix("W "), row.seal): row for row in self.offered(type) if row.material == material
            }
            variants = (
                row
                for row in self._family(type)
                if row.material == material and row.series and row.gost and not row.displaced
            )
            added = []
            for row in sorted(variants, key=lambda row: (row.bore_shape != "cylindrical", len(row.gost or ""))):
                if row.sealed_sides != 1 and rows.setdefault((row.base, row.seal), row) is row and not row.standard:
                    added.append(row._replace(designation=row.gost or ""))
            self._offers[type, material] = tuple(sorted([*self.offered(type), *added], key=envelope))
        return self._offers[type, material]

    def variants(self, base: str) -> tuple[Bearing, ...]:
        """Every execution that answers to the name of one size, such as "6205", the preferred row first."""
        return tuple(sorted(filter(_answers_to_base, self.where("base", base)), key=self._preference))

    def by_size(self, bore: float, outside_diameter: float, width: float) -> tuple[Bearing, ...]:
        """Every row of these boundary dimensions, the preferred first."""

        def types_near(field: str, size: float) -> set[str]:
            index = self._types_by(field)
            return {type for value in index if abs(value - size) < SIZE_TOLERANCE for type in index[value]}

        types = types_near("bore", bore) & types_near("outside_diameter", outside_diameter) & types_near("width", width)
        found = (
            row
            for type in sorted(types)
            for row in self._family(type)
            if abs(row.bore - bore) < SIZE_TOLERANCE
            and abs(row.outside_diameter - outside_diameter) < SIZE_TOLERANCE
            and abs(row.width - width) < SIZE_TOLERANCE
        )
        return tuple(sorted(found, key=self._preference))

    def named(self, designation: str) -> Bearing | None:
        """The row that is offered, or would be without a stock list, under exactly this designation."""
        if designation in self._listed:
            return self._listed[designation]
        rows = (self._ordinary(row.type).get(designation) for row in self.where("designation", designation))
        return min(filter(None, rows), key=precedence, default=None)

    def stocked(self, bearing: Bearing) -> tuple[Identity, ...]:
        """The executions of a row that the user's file lists."""
        return tuple(self._stock_by_row.get(bearing.designation, ()))

    @staticmethod
    def _preference(row: Bearing) -> tuple[bool, int, int]:
        return not row.standard, precedence(row), row.sealed_sides

    def _family(self, type: str) -> tuple[Bearing, ...]:
        return tuple(self._by_type.get(type, ()))

    def _types_by(self, field: str) -> Mapping[Any, Set[str]]:
        if field not in self._type_indexes:
            index: dict[Any, set[str]] = {}
            for row in self.rows:
                index.setdefault(getattr(row, field), set()).add(row.type)
            self._type_indexes[field] = index
        return self._type_indexes[field]

    def _index(self, type: str, field: str) -> dict[Any, list[Bearing]]:
        if (type, field) not in self._indexes:
            self._indexes[type, field] = _grouped(self._family(type), field)
        return self._indexes[type, field]

    def _ordinary(self, type: str) -> dict[str, Bearing]:
        if type not in self._ordinaries:
            by_designation: dict[str, Bearing] = {}
            for row in sorted((row for row in self._family(type) if row.standard), key=precedence):
                by_designation.setdefault(row.designation, row)
            by_execution: dict[Hashable, Bearing] = {}
            for row in by_designation.values():
                by_execution.setdefault(_offer_key(row), row)
            self._ordinaries[type] = {row.designation: row for row in by_execution.values()}
        return self._ordinaries[type]

    @cached_property
    def _by_type(self) -> dict[str, list[Bearing]]:
        return _grouped(self.rows, "type")

    @cached_property
    def _listed(self) -> dict[str, Bearing]:
        return {row.designation: row for row in self._restriction or ()}

    @cached_property
    def _stock_by_row(self) -> dict[str, list[Identity]]:
        listed: dict[str, list[Identity]] = {}
        for identity in self._stock:
            if identity.bearing:
                listed.setdefault(identity.bearing.designation, []).append(identity)
        return listed


class FolderCatalogue(Catalogue):
    """The rows of a folder of CSV files, read a type at a time."""

    _folder: Folder
    _by_bore: dict[str, ByBore]

    def __init__(self, path: Path) -> None:
        super().__init__(())
        vars(self).update(_folder=Folder(path), _by_bore={})

    @cached_property
    def rows(self) -> tuple[Bearing, ...]:
        return tuple(row for type in self.values("type") for row in self._family(type))

    def offered(self, type: str) -> tuple[Bearing, ...]:
        if (type, None) not in self._offers:
            self._offers[type, None] = tuple(self.offered_from(type, 0))
        return self._offers[type, None]

    def offered_from(self, type: str, bore: float, material: str | None = None) -> Iterable[Bearing]:
        if material:
            return super().offered_from(type, bore, material)
        if type not in self.values("type"):
            return ()
        if type not in self._by_bore:
            self._by_bore[type] = self._folder.kept_by_bore(f"offered-{type}", partial(super().offered, type))
        return self._by_bore[type].starting_at(bore)

    def _family(self, type: str) -> tuple[Bearing, ...]:
        return self._folder.family(type)

    def _types_by(self, field: str) -> Mapping[Any, Set[str]]:
        return self._folder.types_by(field)


@cache
def shipped_catalogue() -> Catalogue:
    """Every row of knowledge/catalogue/."""
    return FolderCatalogue(KNOWLEDGE / "catalogue")
