import io

import pytest

from expert.errors import InputError
from expert.reading import limits
from expert.reading.text import decode, read_bytes

CASE = "name: Редуктор\nradial_load: 3,2 кН\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_every_encoding_and_line_end_gives_the_same_text(encoding, ending):
    assert decode(CASE.replace("\n", ending).encode(encoding), "a") == CASE


@pytest.mark.parametrize(
    "word",
    ["Насос", "да", "3 кН", "3200 Н", "20000 ч", "20000ч", "70 °С", "32208Л", "7310А", "180205Ш", "Н7", "6205 С3",
     "№5", "Hасос", "Life, ч", "Fr [Н]", "46 мм2/с", "1450 об/мин", "ЦИАТИМ-201", "Ёмкость", "3 кH", "3 kН"],
)  # fmt: skip
def test_one_russian_word_marks_windows_1251(word):
    assert decode(f"key: {word}\n".encode("cp1251"), "a") == f"key: {word}\n"


@pytest.mark.parametrize(
    "word",
    ["70 °C", "Ø35", "Ø 35", "35 × 80", "35×80", "Lüfter", "Größe", "Pompe à eau", "Pompe 2 à eau", "Öl", "créée",
     "46 mm²/s", "12 µm", '1¼"', "1450 min-¹", "Estação", "10÷20", "Ø35×80", "pää", "1\xa0450"],
)  # fmt: skip
def test_one_western_sign_marks_windows_1252(word):
    assert decode(f"key: {word}\n".encode("cp1252"), "a") == f"key: {word}\n"


@pytest.mark.parametrize("encoding", ["cp866", "koi8-r"])
def test_older_russian_code_pages_are_read_when_there_is_text_enough(encoding):
    text = "Позиция;Подшипник;Нагрузка\nНасос холодной воды;208;3200\nВентилятор главного корпуса;310;900\n"
    assert decode(text.encode(encoding), "a") == text


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"%PDF-1.7", "PDF"),
        (bytes(range(256)), "binary"),
        (b"name: a pump in the cellar\nbore: 3\x005\n", "a:2: .*U\\+0000"),
        (CASE.encode() + b"x: \xff\n", "a:3: .*damaged"),
        (CASE.encode("utf-16")[:-1], "damaged"),
    ],
)
def test_what_is_not_text_is_refused(content, message):
    with pytest.raises(InputError, match=message):
        decode(content, "a")


def test_files_that_cannot_be_read_are_named(tmp_path, monkeypatch):
    (tmp_path / "pump.yaml").write_bytes(b"bore: 35")
    assert read_bytes(tmp_path / "pump.yaml") == b"bore: 35"
    monkeypatch.setattr(limits, "FILE_BYTES", 4)
    faults = {"pump.yml": "Did you mean pump.yaml", "": "folder", "pump.yaml": "limit", "a\0b": "cannot be read"}
    for name, message in faults.items():
        with pytest.raises(InputError, match=message):
            read_bytes(tmp_path / name)


def test_a_dash_is_standard_input(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"bore: 35")))
    assert read_bytes("-") == b"bore: 35"
