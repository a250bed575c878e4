"""The one error that bad input raises."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from expert.language import say, without_controls


@dataclass(frozen=True)
class Problem:
    """One fault in the input: its cause, how to mend it, and where it is."""

    cause: str
    mend: str = ""
    key: str = ""
    place: str = ""  # "pump.yaml:4" or "list.csv, row 7"

    def __str__(self) -> str:
        parts = (self.place, self.key, f"{self.cause} {self.mend}".strip())
        return without_controls(": ".join(part for part in parts if part))


class InputError(ValueError):
    """A case, list, rule file or catalogue cannot be used. `problems` holds each fault."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def did_you_mean(word: str, choices: Iterable[str], otherwise: str = "") -> str:
    """The mend for a misspelt word.

    >>> did_you_mean("radial_laod", ["radial_load", "speed"])
    'Did you mean radial_load?'
    """
    folded = {choice.lower(): choice for choice in choices}
    nearest = get_close_matches(word.lower()[:80], folded, n=1, cutoff=0.6)
    return say("Did you mean {word}?", word=folded[nearest[0]]) if nearest else otherwise


def refuse(problems: Sequence[Problem]) -> None:
    if problems:
        raise InputError(*dict.fromkeys(problems))
