"""A rule that doubts a check softens the verdict of the others."""

import pytest

from expert.engine.chainer import Chainer
from expert.engine.loader import load
from expert.engine.matchers import matcher
from expert.engine.texts import RuleText
from expert.errors import InputError

FACTS = b"{packs: {all: {stages: [day]}}, checks: {warmth: {title: Warmth}}}"


def run(*rules):
    text = "".join(f"- {{id: r{n}, because: why, source: judgement, {rule}}}\n" for n, rule in enumerate(rules, 1))
    texts = [RuleText("facts.yaml", FACTS), RuleText("rules.yaml", text.encode())]
    return Chainer(load(texts, [], {}), matcher("builtin")).run("day")


@pytest.mark.parametrize(
    ("verdict", "doubts", "settled", "reason"),
    [
        ("fail", ["unknown"], "unknown", "r2"),
        ("warn", ["unknown"], "unknown", "r2"),
        ("pass", ["unknown"], "unknown", "r2"),
        ("unknown", ["warn"], "unknown", "r1"),
        ("fail", ["warn"], "warn", "r2"),
        ("warn", ["warn"], "warn", "r1"),
        ("pass", ["warn"], "unknown", "r2"),
        ("fail", ["unknown", "warn"], "warn", "r3"),
    ],
)
def test_a_doubt_names_the_worst_that_a_check_may_read(verdict, doubts, settled, reason):
    day = run(f"check: {{warmth: {verdict}}}", *(f"doubt: {{warmth: {doubt}}}" for doubt in doubts))
    assert (day.facts["check.warmth"], day.decided_by("check.warmth")[0].id) == (settled, reason)


def test_a_doubt_gives_no_verdict_of_its_own():
    assert "check.warmth" not in run("doubt: {warmth: warn}").facts
    assert "check.warmth" not in run("doubt: {warmth: warn}", "not_applicable: [check.warmth]").facts


def test_a_doubt_stands_alone_in_its_rule():
    with pytest.raises(InputError, match="Write two rules"):
        run("doubt: {warmth: warn}, check: {warmth: pass}")
