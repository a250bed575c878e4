from itertools import pairwise

import pytest

from expert.catalogue.clearances import GROUPS, adr_clearance, axial_clearance, radial_clearance
from expert.resources import KNOWLEDGE, knowledge_csv

TABLES = sorted({row["table"] for row in knowledge_csv("clearances/index.csv")})


def figures(row, suffix):
    return [int(cell) for column, cell in row.items() if column.endswith(suffix) and cell]


def test_the_index_names_every_table():
    assert {path.stem for path in (KNOWLEDGE / "clearances").glob("*.csv")} == {*TABLES, "index", "adr"}


@pytest.mark.parametrize("table", [*TABLES, "adr"])
def test_each_group_lies_above_the_one_before(table):
    for row in knowledge_csv(f"clearances/{table}.csv"):
        least, most = figures(row, "_min"), figures(row, "_max")
        assert all(low < high for low, high in zip(least, most, strict=True)), row
        assert least == sorted(set(least)), row
        assert most == sorted(set(most)), row


@pytest.mark.parametrize("table", TABLES)
def test_clearance_grows_with_bore_without_gaps(table):
    for smaller, larger in pairwise(knowledge_csv(f"clearances/{table}.csv")):
        assert smaller["upto"] == larger["over"]
        for column in smaller:
            if column.endswith(("_min", "_max")) and smaller[column] and larger[column]:
                assert int(smaller[column]) <= int(larger[column]), (larger["upto"], column)


@pytest.mark.parametrize(
    "type", ["deep_groove_ball", "self_aligning_ball", "cylindrical_roller", "needle_roller", "spherical_roller"]
)
def test_the_common_types_have_every_group(type):
    assert all(radial_clearance(type, bore, group) for bore in (20, 100, 1000) for group in GROUPS)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("deep_groove_ball", 30, "CN"), (5, 20)),
        (("deep_groove_ball", 30.5, "CN"), (6, 20)),
        (("deep_groove_ball", 25, "C3", "cylindrical", "filling_slot"), (13, 28)),
        (("self_aligning_ball", 50, "C3"), (25, 44)),
        (("cylindrical_roller", 55, "CN", "cylindrical", "gost"), (20, 65)),
        (("cylindrical_roller", 55, "C4", "cylindrical", "matched"), (75, 90)),
        (("spherical_roller", 140, "C4"), (190, 240)),
        (("spherical_roller", 140, "C5"), (240, 300)),
        (("spherical_roller", 100, "CN", "adapter_sleeve"), (80, 110)),
        (("tapered_roller", 50, "CN"), None),
        (("deep_groove_ball", 2000, "CN"), None),
        (("deep_groove_ball", 50, "C5", "tapered"), None),
    ],
)
def test_radial_clearance_as_epk_prints_it(arguments, expected):
    assert radial_clearance(*arguments) == expected


def test_axial_clearance_as_epk_prints_it():
    assert axial_clearance("angular_contact_ball", 35, "CN", "double_row") == (9, 29)
    assert axial_clearance("angular_contact_ball", 35, "CN", "split_inner_ring") == (21, 40)
    assert axial_clearance("angular_contact_ball", 35, "CN") is None


def test_adr_codes_depend_on_bore_and_series():
    assert adr_clearance("3", 25) == (13, 28)
    assert adr_clearance("3", 25, "618") == (17, 30)
    assert adr_clearance("1", 12) is None
    assert adr_clearance("3", 25, "A99") is None
