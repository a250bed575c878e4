"""What `recommend` or `review` was asked to do, and what is settled before the work starts."""

import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from expert.cli.output import refuse_overwriting
from expert.errors import InputError, Problem
from expert.language import say


class Request(NamedTuple):
    task: str
    files: list[str]
    format: str
    output: Path | None
    settings: dict[str, str | None]
    rules: Path | None
    catalogue: Path | None
    engine: str | None
    jobs: int | None
    sheet: str | None

    @property
    def knowledge(self) -> dict[str, Any]:
        return {"rules": self.rules, "catalogue": self.catalogue, "engine": self.engine}

    @property
    def to_screen(self) -> bool:
        return self.to_standard_output and sys.stdout.isatty()

    @property
    def to_standard_output(self) -> bool:
        return self.output is None or str(self.output) == "-"


def check_output(request: Request) -> None:
    """Refuse now what could not be delivered after minutes of work."""
    output = request.output
    if request.format == "xlsx" and request.to_screen:
        raise InputError(
            Problem(say("A workbook cannot be shown here."), say("Name a file: -o result.xlsx."), "--format")
        )
    if output is None or request.to_standard_output:
        return
    refuse_overwriting(output, [*request.files, request.catalogue])
    if "-" in request.files and _is_standard_input(output):
        refuse_overwriting(output, [output])


def _is_standard_input(path: Path) -> bool:
    with suppress(OSError, ValueError, AttributeError):
        return path.is_file() and os.path.samestat(os.fstat(sys.stdin.fileno()), path.stat())
    return False
