"""Every id, priority and fact name that was released keeps its meaning in stored house rules."""

import json
from pathlib import Path

import pytest
import yaml

import expert
from expert import adviser
from expert.adviser import rule_base
from expert.api.rules import check_rules, show_rule
from expert.engine.conditions import clauses
from expert.engine.documents import documents_of
from expert.engine.lint_regions import Regions, meet
from expert.engine.rule import ASIDE
from expert.engine.schema import Released
from expert.engine.texts import RuleText, rule_texts
from expert.resources import RULES

ROOT = Path(__file__).parents[2]
RECORD = yaml.safe_load((ROOT / "tests/released/format-1/rule-base.yaml").read_text("utf-8"))
RECORDS = [one.content.released for one in documents_of(rule_texts(RULES)) if one.content.released]
RELEASED = Released.merged(RECORDS).model_dump(mode="json")
CASE = {"bore": 40, "radial_load": "2 kN", "speed": 900}
REVIEW = {"bearing": "6208", "radial_load": "17 kN", "speed": 900, "life": 10, "life_basis": "basic"}
WHY = "because: We say so., source: Our standard 7"


def recorded():
    """Each released id, the id that released.yaml would list it under, its record, and its conditions."""
    for name, rule in RECORD["rules"].items():
        common = rule.get("when", {})
        yield name, name, rule, common
        for number, cells in enumerate(rule.get("rows", ()), start=1):
            yield f"{name}.{number}", f"{name}:{RELEASED['rows'][name][number - 1]}", rule, common | cells


def successors(name):
    base = rule_base()
    return [(base.rules | base.formulas)[one] for one in base.book.named(name)]


def is_listed(name):
    return name in RELEASED["successors"] or RELEASED["successors"].get(name.partition(":")[0]) == []


@pytest.fixture
def house(tmp_path):
    def house(*lines):
        (tmp_path / "own.yaml").write_text("\n".join(lines), "utf-8")
        return tmp_path

    return house


def test_no_released_id_is_dropped_without_a_word():
    ids = [(name, today) for name, today, _, _ in recorded()] + [(name, name) for name in RECORD["formulas"]]
    lost = [today for name, today in ids if not successors(name) and RELEASED["successors"].get(today) != []]
    lost = [f"    {name}: [NEW.ID]" for name in lost if RELEASED["successors"].get(name.partition(":")[0]) != []]
    assert not lost, "Add under `released: successors:`, with [] where there is none:\n" + "\n".join(lost)


def test_each_successor_exists():
    listed = {one for ids in RELEASED["successors"].values() for one in ids}
    missing = [name for name in listed if not rule_base().book.named(name) and name not in RELEASED["successors"]]
    assert not missing, f"Correct these successors: {missing}"
    assert RELEASED["priorities"].keys() <= {*rule_base().rules, *rule_base().book.entries}


def test_no_released_id_is_given_another_job_without_a_word():
    """A rule may be refined. It is another rule once it decides other things, or in none of its former cases."""
    base, strayed = rule_base(), []
    for name, today, rule, when in recorded():
        if is_listed(today) or not (steps := successors(name)):
            continue
        former, present = clauses(when, base.facts), [clause for step in steps for clause in step.clauses]
        regions = Regions(base.facts, [*former, *present], {})
        overlaps = any(meet(regions.box(one), regions.box(other)) is not None for one in former for other in present)
        effects = {part for step in steps for part in ("exclude", "prefer", "note") if getattr(step, part, "")}
        if not overlaps or effects.union(*(step.outputs for step in steps)).isdisjoint(rule["concludes"]):
            strayed.append(f"    {today}: [NEW.ID]")
    advice = "Add under released: successors: in the rule's file; an id may be its own successor:\n"
    assert not strayed, advice + "\n".join(strayed)


def test_a_house_priority_meets_each_released_rule_as_it_did():
    """That holds for every number only if the rule's own number stays. A rule made of two has the one or the other."""
    allowed = {}
    for name, _, rule, _ in recorded():
        for step in successors(name):
            if set(step.outputs) & set(rule["concludes"]) and step.id not in rule_base().formulas:
                allowed.setdefault(step, set()).add(rule["priority"])
    moved = [f"    {step.id}: {max(numbers)}" for step, numbers in allowed.items() if step.priority not in numbers]
    assert not moved, "Restore the priority, or add under `released: priorities:`:\n" + "\n".join(moved)


def test_the_shipped_rules_name_their_rows_and_priorities():
    entries = [one.entry for one in rule_base().book.entries.values()]
    assert [entry.id for entry in entries if isinstance(entry.priority, float)] == []
    assert [entry.id for entry in entries if entry.table and isinstance(entry.table.rows, list)] == []


def test_a_released_fact_keeps_its_type_unit_and_choices():
    base = rule_base()
    assert (RELEASED["facts"], RELEASED["checks"]) == (list(RECORD["facts"]), RECORD["checks"])
    assert [name for name in RECORD["checks"] if name not in base.checks] == []
    for name, was in RECORD["facts"].items():
        assert name in base.facts, f"Stored house rules may use {name}; keep it declared."
        fact = base.facts[name]
        assert (name, fact.type, fact.unit) == (name, was["type"], was.get("unit", ""))
        assert set(was.get("choices", ())) <= set(fact.choices), f"Keep the choices of {name}."


def test_every_released_id_can_be_switched_off_replaced_and_shown(house):
    ids = [name for name, _, _, _ in recorded()]
    gone = {step.id for name in ids for step in successors(name)}
    assert rule_base(house(f"switch_off: {ids}")).rules.keys() == rule_base().rules.keys() - gone
    rules = [f"- {{id: {name}, note: design, {WHY}}}" for name in ids if not RECORD["rules"].get(name, {}).get("rows")]
    assert rule_base(house(*rules)).rules.keys() >= {line.split()[2].rstrip(",") for line in rules}
    assert show_rule("fit.housing.1") == show_rule("fit.housing:local")
    assert [name for name in ids[::7] if not show_rule(name).then] == []


@pytest.mark.parametrize("name", ["fit.housing.1", "fit.housing:local"])
def test_a_rule_in_place_of_a_row_keeps_its_own_id(house, name):
    folder = house(f"- {{id: '{name}', when: {{outer_ring_load: local}}, set: {{housing_fit: H6}}, {WHY}}}")
    result = expert.recommend(CASE, rules=folder)
    assert result.versions.house_rules == [name]
    assert result.solutions[0].housing_fit.reason == f"We say so. (house rule {name})"
    assert "fit.housing:local" not in rule_base(folder).rules.keys() - {name}
    assert show_rule("fit.housing.1", rules=folder).id == show_rule("fit.housing:local", rules=folder).id == name


def test_a_number_means_the_houses_own_row_once_it_has_replaced_the_table(house):
    table = f"  - {{id: preset.life, table: {{when: [machine], assume: [life], rows: [[fan, 11], [pump, 22]]}}, {WHY}}}"
    row = f"  - {{id: preset.life.2, when: {{machine: kiln}}, assume: {{life: 33}}, {WHY}}}"

    def lives(*lines):
        rules = rule_base(house(*lines)).rules.values()
        return [rule.conclusions["life"] for rule in rules if rule.id.startswith("preset.life")]

    assert lives("switch_off: [preset.life.2]", "rules:", table) == [11]
    assert lives("rules:", table, row) == [11, 33]


def test_a_life_rule_that_is_switched_off_falls_through_to_the_next(house):
    def verdict(*lines):
        checks = expert.review(REVIEW, rules=house(*lines)).solutions[0].checks
        return next((check.status, check.message[:6]) for check in checks if check.id == "life")

    assert verdict("format: 1") == ("warn", "P/C is")
    assert verdict("switch_off: [check.life.overload]")[0] == "pass"
    assert verdict("switch_off: [check.life.overload, check.life]")[0] == "unknown"
    assert verdict(f"- {{id: check.life, check: {{life: pass}}, {WHY}}}") == ("warn", "P/C is")


def test_an_example_may_expect_a_released_id_to_fire(command, house):
    folder = house(
        *(
            f"- {{name: A, task: review, case: {json.dumps(REVIEW)}, expect: {{fires: {fires}}}}}"
            for fires in ("[fit.housing.1, check.life.overload]", "{not: fit.housing.2}", "check.life.dry")
        )
    )
    report = json.loads(command("rules", "test", folder, "--format", "json").out)
    assert [example["misses"] for example in report["examples"]] == [[], [], ["fires: expected check.life.dry"]]


@pytest.fixture
def later_release(monkeypatch):
    """The shipped files, with a text replaced and a file added."""

    def release(old, new, added=""):
        texts = [text._replace(content=text.content.replace(old.encode(), new.encode())) for text in shipped]
        monkeypatch.setattr(adviser, "_shipped_texts", lambda: (*texts, RuleText("rules/new.yaml", added.encode())))

    shipped = adviser._shipped_texts()
    monkeypatch.setattr(adviser, "_rule_base", adviser.lru_cache(adviser._rule_base.__wrapped__))
    monkeypatch.setattr(adviser, "_chainer", adviser.lru_cache(adviser._chainer.__wrapped__))
    return release


def test_an_id_without_a_successor_gets_a_note(later_release, house, command):
    later_release("  successors:\n", "  successors:\n    old.one: []\n    old.two: []\n")
    folder = house("switch_off: [old.one]", "rules:", f"  - {{id: old.two, set: {{cage: brass}}, {WHY}}}")
    result, check = expert.recommend(CASE, rules=folder), check_rules(rules=folder)
    assert (result.solutions[0].cage.material, check.findings) == ("brass", [])
    assert [note.split()[0] for note in check.notes] == ["old.two", "old.one"]
    assert set(check.notes) <= {note.text for note in result.notes}
    run = command("rules", "check", "--rules", folder)
    assert (run.code, check.notes[0] in run.out) == (0, True)
    assert "no longer shipped" in command("rules", "show", "old.one").out


NEWCOMERS = """
facts:
  breeze: {group: Surroundings, label: breeze, unit: m/s, meaning: Of the air., aliases: [wind]}
  draught: {label: draught, unit: m/s, meaning: At the housing.}
checks:
  chill: {title: Chill, value: draught, remedies: [breeze]}
rules:
  - {id: new.breeze, assume: {breeze: 3}, because: Usual., source: judgement}
  - {id: new.draught, set: {draught: {fact: breeze}}, because: The same., source: judgement}
  - {id: new.chill, when: {draught: {from: breeze}, breeze: {given: false}}, check: {chill: warn},
     because: "It blows at {breeze}.", source: judgement}
"""


def test_a_newcomer_steps_aside_for_the_houses_declaration(later_release, house):
    later_release("", "", NEWCOMERS)
    folder = house(
        "facts: {breeze: {group: Own, label: fresh air, type: flag}, draught: {label: d, type: text}}",
        "checks: {chill: {title: Ours}}",
        f"rules: [{{id: own, when: {{breeze: true}}, check: {{chill: pass}}, {WHY}}}]",
    )
    result = expert.review(CASE | {"bearing": "6208", "breeze": True}, rules=folder)
    checks = {check.id: check for check in result.solutions[0].checks}
    assert (result.inputs["breeze"], checks["chill"].title, checks["chill"].status) == (True, "Ours", "pass")
    assert (checks["shipped_chill"].message, checks["shipped_chill"].value) == ("It blows at 3 m/s.", "3 m/s")
    assert check_rules(rules=folder).findings == []
    (row,) = expert.advise_list(b"Bearing,Fr,n,Breeze,Wind\n6208,2000,900,yes,5\n", rules=folder).rows
    assert (row.result.inputs["breeze"], row.result.inputs["shipped_breeze"]) == (True, 5)


@pytest.mark.parametrize("declared", ["facts: {kappa: {label: k}}", "checks: {life: {title: L}}"])
def test_a_released_name_cannot_be_declared_again(house, declared):
    with pytest.raises(expert.InputError, match="declared twice"):
        rule_base(house(declared))


@pytest.mark.parametrize(
    ("task", "case"),
    [
        (expert.recommend, CASE | {"machine": "fan"}),
        (expert.recommend, CASE | {"radial_load": "900 kN"}),
        (expert.review, REVIEW | {"life": 9000, "shaft_fit": "g6"}),
        (expert.recommend, yaml.safe_load((ROOT / "docs/examples/gearbox-shaft.yaml").read_text("utf-8"))),
    ],
    ids=["a choice", "no solution", "a review", "a shaft"],
)
def test_a_house_may_declare_every_newer_name_and_no_answer_changes(house, task, case):
    """Where this fails, Python has taken a newer name as it stands. See expert/engine/newcomers.py."""
    base = rule_base()
    newer = [name for name, fact in base.facts.items() if name not in RECORD["facts"] and fact.type != "verdict"]
    stated = {name: 7 if base.facts[name].type == "text" else "ours" for name in newer}
    facts = {
        name: {"group": "Own", "label": "own", "type": "number" if value == 7 else "text", "relax": "never"}
        for name, value in stated.items()
    }
    checks = {name: {"title": "Own"} for name in base.checks if name not in RECORD["checks"]}
    folder = house(json.dumps({"facts": facts, "checks": checks}))

    def answer(result):
        apart = dict.fromkeys(("inputs", "versions", "explanation"), True)
        return result.model_dump_json(exclude=apart | {"supports": {"__all__": apart}}, indent=1).replace(ASIDE, "")

    own = task(case | stated, rules=folder, engine="builtin")
    assert own.inputs.items() >= stated.items()
    assert answer(own).splitlines() == answer(task(case, engine="builtin")).splitlines()
