"""The shape of a rule file."""

from collections.abc import Iterable
from typing import Annotated, Any, Literal

from pydantic import ConfigDict, Field, TypeAdapter, ValidationError, field_validator

from expert.engine.facts import Check, Declaration, Fact, Pack
from expert.engine.rule import ROW

_ID = "[A-Za-z0-9][A-Za-z0-9_.-]*"

Source = Literal["judgement"] | dict[str, str] | str
Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]
FactName = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_.]*$")]
RowName = Annotated[str, Field(pattern=f"^{_ID}$")]
_LATE = ConfigDict(defer_build=True)
_LISTED = TypeAdapter(Annotated[list[list[Any]], Field(min_length=1)], config=_LATE)
_NAMED = TypeAdapter(Annotated[dict[RowName, list[Any]], Field(min_length=1)], config=_LATE)
_NUMBER = TypeAdapter(Annotated[float | None, Field(allow_inf_nan=False)], config=_LATE)


class Table(Declaration):
    """A head of facts, then a row per rule. The cells of a row follow the order of these fields."""

    when: list[str]
    set: list[str] = []
    assume: list[str] = []
    prefer: str = ""
    also: list[Literal["when", "because", "source"]] = []
    partial: bool = False  # it means to leave some cases to other rules
    ordered: bool = False  # rows may overlap, and the first that holds decides
    rows: list[list[Any]] | dict[str, list[Any]]

    @field_validator("rows", mode="plain")
    @classmethod
    def _listed_or_named(cls, rows: Any) -> Any:
        """A plain union would report each fault twice."""
        return (_NAMED if isinstance(rows, dict) else _LISTED).validate_python(rows)

    @property
    def named_rows(self) -> dict[str, list[Any]]:
        """A listed row goes by its number."""
        if isinstance(self.rows, dict):
            return self.rows
        return {str(number): cells for number, cells in enumerate(self.rows, start=1)}

    @property
    def concluded(self) -> tuple[str, ...]:
        return (*self.set, *self.assume)


class Relative(Declaration):
    """A priority beside that of another rule or of a named level."""

    above: str = ""
    below: str = ""


class Entry(Declaration):
    """A rule, or with `table` the common part of its rows."""

    id: Annotated[str, Field(pattern=f"^{_ID}({ROW}{_ID})?$")]
    when: dict[str, Any] = {}
    set: dict[str, Any] = {}
    assume: dict[str, Any] = {}
    check: dict[str, Literal["pass", "warn", "fail", "unknown"]] = {}
    doubt: dict[str, Literal["warn", "unknown"]] = {}
    not_applicable: list[str] = []
    exclude: str = ""
    prefer: Annotated[dict[str, float], Field(max_length=1)] = {}
    note: str = ""
    table: Table | None = None
    priority: float | str | Relative | None = None
    because: str = ""
    source: Source = ""

    @field_validator("priority", mode="plain")
    @classmethod
    def _number_name_or_relative(cls, priority: Any) -> Any:
        if isinstance(priority, dict):
            return Relative.model_validate(priority)
        try:
            return _NUMBER.validate_python(priority)
        except ValidationError:
            return str(priority)

    @property
    def row_ids(self) -> list[str]:
        if self.table is None:
            return []
        joint = ROW if isinstance(self.table.rows, dict) else "."
        return [self.id + joint + name for name in self.table.named_rows]


class Released(Declaration):
    """What rules/released.yaml records, and describes."""

    successors: dict[str, tuple[str, ...]] = {}
    priorities: dict[str, float] = {}
    rows: dict[str, tuple[str, ...]] = {}
    facts: tuple[str, ...] = ()
    checks: tuple[str, ...] = ()

    @classmethod
    def merged(cls, parts: Iterable["Released"]) -> "Released":
        """A file may record the successors of its own rules."""
        fields: dict[str, Any] = {}
        for part in parts:
            for name in part.model_fields_set:
                value = getattr(part, name)
                fields[name] = fields.get(name, {}) | value if isinstance(value, dict) else value
        return cls.model_construct(**fields)


class RuleFile(Declaration):
    """A file that is a bare list stands for its `rules`."""

    format: Literal[1] = 1
    packs: dict[Name, Pack] = {}
    pack: str = ""  # the pack that the file's facts and rules belong to
    roles: dict[Name, str] = {}  # each with its meaning
    facts: dict[FactName, Fact] = {}
    checks: dict[Name, Check] = {}
    amend: dict[Literal["facts", "checks"], dict[str, dict[str, Any]]] = {}
    switch_off: list[str] = []
    rules: list[Entry] = []
    released: Released | None = None  # never in a house's file
