"""Advice on a case that is in a file, with single keys set over it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

from expert.adviser import Location, load_adviser, rule_base
from expert.api.own_catalogue import answer
from expert.case.parser import parse_case, read_case
from expert.case.statement import Statement
from expert.engine.base import RuleBase
from expert.errors import InputError, Problem
from expert.language import say
from expert.reading.text import read_bytes
from expert.result.model import Result

if TYPE_CHECKING:
    from expert.explanation.model import Explained

SETTINGS = "--set"  # the place of a fault in the settings


class InputFile(NamedTuple):
    """A case or a list, read once, since standard input cannot be read twice. Settings alone make a case too."""

    name: str = SETTINGS
    content: bytes | None = None
    settings: Mapping[str, Any] = {}

    @classmethod
    def read(cls, path: str | None, settings: Mapping[str, Any]) -> "InputFile":
        """The path "-" is standard input."""
        return cls(name_of(path), None if path is None else read_bytes(path), settings)

    @property
    def is_list(self) -> bool:
        from expert.lists.recognition import is_list

        return self.content is not None and is_list(self.content, self.name, rule_base)

    def statement(self, base: RuleBase) -> Statement:
        if self.content is None and not self.settings:
            mend = say("Name a case file, or give its keys with --set key=value.")
            raise InputError(Problem(say("There is no case."), mend))
        written = read_case(self.content or b"", self.name)
        for key in self.settings:
            written.pop(key, None)
        return with_settings(parse_case(written, base), self.settings, base)


def name_of(path: str | None) -> str:
    return say("standard input") if path == "-" else path or SETTINGS


def one_of_several(file: str | InputFile, settings: Mapping[str, Any], base: RuleBase) -> Statement:
    """The case of a file, or of its path, that stands as a row of a list."""
    if isinstance(file, str):
        file = InputFile.read(file, settings)
    if file.is_list:
        raise InputError(Problem(say("This is a list, among other files."), say("Give a list by itself.")))
    return file.statement(base)


def with_settings(stated: Statement, settings: Mapping[str, Any], base: RuleBase) -> Statement:
    """A setting of None makes its key not known."""
    overlay = parse_case(settings, base, place=SETTINGS)
    return replace(
        stated.changed({**dict.fromkeys(overlay.declined), **overlay.values}),
        declined=stated.declined.difference(overlay.values) | overlay.declined,
        places={**stated.places, **{key: place for key, place in overlay.places.items() if key}},
    )


def advise_file(
    file: InputFile,
    task: str,
    *,
    explain: bool,
    rules: Location,
    catalogue: Location,
    engine: str | None,
    drawn: bool = True,
) -> Result:
    """The result comes sooner without its graph (`explain`), and without the drawing and the inside (`drawn`)."""
    adviser = replace(load_adviser(rules, catalogue, engine), drawn=drawn)
    return answer(adviser, file.statement(adviser.base), task, explain=explain)


def explain_file(
    file: InputFile, *, rules: Location, catalogue: Location, engine: str | None, **question: Any
) -> "Explained":
    """`question` is as `expert.explain` takes it."""
    from expert.explanation.questions import inquire

    adviser = load_adviser(rules, catalogue, engine)
    return inquire(adviser, file.statement(adviser.base), **question)
