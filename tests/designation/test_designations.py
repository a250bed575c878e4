"""Designations as people type them. Equivalents are those of EPK Tables 8 to 15."""

import random

import pytest

from expert.catalogue.store import Catalogue, shipped_catalogue
from expert.designation import designate, identify, parse_size
from expert.errors import InputError

CATALOGUE = shipped_catalogue()
TABLE_8 = """
1000805=61805; 1000905=61905; 105=6005; 7000105=16005; 305=6305; 50205=6205 N; 60205=6205-Z; 80305=6305-2Z;
180505=62205-2RS1; 1605=2305; 111205=1205 K; 2105=N 1005; 2505=N 2205; 12305=NF 305; 32605=NU 2305;
42405=NJ 405; 92205=NUP 205; 3182105=NN 3005 K; 4262920=NNU 4920; 3003120=23020; 4003720=24120; 113620=22320 K;
1036905=71905 C; 46305=7305 AC; 176205=QJ 205; 346305=7305 AC/DF; 3056205=3205; 2007105А=32005; 7605А=32305;
1027305А=31305; 8105=51105; 38205=52205; 9039420=29420
"""


def read(text, system=None):
    return identify(text, CATALOGUE, system)


@pytest.mark.parametrize(
    ("typed", "normal", "stated"),
    [
        ("6205 2rs c3", "6205-2RS1/C3", {"seal": "contact", "clearance": "C3", "gost": "70-180205"}),
        ("6205-2RS С3", "6205-2RS1/C3", {"clearance": "C3"}),
        ("6205 2 RS C 3", "6205-2RS1/C3", {}),
        ("62052RS", "6205-2RS1", {"seal_material": "nbr"}),
        ("6205ZZC2", "6205-2Z/C2", {"seal": "shield", "clearance": "C2"}),
        ("6082Z", "608-2Z", {"bore": 8}),
        ("6202Z", "6202-Z", {"bore": 15}),
        ("FAG 6205.2RSR.C3", "6205-2RS1/C3", {}),
        ("6205LLUC3/5K", "6205-2RS1/C3/5K", {"lubricant": "Multemp SRL"}),
        ("6205 DDU CM NSK", "6205-2RS1/CM", {"clearance": "CN"}),
        ("6205-2Z/C3GJN", "6205-2Z/C3GJN", {"lubricant": "SKF GJN"}),
        ("6205/P63", "6205/P63", {"precision": "P6", "clearance": "C3"}),
        ("608 ABEC-7", "608/P4", {"precision": "P4"}),
        ("6314/C3VL0241", "6314/C3VL0241", {"insulated": True}),
        ("6208/S1", "6208/S1", {"ring_temperature_limit": 200, "gost": "208Т2"}),
        ("6805", "61805", {"bore": 25}),
        ("688ZZ", "628/8-2Z", {"bore": 8}),
        ("SS6205", "W 6205", {"material": "stainless_steel", "gost": "205Ю"}),
        ("SKF NU 210 ECP", "NU 210 ECP", {"cage": "polyamide", "type": "cylindrical_roller"}),
        ("NU210ECM", "NU 210 ECM", {"cage": "brass"}),
        ("NU210-E-TVP2", "NU 210 ETN9", {"cage": "polyamide"}),
        ("NJ 210 + HJ 210", "NH 210", {}),
        ("22212-E1-K", "22212 E1K", {"type": "spherical_roller"}),
        ("22212 EK/W33", "22212 EK/W33", {"gost": "113512Н"}),
        ("NSK HR30208J", "30208 J", {"type": "tapered_roller", "cage": None}),
        ("NTN 4T-30208", "30208", {}),
        ("7208", "7208 B", {}),
        ("7208 BECBP", "7208 BECBP", {"cage": "polyamide", "arrangement": None}),
        ("7208CDF", "7208 C/DF", {"arrangement": "face_to_face"}),
        ("230/560", "230/560", {"bore": 560}),
        ("180206", "6206-2RS1", {"system": "gost", "seal": "contact"}),
        ("180 205", "6205-2RS1", {}),
        ("Подшипник 180205 ГОСТ 8882-75", "6205-2RS1", {}),
        ("76-180205", "6205-2RS1/P63", {"clearance": "C3", "precision": "P6"}),
        ("180205 АС17", "6205-2RS1", {"lubricant": "Литол-24", "gost": "180205АС17"}),
        ("180205ac17", "6205-2RS1", {"lubricant": "Литол-24"}),
        ("180205С3", "6205-2RS1", {"clearance": None}),
        ("180205/C3", "6205-2RS1/C3", {"gost": "70-180205"}),
        ("180205 C3 P6", "6205-2RS1/P63", {"gost": "76-180205"}),
        ("6 205", "6205", {"system": "iso"}),
        ("205 ZZ", "6205-2Z", {"gost": "80205"}),
        ("6-7310A", "30310/P6", {"gost": "6-7310А"}),
        ("32208Л", "NU 208 M", {"cage": "brass", "other_reading": None}),
        ("80-32210", "NU 210/C4", {}),
        ("20-32210", "NU 210/C3", {}),
        ("30-3612", "22312/C3", {}),
        ("208", "6208", {}),
        ("36208", "7208 C", {}),
        ("266208", "7208 B/DB", {"arrangement": "back_to_back"}),
        ("205Т", "6205/S1", {"ring_temperature_limit": 160}),
        ("25", "625", {"bore": 5}),
        ("шс20", "ШС20", {"type": "spherical_plain"}),
    ],
)
def test_as_typed(typed, normal, stated):
    found = read(typed)
    assert (found.designation, found.unknown) == (normal, ())
    assert {fact: getattr(found, fact) for fact in stated} == stated
    assert found.bearing.bore == found.bore
    assert found.parts


@pytest.mark.parametrize(
    ("gost", "iso"),
    [pair.strip().split("=") for pair in TABLE_8.split(";")],
)
def test_table_8_both_ways_with_no_rows_to_help(gost, iso):
    empty = Catalogue([])
    assert identify(gost, empty, "gost").designation == iso
    assert identify(iso, empty, "iso").gost == gost


@pytest.mark.parametrize(
    ("number", "iso_type", "gost_type"),
    [
        ("7208", "angular_contact_ball", "tapered_roller"),
        ("32208", "tapered_roller", "cylindrical_roller"),
        ("2208", "self_aligning_ball", "cylindrical_roller"),
    ],
)
def test_two_readings(number, iso_type, gost_type):
    assert (read(number).type, read(number, "gost").type, read(f"6-{number}").type) == (iso_type, gost_type, gost_type)
    assert gost_type.replace("_", " ") in str(read(number).other_reading)
    assert read(number, "iso").other_reading is read(number, "gost").other_reading is None


def test_one_reading():
    assert [read(text).other_reading for text in ("6205", "1205", "180205", "688", "7208 BECBP")] == [None] * 5
    assert read("6205-2RS1", "gost").bearing is read("6205-2RS1").bearing
    assert read("208", "iso").bearing.design == read("SKF 208").bearing.design == "filling_slot"


def test_the_worked_examples_of_epk():
    found = read("526-2080907ЮТС2Ш2")
    assert [part.text for part in found.parts] == ["5", "2", "6", "2", "08", "0", "9", "07", "Ю", "Т", "С2", "Ш2"]
    assert (found.bore, found.precision, found.material) == (35, "P6", "stainless_steel")
    assert (found.lubricant, found.unknown) == ("ЦИАТИМ-221", ())
    assert read("184009/1,5").bore == 1.5


@pytest.mark.parametrize(
    ("typed", "pieces"),
    [
        ("WA725NTA4DOK2458", "W A725 N TA4 DO K2458"),
        ("FR2BJ1830C42G68", "F R2 B J1830 C42 G68"),
        ("WSP11293TA4K2440", "W SP11293 TA4 K2440"),
        ("W6201ZZT46W201PMLH77", "W 6201 ZZ T4 6 W201 P ML H77"),
        ("WA16104HTA54DO1200C20CL10G20R", "W A16104 H TA5 4 DO1200 C20CL10 G20R"),
        ("WAY30RT4DO150W201MRC44", "W AY30 R T4 DO150 W201 MR C44"),
    ],
)
def test_the_worked_examples_of_adr(typed, pieces):
    found = read(typed)
    assert (found.system, [part.text for part in found.parts], found.unknown) == ("adr", pieces.split(), ())


@pytest.mark.parametrize(
    ("typed", "unknown"),
    [("6205 XYZ", "XYZ"), ("6205-2RSQQC3", "QQ"), ("6205 C33", "C33"), ("6205 C3 C4", "C4"), ("180205Ж", "Ж")],
)
def test_an_unknown_suffix_is_named(typed, unknown):
    assert (read(typed).unknown, read(typed).bearing.bore) == ((unknown,), 25)


def test_an_execution_that_is_not_listed_is_derived_from_its_size():
    plain, sealed = read("6244").bearing, read("6244-2RS").bearing
    assert (sealed.seal, sealed.sealed_sides, sealed.dynamic_rating) == ("contact", 2, plain.dynamic_rating)
    assert sealed.grease_speed == sealed.oil_speed < plain.grease_speed / 2
    assert (sealed.reference_speed, "estimated" in str(sealed.note)) == (None, True)
    assert read("22212 K").bearing.bore_shape == "tapered"
    assert (read("NF 2212").bearing.design, read("NF 2212").bearing.base) == ("NF", "NF 2212")
    assert (read("7208 A").bearing.contact_angle, read("7208 A").bearing.ratings) == (30, "estimated")
    assert read("W 6228").bearing.dynamic_rating < read("6228").bearing.dynamic_rating


def test_a_size_that_no_row_has_still_decodes():
    found = identify("6205", Catalogue([]))
    assert (found.bearing, found.type, found.bore) == (None, "deep_groove_ball", 25)


def test_a_double_direction_thrust_bearing_reads_the_same_each_time():
    first, again = (identify("52240", Catalogue([])) for _ in range(2))
    assert first == again
    assert (first.bore, first.gost, str(first.parts[-1].meaning).count("smaller")) == (None, "38240", 1)


def test_the_gost_number_of_a_double_direction_thrust_bearing_does_not_give_its_bore_either():
    identity = identify("38240", Catalogue([]))
    assert identity.bore is None
    assert "the shaft washer's bore is smaller" in str(identity.parts[-1].meaning)


@pytest.mark.parametrize("text", ["", "  ", "hello", "25x52x15", "6299", "99999999", "6" * 5000, "NU", "/", "\0"])
def test_what_is_no_designation_is_refused(text):
    with pytest.raises(InputError) as refusal:
        read(text)
    assert refusal.value.problems[0].key == "bearing"
    assert refusal.value.problems[0].mend


def test_no_text_raises_anything_else():
    chance = random.Random(1)
    pieces = (
        "6205 7208 180205 208 76- NU W A725 AX2 ШС20 3612 266208 618 /500 /0 2RS ZZ C3 P6 DB K E M T4 H +HJ 210 + SKF"
    )
    pieces = [*pieces.split(), *"0123456789-/.,() ABCDZЮЛТС²٣ß", "(FKM seals)", "ADR "]
    for _ in range(4000):
        text = "".join(chance.choices(pieces, k=chance.randint(1, 7)))
        try:
            found = read(text, chance.choice([None, "iso", "gost"]))
        except InputError:
            continue
        assert found.designation, text
        if found.bearing:
            designate(found.bearing, clearance="C3", cage="brass")


@pytest.mark.parametrize(
    ("name", "options", "ordered"),
    [
        ("6307-2RS1", {"clearance": "C3"}, ("6307-2RS1/C3", "70-180307")),
        ("6307-2RS1", {"clearance": "CN", "cage": "steel", "seal_material": "nbr"}, ("6307-2RS1", "180307")),
        ("6208", {"precision": "normal", "arrangement": "single", "material": "bearing_steel"}, ("6208", "208")),
        ("6208", {"material": "hybrid", "clearance": "C3"}, ("6208/HC5C3", "70-208Я")),
        ("6208", {"ring_temperature_limit": 140, "insulated": True}, ("6208/S0VL0241", "208ИТ")),
        ("6208", {"ring_temperature_limit": 120}, ("6208", "208")),
        ("6208", {"cage": "ptfe"}, ("6208 (PTFE cage)", None)),
        ("6206-2RS1", {"seal_material": "fkm"}, ("6206-2RS2", None)),
        ("W 6205", {"material": "stainless_steel", "cage": "stainless_steel"}, ("W 6205", "205Ю")),
        ("22212", {"clearance": "C4"}, ("22212/C4", "40-3512")),
        ("7208 B", {"clearance": "adjusted", "arrangement": "back_to_back"}, ("7208 B/DB", "266208")),
        ("WA725", {"precision": "P5", "clearance": "C4"}, ("WA725TA54", None)),
    ],
)
def test_the_designation_to_order(name, options, ordered):
    assert designate(read(name).bearing, **options) == ordered


def test_a_cage_is_named_in_iso_even_where_the_gost_row_has_it():
    iso, gost = designate(read("NU 210").bearing, cage="brass", clearance="C3")
    assert (iso, gost[:9]) == ("NU 210 M/C3", "70-32210Л")


def test_sizes():
    assert {parse_size(text) for text in ("25x52x15", "25 × 52 × 15 mm", "25Х52х15", "25*52*15")} == {(25, 52, 15)}
    assert parse_size("50x110x29,25") == (50, 110, 29.25)
    assert [parse_size(text) for text in ("25x52", "6205", "25x52x15x1", "")] == [None] * 4


@pytest.mark.parametrize(
    ("text", "rings", "balls", "material"),
    [
        ("6205", None, None, None),
        ("W 6205", "stainless_steel", None, "stainless_steel"),
        ("6205/HC5", None, "ceramic", "hybrid"),
        ("W 6205/HC5", "stainless_steel", "ceramic", "stainless_steel"),
        ("205РЯ", "tool_steel", "ceramic", "hybrid"),
    ],
)
def test_rings_and_rolling_elements_have_their_own_materials(text, rings, balls, material):
    found = read(text)
    assert (found.ring_material, found.ball_material, found.material) == (rings, balls, material)
    assert found.ceramic is (balls == "ceramic")


def test_a_gost_number_that_takes_the_raised_rating_of_the_sign_a_says_so():
    # EPK lists this size only as 7610А.
    plain, raised = (read(typed, "gost").bearing for typed in ("7610", "7610А"))
    assert plain.dynamic_rating == raised.dynamic_rating == 187_000
    assert "7610А" in str(plain.note) and "may be weaker" in str(plain.note)
    assert not raised.note
