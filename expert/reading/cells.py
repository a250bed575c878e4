"""The value of a cell, with what a spreadsheet did to it undone or named."""

import datetime
import re
from functools import lru_cache
from typing import Any

from expert.errors import InputError, Problem
from expert.language import Message, Quantity, say
from expert.reading import limits
from expert.reading.grid import Formatted
from expert.reading.quantity import Measured, one_way
from expert.reading.units import kind_of

_NOTHING = frozenset({"", "-", "–", "—", "n/a", "N/A", "n/A", "N/a"})
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|Н/Д|NV|[A-ZА-Я/0]{3,8}[!?]|#{2,})")
_WHOLE = re.compile(r"([0-9]{3,})[.,]0+")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:[,'\xa0\u202f][0-9]{3}){1,2}")
_SCIENTIFIC = re.compile(r"([1-9])[.,]([0-9]+)[Ee]\+([0-9]{1,2})")
_FIGURE = re.compile(r"\s*(?:(?:ca|max|approx|up to|до|ок|около|bis)\.?)?[-+−~≈<>≤≥±'Øø.,\s]*\d", re.IGNORECASE)
_AS_TEXT = Message("Format the column as text and type the value again.")


def as_written(cell: Any) -> Any:
    """A cell as its author saw it."""
    if type(cell) is Formatted:
        if cell.style == "suffixed":
            return one_way(cell.value) + cell.suffix
        return f"{cell.value * 100:.12g}%" if cell.style == "percent" and abs(cell.value) < 1e300 else cell.value
    return "" if cell is None else cell


def says_nothing(cell: Any) -> bool:
    """Whether a cell is empty, or holds a dash or n/a."""
    return cell is None or (isinstance(cell, str) and cell.strip().removeprefix("'") in _NOTHING)


def is_figure(cell: Any) -> bool:
    """Whether a cell is a number or starts like one. The unit 1/min does not."""
    if isinstance(cell, str):
        return bool(_FIGURE.match(cell)) and not kind_of(cell.strip())
    return type(cell) in (int, float, Formatted)


def cell_value(cell: Any, unit: str | None) -> Any:
    """What a cell gives to a column in `unit` (None for text); None if it gives nothing.

    >>> cell_value(6205.0, None), cell_value("6.205E+03", None), cell_value(" 3,2 ", "N")
    ('6205', '6205', '3,2')
    """
    if isinstance(cell, str):
        return _text(cell, unit)
    if isinstance(cell, Formatted):
        return _formatted(cell, unit)
    if isinstance(cell, datetime.timedelta) and unit == "h":
        return f"{cell.total_seconds():.0f} s"
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        shown = str(cell).removesuffix(" 00:00:00")
        mend = str(_AS_TEXT) if unit is None else say("Format the column as numbers and type the value again.")
        raise InputError(
            Problem(say("The spreadsheet has made a date or time of this cell ({value}).", value=shown), mend)
        )
    if unit is None and type(cell) in (int, float):
        return str(cell).removesuffix(".0")
    return cell


@lru_cache(maxsize=1024)  # most cells of a list repeat
def _text(cell: str, unit: str | None) -> str | None:
    if len(cell) > limits.CELL_LENGTH:
        raise InputError(
            Problem(
                say(
                    "The cell is over the limit of {limit} characters.", limit=Quantity(limits.CELL_LENGTH, form=",.0f")
                ),
                say("Shorten it."),
            )
        )
    text = cell.strip()
    # Both are ways to make a spreadsheet keep a value as text.
    if text.startswith("'") and (text.count("'") == 1 or text[1] in "=+-@"):
        text = text[1:].strip()
    if text.startswith('="') and text.endswith('"'):
        text = text[2:-1].strip()
    if text in _NOTHING:
        return None
    if text[0] == "#" and _SPREADSHEET_ERROR.fullmatch(text):
        raise InputError(
            Problem(
                say("The cell holds the spreadsheet error {text}.", text=text),
                say("Fix its formula or type the value."),
            )
        )
    if unit is not None:
        return text
    if whole := _WHOLE.fullmatch(text):
        return whole[1]
    if _GROUPED.fullmatch(text):
        return re.sub("[^0-9]", "", text)
    if scientific := _SCIENTIFIC.fullmatch(text):
        first, rest, exponent = scientific[1], scientific[2], int(scientific[3])
        if exponent > len(rest) or rest[exponent:].strip("0"):
            raise _turned_into_number(text)
        return first + rest[:exponent]
    return text


def _formatted(cell: Formatted, unit: str | None) -> Any:
    if cell.style == "uncalculated":
        cause = say("The formula {formula} has no stored result.", formula=cell.value[:40])
        raise InputError(Problem(cause, say("Open the workbook in a spreadsheet and save it, or type the value.")))
    if cell.style == "suffixed" and unit != "":
        return as_written(cell) if unit is None else Measured(cell.value, cell.suffix.strip())
    if cell.style == "percent" and unit != "":
        return float(f"{cell.value * 100:.12g}") if unit == "%" and abs(cell.value) < 1e300 else as_written(cell)
    # 6205E2 is stored as 620500, so closing zeros may have been a suffix.
    if cell.style == "scientific" and unit is None and cell.value % 10 == 0:
        raise _turned_into_number(str(cell.value))
    return cell_value(cell.value, unit)


def _turned_into_number(shown: str) -> InputError:
    return InputError(
        Problem(
            say("The spreadsheet has made the number {value} of this text, and part is lost.", value=shown),
            str(_AS_TEXT),
        )
    )
