"""`recommend` and `review`."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated

import typer

import expert
from expert.api.files import InputFile, advise_file
from expert.cli.advise_request import Request, check_output
from expert.cli.options import CatalogueFile, Engine, Output, Rules, Settings, settings_of
from expert.cli.output import deliver, exit_code, format_of
from expert.errors import InputError, Problem
from expert.language import say

if TYPE_CHECKING:
    from rich.console import RenderableType

FORMATS = ("text", "json", "markdown", "html", "csv", "tsv", "xlsx", "drawing", "svg", "dxf")
_TABLES = ("csv", "tsv", "xlsx")
_DRAWINGS = ("drawing", "svg", "dxf")

Files = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[CASE...|LIST]",
        help=say("YAML or JSON cases, or one list (CSV, TSV, XLSX, XLS, ODS); - for standard input."),
        show_default=False,
    ),
]
Format = Annotated[
    str | None,
    typer.Option(
        "--format", metavar="FORMAT", help=say("One of {formats}.", formats=", ".join(FORMATS)), show_default=False
    ),
]
Strict = Annotated[
    bool, typer.Option("--strict", help=say("Exit 1 on a warning too, and on a design that is not judged."))
]
Assumptions = Annotated[
    bool, typer.Option("--assumptions", help=say("List every assumption of a case, with its reason."))
]
Jobs = Annotated[
    int | None,
    typer.Option(
        "--jobs", min=1, max=32, help=say("Processes for a list. By default, as many as pay."), show_default=False
    ),
]
Sheet = Annotated[
    str | None,
    typer.Option(
        "--sheet", metavar="NAME", help=say("The sheet of a workbook, by title or number."), show_default=False
    ),
]


def _command_for(task: str) -> Callable[..., None]:
    def command(
        files: Files = None,
        format: Format = None,
        output: Output = None,
        settings: Settings = None,
        rules: Rules = None,
        catalogue: CatalogueFile = None,
        engine: Engine = None,
        strict: Strict = False,
        jobs: Jobs = None,
        sheet: Sheet = None,
        assumptions: Assumptions = False,
    ) -> None:
        format = format_of(format, output, FORMATS)
        request = Request(
            task, files or [], format, output, settings_of(settings), rules, catalogue, engine, jobs, sheet
        )
        raise typer.Exit(exit_code(_advise(request, assumptions), strict=strict))

    command.__name__ = task
    return command


recommend, review = _command_for("recommend"), _command_for("review")


def _advise(request: Request, every_assumption: bool) -> str:
    """Deliver the answer, and return its status. What only lists need is imported late, for a quick start."""
    check_output(request)
    file = None if len(request.files) > 1 else InputFile.read(next(iter(request.files), None), request.settings)
    if request.format in _DRAWINGS and (file is None or file.is_list):
        cause = say("{format} shows one case, not a list or several cases.", format=request.format)
        raise InputError(Problem(cause, say("Give one case file."), "--format"))
    if file and file.is_list:
        from expert.cli.advise_list import advise_on_list

        return advise_on_list(request, file)
    if request.sheet is not None:
        raise InputError(Problem(say("is only for a list in a workbook."), say("Leave it out."), "--sheet"))
    if file is None or request.format in _TABLES:
        from expert.cli.advise_list import advise_on_cases

        return advise_on_cases(request, file)

    explain, drawn = request.format not in ("text", *_DRAWINGS), request.format != "text"
    result = advise_file(file, request.task, explain=explain, drawn=drawn, **request.knowledge)
    if request.format in _DRAWINGS and result.status == "no_solution":  # the reason is of more use than an empty file
        from expert.cli.terminal import show
        from expert.report.sheet.text import result_text

        show(result_text(result), stderr=True)
        return result.status
    deliver(_report(result, request.format, every_assumption), request.output)
    return result.status


def _report(result: "expert.Result", format: str, every_assumption: bool = False) -> "RenderableType | bytes":
    if format == "drawing":
        from expert.report.sheet.drawing_text import drawing_text

        return drawing_text(result)
    if format in ("svg", "dxf"):
        from expert.report.drawings.seat_sheet import seat_dxf, seat_svg

        return seat_svg(result) if format == "svg" else seat_dxf(result)
    if format == "json":
        return result.model_dump_json(indent=2)
    if format == "markdown":
        from expert.report.markdown import markdown_report

        return markdown_report(result)
    if format == "html":
        from expert.report.html import html_report

        return html_report(result)
    from expert.report.sheet.text import result_text

    return result_text(result, every_assumption=every_assumption)
