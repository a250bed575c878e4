"""`ask` with piped input."""

import json
import re
from pathlib import Path

import pytest
import yaml
from typer.testing import CliRunner

from expert import InputError
from expert.cli.commands import app

REST = ["?"] * 12


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def ask(replies, *arguments):
    typed = "".join(f"{reply}\n" for reply in replies)
    return CliRunner().invoke(app, ["ask", "--engine", "builtin", *arguments], input=typed, catch_exceptions=False)


def saved(name="case.yaml"):
    return yaml.safe_load(Path(name).read_text())


def words(text):
    return " ".join(text.split())


def test_the_answer_is_that_of_recommend_on_the_saved_file():
    run = ask(["choose", "2,5 kN", "1450", "2", "45", *REST], "--format", "json")
    again = CliRunner().invoke(app, ["recommend", "case.yaml", "--format", "json"])
    assert run.exit_code == 0
    assert json.loads(run.stdout)["solutions"] == json.loads(again.stdout)["solutions"]
    assert saved().items() >= {"radial_load": 2500, "machine": "pump", "axial_load": None}.items()


def test_checking_a_bearing_ends_with_a_review():
    run = ask(["check", "nonsense", "6208", "3 kN", "1450", *REST], "--set", "shaft_fit=g6", "--format", "json")
    assert (run.exit_code, json.loads(run.stdout)["task"]) == (1, "review")
    assert saved().items() >= {"bearing": 6208, "shaft_fit": "g6"}.items()


def test_why_and_wrong_entries_leave_the_question_open():
    run = ask(["1", "99", "pump", "why?", "3 mm", "-5", "done", "3 kN", "", "900"])
    for expected in (
        "Rule check.",
        "Source:",
        "is a length",
        "cannot be negative",
        "is needed",
        "no choice 99",
        "no answer yet",
    ):
        assert expected in words(run.stdout)
    assert saved() == {"machine": "pump", "radial_load": "3 kN", "speed": 900}


@pytest.mark.parametrize(
    ("replies", "expected"),
    [
        (["fan", "7.5 kW"], {"radial_load": None, "power": "7.5 kW"}),
        (["fan", "40 kg"], {"radial_load": None, "rotor_mass": "40 kg"}),
        (["trailer", "1.5 t", "800 rpm"], {"carried_mass": "1.5 t", "travel_speed": None, "speed": "800 rpm"}),
        (["trailer", "5 kN", "90 km/h", "600"], {"speed": None, "travel_speed": "90 km/h", "wheel_diameter": 600}),
        (["pump", "3", "yes"], {"radial_load": "3 kN"}),
        (["pump", "3 N", "no"], {"radial_load": "3 N"}),
        (["pump", "3", "", "2500"], {"radial_load": 2500}),
        (["appliance", "3"], {"radial_load": 3}),
        (["trailer", "?", "1.5", "y", "90", "y"], {"carried_mass": "1.5 t", "travel_speed": "90 km/h"}),
    ],
)
def test_a_figure_goes_where_it_leads_and_an_unlikely_unit_is_queried(replies, expected):
    ask(["1", *replies])
    assert saved().items() >= expected.items()


def test_a_power_says_nothing_of_a_wheels_load():
    assert "is a power" in ask(["1", "trailer", "7.5 kW"]).stdout


def test_the_answer_comes_with_an_offer_to_refine():
    begun = ["1", "pump", "800", "1450", "30", "locating", "0"]
    run = ask(begun)
    while run.exit_code == 2:
        run = ask(["?"], "case.yaml")
    assert run.exit_code == 0 and "want to refine" in run.stdout
    before = saved()
    run = ask(["yes", "?", "done"], "case.yaml")
    assert run.stdout.count("Confirm the design") == 2 and " of about " in run.stdout
    assert len(saved()) == len(before) + 1


def test_an_own_estimate_is_the_last_resort_and_is_marked():
    ask(["1", "pump", "?", "?", "?", "2 kN"])
    assert saved().items() >= {"power": None, "radial_load": "2 kN", "guessed": {"radial_load": "2000"}}.items()


def test_the_end_of_input_says_how_to_resume_and_no_file_is_written_over():
    Path("case.yaml").write_text("mine")
    run = ask(["1", "3 kN"])
    assert run.exit_code == 2
    assert "bearing-expert ask case-2.yaml" in run.stderr
    assert "across the shaft" not in ask(["900"], "case-2.yaml").stdout
    assert saved("case-2.yaml") == {"radial_load": "3 kN", "speed": 900}
    assert Path("case.yaml").read_text() == "mine"


def test_an_unknown_load_is_a_stated_guess_until_the_figure_is_put_in():
    ask(["1", "pump", "I don't know", "?", "?", "?", "1450", "45"])
    result = json.loads(ask(REST, "case.yaml", "--format", "json").stdout)
    assert result["assumptions"][0]["fact"] == "radial_load"
    assert "is a guess" in result["notes"][0]["text"]
    Path("case.yaml").write_text(Path("case.yaml").read_text().replace("3 kN", "2 kN"))
    assert "is a guess" not in ask(REST, "case.yaml").stdout


def test_back_keeps_the_later_answers_that_still_apply():
    Path("a.yaml").write_text("radial_load: 3 kN\naxial_load: 2 kN  # impeller\naxial_direction: both\nspeed: 900\n")
    run = ask(["back", "back", "back", "0", ""], "a.yaml")
    assert "No longer applies: axial direction" in run.stdout
    assert Path("a.yaml").read_text() == "radial_load: 3 kN\naxial_load: 0  # impeller\nspeed: 900\n"


def test_back_reaches_the_opening_question():
    ask(["2", "6208", "back", "back", "choose", "3 kN"])
    assert saved() == {"radial_load": "3 kN"}


def test_a_contradiction_is_asked_again():
    Path("a.yaml").write_text("radial_load: 900\nspeed: 900\nmachine: fan\nmax_outside_diameter: 60\n")
    assert "must be below max_outside_diameter" in words(ask(["70", "25"], "a.yaml").stdout)
    assert saved("a.yaml")["bore"] == 25


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("# Насос\nRadial load: 3 kN # worst\n# end", "# Насос\nRadial load: 3 kN # worst\n# end\nspeed: 900\n"),
        ("radial_load: 3 kN\r\n", "radial_load: 3 kN\r\nspeed: 900\r\n"),
        ("---\n  radial_load: 3 kN\n...\n", "---\n  radial_load: 3 kN\n  speed: 900\n...\n"),
        ("{radial_load: 3 kN}  # mine\n", "{radial_load: 3 kN, speed: 900}  # mine\n"),
        ('{"radial_load": 3000}', '{\n  "radial_load": 3000,\n  "speed": "900"\n}\n'),
    ],
)
def test_a_file_keeps_its_comments_and_form(before, after):
    Path("a.yaml").write_bytes(before.encode())
    ask(["900"], "a.yaml")
    assert Path("a.yaml").read_bytes().decode() == after


def test_a_file_that_cannot_be_edited_safely_is_left_alone():
    before = "radial_load: &load 3 kN\npeak_load: *load\n"
    Path("a.yaml").write_text(before)
    assert "a.yaml is left as it is" in ask(["back", "2 kN"], "a.yaml").stdout
    assert Path("a.yaml").read_text() == before
    assert saved("a-2.yaml") == {"radial_load": "2 kN", "peak_load": "3 kN"}


def test_set_adds_keys_and_never_replaces_those_of_the_file():
    Path("a.yaml").write_text("radial_load: 3 kN\n")
    run = ask([], "a.yaml", "--set", "radial_load=5kN", "--set", "speed=900")
    assert saved("a.yaml") == {"radial_load": "3 kN", "speed": 900}
    assert "ask a.yaml --set radial_load=5kN" in run.stderr


@pytest.mark.parametrize("arguments", [["-"], ["."], ["no/a.yaml"], ["--set", "sped=3"], ["--format", "html"]])
def test_bad_input_is_refused_before_anything_is_written(arguments):
    with pytest.raises(InputError):
        ask(["1", "3 kN"], *arguments)
    assert not list(Path().iterdir())


def test_each_question_has_the_next_number_though_the_load_takes_two():
    run = ask(["choose", *["?"] * 4, "back", *["?"] * 20])
    asked = re.findall(r"^(\d+)\. (.{25})", run.output, re.M)
    assert "What is your best guess o" in dict(asked).values()
    assert [int(number) for number, _ in dict.fromkeys(asked)] == list(range(1, len(set(asked)) + 1))
