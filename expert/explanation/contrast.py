"""Each choice against the simpler options, which are evaluated in the same case to learn what rules them out."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from expert.catalogue.bearing import Bearing
from expert.engine.base import RuleBase
from expert.engine.facts import CHECK
from expert.errors import InputError
from expert.explanation.model import Contrast
from expert.explanation.record import Record, Seat, row_name
from expert.explanation.wording import sentence, told
from expert.language import Clause, Message, Words, all_of
from expert.language.notation import named
from expert.result import findings
from expert.selection import simpler
from expert.selection.position import Candidate, Position
from expert.selection.search import Search

_MOST_TRIED = 3
_WITH = {
    "fail": Message("With {option}, the {check} check would fail: {reason}"),
    "warn": Message("With {option}, the {check} check would warn: {reason}"),
}


def contrasts(seat: Seat, fact: str) -> list[Contrast]:
    """None for what the user stated, or for what is the simplest option already."""
    shaft, value = seat.record.shaft(), seat.value(fact)
    if shaft and value and (fact == "layout" or (fact == "type" and seat.settled(fact))):
        return list(_on_the_whole_shaft(shaft, fact, value)) if seat.result.solutions or fact == "layout" else []
    if seat.root == "pair":
        return []
    if not (rivals := _rivals(seat)) or (fact in ("type", "bearing", "seal") and rivals.position.pinned):
        return []
    if fact == "type":
        return list(rivals.types())
    if fact == "bearing":
        return list(rivals.sizes())
    if fact == "seal":
        return [*rivals.seals(), *rivals.details("external_seal")]
    if fact == "lubricant":
        filled = (seat.value("lubrication"), seat.value("seal")) == ("grease", "open")
        return list(rivals.details("lubricant" if filled else "lubrication"))
    return list(rivals.details(fact))


def usual_of_type(seat: Seat, name: str) -> Contrast | None:
    """What becomes of the strongest usual bearing of another type on the same shaft."""
    rivals = _rivals(seat)
    return rivals.of_type(name) if rivals else None


def first_of_type(seat: Seat, name: str) -> Contrast | None:
    """What becomes of the bearing of another type that the search ranks first."""
    rivals = _rivals(seat)
    return rivals.first_of(name) if rivals else None


def of_bearing(seat: Seat, row: Bearing) -> Contrast | None:
    """What becomes of a bearing that the search ranked or passed over, once it is checked in full."""
    rivals, subject = _rivals(seat), Message("this bearing, {bearing}", bearing=row_name(row))
    return rivals.of_row("bearing", row, subject) if rivals and row.type in rivals.search.shortlists else None


def _rivals(seat: Seat) -> "_Rivals | None":
    position, chosen, search = seat.record.ends[(seat.support or 1) - 1]
    return _Rivals(seat, position, chosen, search) if chosen and search and seat.result.solutions else None


@dataclass(frozen=True)
class _Rivals:
    seat: Seat
    position: Position
    chosen: Candidate
    search: Search

    @property
    def _base(self) -> RuleBase:
        return self.position.adviser.base

    def _simpler(self, fact: str) -> tuple[str, ...]:
        value = self.chosen.facts.get(fact)
        if not isinstance(value, str) or value in ("adjusted", "none") or self.position.case.stated(fact):
            return ()
        return simpler.simpler_than(self.position.policy, fact, value)

    def types(self) -> Iterator[Contrast]:
        """The simplest type, and the nearest simpler one that is not ruled out as a type."""
        names = self._simpler("type")
        nearest = [name for name in names[:-1] if simpler.rival_of_type(self.search, name, self.chosen.row.bore)]
        for name in (*names[-1:], *nearest[:1]):
            kind = self._base.facts["type"].show(name)
            if usual := self.of_type(name):
                yield usual
                continue
            fate = next(one for one in self.seat.fates("type") if one["candidate"] == name)
            if fate["fate"] in ("excluded", "failed", "not_listed"):
                text = Message(
                    "The {type} bearing is ruled out. {reason}", type=kind, reason=fate["label"].values["reason"]
                )
                yield Contrast(fact="type", option=name, verdict="excluded", text=sentence(text))

    def of_type(self, name: str) -> Contrast | None:
        """Its strongest size if that is too weak. Otherwise strength is not the matter, so the one ranked first."""
        row = simpler.rival_of_type(self.search, name, self.chosen.row.bore)
        if not row:
            return None
        strongest = self.of_row("type", row, simpler.named(row, self.search))
        if strongest.check in simpler.OF_STRENGTH and strongest.verdict == "fail":
            return strongest
        return self.first_of(name) or strongest

    def first_of(self, name: str) -> Contrast | None:
        latest = [self.search.outcomes.get(one, one) for one in self.search.ranked if one.row.type == name]
        if not (
            best := max((one for one in latest if not one.is_out), key=lambda one: one.evaluation.score, default=None)
        ):
            return None
        names = {"type": self._base.facts["type"].show(name), "bearing": row_name(best.row)}
        return self.of_row("type", best.row, Message("the best-ranked {type} bearing, {bearing}", **names))

    def sizes(self) -> Iterator[Contrast]:
        own, policy = self.chosen.row, self.position.policy
        smaller = [
            row
            for row in simpler.rows_of(self.search.shortlists[own.type])
            if row.bore <= own.bore
            and (row.outside_diameter, row.width) < (own.outside_diameter, own.width)
            and (row.design, row.material) == (own.design, own.material)
        ]
        if best := simpler.strongest(smaller, policy):
            # With the same seals, so that only the size differs.
            form = (best.base, best.dynamic_rating, own.seal, own.sealed_sides)
            alike = (one for one in smaller if (one.base, one.dynamic_rating, one.seal, one.sealed_sides) == form)
            row = min(alike, key=lambda one: len(one.designation), default=best)
            subject = Message("the strongest smaller size, {bearing}")
            if simpler.is_usual(row, policy):
                subject = Message("the strongest smaller size of a usual series, {bearing}")
            yield self.of_row("bearing", row, subject.given(bearing=row_name(row)))

    def seals(self) -> Iterator[Contrast]:
        own = self.chosen.row
        twins = [
            row
            for row in simpler.rows_of(self.search.shortlists[own.type])
            if (row.base, row.design, row.material) == (own.base, own.design, own.material) and row.sealed_sides != 1
        ]
        made = self.position.adviser.catalogue.variants(own.base)
        if self._simpler("seal") and made and all(row.seal == "open" for row in made):
            text = Message("The catalogue has no {bearing} with seals or shields", bearing=own.base)
            yield Contrast(fact="seal", option="contact", verdict="excluded", text=sentence(text))
        for seal in self._simpler("seal"):
            if row := min(
                (one for one in twins if one.seal == seal), key=lambda one: len(one.designation), default=None
            ):
                words = self._base.facts["seal"].show(seal)
                subject = Message("the same size with {seal}, {bearing}", seal=words, bearing=row_name(row))
                yield (contrast := self.of_row("seal", row, subject))
                if contrast.verdict == "pass":
                    return

    def of_row(self, fact: str, row: Bearing, subject: Words) -> Contrast:
        ranked = next((one for one in self.search.ranked if one.row == row), None) or self.position.rank(row)
        tried = self.search.outcomes.get(ranked) or self.position.evaluate(ranked)
        if not tried.checks("fail") and ranked.evaluation.exclusions:
            tried = ranked
        about: dict[str, Any] = {"fact": fact, "option": row.designation}
        if tried.is_out:
            check, text = simpler.shortfall(subject, tried, self._base)
            return Contrast(**about, verdict="fail" if check else "excluded", check=check, text=sentence(text))
        if why := self.search.shortlists[row.type].passed_over.get(row):
            text = Message("{subject}, is ruled out: {reason}", subject=subject, reason=why)
            return Contrast(**about, verdict="excluded", text=sentence(text))
        if warning := self._new(tried, "warn"):
            text = Message("{subject}, gets a warning in the {check} check: {reason}", subject=subject)
            text = text.given(**self._finding(tried, warning))
            return Contrast(**about, verdict="warn", check=warning, text=sentence(text))
        merits = (simpler.merits_of(one, self._base) for one in (tried, self.chosen))
        rank = simpler.preference(next(merits), next(merits), named(self.seat.result.solutions[0].bearing))
        text = Message("{subject}, also passes, but {reason}", subject=subject, reason=rank)
        return Contrast(**about, verdict="pass", text=sentence(text))

    def details(self, fact: str) -> Iterator[Contrast]:
        """The same bearing with each simpler option in turn, until one brings a finding."""
        ranked = next(one for one, outcome in self.search.outcomes.items() if outcome is self.chosen)
        if self.chosen.evaluation.stated(fact):
            return
        for value in self._simpler(fact)[:_MOST_TRIED]:
            try:
                position = self.position.changed({fact: value})
                tried = position.evaluate(
                    position.rank(ranked.row, ranked.facts.get("oversize", 0), ranked.evaluation.given)
                )
            except InputError:  # the case states something that goes against it
                continue
            declared = self._base.facts[fact]
            option: Words = Message("{fact} {value}", fact=declared.label, value=declared.show(value))
            if fact in self._base.having("self_evident") or fact in ("external_seal", "lubrication"):
                option = declared.show(value)
            about: dict[str, Any] = {"fact": fact, "option": value}
            for verdict in ("fail", "warn"):
                if check := self._new(tried, verdict, fact):
                    text = _WITH[verdict].given(option=option, **self._finding(tried, check))
                    yield Contrast(**about, verdict=verdict, check=check, text=sentence(text))
                    return
            if excluded := [rule for stage in tried.evaluation.lineage() for rule in stage.exclusions]:
                reason = findings.spoken(excluded[0], tried.evaluation, self._base)
                text = Message("With {option}, the bearing would be ruled out: {reason}", option=option, reason=reason)
                yield Contrast(**about, verdict="excluded", text=sentence(text))
                return
            if not self._new(tried, "unknown"):
                text = Message("With {option}, no check would get worse", option=option)
                yield Contrast(**about, verdict="pass", text=sentence(text))

    def _new(self, tried: Candidate, verdict: str, fact: str = "") -> str:
        """A check that has this verdict with the option alone. That of the option itself comes first."""
        known = self.chosen.checks(verdict, "fail")
        return min((one for one in tried.checks(verdict) if one not in known), key=lambda one: one != fact, default="")

    def _finding(self, tried: Candidate, check: str) -> dict[str, Words]:
        reason = findings.why(tried.evaluation, CHECK + check, self._base)
        return {"check": self._base.checks[check].name, "reason": Clause(reason)}


def _on_the_whole_shaft(shaft: Seat, fact: str, value: str) -> Iterator[Contrast]:
    """A choice that the shaft makes for all its bearings takes a second run of the case."""
    record = shaft.record
    stated = any(fact in part.values for part in (record.statement, *record.statement.positions()))
    if stated or record.result.task != "recommend":
        return
    for simple in simpler.simpler_than(record.policy, fact, value)[-1:]:
        try:
            other = Record(record.adviser, record.statement.changed({fact: simple}), "recommend")
        except InputError:
            continue
        option = Message("the {layout} layout") if fact == "layout" else Message("{type} bearings")
        option = option.given(**{fact: record.facts[fact].show(simple)})
        about: dict[str, Any] = {"fact": fact, "option": simple}
        if stuck := next((seat for seat in other.seats() if not seat.result.solutions), None):
            text = Message("With {option} there would be no solution", option=option)
            if failed := [node for node in stuck.findings() if node["value"] == "fail"]:
                text = Message("With {option} there would be no solution. The nearest is {bearing}. {finding}")
                text = text.given(option=option, bearing=stuck.value("bearing"), finding=told(stuck, failed[0]))
            yield Contrast(**about, verdict="excluded", text=sentence(text))
            continue
        known = {(node["fact"], node["value"]) for seat in (shaft, *record.seats()) for node in seat.findings()}
        seats = filter(None, (other.shaft(), *other.seats()))
        new = [(seat, node) for seat in seats for node in seat.findings() if (node["fact"], node["value"]) not in known]
        bearings = all_of(named(seat.result.solutions[0].bearing) for seat in other.seats())
        if new:
            seat, node = min(new, key=lambda pair: pair[1]["value"])
            text = Message("With {option} the answer would be {bearings}. {finding}")
            text = text.given(option=option, bearings=bearings, finding=told(seat, node))
            yield Contrast(**about, verdict=node["value"], check=node["fact"].removeprefix(CHECK), text=sentence(text))
        else:
            text = Message("With {option} the answer would be {bearings}, and no check would get worse")
            yield Contrast(**about, verdict="pass", text=sentence(text.given(option=option, bearings=bearings)))
