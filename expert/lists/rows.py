"""The advice on a list of positions, row by row. A bad row is kept with its problems, and the others go on."""

from collections import Counter, UserDict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from expert.adviser import Adviser
from expert.case.parser import parse_case
from expert.case.statement import Statement
from expert.engine.base import RuleBase
from expert.errors import InputError, Problem
from expert.language import Message, say
from expert.result.model import WORST_FIRST, Result, Status
from expert.tasks import consult

Kept = TypeVar("Kept", covariant=True)
RowStatus = Status | Literal["bad_input"]
Progress = Callable[[int, int], None]  # told the rows done and the rows in all

STATUSES: tuple[RowStatus, ...] = ("bad_input", *WORST_FIRST)  # worst first


class _Headers(UserDict[str, Any]):
    """Each message is rendered when it is looked up."""

    def __getitem__(self, name: str) -> str:
        return str(self.data[name])


# What is added to each row of a CSV or XLSX file. Reading such a file again leaves these columns out.
RESULT_HEADERS = _Headers(
    {
        "status": Message("Result: status"),
        "row": Message("Result: row"),
        "bearing": Message("Result: bearing"),
        "gost": Message("Result: gost"),
        "kind": Message("Result: kind"),
        "ratings": Message("Result: ratings"),
        "shaft_fit": Message("Result: shaft fit"),
        "housing_fit": Message("Result: housing fit"),
        "clearance": Message("Result: clearance"),
        "cage": Message("Result: cage"),
        "seal": Message("Result: seal"),
        "lubricant": Message("Result: lubricant"),
        "basic_life_h": Message("Result: basic life h"),
        "modified_life_h": Message("Result: modified life h"),
        "static_safety": Message("Result: static safety"),
        "findings": Message("Result: findings"),
        "fixes": Message("Result: fixes"),
        "unknown": Message("Result: unknown"),
        "alternatives": Message("Result: alternatives"),
        "notes": Message("Result: notes"),
        "assumed": Message("Result: assumed"),
        "corrected": Message("Result: corrected design"),
    }
)


class InternalProblem(Problem):
    """The adviser's own fault, not the row's."""


class Outcome(NamedTuple, Generic[Kept]):
    status: RowStatus
    result: Kept | None
    problems: tuple[Problem, ...]


@dataclass(frozen=True, slots=True)
class ListRow(Generic[Kept]):
    """One position. A row of bad input has `problems` and no `result`."""

    number: int  # as a spreadsheet shows it
    cells: tuple[Any, ...]  # as written, one for each header
    status: RowStatus
    result: Kept | None
    problems: tuple[Problem, ...]


@dataclass(frozen=True)
class Dialect:
    """How to write a CSV file so that it opens in the spreadsheet that made the list."""

    delimiter: str = ","
    decimal: str = "."
    encoding: str = "utf-8-sig"
    line_end: str = "\r\n"


@dataclass(frozen=True)
class ListResult(Generic[Kept]):
    """The rows in the order of the input, with what is needed to write the list out again."""

    task: str
    name: str
    headers: tuple[str, ...]
    keys: tuple[str | None, ...]  # for each header; None for a column of the user's own
    rows: list[ListRow[Kept]]
    notes: list[str]
    rules_version: str
    settings: tuple[str, ...] = ()  # "key=value", laid over every row
    units_row: tuple[Any, ...] = ()
    numeric: frozenset[str] = frozenset()  # the keys that hold numbers
    dialect: Dialect = Dialect()

    @property
    def summary(self) -> dict[str, int]:
        """The number of rows, in all and of each status."""
        counts = Counter(row.status for row in self.rows)
        return {"rows": len(self.rows), **{status: counts[status] for status in reversed(STATUSES)}}

    @property
    def status(self) -> RowStatus:
        """That of the worst row."""
        return min({row.status for row in self.rows}, key=STATUSES.index, default="ok")

    @property
    def met_internal_error(self) -> bool:
        """Such a row has the status `bad_input`, since it has no result."""
        return any(isinstance(problem, InternalProblem) for row in self.rows for problem in row.problems)


def whole(result: Result) -> Result:
    """Keep all of a row's result."""
    return result


def row_statement(
    cells: Mapping[str, Any],
    settings: Statement,
    base: RuleBase,
    place: str,
    decimal: str | None,
    units: Mapping[str, str],
) -> Statement:
    """A row's case, with the keys set for every row. Those were parsed apart, since no header's unit applies."""
    own = {key: cell for key, cell in cells.items() if key not in settings.values and key not in settings.declined}
    stated = parse_case(own, base, place=place, decimal=decimal, units=units)
    return Statement({**stated.values, **settings.values}, settings.declined, stated.places, stated.shaft_keys)


def outcome_of(
    adviser: Adviser, task: str, read: Callable[[], Statement], place: str, keep: Callable[[Result], Kept]
) -> Outcome[Kept]:
    """Read and judge one position, and keep of its result only what `keep` returns."""
    try:
        result = consult(adviser, read(), task, explain=False)
        return Outcome(result.status, keep(result), ())
    except InputError as error:
        problems = tuple(replace(problem, place=problem.place or place) for problem in error.problems)
    except Exception as error:  # one row must not cost the user the other 9,999
        cause = say("The adviser failed on this position ({error}).", error=f"{type(error).__name__}: {error}")
        mend = say("Check its figures; if they are right, report the row as a bug.")
        problems = (InternalProblem(cause, mend, place=place),)
    return Outcome("bad_input", None, problems)
