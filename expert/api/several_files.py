"""Several case files as the rows of a list, whatever the task."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from expert.adviser import Adviser
from expert.api.files import SETTINGS, InputFile, name_of, one_of_several
from expert.api.own_catalogue import remarks_on
from expert.case.parser import parse_case
from expert.case.statement import Statement
from expert.language import Plural, say
from expert.lists.rows import Kept, ListResult, ListRow, Outcome, Progress


def files_as_rows(
    files: Sequence[str | InputFile],
    task: str,
    settings: Mapping[str, Any],
    adviser: Adviser,
    judge: Callable[[Callable[[], Statement], str], Outcome[Kept]],
    progress: Progress | None = None,
) -> ListResult[Kept]:
    """`judge` is given a reader of the case, and the file's name."""
    parse_case(settings, adviser.base, place=SETTINGS)  # a fault here is said once
    rows: list[ListRow[Kept]] = []
    for number, file in enumerate(files, start=1):
        name = name_of(file) if isinstance(file, str) else file.name
        rows.append(ListRow(number, (name,), *judge(partial(one_of_several, file, settings, adviser.base), name)))
        if progress:
            progress(number, len(files))
    name = str(Plural("{count} case", "{count} cases", len(rows))) if len(rows) > 1 else rows[0].cells[0]
    remarks = remarks_on(adviser.catalogue)
    return ListResult(
        task, name, (say("File"),), (None,), rows, remarks, adviser.base.version, settings_written(settings)
    )


def settings_written(settings: Mapping[str, Any]) -> tuple[str, ...]:
    return tuple(f"{key}={'' if value is None else value}" for key, value in settings.items())
