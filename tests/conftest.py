import sys
from typing import NamedTuple

import pytest

from expert.cli import main


class Run(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def command(monkeypatch, capfd):
    """Runs `bearing-expert` in this process."""

    def run(*words):
        monkeypatch.setattr(sys, "argv", ["bearing-expert", *map(str, words)])
        with pytest.raises(SystemExit) as stop:
            main()
        return Run(stop.value.code or 0, *capfd.readouterr())

    return run
