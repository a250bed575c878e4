"""The case file of an interview. It is edited in place, so that comments and layout stay as the user wrote them."""

import itertools
import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from expert.api.saving import write_atomically
from expert.case.parser import GUESS_COMMENTS, read_case
from expert.engine.base import RuleBase
from expert.errors import InputError, Problem
from expert.interview.answers import case_key
from expert.language import say
from expert.reading.document import Placed
from expert.reading.text import decode, read_bytes

_PLAIN = re.compile(r"-?\w[\w ./°%+-]*")


class AnswerFile:
    """The file is read afresh for every use, so an edit made to it during the interview is kept."""

    def __init__(self, name: str | None, base: RuleBase) -> None:
        if name == "-":
            raise InputError(
                Problem(say("Standard input carries the answers."), say("Name a file for the case, or none."))
            )
        self.path, self._base, self._claimed = Path(name or "case.yaml"), base, name is not None
        if name is None:
            self.path = _fresh(self.path)
        elif self.path.exists() and not self.path.is_file():
            raise InputError(Problem(say("This is not a file."), say("Name a case file, new or old."), place=name))
        elif not self.path.parent.is_dir():
            raise InputError(Problem(say("There is no such folder."), say("Create it, or name another."), place=name))

    @property
    def exists(self) -> bool:
        return self._claimed and self.path.exists()

    def read(self) -> Placed:
        return self._case(self._text())

    def save(self, changes: Mapping[str, Any], dropped: Sequence[str] = ()) -> None:
        """Set and drop keys. A file that cannot be edited safely is left alone, and `path` moves to a new one."""
        text = self._text()
        case = self._case(text)
        spelt = {case_key(key, self._base): key for key in case}
        changes = {spelt.get(key, key): value for key, value in changes.items()}
        gone = [spelt[key] for key in dropped if key in spelt]
        wanted = {key: value for key, value in {**case, **changes}.items() if key not in gone}
        if _is_json(text) or (not text.strip() and self.path.suffix.lower() == ".json"):
            edited = json.dumps(wanted, indent=2, ensure_ascii=False) + "\n"
        else:
            edited = self._edited(text, changes, gone)
            if not self._reads_as(edited, wanted):
                self.path, self._claimed = _fresh(self.path), False
                edited = yaml.safe_dump(json.loads(json.dumps(wanted)), sort_keys=False, allow_unicode=True)
        if not self._claimed:  # another interview may have taken the name since it was picked
            self.path = _fresh(self.path)
        if self.exists and b"\r\n" in read_bytes(self.path):
            edited = edited.replace("\n", "\r\n")
        write_atomically(self.path, edited.encode())
        self._claimed = True

    def _text(self) -> str:
        return decode(read_bytes(self.path), str(self.path)) if self.exists else ""

    def _case(self, text: str) -> Placed:
        return read_case(text.encode(), str(self.path))

    def _reads_as(self, text: str, expected: Mapping[str, Any]) -> bool:
        try:
            return {key: _as_read(value) for key, value in self._case(text).items()} == {
                key: _as_read(value) for key, value in expected.items()
            }
        except InputError:
            return False

    def _edited(self, text: str, changes: Mapping[str, Any], gone: Sequence[str]) -> str:
        try:
            for key in gone:
                text = _without(text, key)
            for key, value in changes.items():
                text = _with(text, key, _written(value))
        except yaml.YAMLError:
            return ""
        return text


def _fresh(path: Path) -> Path:
    names = itertools.chain([path], (path.with_stem(f"{path.stem}-{number}") for number in itertools.count(2)))
    return next(name for name in names if not name.exists() and not name.is_symlink())


def _is_json(text: str) -> bool:
    try:
        return isinstance(json.loads(text), dict)
    except ValueError:
        return False


def _as_read(value: Any) -> Any:
    """A case file's scalars are read as text."""
    return json.dumps(value) if isinstance(value, bool | int | float) else value


def _written(value: Any) -> str:
    plain = isinstance(value, str) and _PLAIN.fullmatch(value) and value == value.strip() and value.lower() != "null"
    return str(value) if plain else json.dumps(value, ensure_ascii=False)


def _entry(text: str, key: str) -> tuple[Any, Any, Any]:
    """The nodes of the document, and of a key and its value; None where there is none."""
    root = yaml.compose(text, yaml.SafeLoader)
    pairs = root.value if isinstance(root, yaml.MappingNode) else []
    name, value = next((pair for pair in pairs if pair[0].value == key), (None, None))
    return root if isinstance(root, yaml.MappingNode) else None, name, value


def _with(text: str, key: str, value: str) -> str:
    root, name, old = _entry(text, key)
    if name:
        while isinstance(old, yaml.SequenceNode) and not old.flow_style:  # its own end is where the next key begins
            old = old.value[-1]
        head, tail = text[: name.end_mark.index], text[old.end_mark.index :].removeprefix(GUESS_COMMENTS[0])
        return f"{head}: {value}{tail}"
    if root and root.flow_style:
        at = root.value[-1][1].end_mark.index if root.value else root.start_mark.index + 1
        return f"{text[:at]}{', ' * bool(root.value)}{key}: {value}{text[at:]}"
    at, indent = (root.end_mark.index, root.start_mark.column) if root else (len(text), 0)
    head = text[:at] + "\n" * (at > 0 and text[at - 1] != "\n")
    return f"{head}{' ' * indent}{key}: {value}\n{text[at:]}"


def _without(text: str, key: str) -> str:
    """A comment of the user's on the key's line stays."""
    root, name, value = _entry(text, key)
    if not name:
        return text
    head, tail = text[: name.start_mark.index], text[value.end_mark.index :].removeprefix(GUESS_COMMENTS[0])
    if root.flow_style:
        return head + re.sub(r"^\s*, *", "", tail)
    tail = tail.lstrip(" \t")
    return head + tail if tail.startswith("#") else head.rstrip(" ") + re.sub(r"^\n", "", tail)
