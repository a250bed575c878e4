"""The keys that hold entries, such as `supports` or `waivers`, as the rows and cells of a form.

A cell is named by its path: `forces.2.radial`, `waivers.speed`, `supports.1.duty.3.share`. Rows count from 1.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from expert.adviser import Location, rule_base
from expert.api.cases import NOT_KNOWN, block_text, field_text
from expert.api.rules import CaseKey, case_keys
from expert.engine.base import RuleBase
from expert.errors import InputError
from expert.interview.answers import case_key
from expert.reading.document import Placed, PlacedList, read_yaml
from expert.reading.quantity import parse_quantity

Cells = dict[str, Any]  # the text of each; in a support, also entries of its own
Entries = list[Cells] | Cells  # rows, or pairs


class _NoRowsError(ValueError):
    """What is written has a shape that cells cannot show."""


@dataclass
class Schema:
    """Which keys hold entries, and which cells those may have."""

    base: RuleBase
    keys: dict[str, CaseKey]

    @classmethod
    def of(cls, rules: Location = None) -> "Schema":
        return cls(rule_base(rules), {key.name: key for key in case_keys(rules=rules)})

    @cached_property
    def tables(self) -> list[str]:
        pairs = ("waivers", self.base.name("guessed"))
        return [name for name, key in self.keys.items() if key.type == "records" and (key.fields or name in pairs)]

    def has_rows(self, table: str) -> bool:
        return bool(self.keys[table].fields)

    def required(self, table: str) -> tuple[str, ...]:
        return tuple(self.base.facts[table].required)

    def cells(self, table: str) -> dict[str, CaseKey]:
        """All that a row, or the pairs, may state."""
        key = self.keys[table]
        if table == "waivers":
            reason = {"type": "text", "group": "", "meaning": ""}
            return {
                name: key.model_copy(update={**reason, "name": name, "label": str(check.title)})
                for name, check in self.base.checks.items()
            }
        if not key.fields:
            return {name: one for name, one in self.keys.items() if one.type != "records"}
        own = {field.name: field for field in key.fields}
        if table == "supports":
            outer = self.base.having("shaft_key", "machine_figure", "machine_detail")
            own |= {name: one for name, one in self.keys.items() if name not in outer}
        return own

    def is_nested(self, table: str, cell: str) -> bool:
        return table == "supports" and cell in self.tables and cell in self.cells(table)

    def from_text(self, table: str, text: str) -> Entries | None:
        """The entries of an address. None if they cannot be read as such, and so must be shown as they are.

        >>> Schema.of().from_text("supports", "[{at: 0, Shaft fit: k6, bore: null}]")
        [{'at': '0', 'shaft_fit': 'k6', 'bore': '?'}]
        """
        try:
            return self._entries(table, read_yaml(text, table, typed=False))
        except (InputError, _NoRowsError):
            return None

    def _entries(self, table: str, written: Any) -> Entries:
        if not self.has_rows(table):
            return self._cells(table, written)
        if not isinstance(written, list) or not written:
            raise _NoRowsError
        return [self._cells(table, row) for row in written]

    def _cells(self, table: str, written: Any) -> Cells:
        if not isinstance(written, Mapping):
            raise _NoRowsError
        cells: Cells = {}
        for spelling, value in written.items():
            name = case_key(spelling, self.base) if table == "supports" else spelling
            nested = isinstance(value, Mapping | list)
            if name in cells or (nested and not self.is_nested(table, name)):
                raise _NoRowsError
            cells[name] = self._entries(name, value) if nested else " ".join(field_text(value).split()) or NOT_KNOWN
        return cells

    def from_cells(self, table: str, sent: Mapping[str, str]) -> Entries:
        """The entries of a form, from the paths below the table. Empty cells and rows keep their places.

        >>> Schema.of().from_cells("forces", {"2.at": "80", "1.at": "", "2.radial": "4 kN"})
        [{'at': ''}, {'at': '80', 'radial': '4 kN'}]
        """
        if not self.has_rows(table):
            return dict(sent)
        rows = _by_first_step(sent)
        return [self._row(table, rows[number]) for number in sorted(rows, key=lambda number: (len(number), number))]

    def _row(self, table: str, sent: Mapping[str, str]) -> Cells:
        row: Cells = {}
        for name, below in _by_first_step(sent).items():
            if "" not in below and self.is_nested(table, name):
                row[name] = self.from_cells(name, below)
            else:
                row |= {f"{name}.{rest}" if rest else name: text for rest, text in below.items()}
        return row

    def figures(self, table: str, rows: list[Cells]) -> list[dict[str, Any]]:
        """What can be read of each row so far, with its numbers in the product's units.

        >>> Schema.of().figures("forces", [{"name": "drum", "at": "0.2 m", "radial": "4 k"}])
        [{'name': 'drum', 'at': 200.0}]
        """
        keys = self.cells(table)
        return [dict(_readable(row, keys)) for row in rows]


def _readable(row: Cells, keys: Mapping[str, CaseKey]) -> Iterator[tuple[str, Any]]:
    for name, text in row.items():
        if name not in keys or not isinstance(text, str) or text in ("", NOT_KNOWN):
            continue
        key = keys[name]
        if key.type != "number":
            yield name, text
            continue
        with suppress(InputError):
            number = parse_quantity(text, key.unit)
            if (key.min is None or number >= key.min) and (key.max is None or number <= key.max):
                yield name, number


def _by_first_step(sent: Mapping[str, str]) -> dict[str, dict[str, str]]:
    groups: dict[str, dict[str, str]] = {}
    for path, text in sent.items():
        step, _, rest = path.partition(".")
        groups.setdefault(step, {})[rest] = text
    return groups


def stated(entries: Entries | str) -> Any:
    """As a case has them, without what is empty.

    >>> stated([{"at": ""}, {"at": "80", "bore": "?", "duty": [{"share": ""}]}])
    [{'at': '80', 'bore': None}]
    """
    if isinstance(entries, str):
        return None if entries == NOT_KNOWN else entries
    if isinstance(entries, list):
        return [row for row in map(stated, entries) if row]
    return {name: value for name, cell in entries.items() if (value := stated(cell)) or value is None}


def traced(table: str, entries: Entries) -> tuple[str, dict[str, str]]:
    r"""A text for `case_from_fields`, and for each place that a fault in it can have, the path of its row or pairs.

    >>> traced("forces", [{"at": ""}, {"at": "80", "radial": "x"}])
    ('- at: 80\n  radial: x', {'forces:1': 'forces.2', 'forces:2': 'forces.2'})
    """
    text = block_text(stated(entries))
    return text, dict(_owners(table, entries, read_yaml(text, table, typed=False)))


def _owners(path: str, entries: Any, read: Any) -> Iterator[tuple[str, str]]:
    if isinstance(read, PlacedList):
        filled = [(number, row) for number, row in enumerate(entries, start=1) if stated(row)]
        for (number, row), item in zip(filled, read, strict=True):
            yield from _owners(f"{path}.{number}", row, item)
    elif isinstance(read, Placed):
        for name, value in read.items():
            yield read.place(name), path
            yield from _owners(f"{path}.{name}", entries.get(name), value)
