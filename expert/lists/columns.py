"""The keys of a case as the columns of a list, told apart from the user's own columns of the same name."""

import codecs
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from difflib import get_close_matches
from functools import partial

from expert.case.parser import parse_case
from expert.case.statement import case_keys
from expert.catalogue.store import shipped_catalogue
from expert.designation import identify
from expert.engine.base import RuleBase
from expert.errors import InputError, Problem
from expert.language import Message, say
from expert.lists.rows import RESULT_HEADERS, Dialect
from expert.reading import clues
from expert.reading.cells import is_figure
from expert.reading.languages import spellings
from expert.reading.quantity import unit_in
from expert.reading.table import Column, Table, read_table
from expert.reading.text import encoding_of

# What a diagnosis adds to each row of a CSV or XLSX file.
DIAGNOSIS_HEADERS = (
    Message("Result: cause"),
    Message("Result: standing"),
    Message("Result: verdict"),
    Message("Result: mode"),
    Message("Result: evidence"),
    Message("Result: next to check"),
    Message("Result: remedy"),
    Message("Result: corrected design"),
)
_SAMPLE = 200  # different entries of a column
_FEWEST_ALIKE = 5  # rows with a bad cell, before the fault is laid on their column


def columns(base: RuleBase, *, of_the_machine: bool = True, of_the_failure: bool = False) -> list[Column]:
    # A plant's list uses everyday words in a sense of its own: "Position: P-101 DE", "Housing: SNL 511".
    nested, everyday = ("duty", *base.having("shaft_key")), base.having("everyday_word")
    left_out = () if of_the_machine else base.having("machine_figure", "machine_detail")
    left_out += () if of_the_failure else base.having("failure_key")
    keys = {key: fact for key, fact in case_keys(base).items() if key not in left_out}
    named = [
        Column(
            key,
            fact.unit if fact.type == "number" else None,
            (*fact.aliases, *dict.fromkeys((fact.label.key, str(fact.label)))),
            disown=_nested if key in nested else partial(_strange, base, key) if key in everyday else None,
            repeats=key == "name",  # many lists have both a tag and a name
        )
        for key, fact in keys.items()
    ]
    # These words have other senses too, so the cells must bear them out.
    doubts = {"number": _no_figures, "text": None}
    return named + [
        replace(
            column,
            aliases=tuple(headings),
            disown=_no_bearings
            if column.key == "bearing"
            else doubts.get(keys[column.key].type, partial(_strange, base, column.key)),
            yields=True,
        )
        for column in named
        if (headings := clues.everyday_headings().get(column.key))
    ]


def read_list(
    content: bytes,
    name: str,
    base: RuleBase,
    overridden: Collection[str],
    sheet: str | None = None,
    *,
    of_the_failure: bool = False,
) -> Table:
    """The table, less the results of an earlier run. A column with no cell that can be read is refused once."""
    headers = (*RESULT_HEADERS.data.values(), *DIAGNOSIS_HEADERS)
    results = frozenset(text for header in headers for text in spellings(header))
    read = partial(read_table, content, name, without=results, sheet=sheet)
    table = read(columns(base, of_the_machine=False, of_the_failure=of_the_failure))
    # "Power" and "Drive" only describe the machine, unless the list has no loads and says enough to work them out.
    if not {*table.keys, *overridden}.intersection(("radial_load", "axial_load")):
        with suppress(InputError):
            fuller = read(columns(base, of_the_failure=of_the_failure))
            table = fuller if {*fuller.keys}.intersection(base.having("gives_a_load")) else table
    if problems := list(_unreadable_columns(table, name, base, overridden)):
        raise InputError(*problems)
    return table


def units_taken(table: Table, base: RuleBase, overridden: Collection[str]) -> list[str]:
    """A note that gives the unit of each column of figures, and marks those that the file does not state."""
    items = []
    for written, key in zip(table.headers, table.keys, strict=True):
        if key is None or key in overridden or not base.facts[key].unit:
            continue
        header = " ".join(written.split())
        own = dict.fromkeys(
            unit_in(row.values[key]) or table.units.get(key, "") for row in table.rows if key in row.values
        )
        if stated := ", ".join(map(say, filter(None, own))):
            items.append(say('"{header}" in {unit}', header=header, unit=stated))
        if "" in own:
            items.append(say('"{header}" in {unit} (assumed)', header=header, unit=say(base.facts[key].unit)))
    return [say("Units: {columns}.", columns="; ".join(items))] if items else []


def dialect_of(content: bytes, table: Table) -> Dialect:
    decimal = (table.decimal or "")[:1] or ("," if table.delimiter == ";" else ".")
    if table.delimiter is None:
        return Dialect(";" if decimal == "," else ",", decimal)
    encoding = encoding_of(content)
    if encoding.startswith(("utf-16", "utf-32")):
        return Dialect(table.delimiter, decimal, "utf-16")
    # Excel takes a file with no mark to be in the Windows code page, which has no κ and may have no Cyrillic.
    from_windows = encoding != "utf-8" or (content.isascii() and (b"\r\n" in content or table.delimiter == ";"))
    marked = from_windows or content.startswith(codecs.BOM_UTF8)
    return Dialect(table.delimiter, decimal, "utf-8-sig" if marked else "utf-8", "\r\n" if b"\r" in content else "\n")


def _fault(base: RuleBase, key: str, value: object, table: Table | None = None) -> Problem | None:
    try:
        parse_case({key: value}, base, decimal=table.decimal if table else None, units=table.units if table else None)
    except InputError as error:
        return error.problems[0]
    return None


def _nested(cells: list[str]) -> str:
    return say("a duty cycle or a whole shaft does not fit in a row, and needs a case file.")


def _no_figures(cells: list[str]) -> str:
    return say("it holds no figures.") if cells and not any(map(is_figure, cells)) else ""


def _no_bearings(cells: list[str]) -> str:
    entries = list(dict.fromkeys(cells))[:_SAMPLE]
    strange = [entry for entry in entries if not _is_designation(entry)]
    if len(strange) <= len(entries) / 2:
        return ""
    return say('it holds entries such as "{entry}", which name no known bearing.', entry=strange[0][:40])


def _is_designation(entry: str) -> bool:
    try:
        return identify(entry, shipped_catalogue(), None).bearing is not None
    except InputError:
        return False


def _strange(base: RuleBase, key: str, cells: list[str]) -> str:
    """Why these cells are no choices of the key. A slip of the pen, or one odd entry, is only a fault of its row."""
    choices = base.facts[key].choices
    entries = dict(Counter(cells).most_common(_SAMPLE))
    strange = [
        entry
        for entry in entries
        if _fault(base, key, entry)
        and (any(map(str.isdigit, entry)) or not get_close_matches(entry.lower()[:80], choices, n=1, cutoff=0.82))
    ]
    share = sum(entries[entry] for entry in strange) / max(1, sum(entries.values()))
    if share < 1 and (share <= 0.25 or len(strange) < 2):
        return ""
    named = {"entry": strange[0][:40], "key": key, "choices": ", ".join(list(choices)[:4])}
    if len(choices) > 4:
        return say('it holds entries such as "{entry}", and the key {key} takes {choices} and others.', **named)
    return say('it holds entries such as "{entry}", and the key {key} takes {choices}.', **named)


def _unreadable_columns(table: Table, name: str, base: RuleBase, overridden: Collection[str]) -> Iterator[Problem]:
    for header, key in zip(table.headers, table.keys, strict=True):
        if key is None or key in overridden:
            continue
        rows = [row for row in table.rows if key in row.values]
        if len(rows) < max(_FEWEST_ALIKE, len(table.rows) / 2):
            continue
        first = _fault(base, key, rows[0].values[key], table)
        if first and all(_fault(base, key, value, table) for value in {row.values[key] for row in rows}):
            named = {"header": header.strip(), "row": rows[0].number, "cause": first.cause}
            cause = say('No cell of the column "{header}" can be read. In row {row}: {cause}', **named)
            mend = first.mend + " " + say("If the column is your own, give it another heading.")
            yield replace(first, cause=cause, mend=mend, place=name)
