import pytest

from expert.catalogue.lubricants import find_lubricant, lubricants
from expert.resources import knowledge_yaml


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("ЛИТОЛ 24", "Litol-24"),
        ("litol 24", "Litol-24"),
        ("SKF LGMT2", "SKF LGMT 2"),
        ("iso vg 68", "ISO VG 68"),
        ("VG 220 pao", "ISO VG 220 PAO"),
        ("И-40А", "I-40A"),
        ("И-40A", "I-40A"),
        ("M-8B1", "M-8V1"),
        ("tsiatim 201", "CIATIM-201"),
        ("Циатим-201", "CIATIM-201"),
        ("№ 158", "No. 158"),
        ("Kluber Isoflex PDP 38", "Klüber Isoflex PDP 38"),
        ("G81", "Mobilgrease 28"),
        ("MoS₂", "MoS2 coating"),
    ],
)
def test_a_lubricant_is_found_as_people_write_it(text, name):
    assert find_lubricant(text).name == name


@pytest.mark.parametrize("text", ["", " - ", "butter", "ISO VG 69"])
def test_an_unknown_name_finds_nothing(text):
    assert find_lubricant(text) is None


def test_no_two_lubricants_share_a_name():
    for lubricant in lubricants():
        for name in (lubricant.name, *lubricant.aliases):
            assert find_lubricant(name) is lubricant, name


def test_every_row_is_plausible_and_cited():
    sources = {*knowledge_yaml("sources.yaml"), "judgement"}
    for lubricant in lubricants():
        assert lubricant.source in sources
        assert lubricant.kind in ("grease", "oil", "solid")
        assert lubricant.description
        assert lubricant.min_temperature <= 30 < lubricant.max_temperature
        if lubricant.viscosity_40 or lubricant.viscosity_100:
            assert 2 < lubricant.viscosity_40 / lubricant.viscosity_100 < 25, lubricant.name
        if lubricant.viscosity_assumed:
            assert "assumed" in lubricant.note or "judgement" in lubricant.note, lubricant.name


def test_epk_misprints_are_mended():
    assert find_lubricant("Тп-30").viscosity_40 == 46
    assert find_lubricant("Униол-2М/2").min_temperature == -30
    assert find_lubricant("Литол-24").viscosity_assumed


def test_special_duties_have_a_lubricant():
    greases = [lubricant for lubricant in lubricants() if lubricant.kind == "grease"]
    assert any(grease.food and grease.viscosity_40 and not grease.viscosity_assumed for grease in greases)
    assert any(grease.vacuum for grease in greases)
    assert any(lubricant.min_temperature < -150 and lubricant.max_temperature > 350 for lubricant in lubricants())
