"""Reading a case: every key and value is checked, and all faults are reported at once."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from expert.case.statement import Statement, case_keys
from expert.catalogue.tolerances import parse_class
from expert.engine.base import RuleBase
from expert.engine.facts import Fact
from expert.errors import InputError, Problem, did_you_mean
from expert.language import Quantity, say
from expert.reading import limits
from expert.reading.document import Placed, PlacedList, read_yaml
from expert.reading.languages import spellings
from expert.reading.quantity import decimal_mark, parse_flag, parse_quantity
from expert.reading.text import decode, printable
from expert.reading.typed_words import CHOICE, typed_words

CASE_FORMAT = 1
# Files of the first release mark a guess with a comment, and it was then always one of these figures.
GUESS_COMMENTS = ("  # not known; a typical value stands in", "  # a guess: put in the real figure")
_TYPICAL = {"radial_load": "3 kN", "speed": "1450"}
_LONGEST_TEXT = 1000
_SMALLEST = 1e-6  # anything nearer to zero is the dust of a spreadsheet's arithmetic


def read_case(content: bytes, name: str) -> Placed:
    """A YAML or JSON case file as a mapping that knows its lines. The values are still as written."""
    text = decode(content, name)
    written = read_yaml(text, name, typed=False)
    if written is None:
        return Placed(file=name, line=1)
    if not isinstance(written, Placed):
        raise InputError(
            Problem(
                say("This is not a case."),
                say("Write one `key: value` on each line, such as `speed: 1450`."),
                place=name,
            )
        )
    lines = text.split("\n")
    commented = (
        key
        for key in _TYPICAL
        if key in written and lines[written.lines.get(key, 1) - 1].rstrip().endswith(GUESS_COMMENTS)
    )
    if marks := {key: _TYPICAL[key] for key in commented}:
        written.setdefault("guessed", marks)
    return written


def parse_case(
    written: Mapping[str, Any],
    base: RuleBase,
    *,
    place: str = "",
    decimal: str | None = None,
    units: Mapping[str, str] | None = None,
) -> Statement:
    """Check every key and value, and report all faults at once. `decimal` and `units` come from a list's header."""
    if not isinstance(written, Mapping):
        raise InputError(
            Problem(say("A case is a mapping of keys to values."), say('Write it like {"speed": 1450}.'), place=place)
        )
    parser = _Parser(base, decimal or decimal_mark(_scalars(written, limits.NESTING)), units or {})
    statement = parser.case(written, place)
    if parser.problems:
        raise InputError(*parser.problems)
    return statement


def _scalars(written: Any, depth: int) -> Iterator[Any]:
    if isinstance(written, Mapping):
        written = [value for key, value in written.items() if key not in ("name", "bearing", "lubricant", "symptoms")]
    if not isinstance(written, list | tuple):
        yield written
    elif depth:
        for item in written:
            yield from _scalars(item, depth - 1)


def folded(word: str) -> str:
    return re.sub(r"[\s-]+", "_", word.strip().lower().replace("ё", "е"))


@dataclass
class _Parser:
    base: RuleBase
    decimal: str | None
    units: Mapping[str, str]
    problems: list[Problem] = field(default_factory=list)

    def case(self, written: Mapping[str, Any], place: str, *, support: bool = False) -> Statement:
        values, declined, seen = {}, set(), set()
        places = {"": written.file if isinstance(written, Placed) and not support else place}
        for as_written, value in written.items():
            key = as_written if as_written in self.base.facts else folded(str(as_written))
            places[key] = written.place(as_written) if isinstance(written, Placed) else place
            try:
                if key in seen:
                    raise InputError(Problem(say("is given twice."), say("Keep one.")))
                seen.add(key)
                if key == "format" and not support:
                    _check_format(value)
                    continue
                self._check_key(key, support)
                if value is None or value == "":
                    declined.add(key)
                else:
                    values[key] = self.value(key, value, places[key])
            except InputError as error:
                self.problems += [
                    replace(fault, key=fault.key or key, place=fault.place or places[key]) for fault in error.problems
                ]
        if str(written.get("shaft_fit", "")).isupper() and str(written.get("housing_fit", "")).islower():
            mend = say("Swap them: a shaft class is in lower case, such as k6, and a housing class in capitals.")
            self.problems.append(Problem(say("and housing_fit look swapped."), mend, "shaft_fit", places["shaft_fit"]))
        return Statement(values, frozenset(declined), places, self.base.having("shaft_key"))

    def _check_key(self, key: str, support: bool) -> None:
        if support and key in self.base.having("shaft_key"):
            raise InputError(Problem(say("belongs to the whole shaft."), say("Move it out of the support.")))
        if not (key in self.base.facts and self.base.facts[key].group) and not (support and key == "at"):
            keys = case_keys(self.base)
            alias = next((name for name, fact in keys.items() if key in map(folded, fact.aliases)), None)
            mend = did_you_mean(alias or key, keys, say("docs/case-reference.md lists the keys."))
            raise InputError(Problem(say("is not a key of a case."), mend))

    def value(self, key: str, value: Any, place: str) -> Any:
        fact = self.base.facts[key]
        if key == "waivers":
            return self._waivers(value)
        if key == self.base.name("guessed"):
            return self._guesses(value, place)
        if fact.type == "records":
            return self._records(key, value, place)
        if fact.type == "number":
            return self._number(key, fact, value)
        if fact.type == "flag":
            return parse_flag(value)
        if fact.type == "list" and key not in self.base.house_facts:
            return _entries(value)
        text = _text(value)
        if fact.type == "choice":
            return _choice(fact, text)
        return _fit(key, text) if key in ("shaft_fit", "housing_fit") else text

    def _number(self, key: str, fact: Fact, value: Any) -> float:
        number = parse_quantity(value, fact.unit, decimal=self.decimal, default_unit=self.units.get(key))
        number = 0.0 if abs(number) < _SMALLEST else float(f"{number:.9g}")
        if cause := fact.out_of_range(number):
            mend = (
                say("Give its size without a sign.")
                if number < 0 and fact.min == 0
                else say("Check the figure and its unit.")
            )
            raise InputError(
                Problem(cause, say("Write a percentage, such as 95.") if fact.unit == "%" and 0 < number < 1 else mend)
            )
        return number

    def _records(self, key: str, written: Any, place: str) -> tuple[Any, ...]:
        fields = self.base.facts[key].fields
        if (
            not isinstance(written, list | tuple)
            or not written
            or not all(isinstance(item, Mapping) for item in written)
        ):
            raise InputError(
                Problem(
                    say("must be a list of mappings."),
                    say("Write one `- {entry}` on each line.", entry=f"{{{next(iter(fields))}: ...}}"),
                )
            )
        if len(written) > limits.DUTY_STEPS:
            raise InputError(
                Problem(
                    say("has more than {most} entries.", most=Quantity(limits.DUTY_STEPS)),
                    say("Merge entries that are alike."),
                )
            )
        records = []
        for index, item in enumerate(written):
            where = written.place(index) if isinstance(written, PlacedList) else f"{place} {key}[{index}]".strip()
            records.append(
                self.case(item, where, support=True) if key == "supports" else self._record(fields, item, where)
            )
            missing = (name for name in self.base.facts[key].required if item.get(name) in (None, ""))
            self.problems += [
                Problem(say("is missing from this entry of {key}.", key=key), say("Add it."), name, where)
                for name in missing
            ]
        return tuple(records)

    def _record(self, fields: Mapping[str, str], written: Mapping[str, Any], place: str) -> dict[str, Any]:
        record = {}
        for name, value in written.items():
            where = written.place(name) if isinstance(written, Placed) else place
            try:
                if name not in fields:
                    raise InputError(
                        Problem(
                            say("does not belong here."),
                            did_you_mean(str(name), fields, say("Use {keys}.", keys=", ".join(fields))),
                        )
                    )
                if value is not None:
                    record[name] = self.value(fields[name], value, where)
            except InputError as error:
                self.problems += [replace(fault, key=str(name), place=where) for fault in error.problems]
        return record

    def _guesses(self, written: Any, place: str) -> dict[str, Any]:
        written = _pairs(written)
        keys = {name: name for name, fact in case_keys(self.base).items() if fact.type != "records"}
        if not isinstance(written, Mapping):
            mend = say("Write it like `guessed: {radial_load: 3 kN}`.")
            raise InputError(Problem(say("must give each key with its guessed figure."), mend))
        for key in written:
            if key not in keys:
                raise InputError(Problem(say("{name} is not a key of a case.", name=key), did_you_mean(str(key), keys)))
        return self._record(keys, written, place)

    def _waivers(self, written: Any) -> dict[str, str]:
        written = _pairs(written)
        if not isinstance(written, Mapping):
            raise InputError(
                Problem(say("must give a reason for each check."), say("Write `check id: reason` on each line."))
            )
        waivers = {folded(str(check)): _text(reason or "") for check, reason in written.items()}
        for check, reason in waivers.items():
            if check not in self.base.checks:
                raise InputError(
                    Problem(
                        say("{name} is not a check.", name=check),
                        did_you_mean(check, self.base.checks, say("Use an id from the review.")),
                    )
                )
            if not reason:
                raise InputError(
                    Problem(
                        say("The waiver of {check} has no reason.", check=check),
                        say("Say why the finding is accepted."),
                    )
                )
        return waivers


def _pairs(written: Any) -> Any:
    """A mapping, also from a cell of a list: "speed: tested; clearance: agreed"."""
    if not isinstance(written, str):
        return written
    return {key.strip(): value for key, _, value in (part.partition(":") for part in written.split(";")) if key.strip()}


def _entries(written: Any) -> tuple[str, ...]:
    """The texts of a list as written. A cell or a field gives one text, perhaps in brackets."""
    if isinstance(written, Mapping):
        written = [written]
    if not isinstance(written, list | tuple):
        written = [_text(written).strip("[]")]
    if len(written) > limits.DUTY_STEPS:
        cause = say("has more than {most} entries.", most=Quantity(limits.DUTY_STEPS))
        raise InputError(Problem(cause, say("Merge entries that are alike.")))
    texts = []
    for entry in written:
        if isinstance(entry, Mapping):  # rust: no
            texts += [f"{_text(key)}: {_text('?' if value is None else value)}" for key, value in entry.items()]
        elif entry is not None:
            texts.append(_text(entry))
    return tuple(filter(None, texts))


def _check_format(value: Any) -> None:
    if str(value).strip() != str(CASE_FORMAT):
        raise InputError(
            Problem(
                say("This release reads format {format}.", format=CASE_FORMAT),
                say("Upgrade the product, or correct the number."),
            )
        )


def _text(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if not isinstance(value, str | int | float) or (isinstance(value, int) and value.bit_length() > 64):
        raise InputError(
            Problem(
                say("must be a single word or phrase."), say("Write it on one line, in quotes if it holds a colon.")
            )
        )
    text = " ".join(printable(str(value)).split())
    if len(text) > _LONGEST_TEXT:
        raise InputError(
            Problem(say("is longer than {most} characters.", most=Quantity(_LONGEST_TEXT)), say("Shorten it."))
        )
    return text


def _choice(fact: Fact, text: str) -> str:
    if text in fact.choices:
        return text
    names = {folded(words.key): value for value, words in fact.choices.items()}
    names |= {folded(word): value for word, value in fact.synonyms.items()} | {
        folded(value): value for value in fact.choices
    }
    if (choice := names.get(folded(text)) or _translated_choice(fact, text)) is None:
        listed = say("Choose from {choices}.", choices=", ".join(fact.choices))
        cause = say('"{text}" is not one of its choices.', text=text[:60])
        raise InputError(Problem(cause, f"{did_you_mean(text, fact.choices)} {listed}".strip()))
    return choice


def _translated_choice(fact: Fact, text: str) -> str | None:
    """By its words in any language, unless two choices share them."""
    typed = folded(text)
    named = [value for value, words in fact.choices.items() if typed in map(folded, spellings(words))] or [
        value for value, words in fact.choices.items() if typed in map(folded, typed_words(CHOICE, words.key))
    ]
    return named[0] if len(named) == 1 else None


def _fit(key: str, text: str) -> str:
    """The key says whether a shaft or a hole is meant, so the letter case may be as typed."""
    name = parse_class(text)
    return name.lower() if key == "shaft_fit" else name.upper()
