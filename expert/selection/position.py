"""One bearing position, and the evaluation of candidates for it."""

from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from expert.adviser import Adviser, publications
from expert.case.contradictions import contradictions
from expert.case.duty import duty_steps
from expert.case.from_machine import worked_out
from expert.case.statement import PLAIN_TYPES, Statement
from expert.catalogue.bearing import Bearing
from expert.catalogue.lubricants import find_lubricant
from expert.designation.housed_units import insert_name
from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation, Lookup
from expert.engine.facts import CHECK
from expert.errors import InputError
from expert.language import Joined, Message, Words, say
from expert.selection.heat import at_own_temperature
from expert.selection.misfits import misfits
from expert.selection.mounting import housing_named, mounting_stated, with_sleeve
from expert.selection.named_bearing import YOUR_FIGURES, Pinned, pinned_bearing, slips_of_unit, states_a_rating
from expert.selection.plain import plain_named
from expert.selection.policy import Policy

Links = Mapping[str, tuple[Evaluation, str]]


@dataclass(eq=False, slots=True)
class Candidate:
    row: Bearing
    evaluation: Evaluation
    oversize: float = 0.0  # these two as it was ranked
    stocked: Mapping[str, Any] | None = None
    evaluated: bool = False  # in full, and not only ranked

    @property
    def facts(self) -> Mapping[str, Any]:
        return self.evaluation.facts

    def checks(self, *verdicts: str) -> list[str]:
        return checks_with(self.evaluation, verdicts)

    @property
    def is_out(self) -> bool:
        """A rule excludes it, or it fails a check that is not waived."""
        return bool(self.evaluation.exclusions or self.checks("fail"))


def checks_with(evaluation: Evaluation, verdicts: tuple[str, ...]) -> list[str]:
    """The checks that have one of these verdicts and are not waived."""
    facts = evaluation.facts
    found = [name for stage in evaluation.lineage() for name in stage.record.judged if facts.get(name) in verdicts]
    checks = (name.removeprefix(CHECK) for name in found)
    return [check for check in checks if check not in facts.get("waivers", ())]


class Position:
    """A case at its first stage. `scope` sets one support of a shaft apart from the other in the graph.

    `housing` is that of a unit whose insert has been taken out of the case, so that another size is sought in it.
    """

    def __init__(
        self,
        adviser: Adviser,
        statement: Statement,
        task: str,
        scope: str = "",
        links: Links | None = None,
        housing: Mapping[str, Any] | None = None,
    ) -> None:
        self.adviser, self.statement, self.task, self.scope, self.links = adviser, statement, task, scope, links or {}
        self.worked = worked_out(adviser, statement, task)
        statement = _with_lubricant(statement.changed(self.worked.values) if self.worked.links else statement)
        if problems := list(contradictions(statement, task, adviser.base)):
            raise InputError(*problems)
        sleeve = plain_named(statement, adviser.base, adviser.catalogue)
        self.pinned = Pinned(sleeve, sleeve.designation) if sleeve else pinned_bearing(statement, adviser.catalogue)
        self._housing = housing or housing_named(statement, self.pinned, adviser.base)
        given = {**self._housing, **_given(statement, self.pinned, task, adviser.base)}
        given = with_sleeve(given | mounting_stated(given, adviser.base), statement, self.pinned, adviser.base)
        guesses = statement.guesses(adviser.base)
        if guesses:
            facts = adviser.base.facts
            named = (
                Message("{fact} {value}", fact=facts[key].label, value=facts[key].show(value))
                for key, value in guesses.items()
            )
            given[adviser.base.name("guesses")] = Joined(", ", named)
        self.case = adviser.chainer.run(
            "case", scope=scope, given=given, links={**self.worked.into(given), **self.links}
        )
        self.case.guessed = [key for key in guesses if key in self.case.facts]
        self._types: dict[tuple[str, str], Evaluation] = {}
        self._insides: dict[Candidate, Evaluation] = {}
        if self.pinned and (problems := list(misfits(statement, self.pinned.row, adviser.base))):
            raise InputError(*problems)
        rated = states_a_rating(statement)
        if self.pinned and rated and (problems := list(slips_of_unit(statement, self.pinned.row, self.policy))):
            raise InputError(*problems)

    @cached_property
    def policy(self) -> Policy:
        """It is no part of the explanation, since it says nothing of the bearing."""
        return Policy(self.adviser.chainer.run("policy", self.case))

    @property
    def for_trials(self) -> "Position":
        """The same position on the matcher for trials."""
        if (adviser := self.adviser.for_trials).chainer is self.adviser.chainer:
            return self
        twin = copy(self)
        twin.adviser, twin._types = adviser, {}
        return twin

    def shown(self, candidate: Candidate) -> Candidate:
        """A trial's candidate, evaluated again on the adviser's own matcher, since an answer shows it."""
        again = self.rank(candidate.row, candidate.oversize, candidate.stocked)
        return self.evaluate(again) if candidate.evaluated else again

    def changed(self, changes: Mapping[str, Any], task: str | None = None) -> "Position":
        links = {key: link for key, link in self.links.items() if key not in changes}
        statement = self.statement.changed(changes)
        same_housing = "bearing" not in statement.values and self.adviser.base.name("mounting") not in changes
        housing = self._housing if same_housing else None
        return Position(self.adviser.for_trials, statement, task or self.task, self.scope, links, housing)

    def type(self, name: str, design: str = "") -> Evaluation:
        """What the rules make of a type, in the design that they choose unless one is named."""
        if (name, design) not in self._types:
            values = {"type": name, "design": design or None}
            if self.pinned:
                lookup = Lookup(Message("The type of the bearing named"), "", values, ("bearing",))
            else:
                lookup = Lookup(Message("A type to consider"), "", values)
            scope = f"{self.scope} {name} {design}".strip()
            self._types[name, design] = self.adviser.chainer.run("type", self.case, scope=scope, lookup=lookup)
        return self._types[name, design]

    def rank(self, row: Bearing, oversize: float = 0.0, stocked: Mapping[str, Any] | None = None) -> Candidate:
        """The quick first look at a row, by which it is ranked. `stocked` holds the execution on the shelf."""
        usual = None if self.pinned else self.type(row.type)
        parent = usual if usual and usual.facts.get("design") == row.design else self.type(row.type, row.design)
        if row.type in PLAIN_TYPES:
            label = Message("The size of {bearing}", bearing=row.designation)
        elif row.ratings == "estimated":
            label = Message("Estimated figures of {bearing}", bearing=row.designation)
        else:
            label = Message("Catalogue figures of {bearing}", bearing=row.designation)
        lookup = Lookup(label, source_of(row), self._row_facts(row) | {"oversize": oversize}, ("type", "asked_bore"))
        scope = " ".join([self.scope, row.designation, *map(str, (stocked or {}).values())]).strip()
        evaluation = self.adviser.chainer.run("row", parent, scope=scope, lookup=lookup, given=stocked)
        return Candidate(row, evaluation, oversize, stocked)

    def evaluate(self, ranked: Candidate) -> Candidate:
        """Fits, clearance, cage, seal and lubricant, then every check."""
        evaluation = at_own_temperature(self.adviser.chainer, ranked.evaluation)
        return Candidate(ranked.row, evaluation, ranked.oversize, ranked.stocked, evaluated=True)

    def inside(self, candidate: Candidate) -> Evaluation:
        """What goes on inside a bearing. It decides nothing, so it is worked out only for the solutions shown."""
        if candidate not in self._insides:
            evaluation = candidate.evaluation
            self._insides[candidate] = self.adviser.chainer.run("inside", evaluation, scope=evaluation.scope)
        return self._insides[candidate]

    def as_stated(self) -> Candidate:
        """The evaluation of the bearing that the case names."""
        return self.evaluate(self._named())

    def advised(self, *names: str) -> dict[str, Any]:
        """What the rules choose for the bearing that the case names. Nothing else is worked out."""
        facts = at_own_temperature(self.adviser.chainer, self._named().evaluation, names).facts
        return {name: facts.get(name) for name in names}

    def _named(self) -> Candidate:
        if not self.pinned:
            mend = say("Give its designation, or its type, bore, outside_diameter, width and dynamic_rating.")
            if self.statement.values.get("type") in PLAIN_TYPES:
                mend = say("Give its bore and width.")
            raise InputError(self.statement.problem("bearing", say("A review needs a bearing."), mend))
        return self.rank(self.pinned.row)

    def _row_facts(self, row: Bearing) -> dict[str, Any]:
        stated = self.case.facts
        facts: dict[str, Any] = _figures_of(row, self.adviser.base.having("from_row")).copy()
        if row.type in PLAIN_TYPES:
            return facts | {"bearing": row.designation}
        if "e" in stated or "y" in stated:  # the row's other factors belong to another contact angle
            facts = {name: value for name, value in facts.items() if name not in ("e", "y", "y1", "y0")}
        own = [key in stated for key in ("dynamic_rating", "static_rating")]
        speeds = (
            (stated.get("limiting_speed"),) * 2 if "limiting_speed" in stated else (row.grease_speed, row.oil_speed)
        )
        facts |= {
            "bearing": row.designation,
            "series": row.series or None,
            "series_number": row.series.split(" ")[-1] or "none",
            "maker": row.source,
            "ratings": "given" if all(own) or (any(own) and row.ratings != "estimated") else row.ratings,
            "catalogue_cage": row.cage,
        }
        if row.type == "insert_ball":
            facts[self.adviser.base.name("insert")] = insert_name(row.base, row.material)
        if row.design:  # a bearing known only by its figures leaves these to be assumed
            facts |= {
                "seal": row.seal if row.sealed_sides != 1 else "open",
                "material": row.material,
                "bore_shape": row.bore_shape,
            }
        if "temperature" in stated and stated["temperature"] > self.policy.number("search.tempered_above"):
            facts["tempered_variant"] = self._tempered_variant(row, stated["temperature"])
        identity = self.pinned.identity if self.pinned else None
        any_maker = not self.pinned or (identity and identity.system == "iso")  # a GOST number names this very row
        if any_maker and not any(own) and row.ratings in ("catalogue", "typical"):
            facts |= {name: getattr(row, name, None) for name in self.adviser.base.having("makers_range")}
        if self.task == "review" and row.rated_low and not own[0] and not row.highest_dynamic_rating:
            facts["rated_low"] = any_maker or None
        if any(speeds):
            origin = "given" if "limiting_speed" in stated or row.ratings == "given" else "catalogue"
            facts |= {
                "grease_speed": speeds[0] or speeds[1],
                "oil_speed": speeds[1] or speeds[0],
                "speed_origin": origin,
            }
        return facts

    def _tempered_variant(self, row: Bearing, temperature: float) -> str | None:
        alike = (
            one for one in self.adviser.catalogue.variants(row.base) if (one.seal, one.design) == (row.seal, row.design)
        )
        fit = (
            one
            for one in alike
            if (one.ring_temperature_limit or 0) >= temperature and one.cage in (None, "steel", "brass")
        )
        return next((one.gost for one in fit if one.material == row.material), None)


@lru_cache(maxsize=256)
def _figures_of(row: Bearing, names: tuple[str, ...]) -> dict[str, float]:
    return {name: float(value) for name in names if (value := getattr(row, name, None))}


def source_of(row: Bearing) -> Words:
    if row.ratings == "estimated":
        return Message("an estimate from the boundary dimensions by ISO 281 and ISO 76")
    if row.source in publications():
        return Message(publications()[row.source])
    return YOUR_FIGURES if row.source == YOUR_FIGURES.key else row.source


def _with_lubricant(statement: Statement) -> Statement:
    """A listed lubricant goes by its listed name, and says whether it is a grease or an oil."""
    values = statement.values
    if not (found := find_lubricant(values["lubricant"]) if "lubricant" in values else None):
        return statement
    if values.get("lubrication", found.kind) != found.kind:
        cause = say(
            "{name} is listed as {kind}, and lubrication is {stated}.",
            name=found.name,
            kind=found.kind,
            stated=values["lubrication"],
        )
        raise InputError(statement.problem("lubricant", cause, say("Correct one of them.")))
    return statement.changed({"lubricant": found.name, "lubrication": found.kind})


def _given(statement: Statement, pinned: Pinned | None, task: str, base: RuleBase) -> dict[str, Any]:
    marked = {base.name(key): value for key, value in pinned.choices.items()} if pinned else {}
    given = {**marked, **statement.values, "task": task}
    if "duty" in given:
        given = {key: value for key, value in given.items() if key not in base.having("step")} | {
            "duty": duty_steps(statement)
        }
    if bore := given.get("bore") or given.get("min_bore"):
        given["asked_bore"] = bore
    if given.get("lubrication") in ("grease", "oil"):
        given["preferred_lubrication"] = given["lubrication"]
    if pinned and pinned.identity:
        given["marked_precision"] = pinned.identity.precision or "normal"
        if pinned.identity.precision:
            given.setdefault("precision", pinned.identity.precision)
        if pinned.row.bore_shape != "cylindrical":
            given.pop("bore", None)
    return given
