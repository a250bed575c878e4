"""Named rows, ordered tables, priorities and the successors of released ids, on a small rule base."""

import pytest

from expert.engine.builtin import BuiltinMatcher
from expert.engine.chainer import Chainer
from expert.engine.lint import lint
from expert.engine.loader import load
from expert.engine.texts import RuleText
from expert.errors import InputError

FACTS = (
    "facts: {size: {group: In, label: size}, wet: {group: In, label: wet, type: flag}, box: {label: box, type: text}}\n"
)
TABLE = "id: t, table: {when: [size], set: [box], rows: {small: [..10, S], large: [10.., L]}}"
ORDERED = (
    "id: t, table: {when: [size], set: [box], also: [when], ordered: true,"
    " rows: {wet: [..10, W, {wet: true}], small: [..10, S, ~], rest: [any, L, ~]}}"
)


def base_of(*rules, house=(), released="{}", off="[]"):
    def listed(lines):
        return (
            "rules:\n" + "".join(f"  - {{{line}, because: So., source: judgement}}\n" for line in lines)
            if lines
            else ""
        )

    shipped = RuleText("a.yaml", f"{listed(rules)}{FACTS}released: {released}".encode())
    return load([shipped, RuleText("h.yaml", f"{listed(house)}switch_off: {off}".encode(), True)], [], {})


def box(base, **given):
    return Chainer(base, BuiltinMatcher).run("case", given=given).facts.get("box")


def test_a_row_is_replaced_or_switched_off_by_its_name():
    assert list(base_of(TABLE).rules) == ["t:small", "t:large"]
    assert list(base_of(TABLE, off="[t:small]").rules) == ["t:large"]
    assert box(base_of(TABLE, house=["id: t:large, when: {size: 20..}, set: {box: XL}"]), size=15.0) is None


def test_a_misspelt_row_is_refused():
    with pytest.raises(InputError, match=r"h.yaml:2: t:lrage: .* Did you mean t:large\?"):
        base_of(TABLE, house=["id: t:lrage, set: {box: XL}"])


def test_the_first_row_of_an_ordered_table_decides():
    assert [box(base_of(ORDERED), size=5.0, wet=wet) for wet in (True, False)] == ["W", "S"]
    assert box(base_of(ORDERED, off="[t:wet, t:small]"), size=5.0, wet=True) == "L"
    assert lint(base_of(ORDERED)) == []


def test_a_row_that_earlier_rows_hide_is_found():
    ((kind, problem),) = lint(base_of(ORDERED.replace("{wet: true}", "~")))
    assert (kind, problem.key) == ("outranked", "t:small")


@pytest.mark.parametrize(
    ("written", "number"),
    [
        ("preset", -5),
        ("2.5", 2.5),
        ("{above: a}", 2),
        ("{below: t:small}", -1),
        ("{above: t, below: a}", 0.5),
        ("{above: house}", 101),
    ],
)
def test_a_priority_by_name_by_number_or_beside_a_rule(written, number):
    rule, others = f"id: r, set: {{box: X}}, priority: {written}", (TABLE, "id: a, set: {box: A}, priority: special")
    assert base_of(rule, *others).rules["r"].priority == base_of(*others, house=[rule]).rules["r"].priority == number


def test_replacing_a_rule_moves_none_that_stands_above_it():
    base = base_of("id: a, set: {box: A}", "id: b, set: {box: B}, priority: {above: a}", house=["id: a, set: {box: H}"])
    assert (base.rules["b"].priority, box(base)) == (1, "H")


@pytest.mark.parametrize(
    ("written", "words"),
    [
        ("spesial", "Did you mean special?"),
        ("[1]", "Choose from"),
        ("{above: nothing}", "is not a rule"),
        ("{above: r}", "depends on itself"),
        ("{abov: t}", "Did you mean above?"),
        ("{}", "names no rule"),
        ("{above: house, below: t}", "cannot be above house and below t"),
    ],
)
def test_a_bad_priority_is_refused(written, words):
    with pytest.raises(InputError, match=r"^h.yaml:2: ") as refusal:
        base_of(TABLE, house=[f"id: r, set: {{box: X}}, priority: {written}"])
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("released", "name", "meant"),
    [
        ("{rows: {t: [large, small]}}", "t.1", ["t:large"]),
        ("{rows: {old: [small]}, successors: {old: [t]}}", "old.1", ["t:small"]),
        ("{rows: {t: [all]}, successors: {'t:all': ['t:small', a]}}", "t.1", ["t:small", "a"]),
        ("{rows: {t: [all]}, successors: {'t:all': [a]}}", "t", ["t:small", "t:large", "a"]),
        ("{successors: {a: [a, 't:large']}}", "a", ["a", "t:large"]),
        ("{successors: {first: [second], second: [a]}}", "first", ["a"]),
        ("{rows: {old: [one]}, successors: {old: []}}", "old.1", []),
    ],
)
def test_a_released_id_means_its_successors(released, name, meant):
    rules, left = (TABLE, "id: a, set: {box: A}"), {"t:small", "t:large", "a"} - set(meant)
    off = base_of(*rules, released=released, off=f"[{name}]")
    replaced = base_of(*rules, released=released, house=[f"id: {name}, set: {{box: H}}"])
    assert (set(off.rules), set(replaced.rules)) == (left, left | {name})
    assert len(off.book.notes) == len(replaced.book.notes) == (0 if meant else 1)
