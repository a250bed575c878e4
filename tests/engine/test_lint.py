import itertools
import random

import pytest

from expert.engine.lint import lint
from expert.engine.loader import load
from expert.engine.rule import fires
from expert.engine.texts import RuleText

FACTS = """\
facts:
  size: {group: In, label: size, min: 0, max: 100}
  room: {group: In, label: room}
  colour: {group: In, label: colour, type: choice, choices: [red, green, blue]}
  wet: {group: In, label: wet, type: flag}
  box: {label: box, type: choice, choices: [small, large, huge]}
  tape: {label: tape, type: text}
  extras: {label: extras, type: list}
  weight: {label: weight}
checks:
  fit: {title: Fit}
"""


def base_of(*rules, house=()):
    """Each rule is on a line of its own, so that rule N is on line N."""

    def file(name, lines, is_house):
        text = "".join(f"- {{{line}, because: So., source: judgement}}\n" for line in lines)
        return RuleText(name, text.encode(), is_house)

    return load(
        [RuleText("facts.yaml", FACTS.encode()), file("a.yaml", rules, False), file("h.yaml", house, True)], [], {}
    )


def found(*rules, house=(), supplied=()):
    return [(kind, problem.key) for kind, problem in lint(base_of(*rules, house=house), supplied)]


def table(rows, head="size", more=""):
    return f"id: t, table: {{when: [{head}], set: [box], rows: [{rows}]{more}}}"


@pytest.mark.parametrize(
    "when",
    [
        "{size: {over: 10, below: 5}}",
        "{size: {over: 10, upto: 10}}",
        "{size: {over: 100}}",
        "{colour: {in: red, not: red}}",
        "{colour: {not: [red, green, blue]}}",
        "{wet: {known: false, in: true}}",
        "{wet: {known: false, given: true}}",
        "{size: {over: room, below: room}}",
        "{size: {over: room}, room: {known: false}}",
        "{wet: true, any: [{wet: false}, {size: {below: 0}}]}",
    ],
)
def test_contradictory_conditions(when):
    ((kind, problem),) = lint(base_of("id: fine, set: {box: small}", f"id: r, when: {when}, set: {{tape: x}}"))
    assert (kind, problem.key, problem.place) == ("unreachable", "r", "a.yaml:2")
    assert problem.mend


@pytest.mark.parametrize("when", ["{size: {from: 10, upto: 10}}", "{any: [{size: {below: 0}}, {wet: true}]}", "{}"])
def test_a_narrow_rule_is_still_reachable(when):
    assert found(f"id: r, when: {when}, set: {{tape: x}}") == []


def test_a_value_that_no_rule_sets():
    ((kind, problem),) = lint(base_of("id: a, set: {box: small}", "id: r, when: {box: huge}, set: {tape: x}"))
    assert kind == "unreachable"
    assert "box huge" in problem.cause


def test_a_value_that_is_set_only_in_other_circumstances():
    rules = "id: a, when: {wet: true}, set: {box: huge}", "id: r, when: {box: huge, wet: false}, set: {tape: x}"
    assert found(*rules) == [("unreachable", "r")]


def test_a_fact_that_nothing_sets_is_reported_once_unless_it_is_supplied():
    rules = "id: a, when: {weight: 5..}, set: {box: huge}", "id: b, when: {weight: {known: false}}, set: {tape: x}"
    assert found(*rules) == [("unset", "a")]
    assert found(*rules, supplied=["weight"]) == []


def test_a_rule_that_others_outrank_between_them():
    low = "id: low, when: {size: 10..30}, set: {box: small}"
    first = "id: first, when: {size: ..20}, set: {box: large}, priority: 1"
    ((kind, problem),) = lint(base_of(low, first, "id: second, when: {size: 20..}, set: {box: huge}, priority: 1"))
    assert (kind, problem.key) == ("outranked", "low")
    assert "first (a.yaml:2), second (a.yaml:3)" in problem.cause
    assert found(low, first, "id: second, when: {size: 21..}, set: {box: huge}, priority: 1") == []


def test_a_default_still_decides_where_a_fact_is_unknown():
    assert found("id: low, assume: {box: small}", "id: high, when: {wet: [true, false]}, set: {box: large}") == []


def test_a_worse_verdict_outranks_any_priority():
    rules = "id: a, when: {wet: true}, check: {fit: pass}, priority: 9", "id: b, check: {fit: warn}"
    assert found(*rules) == [("outranked", "a")]


def test_a_house_rule_may_silence_a_shipped_one_but_is_told_if_it_is_silenced():
    assert found("id: shipped, set: {box: small}", house=["id: own, set: {box: large}"]) == []
    assert found("id: shipped, set: {box: small}", house=["id: own, assume: {box: large}"]) == [("outranked", "own")]


def test_a_conflict_names_both_rules_and_a_case():
    rules = "id: a, when: {size: ..20}, set: {box: small}", "id: b, when: {size: 10.., wet: true}, set: {box: large}"
    ((kind, problem),) = lint(base_of(*rules))
    assert (kind, problem.place) == ("conflict", "a.yaml:2")
    assert "a (a.yaml:1)" in problem.cause
    assert "size 15, wet true" in problem.cause
    assert found(*rules, "id: c, when: {size: 10..20}, set: {box: huge}, priority: 1") == []


@pytest.mark.parametrize(
    ("rows", "head", "example"),
    [
        ("[..10, small], [20.., large]", "size", "size 15"),
        ("[{below: 10}, small], [10.., large]", "size", "size 10"),
        ("[red, any, small], [green, any, small], [blue, true, large]", "colour, wet", "colour blue, wet false"),
        ("[red, any, small], [green, true, small], [green, false, large]", "colour, wet", "colour blue"),
        ("[{below: room}, small], [{over: room}, large]", "size", "size equal to room"),
        ("[red, {known: false}, small], [any, [true, false], large]", "colour, wet", "colour green, wet unknown"),
    ],
)
def test_a_gap_comes_with_an_example(rows, head, example):
    ((kind, problem),) = lint(base_of(table(rows, head)))
    assert (kind, problem.key, problem.place, problem.cause) == ("gap", "t", "a.yaml:1", f"no row covers {example}.")
    assert found(table(rows, head, ", partial: true")) == []


def test_a_table_need_cover_only_its_own_scope_and_the_declared_range():
    assert found(table("[{from: 0, upto: 50}, small], [50..100, large]")) == []
    assert found("when: {size: ..50}, " + table("[..50, small]")) == []


def test_a_complete_table_is_not_partial():
    assert found(table("[..50, small], [50.., large]", more=", partial: true")) == [("partial", "t")]


def test_an_overlap_names_both_rows_and_a_value():
    ((kind, problem),) = lint(base_of(table("[..50, small], [{from: 50}, large]")))
    assert (kind, problem.key, problem.cause) == ("overlap", "t.2", "overlaps t.1 (a.yaml:1): both cover size 50.")


def test_rows_that_only_add_to_a_list_may_overlap():
    assert found("id: t, table: {when: [size], set: [extras], rows: [[..60, a], [40.., b]]}") == []


def test_a_house_rule_in_place_of_a_row_counts_as_that_row():
    shipped = table("[..50, small], [50.., large]")
    assert found(shipped, house=["id: t.2, when: {size: 40..}, set: {box: huge}"]) == []
    assert found(shipped, house=["id: t.2, when: {size: 60..}, set: {box: huge}"]) == [("gap", "t")]


@pytest.mark.parametrize("seed", range(60))
def test_gaps_and_overlaps_agree_with_trying_every_case(seed):
    pick = random.Random(seed)
    sizes = ["any", "..30", "30..", "30..60", "{from: 60}", "{below: 60}"]
    colours, wets = ["any", "red", "{not: red}", "[green, blue]"], ["any", "any", "true", "false"]
    rows = [
        f"[{pick.choice(sizes)}, {pick.choice(colours)}, {pick.choice(wets)}, small]" for _ in range(pick.randint(1, 4))
    ]
    base = base_of(table(", ".join(rows), "size, colour, wet"))
    cases = itertools.product([0.0, 30.0, 45.0, 60.0, 100.0], ["red", "green", "blue"], [True, False])
    counts = {
        sum(fires(rule, {"size": size, "colour": colour, "wet": wet}) for rule in base.rules.values())
        for size, colour, wet in cases
    }
    kinds = {kind for kind, _ in lint(base)}
    assert ("gap" in kinds, "overlap" in kinds) == (0 in counts, max(counts) > 1)


def test_what_does_not_apply_conflicts_with_nothing_and_outranks_everything():
    away = "id: away, when: {wet: true}, not_applicable: [tape, weight, extras]"
    assert found(away, "id: a, set: {tape: x, weight: 1}", "id: b, when: {tape: x, weight: 1}, set: {box: huge}") == []
    assert found(away, "id: a, when: {wet: true}, set: {tape: x}, priority: 9") == [("outranked", "a")]
    assert found(away, "id: b, when: {weight: 5..}, set: {box: huge}") == [("unset", "b")]
