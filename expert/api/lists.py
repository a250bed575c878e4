"""Reviewing or recommending for a list of positions."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from typing import Any

from expert.adviser import Location, load_adviser
from expert.api.files import SETTINGS, InputFile
from expert.api.own_catalogue import remarks_on
from expert.api.several_files import files_as_rows, settings_written
from expert.case.parser import parse_case
from expert.case.statement import case_keys
from expert.errors import InputError, Problem
from expert.language import say
from expert.lists.columns import dialect_of, read_list, units_taken
from expert.lists.rows import ListResult, ListRow, Progress, outcome_of, whole
from expert.lists.unused import UnusedColumns
from expert.lists.workers import Job, work_through, workers_that_pay
from expert.reading.table import Table
from expert.result.model import Result
from expert.tasks import TASKS

__all__ = ["ListResult", "Progress", "advise_files", "advise_list"]


def advise_list(
    content: bytes,
    name: str = "list",
    task: str = "review",
    *,
    settings: Mapping[str, Any] | None = None,
    rules: Location = None,
    catalogue: Location = None,
    engine: str | None = None,
    keep: Callable[[Result], Any] = whole,
    workers: int | None = 1,
    progress: Progress | None = None,
    sheet: str | None = None,
) -> ListResult[Any]:
    r"""Review, or recommend for, each row of a CSV file or a workbook. `name` stands for the file in messages.

    A bad row is returned with its problems; a file that cannot be used at all raises InputError. `settings` holds
    keys for every row, in place of its cells. `keep` reduces each row's Result, so that a long list needs little
    memory. `workers` is the number of processes, or None for as many as pay. `progress` is told the rows done
    and the rows in all. `sheet` is the title or number of the sheet to read.

    >>> listed = advise_list(b"Tag;Bearing;Fr [kN];n\nP1;6205;1,5;1450\nP2;6205;heavy;1450\n", "pumps.csv")
    >>> listed.rows[0].result.solutions[0].life.radial_load_n, str(listed.rows[1].problems[0])
    (1500.0, 'pumps.csv, row 3: radial_load: "heavy" is not a number. Write a number in N.')
    """
    if task not in TASKS:
        raise InputError(Problem(say("{task} is not a task.", task=task), say("Choose review or recommend."), "task"))
    knowledge = (rules, catalogue, engine or "builtin")
    adviser = load_adviser(*knowledge)
    overlay = parse_case(settings or {}, adviser.base, place=SETTINGS)
    overridden = {*overlay.values, *overlay.declined}
    table = read_list(content, name, adviser.base, overridden, sheet)
    unused = UnusedColumns(table, adviser.base, overridden)

    job = Job(task, name, table.decimal, table.units, overlay, keep, knowledge)
    cells = [(row.number, row.values, row.problem, unused.figures_in(row)) for row in table.rows]
    done = {}
    with closing(work_through(job, adviser, cells, workers or workers_that_pay(task, len(cells)))) as outcomes:
        for index, outcome in outcomes:
            done[index] = outcome
            if progress:
                progress(len(done), len(cells))
    rows = [ListRow(row.number, row.cells, *done[index]) for index, row in enumerate(table.rows)]
    _refuse_missing_columns(rows, table, name, overridden)

    replaced = [
        say('The column "{header}" was not used, since {key} is set for every row.', header=header.strip(), key=key)
        for header, key in zip(table.headers, table.keys, strict=True)
        if key in overridden
    ]
    remarks = remarks_on(adviser.catalogue)
    return ListResult(
        task,
        name,
        table.headers,
        tuple(None if key in overridden else key for key in table.keys),
        rows,
        [*table.notes, *unused.notes, *replaced, *units_taken(table, adviser.base, overridden), *remarks],
        adviser.base.version,
        settings=settings_written(settings or {}),
        units_row=table.units_row,
        numeric=frozenset(key for key, fact in case_keys(adviser.base).items() if fact.type == "number"),
        dialect=dialect_of(content, table),
    )


def advise_files(
    files: Sequence[str | InputFile],
    task: str,
    *,
    settings: Mapping[str, Any],
    rules: Location,
    catalogue: Location,
    engine: str | None,
    keep: Callable[[Result], Any],
    progress: Progress | None,
) -> ListResult[Any]:
    """Case files, or their paths, as the rows of a list. One that cannot be read is a bad row."""
    adviser = load_adviser(rules, catalogue, engine or "builtin")
    return files_as_rows(files, task, settings, adviser, partial(outcome_of, adviser, task, keep=keep), progress)


def _refuse_missing_columns(rows: list[ListRow[Any]], table: Table, name: str, overridden: set[str]) -> None:
    """Where no row could be judged and all that were read lack the same column, that is said once."""
    read = [row for row, written in zip(rows, table.rows, strict=True) if not written.problem]
    given = {"", *table.keys, *overridden}
    lacking = [
        replace(
            problem, mend=say("No column gives it: add one, or use --set {key}=VALUE.", key=problem.key), place=name
        )
        for problem in (read[0].problems if read else ())
        if problem.key not in given and all(any(one.key == problem.key for one in row.problems) for row in read)
    ]
    if lacking:
        raise InputError(*lacking, *(Problem(note, place=name) for note in table.notes))
