"""The commands and what each is for. A command's module is imported only if the program is to have it."""

from collections.abc import Callable, Collection, Sequence
from importlib import import_module
from typing import Annotated

import typer

from expert.cli.program import Command, Group
from expert.language import Message, say

COMMANDS = {  # each with its module
    "recommend": (
        "advise",
        Message("Choose the bearing, fits, clearance, cage, seal and lubricant for a case or a list of positions."),
    ),
    "review": (
        "advise",
        Message("Check a design, several designs or a list of positions, and give a fix for each finding."),
    ),
    "diagnose": (
        "diagnose",
        Message("Rank the causes of a failure from its symptoms and the design, for a case or a list."),
    ),
    "ask": (
        "ask",
        Message("Be interviewed, and end with a recommendation or a review. Every answer is saved in a case file."),
    ),
    "explain": ("explain", Message("Say why, why not, and what would change the answer.")),
    "lookup": ("lookups", Message("Decode a designation, or find the bearings of a size.")),
    "fit": ("lookups", Message("Give the ISO 286 limits of a shaft or a housing bore.")),
    "rating": ("lookups", Message("Give the dynamic rating that a load and a life require.")),
    "calc": (
        "calc",
        Message("Give a textbook estimate of a rod seal's leakage, or of the force that a gear tooth carries."),
    ),
    "serve": ("serve", Message("Start the web app. Ctrl-C stops it.")),
}


def program_for(arguments: Sequence[str]) -> typer.Typer:
    """The program with only the command that is called, if one is, since Typer prepares every one that it has."""
    if called := COMMANDS.keys() & arguments[:1]:
        return _program_with(called)
    return whole_program()


def whole_program() -> typer.Typer:
    from expert.cli import rules

    program = _program_with(COMMANDS)
    program.add_typer(rules.app, name="rules")
    return program


def _program_with(names: Collection[str]) -> typer.Typer:
    program = typer.Typer(
        cls=Group, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
    )
    for name in names:
        module, about = COMMANDS[name]
        command: Callable[..., None] = getattr(import_module(f"expert.cli.{module}"), name)
        program.command(cls=Command, help=str(about))(command)
    about_all = say(
        "Select, verify and explain rolling bearings.\n\n"
        "Exit 0: an answer, or no failed check. Exit 1: no solution, or a failed check. "
        "Exit 2: bad input, or output that cannot be written. Exit 3: an internal error."
    )
    program.callback(help=about_all)(_about)
    return program


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print("bearing-expert", version("bearing-expert"))
        raise typer.Exit


def _about(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help=say("Show the version."))
    ] = False,
) -> None:
    """It only holds the options of the program as a whole."""
