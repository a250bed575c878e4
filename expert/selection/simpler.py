"""The simpler options that a choice is set against, and the figure that ruled each one out."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from expert.catalogue.bearing import SIZE_TOLERANCE, Bearing
from expert.engine.base import RuleBase
from expert.engine.facts import CHECK
from expert.language import Clause, Joined, Message, Quantity, Words
from expert.result import findings
from expert.selection.policy import Policy
from expert.selection.position import Candidate
from expert.selection.search import Search, Shortlist

OF_STRENGTH = ("life", "static_safety")  # where the strongest size fails these, every smaller one does
_MOST_REASONS = 2


class Merit(NamedTuple):
    rule: str
    points: float
    reason: Words


def simpler_than(policy: Policy, fact: str, value: str) -> tuple[str, ...]:
    """The nearest first. A fit of another grade stands where its letter does."""
    ladder = policy.listed(f"simpler.{fact}")
    if fact.endswith("_fit"):
        letters = [one.rstrip("0123456789") for one in ladder]
        letter = {"j": "js", "J": "JS"}.get(letter := value.rstrip("0123456789"), letter)
        return ladder[: letters.index(letter)][::-1] if letter in letters else ()
    return ladder[: ladder.index(value)][::-1] if value in ladder else ladder[:1]


def is_usual(row: Bearing, policy: Policy) -> bool:
    return row.series.split(" ")[-1] in policy.listed("simpler.series") and row.cage != "none"


def rows_of(shortlist: Shortlist) -> list[Bearing]:
    """Those that fit the room, whether strong enough or not."""
    weak = (row for row, cause in shortlist.passed_over.items() if "size" not in cause.values)
    return [*(row for rows in shortlist.bores.values() for row in rows), *weak]


def strongest(rows: Iterable[Bearing], policy: Policy) -> Bearing | None:
    """Of a usual series if there is one, and of one size the open bearing, which runs fastest."""

    def order(row: Bearing) -> tuple[bool, bool, float, bool, int]:
        ordinary = row.material == "bearing_steel" and row.ratings != "estimated"
        return is_usual(row, policy), ordinary, row.dynamic_rating, row.seal == "open", -len(row.designation)

    return max(rows, key=order, default=None)


def rival_of_type(search: Search, name: str, bore: float) -> Bearing | None:
    """The row of another type that a designer would have tried on the same shaft."""
    rows = rows_of(search.shortlists[name]) if name in search.shortlists else ()
    return strongest((row for row in rows if abs(row.bore - bore) < SIZE_TOLERANCE), search.position.policy)


def named(row: Bearing, search: Search) -> Message:
    """A rival of another type, as the subject of a sentence."""
    names = {"type": search.position.adviser.base.facts["type"].show(row.type), "bearing": row.designation}
    if is_usual(row, search.position.policy):
        return Message("the strongest usual {type} bearing of this bore, {bearing}", **names)
    return Message("the strongest {type} bearing of this bore, {bearing}", **names)


def shortfall(subject: Words, candidate: Candidate, base: RuleBase) -> tuple[str, Message]:
    """The check that puts an evaluated candidate out, if it is not a rule, and what is wrong."""
    evaluation, facts = candidate.evaluation, candidate.facts
    failed = sorted(candidate.checks("fail"), key=lambda check: check not in OF_STRENGTH)
    if "life" in failed and facts.get("governing_life", float("inf")) < facts.get("life", 0):
        life = Message("{subject}, lasts {life} of the {needed} needed")
        if not evaluation.stated("life"):
            life = Message("{subject}, lasts {life} of the {needed} assumed")
        digits = 3 if facts["governing_life"] < 0.99 * facts["life"] else 5
        hours = Quantity(facts["governing_life"], "h", digits), Quantity(facts["life"], "h", digits)
        return "life", life.given(subject=subject, life=hours[0], needed=hours[1])
    if failed:
        check, reason = base.checks[failed[0]].name, Clause(findings.why(evaluation, CHECK + failed[0], base))
        fails = Message("{subject}, fails the {check} check: {reason}", subject=subject, check=check, reason=reason)
        return failed[0], fails
    reason = Clause(findings.spoken(evaluation.exclusions[0], evaluation, base))
    return "", Message("{subject}, is ruled out: {reason}", subject=subject, reason=reason)


def nearest_miss(search: Search, chosen: Candidate) -> Message | None:
    """By how much the simplest type is too weak, if the search has found that it is. Nothing more is evaluated."""
    for name in simpler_than(search.position.policy, "type", chosen.row.type)[-1:]:
        if not (row := rival_of_type(search, name, chosen.row.bore)):
            continue
        if (why := search.shortlists[name].passed_over.get(row)) and "least_dynamic_rating" in why.values:
            short = Message("{subject}, has C = {rating}, and the life needs {least_dynamic_rating} or more")
            return short.given(subject=named(row, search), **why.values)
        if why and "least_static_rating" in why.values:
            return Message("{subject}, is ruled out: {reason}", subject=named(row, search), reason=why)
        tried = [outcome for outcome in search.outcomes.values() if outcome.row == row]
        if tried and all(set(outcome.checks("fail")) & set(OF_STRENGTH) for outcome in tried):
            return shortfall(named(row, search), tried[0], search.position.adviser.base)[1]
    return None


def merits_of(candidate: Candidate, base: RuleBase) -> list[Merit]:
    rules = (rule for rule in candidate.evaluation.all_effects() if rule.prefer)
    return [Merit(rule.id, rule.points, findings.spoken(rule, candidate.evaluation, base)) for rule in rules]


def preference(own: Sequence[Merit], other: Sequence[Merit], winner: str, said: Sequence[str] = ()) -> Words:
    """The weightiest reasons why the winner, which has the `other` merits, ranks before a candidate.

    The reasons of the rules in `said` stand above it on the page, and are not repeated.
    """
    gap = sum(one.points for one in other) - sum(one.points for one in own)
    if gap <= 0:
        tie = Message("it ranks as high as {winner}, which is no larger and is listed first", winner=winner)
        return Message("it would rank above {winner}", winner=winner) if gap else tie

    def decisive(merits: Sequence[Merit], rivals: Sequence[Merit], sign: int) -> list[Merit]:
        # The rows of one table are weighed against each other.
        tables = {one.rule.partition(":")[0]: one.points for one in rivals}
        leads = [(sign * (one.points - tables.get(one.rule.partition(":")[0], 0)), one) for one in merits]
        ahead = sorted((pair for pair in leads if pair[0] > 0 < sign * pair[1].points), key=lambda pair: -pair[0])
        return [one for _, one in ahead[:_MOST_REASONS]]

    merits = decisive(other, own, 1)
    against = Joined("; ", (Clause(one.reason) for one in decisive(own, other, -1)))
    in_favour = Joined("; ", (Clause(one.reason) for one in merits if one.rule not in said))
    if merits and not in_favour:
        if against:
            above = Message("{winner} is preferred for the reason above. The other has a drawback: {faults}")
            return above.given(winner=winner, faults=against)
        return Message("{winner} is preferred for the reason above", winner=winner)
    if against and in_favour:
        both = Message("{winner} is preferred: {merits}. The other has a drawback: {faults}")
        return both.given(winner=winner, merits=in_favour, faults=against)
    if against:
        return Message("it ranks below {winner}: {faults}", winner=winner, faults=against)
    if in_favour:
        return Message("{winner} is preferred: {merits}", winner=winner, merits=in_favour)
    return Message("it ranks below {winner}", winner=winner)
