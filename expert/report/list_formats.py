"""The formats that a list is written in. Each writer is imported when it is asked for: some are slow to load."""

from collections.abc import Callable
from typing import Any

from expert.advice.lists import ListResult
from expert.advice.result import Result
from expert.errors import InputError, Problem
from expert.report.list_digest import digest
from expert.report.list_json import list_json, packed

MEDIA_TYPES = {
    "text": "text/plain",
    "csv": "text/csv",
    "tsv": "text/tab-separated-values",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
    "markdown": "text/markdown",
    "html": "text/html",
}


def keep_for(format: str) -> Callable[[Result], Any]:
    """The `keep` of `advise_list` that holds no more of a row than this format shows."""
    return packed if format == "json" else digest


def list_report(listed: ListResult[Any], format: str) -> bytes:
    """The file. The rows hold whole results, or what `keep_for` this format kept of them."""
    match format:
        case "json":
            return list_json(listed)
        case "csv" | "tsv":
            from expert.report.list_csv import list_csv

            return list_csv(listed, "\t" if format == "tsv" else None)
        case "xlsx":
            from expert.report.list_xlsx import list_xlsx

            return list_xlsx(listed)
        case "html":
            from expert.report.list_html import list_html

            return list_html(listed)
        case "markdown":
            from expert.report.list_markdown import list_markdown

            text = list_markdown(listed)
        case "text":
            from expert.report.list_text import list_text

            text = list_text(listed)
        case _:
            cause = f"{format} is not a format for a list."
            raise InputError(Problem(cause, f"Choose from {', '.join(MEDIA_TYPES)}.", "format"))
    return f"{text}\n".encode("utf-8", "replace")
