"""Choosing a format, delivering output to the terminal or to a file, and the exit code."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from expert.api.locales import translation_note
from expert.api.saving import write_atomically
from expert.errors import InputError, Problem
from expert.language import say, without_controls

if TYPE_CHECKING:
    from rich.console import RenderableType

_SUFFIXES = {".txt": "text", ".md": "markdown", ".htm": "html", ".mmd": "mermaid", ".gv": "dot"}


def format_of(asked: str | None, output: Path | None, formats: Sequence[str]) -> str:
    """The format asked for, else the one that the output's suffix names; with neither, the first."""
    if asked is None:
        return _format_named_by(output, formats) if output and output.suffix else formats[0]
    if asked.lower() not in formats:
        raise InputError(
            Problem(
                say("{name} is not a format for this.", name=asked),
                say("Choose from {choices}.", choices=", ".join(formats)),
                "--format",
            )
        )
    return asked.lower()


def _format_named_by(output: Path, formats: Sequence[str]) -> str:
    usual = {suffix: name for suffix, name in _SUFFIXES.items() if name in formats}
    known = {f".{name}": name for name in formats} | {".txt": formats[0]} | usual
    if output.suffix.lower() not in known:
        cause = say("The suffix {suffix} names no format of this command.", suffix=output.suffix)
        mend = say("Use one of {suffixes}, or choose with --format.", suffixes=", ".join(sorted(known)))
        raise InputError(Problem(cause, mend, place=str(output)))
    return known[output.suffix.lower()]


def deliver(content: "RenderableType | bytes", output: Path | None, inputs: Sequence[str | Path | None] = ()) -> None:
    """Print, or write a file. Anything but a string or bytes is laid out by rich.

    Bytes may be a list with the user's own cells, so they lose their control codes only on a screen.
    """
    if not isinstance(content, str | bytes):
        from expert.cli import terminal

        if output is None and sys.stdout.isatty():
            terminal.show(content)
            return
        content = terminal.as_page(content)
    if isinstance(content, str):
        content = (without_controls(content).rstrip("\n") + "\n").encode("utf-8", "replace")
    if output is None or str(output) == "-":
        if sys.stdout.isatty():
            content = without_controls(content.decode("utf-8", "replace")).encode()
        sys.stdout.flush()
        sys.stdout.buffer.write(content)
        sys.stdout.buffer.flush()
    else:
        refuse_overwriting(output, inputs)
        write_atomically(output, content)
    if (note := translation_note()) and note.encode() not in content:  # a report says it itself
        print(note, file=sys.stderr)


def exit_code(status: str, *, strict: bool = False) -> int:
    doubtful = int(strict)
    return {"bad_input": 2, "fail": 1, "no_solution": 1, "warn": doubtful, "not_judged": doubtful}.get(status, 0)


def refuse_overwriting(output: Path | None, inputs: Sequence[str | Path | None]) -> None:
    for path in inputs:
        if output and path and Path(path).exists() and output.exists() and output.samefile(path):
            raise InputError(
                Problem(say("is the input, which is never written over."), say("Name another file."), place=str(output))
            )
