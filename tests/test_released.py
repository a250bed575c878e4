"""What users have stored, and programs that they have written, keep working. The files in released/ never change."""

import inspect
from pathlib import Path

import pytest

import expert

STORED = Path(__file__).parent / "released" / "format-1"
KNOWLEDGE = {"rules", "catalogue", "engine"}
PARAMETERS = {
    "recommend": {"case", *KNOWLEDGE},
    "review": {"case", *KNOWLEDGE},
    "next_question": {"case", *KNOWLEDGE},
    "with_answer": {"case", "fact", "value"},
    "explain": {"case", "why", "why_not", "changes", "level", "support", "task", *KNOWLEDGE},
    "glossary": {"fact"},
    "advise_list": {"content", "name", "task", "settings", *KNOWLEDGE},
    "lookup": {"designation", "system", "catalogue"},
    "fit": {"size", "tolerance_class"},
    "required_rating": {"load", "life", "speed", "element", "basis"},
}


@pytest.mark.parametrize("name", PARAMETERS)
def test_a_public_function_keeps_its_parameters(name):
    assert PARAMETERS[name] <= inspect.signature(getattr(expert, name)).parameters.keys()


def test_nothing_becomes_public_by_accident():
    assert set(expert.__all__) == {*PARAMETERS, "Case", "InputError", "Result", "ShaftResult"}


def test_a_stored_case_opens_whole():
    stated = {"name": "Stored case", "machine": "fan", "bore": 40, "radial_load": 2500, "speed": 1450}
    rest = {"temperature": None, "waivers": {"grease_life": "Changed yearly."}}
    assert expert.Case.load(STORED / "case.yaml").model_dump() == stated | rest


def test_a_stored_shaft_is_answered():
    result = expert.recommend(expert.Case.load(STORED / "shaft.yaml"))
    assert [len(support.solutions) > 0 for support in result.supports] == [True, True]


def test_stored_house_rules_still_decide():
    case = expert.Case.load(STORED / "case.yaml").model_dump() | {"outdoors": True}
    result = expert.recommend(case, rules=STORED / "rules")
    assert (result.solutions[0].cage.material, result.versions.house_rules) == ("brass", ["house.cage"])


def test_a_stored_catalogue_opens_whole():
    bearing = expert.lookup("XB 40", catalogue=STORED / "catalogue.csv").bearing
    assert (bearing.outside_diameter_mm, bearing.dynamic_rating_n, bearing.ratings) == (85, 40_500, "given")
