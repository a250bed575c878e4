"""A list of diagnoses: the count of causes, then the rows. A spreadsheet keeps the user's own cells."""

import csv
import io
import json
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from rich.console import RenderableType

from expert.errors import InputError, Problem
from expert.language import Plural, Quantity, say
from expert.lists.columns import DIAGNOSIS_HEADERS
from expert.lists.diagnosed import count_of_causes
from expert.lists.rows import ListResult, ListRow
from expert.report import wording
from expert.report.diagnosis.outline import Outline, Section, closing, settings
from expert.report.diagnosis.pages import outline_html, outline_markdown
from expert.report.diagnosis.text import outline_text
from expert.report.lists.csv import csv_cell
from expert.report.sheet.corrected import corrected_in_brief
from expert.result.diagnosis import Diagnosis

Listed = ListResult[Diagnosis]

_FILES = ("csv", "tsv", "xlsx", "json", "markdown", "html")
_OWN_WIDTH, _WIDTHS = 16, (20, 11, 40, 24, 60, 50, 60, 60)  # of the user's columns and of DIAGNOSIS_HEADERS


def list_report(listed: Listed, format: str) -> RenderableType | bytes:
    if format in ("csv", "tsv"):
        return _csv(listed, "\t" if format == "tsv" else listed.dialect.delimiter)
    if format in ("json", "xlsx"):
        return _json(listed) if format == "json" else _xlsx(listed)
    return {"text": outline_text, "markdown": outline_markdown, "html": outline_html}[format](list_outline(listed))


def list_file(listed: Listed, format: str) -> bytes:
    """For a download, which has no terminal to lay text out for."""
    if format not in _FILES:
        cause = say("{format} is not a format for a list.", format=format[:60])
        raise InputError(Problem(cause, say("Choose from {choices}.", choices=", ".join(_FILES)), "format"))
    written = list_report(listed, format)
    return written if isinstance(written, bytes) else str(written).encode("utf-8", "replace")


def list_outline(listed: Listed) -> Outline:
    rows = [
        (str(row.number), _position(listed, row), _verdict(row), _action(row.result))
        for row in listed.rows
        if row.status != "not_judged"
    ]
    head = (say("Row"), say("Position"), say("Verdict"), say("What to do"))
    sections = [section for section in (_counts(listed), Section(say("Positions"), rows, head)) if section.rows]
    tone = "warn" if listed.status == "bad_input" else "unknown"
    return Outline(listed.name, _summary(listed), tone, sections, [*listed.notes, *closing()])


def _counts(listed: Listed) -> Section:
    rows = [
        (wording.capital(one.title), str(Quantity(one.named, form=",.0f")), str(Quantity(one.undecided, form=",.0f")))
        for one in count_of_causes(listed)
    ]
    return Section(say("Causes"), rows, (say("Cause"), say("Likeliest"), say("Undecided")))


def _summary(listed: Listed) -> str:
    counts = listed.summary
    weak = sum(row.result.standing == "weak" for row in listed.rows if row.result)
    more = (
        Plural("For {count} of them, too little is known.", "For {count} of them, too little is known.", weak),
        Plural("{count} row has no symptoms.", "{count} rows have no symptoms.", counts["not_judged"]),
        Plural("{count} row cannot be used.", "{count} rows cannot be used.", counts["bad_input"]),
    )
    first = Plural("{count} failure was diagnosed.", "{count} failures were diagnosed.", counts["ok"])
    return " ".join(map(str, [first, *(one for one in more if one.number)]))


def _position(listed: Listed, row: ListRow[Diagnosis]) -> str:
    """By its name, or else by the first of the user's own columns."""
    keys = next((key for key in ("name", None) if key in listed.keys), "bearing")
    return " ".join(str(row.cells[listed.keys.index(keys)]).split()) if keys in listed.keys else ""


def _verdict(row: ListRow[Diagnosis]) -> str:
    if row.result:
        return row.result.verdict
    return " ".join(f"{one.key}: {one.cause} {one.mend}".lstrip(": ") for one in row.problems) or say(
        "No symptoms are given."
    )


def _corrected(found: Diagnosis) -> str:
    if not found.corrected:
        return ""
    allowed = [say("The design allows for {keys}.", keys=settings(found.revealed))] if found.revealed else []
    return " ".join([*allowed, *corrected_in_brief(found.corrected)])


def _action(found: Diagnosis | None) -> str:
    if not found:
        return ""
    if found.standing == "clear":
        return _corrected(found) or found.causes[0].remedy
    # No design is changed for a cause that one more question may rule out.
    return found.questions[0].text if found.questions else _corrected(found)


def _cells(row: ListRow[Diagnosis]) -> list[str]:
    """Under DIAGNOSIS_HEADERS. Filters read the first two, so they are the same in every language."""
    if not (found := row.result):
        return ["", "bad input" if row.problems else "no symptoms", _verdict(row), *[""] * (len(DIAGNOSIS_HEADERS) - 3)]
    leading = [] if found.standing == "weak" else found.leading
    return [
        " | ".join(cause.id for cause in leading),
        found.standing,
        found.verdict,
        " | ".join(cause.mode_title or "" for cause in leading),
        " | ".join(" ".join(one.text for one in (*cause.evidence_for, *cause.evidence_against)) for cause in leading),
        " ".join(one.text for one in found.questions) or " | ".join(cause.confirm for cause in leading),
        " | ".join(cause.remedy for cause in leading),
        _corrected(found),
    ]


def _sheet(listed: Listed) -> Iterator[list[Any]]:
    yield [*listed.headers, *map(str, DIAGNOSIS_HEADERS)]
    if listed.units_row:
        yield [*listed.units_row, *[""] * len(DIAGNOSIS_HEADERS)]
    yield from ([*row.cells, *_cells(row)] for row in listed.rows)


def _csv(listed: Listed, delimiter: str) -> bytes:
    text, dialect = io.StringIO(newline=""), listed.dialect
    writer = csv.writer(text, delimiter=delimiter, lineterminator=dialect.line_end)
    writer.writerows([csv_cell(cell, dialect.decimal) for cell in row] for row in _sheet(listed))
    return text.getvalue().encode(dialect.encoding, "replace")


def _xlsx(listed: Listed) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font, NamedStyle
    from openpyxl.utils import get_column_letter

    from expert.report.lists.xlsx import xlsx_cell

    book = Workbook(write_only=True)
    for name in ("head", "body"):
        book.add_named_style(
            NamedStyle(
                name, Font("Calibri", 10, bold=name == "head"), alignment=Alignment(wrap_text=True, vertical="top")
            )
        )
    counts: list[list[Any]] = [[one.title, one.named, one.undecided] for one in count_of_causes(listed)]
    notes = [[note] for note in ("", _summary(listed), *listed.notes, *closing())]
    sheets: tuple[tuple[str, list[int], list[list[Any]]], ...] = (
        (say("Positions"), [*[_OWN_WIDTH] * len(listed.headers), *_WIDTHS], list(_sheet(listed))),
        (say("Causes"), [60, 12, 12], [list(_counts(listed).head), *counts, *notes]),
    )
    for title, widths, rows in sheets:
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "B2"
        for number, width in enumerate(widths, start=1):
            sheet.column_dimensions[get_column_letter(number)].width = width
        for index, row in enumerate(rows):
            sheet.append([xlsx_cell(sheet, cell, "body" if index else "head") for cell in row])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _json(listed: Listed) -> str:
    rows = [
        {
            "row": row.number,
            "columns": dict(zip(listed.headers, map(str, row.cells), strict=True)),
            "status": row.status,
        }
        | (
            {"result": row.result.model_dump(mode="json")}
            if row.result
            else {"problems": list(map(asdict, row.problems))}
        )
        for row in listed.rows
    ]
    causes = [one._asdict() for one in count_of_causes(listed)]
    head = {"format": 1, "task": listed.task, "status": listed.status, "summary": listed.summary, "notes": listed.notes}
    return json.dumps(head | {"causes": causes, "rows": rows}, ensure_ascii=False)
