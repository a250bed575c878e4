"""What a command leaves out for a quick start changes nothing that it shows."""

import io
import os
import subprocess
import sys
from pathlib import Path

import pytest
from rich.console import Console

from expert.api.files import InputFile, advise_file
from expert.api.locales import locale_for
from expert.cli.menu import COMMANDS, program_for
from expert.language import speaking
from expert.report.sheet.text import result_text

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"


def text_of(case, task, drawn):
    knowledge = {"rules": None, "catalogue": None, "engine": "builtin"}
    result = advise_file(InputFile.read(str(case), {}), task, explain=False, drawn=drawn, **knowledge)
    Console(file=(page := io.StringIO())).print(result_text(result, every_assumption=True))
    return page.getvalue()


@pytest.mark.parametrize(
    ("task", "case"),
    [
        ("recommend", (EXAMPLES / "pump.yaml").read_text("utf-8")),
        ("recommend", (EXAMPLES / "line-shaft.yaml").read_text("utf-8")),
        ("review", "{bearing: 22212 K, mounting: plummer_block, radial_load: 9 kN, speed: 300}"),
        ("review", "{bearing: 6205, radial_load: 4 kN, speed: 2900, shaft_fit: g6}"),
    ],
    ids=["position", "shaft", "sleeve", "fix"],
)
@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_text_needs_no_drawing(tmp_path, task, case, language):
    (path := tmp_path / "case.yaml").write_text(case, "utf-8")
    with speaking(locale_for(language, "metric")):
        assert text_of(path, task, drawn=False) == text_of(path, task, drawn=True)


def test_only_the_command_that_is_called_is_prepared():
    assert [one.callback.__name__ for one in program_for(["fit", "40", "k6"]).registered_commands] == ["fit"]
    for words in ([], ["--help"], ["fti"], ["rules", "check"]):
        assert [one.callback.__name__ for one in program_for(words).registered_commands] == list(COMMANDS)


def test_a_list_needs_neither_the_terminal_layout_nor_the_rule_compiler(tmp_path):
    (tmp_path / "a.csv").write_text("bearing,radial_load,speed,shaft_fit\n6205,1000,1450,g6\n")
    command = [sys.executable, "-X", "importtime", "-m", "expert", "review", "a.csv", "-o", "b.csv"]
    with_cache = {**os.environ, "BEARING_EXPERT_CACHE": ""}
    with_cache |= dict.fromkeys(("XDG_CACHE_HOME", "LOCALAPPDATA", "HOME"), str(tmp_path))
    runs = [subprocess.run(command, cwd=tmp_path, env=with_cache, capture_output=True, text=True) for _ in range(2)]
    first, second = ({line.rpartition("|")[2].strip() for line in run.stderr.splitlines()} for run in runs)
    assert "6205" in (tmp_path / "b.csv").read_text("utf-8")
    assert "expert.engine.compiler" in first - second
    assert "rich" not in second
