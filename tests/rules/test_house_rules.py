import random
from pathlib import Path

import pytest

import expert
from expert.adviser import rule_base
from expert.engine.lint import lint
from expert.engine.loader import load
from expert.engine.texts import RuleText

EXAMPLES = Path(__file__).parents[2] / "docs/examples"
CASE = {"bore": 40, "radial_load": "2 kN", "speed": 900}
WHY = "because: We say so., source: Our standard 7"


@pytest.fixture
def house(tmp_path):
    def house(*lines, name="own.yaml"):
        (tmp_path / name).write_text("\n".join(lines), "utf-8")
        return tmp_path

    return house


def rule(text):
    return f"- {{{text}, {WHY}}}"


def recommend(rules=None, catalogue=None, **changes):
    return expert.recommend(CASE | changes, rules=rules, catalogue=catalogue, engine="builtin")


def test_an_added_rule_decides_and_the_result_and_its_graph_say_so(house):
    folder = house("", rule("id: own.cage, when: {bore: 30..}, set: {cage: brass}"))
    result = recommend(folder)
    best = result.solutions[0]
    assert (best.cage.material, best.cage.reason) == ("brass", "We say so. (house rule own.cage)")
    assert result.versions.house_rules == ["own.cage"]
    assert result.versions.rules != recommend().versions.rules
    nodes = {node["id"]: node for node in result.explanation.nodes}
    (cage,) = (name for name, node in nodes.items() if node.get("fact") == "cage" and node["scope"] == best.scope)
    (cause,) = (nodes[edge["source"]] for edge in result.explanation.edges if edge["target"] == cage)
    assert (cause["rule"], cause["house"], cause["source"]) == (
        "own.cage",
        f"{folder / 'own.yaml'}:2",
        "Our standard 7",
    )


def test_a_rule_that_does_not_fire_leaves_no_mark(house):
    result = recommend(house(rule("id: own, when: {food_contact: true}, set: {cage: brass}")))
    assert (result.solutions, result.versions.house_rules) == (recommend().solutions, [])


def test_what_the_case_states_outranks_a_house_rule(house):
    result = recommend(house(rule("id: own, set: {cage: brass}")), cage="steel")
    assert (result.solutions[0].cage.material, result.versions.house_rules) == ("steel", [])


def test_a_review_judges_the_bearing_on_the_drawing_and_not_the_one_that_a_house_rule_would_choose(house):
    folder = house(rule("id: own, when: {type: deep_groove_ball}, set: {clearance: C4}"))
    assert expert.review(CASE | {"bearing": "6208"}, rules=folder).solutions[0].clearance.group == "CN"


def test_replacing_a_rule(house):
    folder = house(rule("id: fit.housing.split, when: {housing: split, bore: 100..}, set: {housing_fit: G7}"))
    assert "out of round" in recommend(housing="split").solutions[0].housing_fit.reason
    assert "out of round" not in recommend(folder, housing="split").solutions[0].housing_fit.reason


def test_replacing_a_table_drops_all_its_rows(house):
    folder = house(rule("id: preset.life, table: {when: [machine], assume: [life], rows: [[fan, 1234]]}"))
    lives = [recommend(folder, machine=machine).solutions[0].life.required_h for machine in ("fan", "pump")]
    assert lives == [1234, 20000]


def test_replacing_a_row_keeps_the_others(house):
    folder = house(rule("id: fit.housing.1, when: {outer_ring_load: local}, set: {housing_fit: H6}"))
    fits = [recommend(folder, rotating_ring=ring).solutions[0].housing_fit.class_ for ring in ("inner", "outer")]
    assert fits == ["H6", "M7"]


@pytest.mark.parametrize(("off", "lives"), [("preset.life", [20000, 20000]), ("preset.life.5", [20000, 25000])])
def test_switching_off_a_table_or_a_row(house, off, lives):
    results = [recommend(house(f"switch_off: [{off}]"), machine=machine) for machine in ("pump", "fan")]
    assert [result.solutions[0].life.required_h for result in results] == lives
    assert results[0].versions.switched_off == [off]


def test_an_exclusion_is_the_reason_for_the_rejection(house):
    result = recommend(house(rule("id: own, when: {type: deep_groove_ball}, exclude: type")))
    assert "deep_groove_ball" not in [solution.bearing.type for solution in result.solutions]
    assert "house rule own" in next(one.reason for one in result.rejected if one.type == "deep_groove_ball")
    assert result.versions.house_rules == ["own"]


def test_own_facts_and_checks_fail_a_review_and_steer_a_recommendation():
    folder, case = EXAMPLES / "house-rules", CASE | {"radial_load": "2.5 kN", "life": 10000, "critical": "yes"}
    review = expert.review(case | {"bearing": "6208"}, rules=folder)
    check = review.solutions[0].checks[0]
    assert (review.status, check.id, check.source) == ("fail", "plant_life", "Plant standard 12, clause 5")
    assert check.fix_changes["bearing"] != "6208"
    assert recommend(folder, **case).solutions[0].life.l10_h >= 60000
    assert recommend(folder, **case | {"critical": "no"}).solutions[0].life.l10_h < 60000
    with pytest.raises(expert.InputError, match="critical: is not a key"):
        recommend(**case)


def test_an_edit_is_seen_at_once(house):
    cages = [recommend(house(rule(f"id: own, set: {{cage: {cage}}}"))).solutions[0].cage for cage in ("brass", "peek")]
    assert [cage.material for cage in cages] == ["brass", "peek"]


def test_a_conflict_at_equal_priority_names_both_rules(house):
    house(rule("id: first, set: {cage: brass}"), name="a.yaml")
    folder = house("", rule("id: second, set: {cage: peek}"), name="b.yaml")
    with pytest.raises(expert.InputError, match=r"first \(.*a.yaml:1\) sets brass and second \(.*b.yaml:2\) sets peek"):
        recommend(folder)
    house(rule("id: second, set: {cage: peek}, priority: 101"), name="b.yaml")
    assert recommend(folder).solutions[0].cage.material == "peek"


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (rule("id: bad, set: {cage: bras}"), "Did you mean brass?"),
        (rule("id: bad, set: {life: -5}"), "is below"),
        (rule("id: bad, set: {speed_limit: 0}"), "must be more than 0"),
        (rule("id: bad, when: {bore: large}, set: {cage: brass}"), "Write a plain number in mm"),
        (rule("id: bad, when: {cage: {over: 3}}, set: {life: 5}"), "cannot be tested with over"),
        (rule("id: bad, sett: {cage: brass}"), "Did you mean set?"),
        (rule("id: bad, when: {quiet: true}"), "concludes nothing"),
        (rule("id: bad, check: {lfe: fail}"), "Did you mean check.life?"),
        (rule("id: good, set: {cage: peek}"), "is also the id at"),
        (rule("id: bad, when: {basic_life: ..5}, set: {design: NU}"), "design"),
        (rule("id: bad, table: {when: [bore], set: [cage], rows: [[5]]}"), "has 1 cells"),
        ("- {id: bad, set: {cage: brass}, source: judgement}", "because: is missing"),
        ("- !!python/object/apply:print [1]", "YAML tag"),
        ("- {id: bad", "not valid YAML"),
    ],
)
def test_one_bad_rule_refuses_them_all(house, bad, cause):
    folder = house(rule("id: good, set: {cage: brass}"), bad)
    with pytest.raises(expert.InputError) as refusal:
        recommend(folder)
    (problem,) = refusal.value.problems
    assert problem.place == f"{folder / 'own.yaml'}:2"
    assert cause in str(problem)
    assert problem.mend


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("switch_off: [cage.stel]", "Did you mean cage.steel?"),
        ("format: 2", "format"),
        ("facts: {bore: {label: b}}", "declared twice"),
    ],
)
def test_a_bad_heading_refuses_the_file(house, text, cause):
    with pytest.raises(expert.InputError, match=r"own.yaml:1: ") as refusal:
        recommend(house(text))
    assert cause in str(refusal.value)


def answers_or_refuses(folder):
    """Any other exception would reach the user as a traceback."""
    outcomes = []
    for ask, case in ((expert.recommend, CASE), (expert.review, CASE | {"bearing": "6208"})):
        try:
            outcomes.append(ask(case, rules=folder, engine="builtin").status)
        except expert.InputError as error:
            outcomes.append("refused" if all(problem.cause for problem in error.problems) else "mute")
    return set(outcomes) <= {"ok", "warn", "fail", "no_solution", "not_judged", "refused"}


@pytest.mark.parametrize(
    "conclusion",
    ["shaft_fit: q6", "housing_fit: h7", "lubricant: Goose fat", "clearance: adjusted", "load_ratio: -1"],
)
def test_an_odd_value_gives_an_answer_or_a_refusal(house, conclusion):
    assert answers_or_refuses(house(rule(f"id: own, set: {{{conclusion}}}")))


@pytest.mark.parametrize("name", ["default.temperature", "default.life", "form.nature", "lubrication.grease"])
def test_switching_off_what_is_needed_gives_an_answer_or_a_refusal(house, name):
    assert answers_or_refuses(house(f"switch_off: [{name}]"))


def test_a_case_with_no_solution_is_answered_when_no_life_is_assumed(house):
    result = recommend(house("switch_off: [default.life]"), bore=20, radial_load="300 kN")
    assert result.status == "no_solution"
    assert all("life" not in relaxation.changes for relaxation in result.obstacle.relaxations)


VOCABULARY = b"""
packs: {all: {stages: [case, bearing]}}
facts:
  machine: {group: A, label: machine, type: choice, choices: [electric_motor, pump]}
  type: {group: A, label: type, type: choice, choices: [deep_groove_ball, needle_roller]}
  clearance: {group: A, label: clearance, type: choice, choices: [CN, C3], stage: bearing}
  bearing: {group: A, label: bearing, type: text}
  basic_life: {group: A, label: basic life, unit: h, min: 0}
  life: {group: A, label: life, unit: h, min: 1}
rules:
  - {id: preset.appliance, assume: {life: 5}, because: So., source: judgement}
"""
ODDITIES = [
    "~",
    "[]",
    "{}",
    "[[]]",
    "any",
    "true",
    "-1",
    "1e99",
    "..",
    "5..1",
    "{not: []}",
    "{fact: life}",
    "{fact: []}",
]
ODDITIES += ["{over: life}", "{known: 3}", "[{}]", "life", "check.life", '""', "{any: []}", "*a", "{life}", "é", ":"]


def test_a_mangled_file_gives_a_rule_base_or_a_refusal():
    words = (EXAMPLES / "house-rules/plant.yaml").read_text("utf-8").replace(",", " ,").replace("}", " }").split(" ")
    places = [index for index, word in enumerate(words) if word]
    pick, loaded = random.Random(1), 0
    for _ in range(600):
        mangled = list(words)
        for index in pick.sample(places, pick.randint(1, 2)):
            _, newline, rest = words[index].partition("\n")
            mangled[index] = pick.choice([*ODDITIES, "", words[pick.choice(places)]]) + newline + rest
        texts = [RuleText("base.yaml", VOCABULARY), RuleText("own.yaml", " ".join(mangled).encode(), house=True)]
        try:
            lint(load(texts, [], {}))
            loaded += 1
        except expert.InputError as error:
            assert all(problem.place and problem.cause for problem in error.problems)
    assert 50 < loaded < 550


def test_house_rules_leave_the_shipped_ones_alone(house):
    rule_base(house("switch_off: [cage.steel]"))
    assert "cage.steel" in rule_base().rules


def test_a_stock_list_restricts_the_choice_and_says_so():
    result = recommend(catalogue=EXAMPLES / "stock.csv", bore=50, radial_load="3 kN")
    assert {solution.bearing.designation for solution in result.solutions} == {"6310/C3", "NU 210"}
    assert result.versions.catalogue == "stock.csv"
    assert any("Only the bearings in stock.csv" in note.text for note in result.notes)
    assert recommend(catalogue=EXAMPLES / "stock.csv", bore=90).status == "no_solution"


def test_an_own_catalogue_adds_a_bearing_and_the_graph_cites_it(tmp_path):
    path = tmp_path / "ours.csv"
    path.write_text("designation,type,d,D,B,C [kN],C0 [kN]\nHUB-37,deep_groove_ball,37,75,18,31,18\n", "utf-8")
    result = recommend(catalogue=path, bore=37, type="deep_groove_ball")
    bearing = result.solutions[0].bearing
    assert (bearing.designation.startswith("HUB-37"), bearing.ratings, bearing.source) == (True, "given", "ours.csv")
    assert any(node.get("source") == "ours.csv" for node in result.explanation.nodes)
    assert recommend(catalogue=path).solutions[0].bearing == recommend().solutions[0].bearing
