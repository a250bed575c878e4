"""Columns that name no key, and yet seem to hold a figure that would change the verdict."""

from collections.abc import Collection
from typing import Any, NamedTuple

from expert.engine.base import RuleBase
from expert.errors import InputError
from expert.language import say
from expert.reading import clues
from expert.reading.cells import is_figure
from expert.reading.headers import bare_unit
from expert.reading.quantity import parse_quantity, unit_in
from expert.reading.table import Row, Table
from expert.result.model import Check, Note, Result

_KEYS = {"N": ("radial_load", "axial_load"), "rpm": ("speed",), "°C": ("temperature",), "h": ("life",)}


class Unused(NamedTuple):
    """A figure of one row. `unit` is the product's for its kind."""

    header: str
    unit: str
    value: str


class UnusedColumns:
    def __init__(self, table: Table, base: RuleBase, overridden: Collection[str]) -> None:
        self.notes: list[str] = []
        self._suspects: dict[int, tuple[str, str]] = {}
        near = {miss.header: base.facts[miss.key].unit for miss in table.near_misses}
        misspelt = {header: unit for header, unit in near.items() if clues.may_hold(header, unit)}
        for index, (written, key) in enumerate(zip(table.headers, table.keys, strict=True)):
            header = " ".join(written.split())
            if key or index in table.unit_columns.values() or clues.is_aside(header):
                continue
            under = bare_unit(str(table.units_row[index])) if table.units_row else ""
            in_cells = (clues.figure_of_unit(_long_unit_in(row.cells[index])) for row in table.rows)
            unit = clues.figure_in(header, under) or misspelt.get(written.strip()) or next(filter(None, in_cells), "")
            if unit == "°C" and clues.is_ambient(f"{header} temperature"):
                note = say(
                    'The column "{header}" was not used: it is not the temperature of the bearing.', header=header
                )
                self.notes.append(note)
            elif unit in _KEYS and not all(key in overridden for key in _KEYS[unit]):
                self._suspects[index] = header, unit

    def figures_in(self, row: Row) -> tuple[Unused, ...]:
        return tuple(
            Unused(header, unit, str(row.cells[index]).strip()[:40])
            for index, (header, unit) in self._suspects.items()
            if is_figure(row.cells[index]) and not (unit == "N" and _is_zero(row.cells[index]))
        )


def _long_unit_in(cell: Any) -> str:
    """One letter after a number is as often a shelf or a suffix."""
    unit = unit_in(cell)
    return unit if len(unit) > 1 else ""


def _is_zero(cell: Any) -> bool:
    try:
        return not parse_quantity(cell, "N", decimal=",")
    except InputError:
        return False


def _cause(unit: str, **named: str) -> str:
    return {
        "N": say('The column "{header}" seems to give a force, {value}, and was not used.', **named),
        "rpm": say('The column "{header}" seems to give a speed, {value}, and was not used.', **named),
        "°C": say('The column "{header}" seems to give a temperature, {value}, and was not used.', **named),
        "h": say('The column "{header}" seems to give a life, {value}, and was not used.', **named),
    }[unit]


def warn_of(unused: tuple[Unused, ...], result: Result) -> Result:
    """The result with a warning for each figure, so that its row does not read as sound."""
    for header, unit, value in unused:
        cause = _cause(unit, header=header, value=value)
        mend = say(
            'If it counts, give it under {keys}. If not, start its heading with "Note".', keys=", ".join(_KEYS[unit])
        )
        if result.solutions:
            checks = result.solutions[0].checks
            warning = Check(id="columns", title=say("Unused column"), status="warn", message=cause, fix=mend)
            checks.insert(sum(check.status == "fail" for check in checks), warning)
        else:
            result.notes.append(Note(topic="confirm", text=f"{cause} {mend}", source=say("the list")))
        if result.status not in ("fail", "no_solution"):
            result.status = "warn"
    return result
