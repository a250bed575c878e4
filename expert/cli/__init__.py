"""The command line."""

import io
import sys
from typing import Annotated

import typer

from expert.advice.answer import product_version
from expert.cli import advise, lookups
from expert.errors import InputError

BAD_INPUT = 2

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
for command in (advise.recommend, advise.review, lookups.lookup, lookups.fit, lookups.rating):
    app.command()(command)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"bearing-expert {product_version()}")
        raise typer.Exit


@app.callback()
def _about(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Select, verify and explain rolling bearings.

    Exit 0: an answer, or no failed check. Exit 1: no solution, or a failed check. Exit 2: bad input.
    """


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # µ, κ and Cyrillic must survive any locale
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(prog_name="bearing-expert")
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(BAD_INPUT)
