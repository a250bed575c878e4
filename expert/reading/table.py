"""A list or catalogue from a text file or a workbook: its columns named, its units found, its rows numbered."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain
from typing import Any, NamedTuple

from expert.errors import InputError, Problem
from expert.language import Plural, say
from expert.reading import clues, limits
from expert.reading.cells import as_written, cell_value, says_nothing
from expert.reading.grid import Record, is_blank, row_place, too_many_cells, too_many_rows
from expert.reading.headers import Column, Heading, Vocabulary, bare_unit
from expert.reading.layout import Layout, find_layout, sheet_layouts
from expert.reading.quantity import Measured, decimal_mark, one_way, reads_both_ways, unit_in
from expert.reading.sheets import COMPOUND, ZIP
from expert.reading.text import check_size
from expert.reading.unit_columns import refuse_two_units, unit_columns, with_unit
from expert.reading.units import kind_of, scale

__all__ = ["Column", "Row", "Table", "read_sheets", "read_table"]

_TORN = "[to mend] "  # before a row that could not be cut into cells, so that it stays a fault when written out
_TOTALS = frozenset({"total", "totals", "grand total", "sum", "итог", "итого", "всего", "summe", "gesamt"})


@dataclass(frozen=True, slots=True)
class Row:
    """One row under the header."""

    number: int  # as a spreadsheet shows it
    cells: tuple[Any, ...]  # as written, one for each header; "" if empty
    values: dict[str, Any]  # the cells of known columns that are not empty, by key
    problem: Problem | None = None


class NearMiss(NamedTuple):
    """An unused header that comes close to the name of a missing column."""

    header: str
    key: str

    @property
    def note(self) -> str:
        return say('The column "{header}" was not used. Did you mean {key}?', header=self.header, key=self.key)


@dataclass(frozen=True)
class Table:
    """A table whose values are still as written: give `units` and `decimal` to `parse_quantity` with each."""

    headers: tuple[str, ...]
    keys: tuple[str | None, ...]  # for each header; None for a column of the user's own
    units: dict[str, str]  # by key, where the header or a row under it gives one
    decimal: str | None
    delimiter: str | None  # None for a workbook
    notes: list[str]
    rows: list[Row]
    units_row: tuple[Any, ...] = ()  # the row of units under the header, as written
    near_misses: tuple[NearMiss, ...] = ()  # their notes are among `notes`
    unit_columns: dict[str, int] = field(default_factory=dict)  # by key, the index of the header over its units


def read_table(
    content: bytes, name: str, columns: Sequence[Column], *, without: Collection[str] = (), sheet: str | None = None
) -> Table:
    r"""The table in a file. A fault in one row is kept in that row; any other raises InputError.

    Columns whose headers are in `without` are left out. `sheet` is the title or number of a workbook's sheet.

    >>> table = read_table(b"Pumps\nTag;Fr [kN]\nP1;3,2\n", "list.csv", [Column("radial_load", "N", ("Fr",))])
    >>> table.keys, table.units, table.decimal, table.rows[0].number, table.rows[0].values
    ((None, 'radial_load'), {'radial_load': 'kN'}, ',', 3, {'radial_load': '3,2'})
    """
    check_size(content, name)
    vocabulary = Vocabulary(columns)
    return _named_table(find_layout(content, name, vocabulary, sheet), vocabulary, name, without)


def read_sheets(content: bytes, name: str, columns: Sequence[Column]) -> dict[str, Callable[[], Table]]:
    """A reader for each sheet, by title, the likeliest first. Call it once. A text file is one sheet with no title."""
    if not content.startswith((ZIP, COMPOUND)):
        return {"": partial(read_table, content, name, columns)}
    check_size(content, name)
    vocabulary = Vocabulary(columns)
    layouts = sheet_layouts(content, name, vocabulary)
    return {title: partial(_named_table, layout, vocabulary, name, ()) for title, layout in layouts.items()}


def _named_table(layout: Layout, vocabulary: Vocabulary, name: str, without: Collection[str]) -> Table:
    if not any(layout.header.headings):
        mend = say(
            "Put a header above the rows, with names such as {keys}.",
            keys=", ".join(column.key for column in vocabulary.columns[:6]),
        )
        raise InputError(Problem(say("No row names a known column."), mend, place=name))

    table = _table(layout, vocabulary, name, without)
    table = replace(table, near_misses=tuple(_near_misses(table, vocabulary)))
    table.notes.extend(miss.note for miss in table.near_misses)
    if layout.note:
        table.notes.append(layout.note)
    return table


def _table(layout: Layout, vocabulary: Vocabulary, name: str, without: Collection[str]) -> Table:
    header, body, delimiter = layout.header.record, layout.body(), layout.delimiter
    known, notes = _known_columns(layout, body)
    _refuse_twins(known, header, name)
    units = _checked_units({index: heading.unit for index, heading in known.items()}, known, header.number, name)
    under = []
    if body and (below := _units_row(body[0], header, known)):
        units = _both_units(units, body[0].number, below, known, name)
        under = body.pop(0).cells
    if len(body) > 1 and _is_total(body[-1]):
        notes.append(say("Row {number} is a total and was left out.", number=body.pop().number))
    if not body:
        raise InputError(
            Problem(say("There are no rows under the header."), say("Add a row for each position."), place=name)
        )
    if len(body) > limits.ROWS:
        raise too_many_rows(name)

    width = len(header.cells) if delimiter else max(len(record.cells) for record in (header, *body))
    if width * len(body) > 2 * limits.CELLS:  # the short rows are filled up below
        raise too_many_cells(name)
    usual = max(width, Counter(len(record.cells) for record in body).most_common(1)[0][0])
    faults = [_shape_fault(record, width, usual, delimiter) for record in body]
    for record in (header, *body):
        record.cells.extend([None] * (width - len(record.cells)))
    kept = [index for index in range(width) if any(not is_blank(row.cells[index]) for row in chain([header], body))]
    kept = [index for index in kept if header.cells[index] not in without]
    known = {index: heading._replace(unit=units.get(heading.column.key, "")) for index, heading in known.items()}
    beside = unit_columns(header, known, body, vocabulary)
    beside = {index: at for index, at in beside.items() if at in kept}
    rows = [
        _torn_row(record, fault, len(kept), delimiter or "", name) if fault else _row(record, kept, known, beside, name)
        for record, fault in zip(body, faults, strict=True)
    ]

    numeric = {column.key: unit or column.unit for column, unit in known.values() if column.unit is not None}
    figures = _figures(rows, numeric)
    decimal = decimal_mark(figures)
    if decimal is None and delimiter == ";":
        own = {row.cells[at] for row in rows for at, index in enumerate(kept) if index not in known}
        decimal = "," if (decimal_mark(own | figures) or "").startswith(",") else None
    if decimal is None and delimiter == ";":
        rows = [_doubting_points(row, numeric, name) for row in rows]
    headers = tuple(str(as_written(header.cells[index])) for index in kept)
    keys = tuple(known[index].column.key if index in known else None for index in kept)
    units_row = tuple(as_written(under[index]) if index < len(under) else "" for index in kept) if under else ()
    places = {known[index].column.key: kept.index(at) for index, at in beside.items()}
    return Table(headers, keys, units, decimal, delimiter, notes, rows, units_row, unit_columns=places)


def _figures(rows: list[Row], units: dict[str, str]) -> set[Any]:
    """Each different figure that was typed as text, with the unit of its column."""
    typed = {(row.values.get(key), unit) for row in rows if not row.problem for key, unit in units.items()}
    return {Measured(value, unit) if unit and not unit_in(value) else value for value, unit in typed}


def _known_columns(layout: Layout, body: list[Record]) -> tuple[dict[int, Heading], list[str]]:
    """The headings by index, less those that stand over a column of the user's own, and a note on each of these."""
    known: dict[int, Heading] = {}
    notes = []
    named = [(index, heading) for index, heading in enumerate(layout.header.headings) if heading]
    for index, heading in sorted(named, key=lambda pair: pair[1].column.yields):
        taken = any(heading.column.key == one.column.key for one in known.values())
        if taken and (heading.column.repeats or heading.column.yields):
            continue
        cells = (record.cells[index] for record in body if index < len(record.cells))
        disown = heading.column.disown
        if disown and (reason := disown([str(as_written(cell)).strip() for cell in cells if not says_nothing(cell)])):
            notes.append(
                say(
                    'The column "{header}" was kept as your own and not used: {reason}',
                    header=layout.header.record.cells[index].strip(),
                    reason=reason,
                )
            )
        else:
            known[index] = heading
    return dict(sorted(known.items())), notes


def _is_total(record: Record) -> bool:
    label = next(cell for cell in record.cells if not is_blank(cell))
    return isinstance(label, str) and label.strip().rstrip(":").lower() in _TOTALS


def _refuse_twins(known: dict[int, Heading], header: Record, name: str) -> None:
    first: dict[str, int] = {}
    for index, heading in known.items():
        key = heading.column.key
        if first.setdefault(key, index) != index:
            cause = say(
                'Two columns give it, "{first}" and "{second}".',
                first=header.cells[first[key]],
                second=header.cells[index],
            )
            raise InputError(Problem(cause, say("Remove or rename one."), key, row_place(name, header.number)))


def _checked_units(written: dict[int, str], known: dict[int, Heading], number: int, name: str) -> dict[str, str]:
    units = {}
    for index, unit in written.items():
        column = known[index].column
        if unit and column.unit is not None:
            try:
                scale(unit, column.unit)
            except InputError as error:
                raise InputError(replace(error.problems[0], key=column.key, place=row_place(name, number))) from None
            units[column.key] = unit
    return units


def _units_row(record: Record, header: Record, known: dict[int, Heading]) -> dict[int, str]:
    """The units in the row under the header; nothing if that row is already a position."""
    written = {
        index: bare_unit(str(cell))
        for index, cell in enumerate(record.cells)
        if index in known
        and known[index].column.unit is not None
        and not is_blank(cell)
        and cell != header.cells[index]
    }
    written = {index: unit for index, unit in written.items() if unit.strip("-–—")}
    strange = [unit for unit in written.values() if not kind_of(unit)]
    has_figures = any(unit.lstrip("-+−Øø.,")[:1].isdigit() for unit in strange)
    return {} if has_figures or len(strange) == len(written) else written


def _both_units(
    above: dict[str, str], number: int, written: dict[int, str], known: dict[int, Heading], name: str
) -> dict[str, str]:
    below = _checked_units(written, known, number, name)
    for column, _ in known.values():
        key, unit = column.key, column.unit or ""
        if key in above and key in below and scale(above[key], unit) != scale(below[key], unit):
            cause = say(
                "The header says {above} and the row under it says {below}.", above=above[key], below=below[key]
            )
            raise InputError(Problem(cause, say("Keep one."), key, row_place(name, number)))
    return above | below


def _shape_fault(record: Record, width: int, usual: int, delimiter: str | None) -> Problem | None:
    if record.open_quote:
        return Problem(say("A quotation mark is opened and not closed."), say("Close it or remove it."))
    # A split number may push nothing but an empty cell over the edge, so with commas any spare cell counts.
    if (delimiter == "," and len(record.cells) > usual) or not all(map(is_blank, record.cells[width:])):
        cause = Plural(
            "The row has {count} cell and the header has {width}.",
            "The row has {count} cells and the header has {width}.",
            len(record.cells),
            width=width,
        )
        if delimiter == ",":
            mend = say("Put a value that holds the separator, such as 3,2, in double quotes, or name the column.")
        else:
            mend = say("Put a value that holds the separator in double quotes, or name the column.")
        return Problem(str(cause), mend)
    return None


def _torn_row(record: Record, problem: Problem, width: int, delimiter: str, name: str) -> Row:
    """No cell is surely under its own header, so the whole line stays together in the first."""
    line = _TORN + delimiter.join(cell or "" for cell in record.cells)
    return Row(record.number, (line, *[""] * (width - 1)), {}, replace(problem, place=row_place(name, record.number)))


def _row(record: Record, kept: list[int], known: dict[int, Heading], beside: dict[int, int], name: str) -> Row:
    values = {}
    problem = None
    if isinstance(first := record.cells[0], str) and first.startswith(_TORN):
        problem = Problem(say("The whole row is in its first cell."), say("Put each value under its heading."))
    for index, (column, unit) in known.items():
        try:
            if (value := cell_value(record.cells[index], column.unit)) is None:
                continue
            if isinstance(value, Measured):
                refuse_two_units(value.unit, unit, column.unit or "")
            if index in beside:
                value = with_unit(value, record.cells[beside[index]], column.unit or "", unit)
            values[column.key] = value
        except InputError as error:
            if not column.lenient:
                problem = problem or replace(error.problems[0], key=column.key)
    cells = tuple([as_written(record.cells[index]) for index in kept])
    return Row(record.number, cells, values, problem and replace(problem, place=row_place(name, record.number)))


def _doubting_points(row: Row, numeric: Collection[str], name: str) -> Row:
    """Semicolons come from countries with a decimal comma, some of which write 1450 as 1.450."""
    for key in numeric:
        value = row.values.get(key, "")
        value = str(value.figure) if isinstance(value, Measured) else value
        if not row.problem and "." in value and reads_both_ways(value):
            figure = re.findall(r"\d+\.\d+", value)[0]
            cause = say(
                '"{value}" is ambiguous: in a file with semicolons the point may be decimal or mark thousands.',
                value=value,
            )
            mend = say(
                "For thousands write {whole}; for a decimal, {fraction}.",
                fraction=one_way(float(figure)),
                whole=figure.replace(".", ""),
            )
            return replace(row, problem=Problem(cause, mend, key, row_place(name, row.number)))
    return row


def _near_misses(table: Table, vocabulary: Vocabulary) -> Iterator[NearMiss]:
    for header, key in zip(table.headers, table.keys, strict=True):
        unnamed = key is None and not vocabulary.heading(header) and not clues.is_ambient(header)
        if unnamed and (column := vocabulary.nearest(header)) and column.key not in table.keys:
            # "Belt pull, kN" begins like a key, but not like one for a force.
            figure = clues.figure_in(header) if len(header.strip()) > 1 else None
            if figure in (None, column.unit) or (figure, column.unit) == ("°C", "K"):
                yield NearMiss(header.strip(), column.key)
