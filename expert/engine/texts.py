"""Rule files as bytes."""

from pathlib import Path
from typing import NamedTuple

from expert.errors import InputError, Problem
from expert.language import say
from expert.reading.text import read_bytes


class RuleText(NamedTuple):
    name: str
    content: bytes
    house: bool = False


def rule_texts(folder: Path, *, house: bool = False) -> tuple[RuleText, ...]:
    """The rule files of a folder, in order of name. A house's own folders hold its tests, and are left out."""
    paths = sorted(path for path in folder.glob("*" if house else "**/*") if path.suffix.lower() in (".yaml", ".yml"))
    if not paths:
        mend = say("Name a folder that holds .yaml files.")
        raise InputError(Problem(say("is not a folder of rule files."), mend, place=str(folder)))
    if house:
        return tuple(RuleText(str(path), read_bytes(path), house) for path in paths)
    return tuple(RuleText("/".join(["rules", *path.parts[len(folder.parts) :]]), path.read_bytes()) for path in paths)
