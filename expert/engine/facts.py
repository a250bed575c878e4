"""The vocabulary: what facts and checks exist, and how their values read."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, GetPydanticSchema, field_validator
from pydantic_core import core_schema

from expert.language import Joined, Message, Phrase, Quantity, Words, say
from expert.language.precision import Bound
from expert.language.quantities import ROUGHNESS

VERDICTS = ("fail", "warn", "unknown", "pass")  # worst first
CHECK = "check."  # a check's verdict is the fact check.ID
# Of the fields of records. Others are the coefficients of equations, which stay metric.
_FIELD_UNITS = {
    **dict.fromkeys(("at", "from", "to", "radius", "bore", "diameter", "inner_diameter", "pitch_diameter"), "mm"),
    **dict.fromkeys(("radial", "axial", "radial_load", "axial_load", "equivalent_load", "Fr", "Fa"), "N"),
    **dict.fromkeys(("angle", "pressure_angle", "helix_angle"), "deg"),
    "mass": "kg",
    "speed": "rpm",
    "share": "%",
    "power": "kW",
    "temperature": "°C",
}
_FIELD_SYMBOLS = {"e": "e", **{name: name.upper() for name in ("x", "y", "y1", "x0", "y0")}}

_SAID = core_schema.no_info_wrap_validator_function(
    lambda value, as_text: value if isinstance(value, Message) else Message(as_text(value)),
    core_schema.str_schema(),
    serialization=core_schema.to_string_ser_schema(when_used="always"),
)
Said = Annotated[Message, GetPydanticSchema(lambda *_: _SAID)]  # text of a rule file, which is its own gettext key
NOTHING = Message("")


class Declaration(BaseModel):
    """Something that a rule file declares. Its validator is built late, since a cached rule base needs none."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False, defer_build=True
    )


class FixOptions(Declaration):
    """What to try for a key that a check names among its remedies."""

    values: tuple[Any, ...] = ()
    beside: dict[str, tuple[Any, ...]] = {}  # other values, where the check names this remedy too
    to: Literal["", "limit", "value"] = ""  # a number goes to that figure of the check
    times: float = 1
    down_to: str = ""  # a number that is lowered in steps goes no lower than this fact


_NO_OPTIONS = FixOptions.model_construct()


class Relaxing(Declaration):
    """How a demand may give way when nothing passes."""

    by: Literal["dropping", "changing", "lowering", "larger_bore", "never"]
    to: tuple[float, ...] = ()  # lowering: shares of the present value, the mildest first
    above: float = 0


class Ordered(Declaration):
    """A part that goes with the bearing."""

    role: Literal["housing", "sleeve", "nut", "washer", "seal"]
    quantity: Annotated[int, Field(ge=1)] = 1


class Fact(Declaration):
    """One entry under `facts:`. docs/rule-reference.md describes the fields."""

    label: Said
    type: Literal["number", "choice", "flag", "text", "list", "records", "verdict"] = "number"
    unit: str = ""
    symbol: str = ""
    min: float | None = None
    over: float | None = None
    max: float | None = None
    at_most: tuple[str, ...] = ()  # keys that it cannot exceed
    below: tuple[str, ...] = ()  # keys that it cannot reach
    choices: dict[str, Said] = {}  # value: its words
    pattern: re.Pattern[str] | None = None  # of the text that a rule may name
    synonyms: dict[str, str] = {}
    fields: dict[str, str] = {}  # of a record: field name, and the fact that it is read like
    required: tuple[str, ...] = ()  # fields
    meaning: Said = NOTHING
    group: str = ""  # a fact with a group is a key of a case
    question: Said = NOTHING
    typical: str = ""
    aliases: tuple[str, ...] = ()  # column headings
    called: tuple[str, ...] = ()  # everyday words for it in a question
    stage: str = ""
    advice: str = ""  # the fact that keeps the rules' own conclusion when the user pins this one
    roles: tuple[str, ...] = ()
    goes_with: tuple[str, ...] = ()  # the facts that complete its line of a result
    listed_when: dict[str, Any] = {}  # where it is listed among the assumptions
    part: Ordered | None = None  # its value is the designation of a part to order
    fix: FixOptions = Field(default_factory=lambda: _NO_OPTIONS)  # shared, where a default would be copied
    relax: Relaxing | None = None
    weight: Annotated[float, Field(ge=0)] = 0  # in the interview, what it costs to have it wrong
    rarity: Annotated[float, Field(ge=0)] = 1  # the share of its question's influence that counts

    @field_validator("choices", mode="before")
    @classmethod
    def _name_choices(cls, choices: Any) -> Any:
        return (
            {str(choice): str(choice).replace("_", " ") for choice in choices} if isinstance(choices, list) else choices
        )

    @field_validator("relax", mode="before")
    @classmethod
    def _way_alone(cls, relax: Any) -> Any:
        return {"by": relax} if isinstance(relax, str) else relax

    @property
    def mentions(self) -> tuple[str, ...]:
        """The other facts that the declaration names."""
        named = (self.advice, self.fix.down_to, *self.fields.values(), *self.goes_with)
        return tuple(filter(None, (*named, *self.at_most, *self.below, *self.fix.beside)))

    @property
    def possible(self) -> tuple[Any, ...]:
        """Every value of a choice or a flag."""
        return (True, False) if self.type == "flag" else tuple(self.choices)

    def out_of_range(self, value: float) -> str:
        """Why a number cannot be this fact's value, or nothing if it can."""
        if self.min == 0 and value < 0:
            return say("cannot be negative.")
        if self.min is not None and value < self.min:
            return say("{value} is below {least}.", value=self.show(value), least=self.show(self.min))
        if self.over is not None and value <= self.over:
            return say("must be more than {least}.", least=self.show(self.over))
        if self.max is not None and value > self.max:
            stated = Quantity(value, self.unit, "g")
            return say("{value} is above the {most} that can be judged.", value=stated, most=self.show(self.max))
        return ""

    def show_changed(self, value: Any, old: Any) -> Words:
        """In another unit a number is rounded away from the old one, so that the change holds when it is typed in."""
        if type(value) in (int, float) and type(old) in (int, float) and self.unit != "mm":  # a size is exact
            return Quantity(value, self.unit, bound="least" if value > old else "most")
        return self.show(value)

    def show(self, value: Any) -> Words:
        """A value in words, with its unit."""
        if isinstance(value, bool):
            return Message("yes") if value else Message("no")
        if isinstance(value, int | float):
            bound: Bound = "least" if "lower_limit" in self.roles else "most" if "upper_limit" in self.roles else ""
            whole = "whole_number" in self.roles and abs(value) < 100
            digits = (1 if abs(value) < 10 else 2) if whole else None
            return Quantity(value, ROUGHNESS if "roughness" in self.roles else self.unit, digits, bound=bound)
        if isinstance(value, str):
            return self.choices.get(value, value)
        if value is None:
            return Message("unknown")
        if isinstance(value, Phrase):
            return value
        if isinstance(value, Mapping):  # under the keys of a case file
            return f"({Joined(', ', (_field(key, one) for key, one in value.items()))})"
        return Joined(", ", map(self.show, value))


def _field(name: str, value: Any) -> str:
    """
    >>> _field("x", 0.56), _field("helix_angle", 18.0)
    ('X = 0.56', 'helix_angle 18°')
    """
    if type(value) in (int, float) and name in _FIELD_UNITS:
        return f"{name} {Quantity(value, _FIELD_UNITS[name])}"
    shown = Quantity(value) if isinstance(value, float) else value
    return f"{_FIELD_SYMBOLS[name]} = {shown}" if name in _FIELD_SYMBOLS else f"{name} {shown}"


class Check(Declaration):
    """One entry under `checks:`."""

    title: Said
    name: Said = NOTHING  # within a sentence; its id in words unless given
    value: str = ""  # the facts shown side by side
    limit: str = ""
    always: bool = False  # reads `unknown` when no rule gives a verdict
    remedies: tuple[str, ...] = ()  # case keys to vary in search of a fix, in order

    @property
    def mentions(self) -> tuple[str, ...]:
        return tuple(filter(None, (self.value, self.limit, *self.remedies)))


class Pack(Declaration):
    """One entry under `packs:`: the stages of one job, which may build on those of another."""

    stages: Annotated[list[str], Field(min_length=1)]
    after: str = ""
