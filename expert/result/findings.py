"""Checks and notes, read off an evaluation."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation
from expert.engine.facts import CHECK, VERDICTS
from expert.engine.facts import Check as DeclaredCheck
from expert.engine.rule import Rule
from expert.engine.trace import reason
from expert.language import Joined, Locale, Message, Words
from expert.language.locale import current
from expert.result.model import WORST_FIRST, Check, Note, Status

ADVICE_TOPICS = ("specialist", "confirm", "design")  # notes on any other topic are items to tick
AS_STATED = Message("as stated")
GUESS = Message("It is not known, so a guess is used.")
_NO_METHOD = Message("There is no method here to judge this for this bearing; ask its maker.")


def why(evaluation: Evaluation, name: str, base: RuleBase) -> Words:
    """The reason for a fact's value, or for its not applying, in the words of whatever decided it."""
    if name not in evaluation.facts:
        rule = evaluation.inapplicable(name)
        return spoken(rule, evaluation, base) if rule else ""
    owner = evaluation.owner(name)
    if link := owner.links.get(name):
        return why(*link, base)
    if name in owner.given:
        return GUESS if name in owner.guessed else AS_STATED
    if not (steps := owner.causes.get(name)):
        return owner.lookup.label if owner.lookup else ""
    if isinstance(steps[0], Rule):
        return spoken(steps[0], evaluation, base)
    return reason(steps[0], evaluation.facts, base.facts)


def spoken(rule: Rule, evaluation: Evaluation, base: RuleBase) -> Words:
    return _spoken(rule, evaluation.facts, base)


def _spoken(rule: Rule, facts: Mapping[str, Any], base: RuleBase) -> Words:
    words = reason(rule, facts, base.facts)
    return Message("{reason} (house rule {rule})", reason=words, rule=rule.id) if rule.house else words


def checks(evaluation: Evaluation, base: RuleBase, *, whole_shaft: bool = False, passed: bool = True) -> list[Check]:
    """Worst first, and a waived finding after the open ones of its kind.

    Without `passed`, passes are left out, and so are the figures and the source of a check that is unknown.
    """
    facts, found = evaluation.facts, []
    for name, key, declared in _declared_checks(base):
        verdict = facts.get(key)
        if verdict == "pass" and not passed:
            continue
        if verdict is None and (whole_shaft or not declared.always or evaluation.inapplicable(key)):
            continue
        if whole_shaft and evaluation.owner(key).parent is None:
            continue
        waiver = facts.get("waivers", {}).get(name) if verdict != "pass" else None
        if not passed and verdict in (None, "unknown"):
            found.append(_unknown(name, evaluation, waiver, base))
            continue
        title, message = str(declared.title), str(why(evaluation, key, base) or _NO_METHOD)
        steps = evaluation.decided_by(key) if verdict else ()
        value, limit = (
            str(base.facts[fact].show(facts[fact])) if fact in facts else None
            for fact in (declared.value, declared.limit)
        )
        found.append(
            Check(
                id=name,
                title=title,
                status=verdict or "unknown",
                message=message,
                value=value,
                limit=limit,
                source=str(steps[0].source) if steps else None,
                waiver=waiver,
            )
        )
    return worst_first(found)


@lru_cache(maxsize=8)
def _declared_checks(base: RuleBase) -> list[tuple[str, str, DeclaredCheck]]:
    return [(name, sys.intern(CHECK + name), declared) for name, declared in base.checks.items()]


def _unknown(name: str, evaluation: Evaluation, waiver: str | None, base: RuleBase) -> Check:
    """Most rows of a list have the same ones, and share them."""
    rule = next(iter(evaluation.decided_by(CHECK + name)), None)
    if isinstance(rule, Rule):
        with suppress(TypeError):  # it quotes records
            return _unknown_by(rule, name, waiver, base, current(), *map(evaluation.facts.get, rule.quotes.values()))
    return _unknown_check(name, why(evaluation, CHECK + name, base), waiver, base)


@lru_cache(maxsize=1024, typed=True)
def _unknown_by(rule: Rule, name: str, waiver: str | None, base: RuleBase, locale: Locale, *figures: object) -> Check:
    quoted = {fact: one for fact, one in zip(rule.quotes.values(), figures, strict=True) if one is not None}
    return _unknown_check(name, _spoken(rule, quoted, base), waiver, base)


def _unknown_check(name: str, because: Words, waiver: str | None, base: RuleBase) -> Check:
    title, message = str(base.checks[name].title), str(because or _NO_METHOD)
    return Check(id=name, title=title, status="unknown", message=message, waiver=waiver)


def worst_first(found: Iterable[Check]) -> list[Check]:
    return sorted(found, key=lambda check: (VERDICTS.index(check.status), bool(check.waiver)))


def suitability(evaluation: Evaluation, base: RuleBase, others: Sequence[Check]) -> list[Check]:
    """A choice of the user's that the rules would have ruled out, unless a failed check already says so."""
    failed = any(check.status == "fail" for check in others)
    rules = [rule for rule in evaluation.all_effects() if rule.exclude and (rule.house or not failed)]
    if not rules:
        return []
    return [
        Check(
            id="suitability",
            title=str(base.checks["suitability"].title),
            status="warn",
            message=str(Joined(" ", (spoken(rule, evaluation, base) for rule in rules))),
            source=str(rules[0].source),
            waiver=evaluation.facts.get("waivers", {}).get("suitability"),
        )
    ]


def is_open(check: Check) -> bool:
    """A warning or a failure that is not waived."""
    return check.status in ("warn", "fail") and not check.waiver


def status(found: Iterable[Check], evaluation: Evaluation) -> Status:
    """A finding counts for more than the lack of a figure."""
    if verdicts := {check.status for check in found if is_open(check)}:
        return "fail" if "fail" in verdicts else "warn"
    return "not_judged" if evaluation.get("lacks_basis") else "ok"


def worst(statuses: Iterable[Status]) -> Status:
    return min(statuses, key=WORST_FIRST.index)


def notes(evaluation: Evaluation, base: RuleBase, *, to_tick: bool) -> list[Note]:
    topics = list(base.facts["note"].choices)
    rules = (rule for rule in evaluation.all_effects() if rule.note and (rule.note not in ADVICE_TOPICS) == to_tick)
    ordered = sorted(rules, key=lambda rule: topics.index(rule.note))
    return [
        Note(topic=rule.note, text=str(spoken(rule, evaluation, base)), source=str(rule.source)) for rule in ordered
    ]


def house_rules(evaluations: Iterable[Evaluation]) -> list[str]:
    """The house rules that decided a fact, ruled something out or changed a rank."""
    deciding = (step for stage in evaluations for steps in (stage.effects, *stage.causes.values()) for step in steps)
    return sorted({step.id for step in deciding if isinstance(step, Rule) and step.house})
