"""What the user stated: the keys of a case, checked and in the product's units."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from expert.engine.base import RuleBase
from expert.engine.facts import Fact
from expert.errors import Problem

DESCRIPTION = ("type", "bore", "outside_diameter", "width")  # of a bearing that the catalogue lacks
PLAIN_TYPES = ("journal", "bush")  # the types that a bore and a width describe


@dataclass(frozen=True)
class Statement:
    """`values` holds what is known. `declined` names the keys that were answered with "I don't know"."""

    values: Mapping[str, Any]
    declined: frozenset[str] = frozenset()
    places: Mapping[str, str] = field(default_factory=dict)  # by key; "" holds that of the whole case
    shaft_keys: tuple[str, ...] = ()  # those that would make it a whole shaft

    @property
    def is_shaft(self) -> bool:
        return not self.values.keys().isdisjoint(self.shaft_keys)

    @property
    def supports(self) -> tuple["Statement", ...]:
        """As stated, or the two that a span stands for."""
        implied = (0.0, self.values["span"]) if "span" in self.values else ()
        return self.values.get("supports") or tuple(Statement({"at": at}, places=self.places) for at in implied)

    def positions(self) -> list["Statement"]:
        """The case of each support, laid over that of the shaft; or the case itself."""
        return [
            Statement({**self.values, **support.values}, self.declined | support.declined, self.places)
            for support in self.supports
        ] or [self]

    def guesses(self, base: RuleBase) -> dict[str, Any]:
        """The figures that are marked as guesses. A mark lapses once another figure is put in."""
        marks = self.values.get(base.name("guessed"), {})
        return {key: value for key, value in marks.items() if self.values.get(key) == value}

    def problem(self, key: str, cause: str, mend: str) -> Problem:
        return Problem(cause, mend, key, self.places.get(key) or self.places.get("", ""))

    def changed(self, changes: Mapping[str, Any]) -> "Statement":
        """With other values; None takes a key away."""
        values = {key: value for key, value in {**self.values, **changes}.items() if value is not None}
        return Statement(values, self.declined, self.places, self.shaft_keys)

    def with_support(self, index: int, changes: Mapping[str, Any]) -> "Statement":
        """With other values in one support. None hides an inherited value too, as `null` does in a case file."""
        supports = list(self.supports)
        dropped = {key for key, value in changes.items() if value is None}
        declined = (supports[index].declined - changes.keys()) | dropped
        supports[index] = replace(supports[index].changed(changes), declined=declined)
        return self.changed({"supports": tuple(supports)})

    def as_case(self) -> dict[str, Any]:
        """Plain values that read back as the same statement."""
        return {**dict.fromkeys(sorted(self.declined)), **{key: _plain(value) for key, value in self.values.items()}}


def _plain(value: Any) -> Any:
    if type(value) in (float, str):
        return value
    if isinstance(value, Statement):
        return value.as_case()
    if isinstance(value, Mapping):
        return dict(value)
    return [_plain(item) for item in value] if isinstance(value, tuple) else value


def names_a_bearing(values: Mapping[str, Any]) -> bool:
    needed = ("bore", "width") if values.get("type") in PLAIN_TYPES else DESCRIPTION
    return "bearing" in values or all(key in values for key in needed)


def observed_in(base: RuleBase) -> Callable[[Statement], bool]:
    """The test of whether a position's case tells of a failure."""
    return lambda statement: any(statement.values.get(key) for key in base.having("observation"))


def case_keys(base: RuleBase) -> dict[str, Fact]:
    return {name: fact for name, fact in base.facts.items() if fact.group}
