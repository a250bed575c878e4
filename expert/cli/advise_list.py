"""`recommend` and `review` for a list of positions, or for several case files as the rows of one."""

import re
import shutil
import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from expert.api.files import InputFile
from expert.api.lists import ListResult, Progress, advise_files, advise_list
from expert.cli.advise_request import Request
from expert.cli.ending import INTERNAL_ERROR
from expert.cli.output import deliver
from expert.errors import Problem
from expert.language import Plural, say
from expert.report.list_formats import keep_for, list_report
from expert.report.lists.digest import LABELS, summary_line
from expert.report.lists.text import list_text
from expert.report.vocabulary import STANDINGS

if TYPE_CHECKING:
    from rich.text import Text

_SHOWN = 10  # problems with one key that are printed in full
_NUMBERED = 100  # further rows that are named
_REFRESH = 0.1  # seconds
_STYLES = {
    "bold red": (LABELS["fail"], LABELS["no_solution"]),
    "bold magenta": (LABELS["bad_input"],),
    "yellow": (LABELS["warn"], STANDINGS["waived"]),
    "cyan": (STANDINGS["unknown"],),
    "green": (LABELS["ok"],),
}


def advise_on_list(request: Request, file: InputFile) -> str:
    with progress_bar() as progress:
        listed = advise_list(
            file.content or b"",
            file.name,
            request.task,
            settings=request.settings,
            keep=keep_for(request.format),
            workers=request.jobs,
            sheet=request.sheet,
            progress=progress,
            **request.knowledge,
        )
    return _deliver(listed, request, row_problems(listed))


def advise_on_cases(request: Request, only: InputFile | None) -> str:
    """`only` is the case that has been read already, where there are not several."""
    with progress_bar() as progress:
        listed = advise_files(
            [only] if only else request.files,
            request.task,
            settings=request.settings,
            keep=keep_for(request.format),
            progress=progress,
            **request.knowledge,
        )
    return _deliver(listed, request, (str(problem) for row in listed.rows for problem in row.problems))


def _deliver(listed: ListResult[Any], request: Request, problems: Iterator[str]) -> str:
    remarks = [*problems]
    if request.format != "text" or not request.to_standard_output:  # or they have just been printed
        remarks = [*(f"{listed.name}: {note}" for note in listed.notes), *remarks, summary_line(listed)]
    try:
        if request.format == "text" and request.to_screen:
            deliver(_coloured(list_text(listed, max(60, shutil.get_terminal_size().columns))), None)
        else:
            deliver(list_report(listed, request.format), request.output)
    finally:
        sys.stderr.writelines(f"{remark}\n" for remark in remarks)
    if listed.met_internal_error:
        raise SystemExit(INTERNAL_ERROR)
    return listed.status


def _coloured(report: str) -> "Text":
    from rich.text import Text

    text = Text(report)
    for style, labels in _STYLES.items():
        words = "|".join(re.escape(str(label)) for label in labels)
        text.highlight_regex(rf"(?m)^ *[0-9]* +(?:{words})\b", style)
    return text


def row_problems(listed: ListResult[Any]) -> Iterator[str]:
    """A fault that runs down a column is shown a few times, and then only by its row numbers."""
    rows: defaultdict[str, list[int]] = defaultdict(list)
    for row in listed.rows:
        for problem in row.problems:
            rows[problem.key].append(row.number)
            if len(rows[problem.key]) <= _SHOWN:
                yield str(problem)
    for key, numbers in rows.items():
        if more := numbers[_SHOWN:]:
            named = ", ".join(map(str, more[:_NUMBERED])) + (", …" if len(more) > _NUMBERED else "")
            cause = Plural(
                "{count} more cannot be used, in row {rows}.",
                "{count} more cannot be used, in rows {rows}.",
                len(more),
                rows=named,
            )
            yield str(Problem(str(cause), say("The output gives each cause."), key, listed.name))


@contextmanager
def progress_bar() -> Iterator[Progress | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress
    from rich.console import Console

    # Drawn from here and not by a thread of its own, which a forked worker would inherit half-way through a write.
    bar = progress.Progress(
        *(progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn()),
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    rows, drawn = bar.add_task("", total=None), 0.0

    def advance(done: int, total: int) -> None:
        nonlocal drawn
        if time.monotonic() - drawn > _REFRESH or done == total:
            bar.update(rows, completed=done, total=total, refresh=True)
            drawn = time.monotonic()

    with bar:
        yield advance
