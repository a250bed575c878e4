"""A row of a table shows less than a whole answer holds, and the rest need not be worked out."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

from expert.adviser import Adviser
from expert.result.model import Result

Keep = TypeVar("Keep", bound=Callable[[Result], Any])

_BRIEF: set[Callable[[Result], Any]] = set()


def in_brief(keep: Keep) -> Keep:
    """Marks a `keep` that reads of a result only what a table shows.

    That leaves out passed checks, the figures of unknown ones, the reasons for choices and assumptions, and a
    solution's heat, temperatures, ring classes, name to order, inside, drawing and checklist. What is left may be
    shared between rows, and must not be changed.
    """
    _BRIEF.add(keep)
    return keep


def adviser_for(keep: Callable[[Result], Any], adviser: Adviser) -> Adviser:
    return replace(adviser, brief=True, drawn=False) if any(keep is one for one in _BRIEF) else adviser
