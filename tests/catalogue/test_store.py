"""The catalogue's indexes and its offer."""

import pickle

import pytest

from expert.catalogue.bearing import Bearing
from expert.catalogue.store import Catalogue, FolderCatalogue, read_rows, shipped_catalogue

ROW = Bearing("6205", "6205", "deep_groove_ball", "62", 25, 52, 15, 14800, 7800, "skf_deep_groove")


def test_precedence_is_user_skf_epk_adr_typical():
    rows = [
        ROW._replace(source="makers", ratings="typical"),
        ROW._replace(source="adr", design="precision"),
        ROW._replace(source="epk"),
        ROW,
        ROW._replace(source="ours.csv", ratings="given"),
    ]
    for count in range(1, 6):
        assert Catalogue(rows[:count]).offered("deep_groove_ball") == (rows[count - 1],)


def test_two_makers_names_for_one_sealed_bearing_are_one_offer():
    skf = ROW._replace(designation="6205-2RSH", seal="contact", sealed_sides=2)
    epk = skf._replace(designation="6205-2RS1", source="epk")
    assert Catalogue([epk, skf]).offered("deep_groove_ball") == (skf,)


def test_the_offer_is_standard_sorted_and_without_repeats():
    catalogue = shipped_catalogue()
    for type in {row.type for row in catalogue.rows}:
        rows = catalogue.offered(type)
        sizes = [(row.bore, row.outside_diameter) for row in rows]
        assert sizes == sorted(sizes)
        assert all(row.standard and row.type == type for row in rows)
        assert len({row.designation for row in rows}) == len(rows)
    assert {"6205", "W 6205", "6205-2Z"} <= {row.designation for row in catalogue.offered("deep_groove_ball")}
    assert catalogue.offered("no such type") == ()


def test_search_by_size_and_by_base():
    catalogue = shipped_catalogue()
    assert {"6205", "W 6205", "NU 205"} <= {row.base for row in catalogue.by_size(25, 52, 15)}
    assert "R8" in {row.base for row in catalogue.by_size(12.7, 28.6, 6.35)}
    assert catalogue.variants("6205")[0] is catalogue.named("6205")
    assert catalogue.by_size(25, 52, 99) == catalogue.variants("nothing") == ()


def test_it_is_immutable_hashable_and_picklable():
    catalogue = Catalogue([ROW], offered=[])
    with pytest.raises(AttributeError):
        catalogue.rows = ()
    assert len({catalogue, Catalogue([ROW], offered=[])}) == 2
    copy = pickle.loads(pickle.dumps(catalogue))
    assert (copy.rows, copy.restricted, copy.offered("deep_groove_ball")) == ((ROW,), True, ())
    assert pickle.loads(pickle.dumps(shipped_catalogue())) is shipped_catalogue()


def test_an_empty_cell_is_the_default(tmp_path):
    header = "designation,base,type,series,bore,outside_diameter,width,dynamic_rating,static_rating,source,standard,f0"
    cells = "6205,6205,deep_groove_ball,62,25,52,15,14800,7800,skf_deep_groove"
    (tmp_path / "rows.csv").write_text(f"# A source\n{header}\n{cells},,\n{cells},no,14\n")
    assert read_rows(tmp_path / "rows.csv") == [ROW, ROW._replace(standard=False, f0=14)]


def test_a_new_file_is_found_and_a_family_is_read_only_when_needed(tmp_path):
    header = "designation,base,type,series,bore,outside_diameter,width,dynamic_rating,static_rating,source,gost"
    (tmp_path / "balls.csv").write_text(f'{header}\n6205,6205,deep_groove_ball,62,25,52,15,14800,7800,epk,"205,5"\n')
    (tmp_path / "rollers.csv").write_text(f"{header}\n22210,22210,spherical_roller,222,50,90,23,unreadable,1,epk,\n")
    catalogue = FolderCatalogue(tmp_path)
    (row,) = catalogue.offered("deep_groove_ball")
    assert catalogue.variants("6205") == catalogue.by_size(25, 52, 15) == (row,)
    assert catalogue.where("gost", "205,5") == [catalogue.named("6205")] == [row]
    assert set(catalogue.values("base")) == {"6205", "22210"}
    with pytest.raises(ValueError, match="unreadable"):
        catalogue.variants("22210")


@pytest.mark.parametrize("type", ["deep_groove_ball", "tapered_roller", "journal"])
@pytest.mark.parametrize("bore", [0, 17, 44.949, 100, 5000])
def test_the_rows_from_a_bore_on_are_those_of_a_catalogue_in_memory(type, bore):
    shipped = shipped_catalogue()
    in_memory = Catalogue(shipped.where("type", type)).offered(type)
    assert list(shipped.offered_from(type, bore)) == [row for row in in_memory if row.bore >= bore]
