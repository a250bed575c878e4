import pytest

from expert.errors import InputError
from expert.reading.quantity import decimal_mark, parse_flag, parse_quantity

READINGS = {
    "N": {3200: 3200, "3.2kN": 3200, "3,2 КН": 3200, "0,125 MN": 125e3, "320 daN": 3200, "100 кгс": 980.665,
          "2 tf": 19613.3, "720 lbf": 3202.72, "1,234,567": 1234567, "1.234,5": 1234.5, "1,234.5 n": 1234.5,
          "1'500": 1500, "1_500": 1500, "1e3": 1000, "6,205E+03": 6205, "1 234,567": 1234.567, "3.200 kN": 3200},
    "mm": {"Ø35": 35, "⌀ 35 мм": 35, '1 1/4"': 31.75, "1-1/4 in": 31.75, "1¼″": 31.75, "3/4 inch": 19.05,
           ".5 in.": 12.7, "0.035 m": 35, "3,5 CM": 35},
    "rpm": {"1 450 об/мин": 1450, "1\xa0450": 1450, "1\u202f450 r/min": 1450, "1450 1/min": 1450, "750 1/min": 750,
            "1450 min⁻¹": 1450, "1450 min-1": 1450, "25 Hz": 1500, "100 rad/s": 954.93, "1450 R.P.M.": 1450},
    "h": {"2 years": 17520, "10 days": 240, "20 000 ч": 20000, "20 тыс. ч": 20000},
    "°C": {"160 °F": 71.1111, "32F": 0, "293.15 K": 20, "−20 °С": -20, "+70℃": 70, "70 ºC": 70},
    "K": {"18 °F": 10, "10 °C": 10},
    "deg": {"10'": 1 / 6, "10′": 1 / 6, "30 arcmin": 0.5, "1°30'": 1.5, "1 mrad": 0.0572958, "0,5°": 0.5},
    "%": {"99 %": 99},
    "mm²/s": {"68 cSt": 68, "68 mm2/s": 68, "68 мм²/с": 68},
    "kW": {"1500 W": 1.5, "10 hp": 7.457, "7,5 кВт": 7.5},
    "µm": {"0.02 mm": 20, "20 мкм": 20, "20 μm": 20},
    "kg": {"500 g": 0.5},
    "": {"1,2": 1.2, 1.2: 1.2, "1/2": 0.5},
}  # fmt: skip


@pytest.mark.parametrize(
    ("unit", "written", "expected"), [(unit, *reading) for unit in READINGS for reading in READINGS[unit].items()]
)
def test_a_quantity_converts(unit, written, expected):
    assert parse_quantity(written, unit) == pytest.approx(expected, rel=1e-5)


def test_a_change_of_prefix_is_exact():
    assert parse_quantity("16.1 kN", "N") == 16100


def test_the_unit_of_a_value_overrides_that_of_its_column():
    assert [parse_quantity(value, "N", default_unit="kN") for value in (3, "3", "500 N")] == [3000, 3000, 500]


@pytest.mark.parametrize(
    ("written", "decimal", "expected"),
    [("3,200", ",", 3.2), ("3,200", ".", 3200), ("1.450", ",", 1450), ("1.450", ".", 1.45), ("1.450", None, 1.45),
     ("1.45", ",", 1.45), ("0.125", ",", 0.125), ("3,2", ".", 3.2)],
)  # fmt: skip
def test_the_decimal_mark_decides_only_what_reads_both_ways(written, decimal, expected):
    assert parse_quantity(written, "", decimal=decimal) == expected


@pytest.mark.parametrize(
    ("value", "unit", "words"),
    [
        ("320 kg", "N", "mass.*320 kgf"),
        ("720 lbs", "N", "720 lbf"),
        ("35 mm", "N", "a length, not a force"),
        ("3 mN", "N", "milli or mega"),
        ("3 furlongs", "mm", "not a known unit"),
        ("3,200 kN", "N", "ambiguous.*3.2 or 3200"),
        ("1,2,3", "N", "out of place"),
        ("1000-1500", "rpm", "not one number"),
        ("14 50", "rpm", "not one number"),
        ("1 1/4", "mm", "no unit"),
        ("1/0 in", "mm", "not a number"),
        ("", "N", "empty"),
        (None, "N", "empty"),
        (True, "N", "not a number"),
        ([1], "N", "list"),
        ("nan", "N", "not a number"),
        (float("nan"), "N", "finite"),
        ("1e999", "N", "finite"),
        ("1e308 MN", "N", "finite"),
        pytest.param(10**400, "N", "finite", id="huge"),
    ],
)
def test_a_refusal_names_the_cause(value, unit, words):
    with pytest.raises(InputError, match=words):
        parse_quantity(value, unit)


@pytest.mark.parametrize(
    ("values", "mark"),
    [(["3,200", "0,5 kN"], ","), (["3,200", "1.5"], "."), (["1,234,567"], "."), (["1.234.567"], ","),
     (["3,200", "1.450", 1.5, None], None), (["1,5", "1.5"], None), (["2.1 pump", "01.02.2024"], None)],
)  # fmt: skip
def test_the_decimal_mark_comes_from_numbers_that_show_it(values, mark):
    assert decimal_mark(values) == mark


def test_flags():
    assert all(parse_flag(value) is True for value in (True, 1, 1.0, "Yes", "TRUE", " да ", "x"))
    assert all(parse_flag(value) is False for value in (False, 0, "0", "no", "Нет"))
    for value in ("maybe", 2, None):
        with pytest.raises(InputError, match="neither yes nor no"):
            parse_flag(value)
