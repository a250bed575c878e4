"""The search for the best candidates: screen the types, shortlist rows, then evaluate them in order of rank."""

import heapq
import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from expert.case.statement import PLAIN_TYPES
from expert.catalogue.bearing import SIZE_TOLERANCE, Bearing
from expert.engine.evaluation import Evaluation
from expert.language import Message, Quantity
from expert.selection.mounting import on_sleeves, with_tapered_bores
from expert.selection.named_bearing import stated_by
from expert.selection.plain import plain_to_try
from expert.selection.position import Candidate, Position


@dataclass
class Shortlist:
    """The rows of one type that are worth evaluating, by bore, and why the others of those bores are not."""

    evaluation: Evaluation
    bores: dict[float, list[Bearing]] = field(default_factory=lambda: defaultdict(list))
    passed_over: dict[Bearing, Message] = field(default_factory=dict)
    opened: int = 0  # how many of the bores have been ranked
    waiting: int = 0  # ranked candidates whose fate is open


class Selection(NamedTuple):
    """A position with its bearing, if it has one, and the search for it, if there was one."""

    position: Position
    bearing: Candidate | None
    search: "Search | None" = None

    @property
    def evaluation(self) -> Evaluation:
        return self.bearing.evaluation if self.bearing else self.position.case


class Search:
    """Yields passing candidates, best first, and keeps what became of the rest.

    It gives up after evaluating `patience` candidates in full. Each is a trial until it is yielded.
    """

    def __init__(self, position: Position, patience: float = math.inf) -> None:
        self.position, self._patience, self._policy = position, patience, position.policy
        self._trials = position.for_trials
        self.cut_short = False
        self.types: dict[str, Evaluation] = {}
        self.shortlists: dict[str, Shortlist] = {}
        self.ranked: list[Candidate] = []
        self.outcomes: dict[Candidate, Candidate] = {}  # the full evaluation of each ranked one that had it
        self.found: list[Candidate] = []
        self._queue: list[tuple[float, float, int, Candidate, bool]] = []
        self._order = itertools.count()
        self._unopened: list[tuple[float, str]] = []  # types, with the most that a row of theirs can score
        self._types_left = 0  # after screening

    def best(self, count: int) -> list[Candidate]:
        return list(itertools.islice(self, count))

    def account_for_every_type(self) -> None:
        """Shortlist the types that the search had no need of, so that the result can say what became of each."""
        self._open_types(every=True)

    def __iter__(self) -> Iterator[Candidate]:
        if self.position.pinned:
            yield from self._only_the_pinned()
            return
        self._screen_types()
        offered: Counter[str] = Counter()
        while True:
            self._open_types()
            if not self._queue:
                return
            *_, candidate, evaluated = heapq.heappop(self._queue)
            row = candidate.row
            crowded = offered[row.type] >= self._policy.count("search.most_of_a_type") and self._types_left > 1
            if not crowded and all(size_of(row) != size_of(other.row) for other in self.found):
                if evaluated:
                    offered[row.type] += 1
                    self.found.append(self.shown(candidate))
                    yield self.found[-1]
                elif len(self.outcomes) >= self._patience:
                    self.cut_short = True
                    return
                elif self._passes(candidate):
                    self._enqueue(self.outcomes[candidate], evaluated=True)
                    continue
            shortlist = self.shortlists[row.type]
            shortlist.waiting -= 1
            if not offered[row.type]:
                self._open_bores(shortlist)

    def shown(self, candidate: Candidate) -> Candidate:
        """A candidate that the answer shows, as the adviser's own matcher evaluates it."""
        if self._trials is self.position:
            return candidate
        shown = self.position.shown(candidate)
        self.outcomes |= {ranked: shown for ranked, outcome in self.outcomes.items() if outcome is candidate}
        return shown

    def _only_the_pinned(self) -> Iterator[Candidate]:
        assert self.position.pinned
        ranked = self.position.rank(self.position.pinned.row)
        self.ranked.append(ranked)
        outcome = self.outcomes[ranked] = self.position.evaluate(ranked)
        if not outcome.checks("fail"):
            self.found.append(outcome)
            yield outcome

    def _screen_types(self) -> None:
        stated = self.position.case.facts.get("type")
        for name in [stated] if stated else self.position.adviser.base.facts["type"].choices:
            evaluation = self.types[name] = self._trials.type(name)
            if stated or not evaluation.exclusions:
                self._unopened.append((evaluation.score + self._headroom(evaluation, "row", "bearing"), name))
        self._types_left = len(self._unopened)
        self._unopened.sort(key=lambda entry: -entry[0])

    def _headroom(self, evaluation: Evaluation, *stages: str) -> float:
        return sum(self.position.adviser.chainer.most_points(stage, evaluation.facts) for stage in stages)

    def _open_types(self, *, every: bool = False) -> None:
        """Shortlist each type whose best row could still come before the head of the queue."""
        while self._unopened and (every or not self._queue or self._unopened[0][0] >= -self._queue[0][0]):
            _, name = self._unopened.pop(0)
            self.shortlists[name] = self._shortlist(self.types[name])
            self._open_bores(self.shortlists[name])

    def _shortlist(self, evaluation: Evaluation) -> Shortlist:
        facts, shortlist = evaluation.facts, Shortlist(evaluation)
        if facts["type"] in PLAIN_TYPES:
            for row in plain_to_try(evaluation):
                shortlist.bores[row.bore].append(row)
            return shortlist
        designs = {facts.get("design"), *facts.get("offered_designs", ())}
        smallest = facts.get("asked_bore", self._policy.number("search.smallest_free_bore")) - SIZE_TOLERANCE
        largest = facts["bore"] + SIZE_TOLERANCE if "bore" in facts else float("inf")
        wanted = [(key, facts[key]) for key in ("seal", "material", "bore_shape") if key in facts]
        catalogue, material = self.position.adviser.catalogue, facts.get("material", facts.get("variant_material"))
        most_bores = self._policy.count("search.most_bores")
        for row in self._as_mounted(catalogue.offered_from(facts["type"], smallest, material), evaluation):
            if row.bore > largest or (len(shortlist.bores) == most_bores and row.bore not in shortlist.bores):
                break
            if row.design in designs and all(getattr(row, key) == value for key, value in wanted):
                if reason := _unfit(row, evaluation):
                    shortlist.passed_over[row] = reason
                else:
                    shortlist.bores[row.bore].append(row)
        return shortlist

    def _as_mounted(self, rows: Iterable[Bearing], evaluation: Evaluation) -> Iterable[Bearing]:
        facts, in_block = evaluation.facts, evaluation.get("mounting") == "plummer_block"
        if facts.get("bore_shape") == "adapter_sleeve" or (in_block and "bore_shape" not in facts):
            least = facts.get("min_bore", 0) if in_block else 0
            return on_sleeves(rows, self.position.adviser.catalogue, evaluation.get("asked_shaft"), least)
        if facts.get("bore_shape") in ("tapered", "withdrawal_sleeve"):
            return with_tapered_bores(rows, self.position.adviser.catalogue, facts["bore_shape"])
        if facts["type"] == "insert_ball" and "bore" not in facts:  # a free bore keeps to one system of sizes
            return (row for row in rows if bool(row.bore % 1) == bool(evaluation.get("inch_shaft")))
        return rows

    def _open_bores(self, shortlist: Shortlist) -> None:
        """Rank the next few bores of a type that has no candidate left."""
        bores, at_once = list(shortlist.bores), self._policy.count("search.bores_at_once")
        while not shortlist.waiting and shortlist.opened < len(bores):
            for bore in bores[shortlist.opened : shortlist.opened + at_once]:
                oversize = max(100 * (bore / shortlist.evaluation.facts.get("asked_bore", bores[0]) - 1), 0)
                for candidate in (ranked for row in shortlist.bores[bore] for ranked in self._rank(row, oversize)):
                    self.ranked.append(candidate)
                    if not candidate.evaluation.exclusions:
                        shortlist.waiting += 1
                        self._enqueue(candidate, evaluated=False)
            shortlist.opened += at_once

    def _rank(self, row: Bearing, oversize: float) -> list[Candidate]:
        """One candidate for each execution that a stock list names, unless the case asks for another."""
        catalogue, stated = self.position.adviser.catalogue, self.position.case.facts
        oversize = 0.0 if "bore" in self.position.statement.values else oversize
        executions = [stated_by(identity) for identity in catalogue.stocked(row)] if catalogue.restricted else []
        return [
            self._trials.rank(row, oversize, {key: value for key, value in execution.items() if key != "seal"})
            for execution in executions or [{}]
            if all(stated.get(key, value) == value for key, value in execution.items())
        ]

    def _passes(self, ranked: Candidate) -> bool:
        outcome = self.outcomes[ranked] = self._trials.evaluate(ranked)
        return not outcome.is_out

    def _enqueue(self, candidate: Candidate, *, evaluated: bool) -> None:
        # One that is not yet evaluated waits with the most that it can score, so the head cannot be beaten.
        score = candidate.evaluation.score + (0 if evaluated else self._headroom(candidate.evaluation, "bearing"))
        entry = (-score, candidate.row.outside_diameter, next(self._order), candidate, evaluated)
        heapq.heappush(self._queue, entry)


def size_of(row: Bearing) -> tuple[str, float, float, float]:
    return row.type, row.bore, row.outside_diameter, row.width


def _unfit(row: Bearing, evaluation: Evaluation) -> Message | None:
    """Why a row need not be evaluated at all. The limit that it misses goes by the name of its fact."""
    facts = evaluation.facts
    waived = facts.get("waivers", ())
    width = row.width * facts.get("bearing_count", 1)
    if row.outside_diameter > (limit := facts.get("max_outside_diameter", math.inf)):
        sizes = {"size": Quantity(row.outside_diameter, "mm", "g"), "max_outside_diameter": Quantity(limit, "mm", "g")}
        return Message("its outside diameter of {size} is over {max_outside_diameter}", **sizes)
    if width > (limit := facts.get("max_width", math.inf)):
        sizes = {"size": Quantity(width, "mm", "g"), "max_width": Quantity(limit, "mm", "g")}
        return Message("its width of {size} is over {max_width}", **sizes)
    if row.dynamic_rating < (limit := facts.get("least_dynamic_rating", 0)) and "life" not in waived:
        ratings = {"rating": Quantity(row.dynamic_rating, "N"), "least_dynamic_rating": Quantity(limit, "N")}
        return Message("C is {rating}, and life needs {least_dynamic_rating} or more", **ratings)
    if row.static_rating < (limit := facts.get("least_static_rating", 0)) and "static_safety" not in waived:
        ratings = {"rating": Quantity(row.static_rating, "N"), "least_static_rating": Quantity(limit, "N")}
        return Message("C0 is {rating}, and static safety needs {least_static_rating} or more", **ratings)
    if 0 < row.fastest < (limit := evaluation.get("least_listed_speed", 0)) and "speed" not in waived:
        speeds = {"speed": Quantity(row.fastest, "rpm"), "least_listed_speed": Quantity(limit, "rpm")}
        return Message("its limiting speed is {speed}, and none below {least_listed_speed} is enough", **speeds)
    return None
