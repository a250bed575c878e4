"""The shipped CSV files. The rows of a type are built when one of them is first asked for."""

import csv
import pickle
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from functools import cache, cached_property, partial
from itertools import repeat
from pathlib import Path
from typing import Any, get_args

from expert.cache import Kept, cached
from expert.catalogue.bearing import Bearing
from expert.catalogue.ranges import with_ranges
from expert.catalogue.texts import sentences
from expert.resources import KNOWLEDGE

_as_bearing = partial(tuple.__new__, Bearing)  # as plain tuples, rows come out of the cache several times faster
_IN_A_BAND = 64  # rows


class ByBore:
    """Rows in order of bore. A search wants only a few bores, so they are unpacked a band at a time."""

    def __init__(self, rows: Sequence[Bearing]) -> None:
        bands = [rows[at : at + _IN_A_BAND] for at in range(0, len(rows), _IN_A_BAND)]
        self._largest = [band[-1].bore for band in bands]
        self._packed = [pickle.dumps(list(map(tuple, band))) for band in bands]
        self._unpacked: dict[int, list[Bearing]] = {}

    def starting_at(self, bore: float) -> Iterator[Bearing]:
        for index in range(bisect_left(self._largest, bore), len(self._packed)):
            if index not in self._unpacked:
                self._unpacked[index] = list(map(_as_bearing, pickle.loads(self._packed[index])))
            yield from (row for row in self._unpacked[index] if row.bore >= bore)


class Folder:
    """Every CSV file of a folder. A file may hold any types, and a type may lie in any files."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._families: dict[str, tuple[Bearing, ...]] = {}
        self._indexes: dict[str, dict[Any, frozenset[str]]] = {}

    def family(self, type: str) -> tuple[Bearing, ...]:
        """The rows of one type."""
        if type not in self.types_by("type"):
            return ()
        if type not in self._families:
            rows = self._kept(f"rows-{type}", lambda: list(map(tuple, self._read(type))))
            self._families[type] = tuple(map(_as_bearing, rows))
        return self._families[type]

    def types_by(self, field: str) -> Mapping[Any, Set[str]]:
        """The values of a field, each with the types in which it occurs. No row is built for it."""
        if field not in self._indexes:
            self._indexes[field] = self._kept(f"types-by-{field}", partial(self._index, field))
        return self._indexes[field]

    def kept_by_bore(self, name: str, make: Callable[[], Sequence[Bearing]]) -> "ByBore":
        """Rows that follow from the folder alone."""
        return self._kept(name, lambda: ByBore(make()))

    def _kept(self, name: str, make: Callable[[], Kept]) -> Kept:
        return cached(name, make) if self._path.parent == KNOWLEDGE else make()

    @cached_property
    def _files(self) -> list["_File"]:
        return [_File(one) for one in sorted(self._path.glob("*.csv"))]

    def _read(self, type: str) -> Iterable[Bearing]:
        return with_ranges([row for file in self._files for row in file.rows_of(type)])

    def _index(self, field: str) -> dict[Any, frozenset[str]]:
        index: dict[Any, set[str]] = {}
        for file in self._files:
            for value, type in zip(file.column(field), file.column("type"), strict=True):
                index.setdefault(value, set()).add(type)
        shared = cache(frozenset[str])  # thousands of values have the same few types
        return {value: shared(tuple(sorted(types))) for value, types in index.items()}


class _File:
    def __init__(self, path: Path) -> None:
        self._name = path.name
        self._text = path.read_text("utf-8")
        self._columns: dict[str, list[Any]] = {}

    def rows_of(self, type: str) -> list[Bearing]:
        if type not in self._text:
            return []
        return [row for row in self._rows if row.type == type]

    @cached_property
    def _lines(self) -> list[str]:
        return _lines(self._text)

    @cached_property
    def _rows(self) -> list[Bearing]:
        return _rows(self._name, self._lines)

    def column(self, field: str) -> list[Any]:
        if field not in self._columns:
            header, *lines = self._lines
            fields = header.split(",")
            if field in fields:
                place = fields.index(field)
                self._columns[field] = list(_column(field, [_cell(line, place) for line in lines]))
            else:
                self._columns[field] = [Bearing._field_defaults[field]] * len(lines)
        return self._columns[field]


def _cell(line: str, place: int) -> str:
    quote = line.find('"')
    if quote >= 0 and line.count(",", 0, quote) <= place:
        return next(csv.reader([line]))[place]
    return line.split(",", place + 1)[place]  # several times faster than reading the whole line


class _Values(dict[str, Any]):
    """Cells and their values. Figures repeat, so each distinct cell is converted once."""

    def __init__(self, convert: Callable[[str], Any], default: object) -> None:
        super().__init__({"": default})
        self._convert = convert

    def __missing__(self, cell: str) -> Any:
        value = self[cell] = self._convert(cell)
        return value


@cache
def _values(kind: type, default: object) -> _Values:
    return _Values({"yes": True, "no": False}.__getitem__ if kind is bool else kind, default)


def _column(field: str, cells: Sequence[str]) -> Iterable[Any]:
    if field == "note":
        return map(_Values(sentences, "").__getitem__, cells)
    annotation = Bearing.__annotations__[field]
    kind, default = (get_args(annotation) or (annotation,))[0], Bearing._field_defaults.get(field)
    if kind is str and not default:
        return cells if annotation is str else [cell or None for cell in cells]
    return map(_values(kind, default).__getitem__ if field in Bearing._field_defaults else kind, cells)


def _lines(text: str) -> list[str]:
    return [line for line in text.split("\n") if line and line[0] != "#"]


def _rows(name: str, lines: list[str]) -> list[Bearing]:
    cells = {column[0]: column[1:] for column in zip(*csv.reader(lines), strict=True)}
    if strangers := cells.keys() - Bearing._fields:
        raise ValueError(f"{name} has unknown columns: {', '.join(sorted(strangers))}")
    columns = [
        _column(field, cells[field]) if field in cells else repeat(Bearing._field_defaults[field])
        for field in Bearing._fields
    ]
    return list(map(_as_bearing, zip(*columns, strict=False)))


def read_rows(path: Path) -> list[Bearing]:
    """The rows of one shipped CSV file as they stand there. Its header names fields of `Bearing`."""
    return _rows(path.name, _lines(path.read_text("utf-8")))
