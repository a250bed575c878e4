"""Which key a column's header names, and in which unit."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple

from expert.language import Words
from expert.reading.units import TO_LATIN, kind_of, measures

LONGEST = 120
_BREAK = re.compile(r"\s+(?:in|в)\s+(?=\S)|[\s_]*[,(\[{/:][\s(\[]*|[\s_]+|(?=[°%])", re.IGNORECASE)
_NOT_A_WORD = re.compile(r"[\s_\-.,:*()\[\]'\"\u200b]+")
_SMALL_LETTERS = str.maketrans({"в": "b", "м": "m", "н": "h", "т": "t", "ё": "e", "ä": "ae", "ö": "oe", "ü": "ue"})


@dataclass(frozen=True)
class Column:
    """A column that a table may have. `unit` is None for text and "" for a plain number.

    A user's own column may have the same heading. `disown` is given the filled cells, and says why they are not
    this column's, or nothing if they are. Of two columns that `repeats`, the second is the user's own. A column
    that `yields` is known only by its aliases, and is the user's own where another gives its key. In one that is
    `lenient`, a cell that cannot be read counts as empty.
    """

    key: str
    unit: str | None = None
    aliases: tuple[str, ...] = ()
    disown: Callable[[list[str]], Words] | None = None
    repeats: bool = False
    yields: bool = False
    lenient: bool = False


class Heading(NamedTuple):
    """A header that names a column, and the unit written in it, if any."""

    column: Column
    unit: str = ""


def bare_unit(text: str) -> str:
    """A unit without the brackets around it, or an "in" before it."""
    return re.sub(r"^(?:in|в) +", "", text.strip().strip("()[]{}*:").strip())


def name_and_unit(header: str) -> tuple[str, str]:
    """A heading cut before its unit. Either part may be empty.

    >>> name_and_unit("Load, kN"), name_and_unit("[r/min]"), name_and_unit("Zone C")
    (('Load', 'kN'), ('', 'r/min'), ('Zone C', ''))
    """
    if len(header) > LONGEST:
        return header, ""
    if kind_of(bare_unit(header)) and header not in ("n", "d", "t", "T"):  # these are symbols too
        return "", bare_unit(header)
    for name, tail, marked in reversed(_splits(header)):
        if kind_of(tail) and (marked or (len(tail) > 1 and tail.lower() not in ("min", "мин"))):
            return name, tail
    return header, ""


@lru_cache(maxsize=256)
def spelt(text: str) -> str:
    """In small letters, with those that look alike in the two alphabets made one."""
    return unicodedata.normalize("NFKC", text).casefold().translate(_SMALL_LETTERS).translate(TO_LATIN)


class Vocabulary:
    """The headers that name a set of columns."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns = columns
        names = [(alias, column) for column in columns for alias in column.aliases]
        names += [(column.key, column) for column in columns if not column.yields]
        names.sort(key=lambda pair: not pair[1].yields)  # of two with one name, the later stands
        self._words = {_in_any_order(name): column for name, column in names if len(name) > 1}
        self._words |= {_fold(name): column for name, column in names if len(name) > 1}
        self._spellings = {_fold(name): column for name, column in names if len(name) > 1}
        # d and D are different sizes, so a symbol keeps its case. A key yields its capital only if no symbol has it.
        self._symbols = {column.key.upper(): column for column in columns if len(column.key) == 1}
        self._symbols |= {name: column for name, column in names if len(name) == 1}
        self._headings: dict[str, Heading | None] = {}

    def heading(self, header: object) -> Heading | None:
        """What a header names; None for a column of the user's own. The unit may be of the wrong kind."""
        if not isinstance(header, str) or len(header) > LONGEST:
            return None
        if header not in self._headings:  # each cell at the top of a table is tried, and many repeat
            self._headings[header] = self._heading(header)
        return self._headings[header]

    def _heading(self, header: str) -> Heading | None:
        if column := self._column(header):
            return Heading(column)
        for name, tail, marked in _splits(header):
            column = self._column(name)
            if column is None or column.unit is None or (not marked and tail.lower() in ("min", "мин")):
                continue
            # With a unit of another kind, "n, kW" or "Bore d" is likelier some other column than a slip.
            surely_a_unit = len(name.strip()) > 1 and (marked or len(tail) > 1) and kind_of(tail)
            if measures(tail, column.unit) or surely_a_unit or tail == "-":
                return Heading(column, "" if tail == "-" else tail)
        return None

    def nearest(self, header: str) -> Column | None:
        """The column that an unrecognised header comes close to."""
        header = header.strip()[:LONGEST]
        for name in (header, *(name for name, _, _ in _splits(header))):
            if column := self._column(name) or self._symbols.get(name.swapcase()):
                return column
            close = get_close_matches(_fold(name), self._spellings, n=1, cutoff=0.8 if len(name) > 4 else 0.85)
            if close and not _another_word(_fold(name), close[0]):
                return self._words[close[0]]
        begun = [
            column
            for word, column in self._spellings.items()
            if not column.yields and len(header) > 4 and word.startswith(_fold(header))
        ]
        return begun[0] if begun and _fold(header) else None

    def _column(self, name: str) -> Column | None:
        if column := self._named(name):
            return column
        # A name with its symbol or its translation, as in "Radial load Fr" and "Drehzahl / Speed".
        for cut in re.finditer(r"[\s/(]+", name.strip()):
            first, second = self._named(name.strip()[: cut.start()]), self._named(name.strip()[cut.end() :])
            if first and second and first.key == second.key:
                return second if first.yields else first
        return None

    def _named(self, name: str) -> Column | None:
        symbol = _NOT_A_WORD.sub("", name)
        if len(symbol) < 2:
            return self._symbols.get(symbol) or self._symbols.get(symbol.translate(TO_LATIN))
        return self._words.get(_fold(name)) or self._words.get(_in_any_order(name))


def _fold(name: str) -> str:
    return _NOT_A_WORD.sub("", spelt(name))


def _in_any_order(name: str) -> str:
    return " ".join(sorted(filter(None, _NOT_A_WORD.split(spelt(name)))))


def _another_word(written: str, known: str) -> bool:
    """One other letter makes another word of a short one: stock and shock, spend and speed."""
    return len(written) == len(known) <= 5 and sorted(written) != sorted(known)


def _splits(header: str) -> list[tuple[str, str, bool]]:
    """Each way to cut a header into a name and a tail, longest name first, and whether punctuation marks the cut."""
    cuts = reversed(list(_BREAK.finditer(header)))
    return [(header[: cut.start()], bare_unit(header[cut.end() :]), bool(cut[0].strip(" _"))) for cut in cuts]
