import copy
import json
import pickle

import pytest
import yaml

from expert.errors import InputError
from expert.reading import document, limits
from expert.reading.document import read_yaml


@pytest.fixture(autouse=True, params=[document.YAML_LOADER, yaml.SafeLoader], ids=["shipped", "python"])
def either_parser(request, monkeypatch):
    monkeypatch.setattr(document, "YAML_LOADER", request.param)


@pytest.mark.parametrize(
    "word", ["0205", "6205E2", "1e3", "1_500", "no", "1:30", "true", "3.20", "2024-01-02", "3,2 кН"]
)
def test_a_case_keeps_what_was_written(word):
    assert read_yaml(f"key: {word}", "a", typed=False) == {"key": word}


def test_rules_convert_only_plain_truth_and_decimal_numbers():
    values = read_yaml("[true, 18, -0.5, 1e-5, '18', no, 0205, 6205E2, 1:30, ~, 'null']", "a", typed=True)
    assert repr(values) == repr([True, 18, -0.5, 1e-5, "18", "no", "0205", "6205E2", "1:30", None, "null"])


def test_keys_are_text_and_empty_values_are_none():
    assert read_yaml("1: x\ntrue:\nnull: {a: , b: ~}", "a", typed=True) == {
        "1": "x",
        "true": None,
        "null": {"a": None, "b": None},
    }
    assert read_yaml("# nothing\n", "a", typed=False) is None


def test_json_keeps_its_types_and_lines():
    case = {"name": "Насос 🔧 \\ud83d", "speed": 1450, "big": 1e300, "quiet": True, "duty": [{"share": 0.5}], "e": None}
    read = read_yaml(json.dumps(case, indent="\t"), "a.json", typed=False)
    assert read == case
    assert read.place("speed") == "a.json:3"


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))])
def test_places_survive_copying(clone):
    case = clone(read_yaml("\nbore: 35\nduty:\n- share: 1\n- share: 2\n", "a", typed=False))
    places = [case.place(), case.place("duty"), case.place("absent"), case["duty"].place(1)]
    assert places == ["a:2", "a:3", "a:2", "a:5"]


def test_merged_keys_yield_to_own_and_earlier_ones():
    text = "a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc:\n  x: 3\n  <<: [*a, *b]\n"
    assert read_yaml(text, "f", typed=True)["c"] == {"x": 3, "y": 1, "z": 2}


def test_pasted_no_break_spaces_and_a_closing_rule_do_no_harm():
    assert read_yaml("a:\n\xa0\xa0b:\xa01\xa0450\n---\n", "f", typed=False) == {"a": {"b": "1\xa0450"}}


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("bore: 35\nspeed: 1\nbore: 40", 3, "already given on line 1"),
        ("bore: !!int 35", 1, "tag"),
        ("a: 1\n---\nb: 2", 2, "second document"),
        ("duty:\n\t- share: 1", 2, "tab"),
        ("name: Насос\nstep: {radial_load: 3,2 kN}", 2, 'quotes: "3,2 kN"'),
        ("step: {bore:35}", 1, "space after the colon"),
        ("bore:35\nspeed: 1", 1, "space after the colon"),
        ("a: 1\nbore:35\nspeed: 1", 2, "space after the colon"),
        ("name: Pump: drive end", 1, "quotes"),
        ('a: 1\nname: "Pump\nb: 2\n', 2, "close"),
        ("a: [1, 2\nb: 2\n", 2, "opens on line 1"),
        ("// exported\na: 1", 1, "comment"),
        ("a: *b", 1, "alias"),
        ("a: &a [*a]", 1, "alias"),
        ("<<: 1", 1, "merged"),
        ("[a]: 1", 1, "key"),
        ("a: 1\nb: \x7f", 2, "U+007F"),
        pytest.param("[" * 5_000, 1, "nesting", id="deep"),
        pytest.param(
            "a: &a " + "[" * 30 + "]" * 30 + "\nb: " + "[" * 30 + "*a" + "]" * 30, 2, "nesting", id="deep alias"
        ),
    ],
)
def test_a_fault_has_its_line_and_a_mend(text, line, words):
    with pytest.raises(InputError) as caught:
        read_yaml(text, "f", typed=False)
    (problem,) = caught.value.problems
    assert problem.place == f"f:{line}"
    assert words in str(problem)
    assert problem.mend


def test_aliases_that_multiply_are_refused():
    text = "k0: &k0 [x]\n" + "".join(f"k{n}: &k{n} [{f'*k{n - 1}, ' * 9}]\n" for n in range(1, 12))
    with pytest.raises(InputError, match="aliases written out"):
        read_yaml(text, "f", typed=False)


@pytest.mark.parametrize("limit", ["ALIASES", "NODES", "DOCUMENT_LENGTH"])
def test_limits_hold(limit, monkeypatch):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(InputError, match="limit of 2"):
        read_yaml("[&a x, *a, *a, *a]", "f", typed=False)
