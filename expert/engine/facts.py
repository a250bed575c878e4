"""The vocabulary: what facts and checks exist, and how their values read."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, field_validator

VERDICTS = ("fail", "warn", "unknown", "pass")  # worst first
CHECK = "check."  # a check's verdict is the fact check.ID


class Declaration(BaseModel):
    """Something that a rule file declares."""

    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False)


class Fact(Declaration):
    """One entry under `facts:`. docs/rules.md describes the fields."""

    label: str
    type: Literal["number", "choice", "flag", "text", "list", "records", "verdict"] = "number"
    unit: str = ""
    symbol: str = ""
    min: float | None = None
    over: float | None = None
    max: float | None = None
    choices: dict[str, str] = {}  # value: its words
    pattern: re.Pattern[str] | None = None  # of the text that a rule may name
    synonyms: dict[str, str] = {}
    fields: dict[str, str] = {}  # of a record: field name, and the fact that it is read like
    meaning: str = ""
    group: str = ""  # a fact with a group is a key of a case
    question: str = ""
    typical: str = ""
    aliases: tuple[str, ...] = ()  # column headings
    stage: str = ""
    advice: str = ""  # the fact that keeps the rules' own conclusion when the user pins this one

    @field_validator("choices", mode="before")
    @classmethod
    def _name_choices(cls, choices: Any) -> Any:
        return (
            {str(choice): str(choice).replace("_", " ") for choice in choices} if isinstance(choices, list) else choices
        )

    def out_of_range(self, value: float) -> str:
        """Why a number cannot be this fact's value, or nothing if it can."""
        if self.min is not None and value < self.min:
            return "cannot be negative." if self.min == 0 else f"{self.show(value)} is below {self.show(self.min)}."
        if self.over is not None and value <= self.over:
            return f"must be more than {self.show(self.over)}."
        if self.max is not None and value > self.max:
            return f"{value:g} {self.unit}".rstrip() + f" is above the {self.show(self.max)} that can be judged."
        return ""

    def show(self, value: Any) -> str:
        """A value in words, with its unit."""
        if type(value) is float:
            return quantity(value, self.unit)
        if isinstance(value, str):
            return self.choices.get(value, value)
        if value is None:
            return "unknown"
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, int):
            return quantity(value, self.unit)
        if isinstance(value, Mapping):
            return (
                "(" + ", ".join(f"{key} {figure(v) if isinstance(v, float) else v}" for key, v in value.items()) + ")"
            )
        return ", ".join(map(self.show, value))


class Check(Declaration):
    """One entry under `checks:`."""

    title: str
    value: str = ""  # the facts shown side by side
    limit: str = ""
    always: bool = False  # reads `unknown` when no rule gives a verdict
    remedies: tuple[str, ...] = ()  # case keys to vary in search of a fix, in order


@lru_cache(maxsize=4096)
def figure(number: float, digits: int = 3) -> str:
    """A number at a few significant figures, never in exponent form.

    >>> figure(12_734), figure(0.04567), figure(24.75, 4), figure(-2.0)
    ('12,700', '0.0457', '24.75', '-2')
    """
    if not number:
        return "0"
    places = digits - 1 - math.floor(math.log10(abs(number)))
    if places <= 0:
        return f"{round(number, places):,.0f}"
    return f"{number:,.{places}f}".rstrip("0").rstrip(".")


@lru_cache(maxsize=4096)
def quantity(number: float, unit: str) -> str:
    """A number with its unit, as an engineer would write it.

    >>> quantity(3200, "N"), quantity(1455, "rpm"), quantity(0.25, "deg")
    ('3.2 kN', '1,455 rpm', '0.25°')
    """
    if number < 0:
        return "−" + quantity(-number, unit)
    if unit == "N" and abs(number) >= 1000:
        return f"{figure(number / 1000)} kN"
    if unit == "deg":
        return f"{figure(number)}°"
    # Sizes, speeds and percentages are exact figures of the drawing; rounding would falsify them.
    return f"{figure(number, 4 if unit in ('mm', 'rpm', '%') else 3)} {unit}".rstrip()
