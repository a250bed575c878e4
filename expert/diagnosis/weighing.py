"""Weighing every cause for one position."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

from expert.adviser import Adviser
from expert.diagnosis.peaks import Measured, measured
from expert.diagnosis.words import Seen, by_short_name, read_symptoms
from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation, Lookup
from expert.engine.facts import CHECK
from expert.engine.rule import Rule
from expert.errors import InputError
from expert.language import Message, say
from expert.result.diagnosis import Standing
from expert.selection.policy import Policy
from expert.selection.position import Candidate, Position

Read = TypeVar("Read")


@dataclass(frozen=True)
class Weighed:
    """One cause with the rules that spoke for and against it."""

    id: str
    evaluation: Evaluation
    base: RuleBase

    @cached_property
    def rules(self) -> list[Rule]:
        """The strongest first."""
        own = (rule for rule in self.evaluation.effects if rule.prefer == self.base.name("cause") and rule.points)
        return sorted(own, key=lambda rule: -abs(rule.points))

    @cached_property
    def points(self) -> float:
        return sum(rule.points for rule in self.rules)

    @cached_property
    def signs(self) -> dict[str, float]:
        """The symptoms and peaks that speak for it, each with its points."""
        observed, facts = self.base.having("symptom", "peak"), self.evaluation.facts
        rules = (rule for rule in reversed(self.rules) if rule.points > 0)
        found = {name: rule.points for rule in rules for name in rule.reads if name in observed and facts.get(name)}
        return dict(reversed(found.items()))

    def verdicts(self, rule: Rule) -> list[str]:
        """The findings of the review that a rule rests on."""
        of_the_shaft, facts = self.base.having("shaft_verdict"), self.evaluation.facts
        read = (name for name in rule.reads if name.startswith(CHECK) or name in of_the_shaft)
        return [name for name in read if facts.get(name) in ("warn", "fail")]

    @property
    def in_design(self) -> bool:
        return any(self.verdicts(rule) for rule in self.rules if rule.points > 0)

    @property
    def is_possible(self) -> bool:
        return bool(self.signs) and self.points > 0 and not self.evaluation.exclusions

    @property
    def revealed(self) -> dict[str, Any]:
        facts = self.evaluation.facts
        return {key: facts[name] for key, name in by_short_name(self.base, "revealed").items() if name in facts}


@dataclass(frozen=True)
class Weighing:
    position: Position
    candidate: Candidate | None  # as reviewed, where the case names its bearing
    support: int | None
    seen: Seen
    peaks: Sequence[Measured]
    evaluation: Evaluation  # all that is known before a cause is taken up
    causes: Sequence[Weighed]  # all of them, the likeliest first

    @property
    def ranked(self) -> list[Weighed]:
        return [cause for cause in self.causes if cause.is_possible]

    @cached_property
    def also(self) -> list[Weighed]:
        """The causes that have a usual sign of their own, which the first does little to explain."""
        enough, margin = self.figure("diagnosis.enough"), self.figure("diagnosis.margin")
        named = self.ranked[:1]
        for cause in self.ranked[1:]:
            own = (name for name, points in cause.signs.items() if points >= enough)
            if cause.points >= enough and any(all(one.signs.get(name, 0) < margin for one in named) for name in own):
                named.append(cause)
        return named[1:]

    @cached_property
    def rivals(self) -> list[Weighed]:
        ranked, margin = self.ranked, self.figure("diagnosis.margin")
        return [one for one in ranked[1:] if ranked[0].points - one.points < margin and one not in self.also]

    @property
    def standing(self) -> Standing:
        if not self.ranked or self.ranked[0].points < self.figure("diagnosis.enough"):
            return "weak"
        return "close" if self.rivals else "clear"

    def figure(self, name: str) -> float:
        return Policy(self.evaluation).number(name)


def weigh(
    position: Position, candidate: Candidate | None, support: int | None = None, shaft: Evaluation | None = None
) -> Weighing:
    """`shaft` holds the checks on the whole shaft, where there is one."""
    adviser, base = position.adviser, position.adviser.base
    design = _design(position, candidate)
    seen = _reading(position, base.name("symptoms"), lambda entries: read_symptoms(entries, base))
    symptoms = by_short_name(base, "symptom")
    given: dict[str, Any] = {symptoms[name]: value for name, value in seen.items() if value is not None}
    links = {
        name: (shaft, CHECK + check)
        for check, name in by_short_name(base, "shaft_verdict").items()
        if shaft and CHECK + check in shaft.facts
    }
    given |= {name: origin.facts[check] for name, (origin, check) in links.items()}
    scope = f"{position.scope} diagnosis".strip()
    hours = Lookup(
        Message("The hours run over the rating life"),
        "",
        life_reached(design.get("service_life"), design.facts, base),
        (base.name("service_life"), "l10_h"),
    )
    known = adviser.chainer.run(
        "diagnosis", design, scope=scope, given=given, links=links, lookup=hours if hours.values else None
    )
    peaks = _reading(position, base.name("vibration_peaks"), lambda entries: measured(entries, known))
    signs = by_short_name(base, "peak")
    matched = Lookup(
        Message("The peaks against the shaft speed and the defect frequencies"),
        "",
        {signs[peak.sign]: True for peak in peaks if peak.sign},
        (base.name("vibration_peaks"), "speed", base.name("outer_ring_order"), base.name("inner_ring_order")),
        "peaks",
    )
    known = adviser.chainer.run("spectrum", known, scope=scope, lookup=matched if peaks else None)
    causes = [weigh_cause(adviser, known, cause) for cause in base.facts[base.name("cause")].choices]
    causes.sort(
        key=lambda one: (not one.is_possible, -one.points, not one.in_design, -max(one.signs.values(), default=0))
    )
    return Weighing(position, candidate, support, seen, peaks, known, causes)


def weigh_cause(adviser: Adviser, known: Evaluation, cause: str) -> Weighed:
    lookup = Lookup(Message("A cause to consider"), "", {adviser.base.name("cause"): cause})
    return Weighed(
        cause, adviser.chainer.run("cause", known, scope=f"{known.scope} {cause}", lookup=lookup), adviser.base
    )


def life_reached(hours: float | None, facts: Mapping[str, Any], base: RuleBase) -> dict[str, float]:
    return {base.name("life_reached"): hours / facts["l10_h"]} if hours is not None and facts.get("l10_h") else {}


def _design(position: Position, candidate: Candidate | None) -> Evaluation:
    """As much of the design as the case allows."""
    values = position.statement.values
    design = position.case
    if candidate:
        design = position.inside(candidate)
    elif "type" in values:
        design = position.type(values["type"], values.get("design", ""))
    if design.facts.get("element") == "sliding":
        cause = say("This is a plain bearing, and only rolling bearings are diagnosed.")
        key = "bearing" if "bearing" in values else "type"
        raise InputError(position.statement.problem(key, cause, say("Use review to check its design.")))
    return design


def _reading(position: Position, key: str, read: Callable[[Sequence[str]], Read]) -> Read:
    statement = position.statement
    try:
        return read(statement.values.get(key, ()))
    except InputError as error:
        place = statement.problem(key, "", "").place
        raise InputError(*(replace(one, key=key, place=place) for one in error.problems)) from None
