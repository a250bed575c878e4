"""`recommend` and `review`."""

from pathlib import Path
from typing import Annotated

import typer

from expert.advice.adviser import load_adviser
from expert.advice.consult import consult
from expert.advice.result import Result
from expert.cli.options import CaseFile, CatalogueFile, Engine, Output, Rules, Settings, statement_of
from expert.cli.output import deliver, format_of
from expert.report.text import result_text

FORMATS = ("text", "json", "markdown", "html")

Format = Annotated[
    str | None,
    typer.Option("--format", metavar="|".join(FORMATS), help="For a list also csv or xlsx.", show_default=False),
]
Strict = Annotated[bool, typer.Option("--strict", help="Exit 1 on a warning too.")]


def recommend(
    case: CaseFile = None,
    format: Format = None,
    output: Output = None,
    settings: Settings = None,
    rules: Rules = None,
    catalogue: CatalogueFile = None,
    engine: Engine = None,
    strict: Strict = False,
) -> None:
    """Choose the bearing, fits, clearance, cage, seal and lubricant for a case or a list of positions."""
    _advise("recommend", case, format, output, settings, rules, catalogue, engine, strict)


def review(
    case: CaseFile = None,
    format: Format = None,
    output: Output = None,
    settings: Settings = None,
    rules: Rules = None,
    catalogue: CatalogueFile = None,
    engine: Engine = None,
    strict: Strict = False,
) -> None:
    """Check a design or a list of positions, and give a fix for each finding."""
    _advise("review", case, format, output, settings, rules, catalogue, engine, strict)


def _advise(
    task: str,
    case: str | None,
    format: str | None,
    output: Path | None,
    settings: list[str] | None,
    rules: Path | None,
    catalogue: Path | None,
    engine: str | None,
    strict: bool,
) -> None:
    adviser = load_adviser(rules, catalogue, engine)
    format = format_of(format, output, FORMATS)
    result = consult(adviser, statement_of(adviser, case, settings), task, explain=format != "text")
    deliver(result.model_dump_json(indent=2) if format == "json" else result_text(result), output, [case, catalogue])
    raise typer.Exit(exit_code(result, strict=strict))


def exit_code(result: Result, *, strict: bool = False) -> int:
    return int(result.status in ("fail", "no_solution") or (strict and result.status == "warn"))
