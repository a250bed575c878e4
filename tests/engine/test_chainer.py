"""The engine on small rule bases that have nothing to do with bearings."""

from dataclasses import replace

import networkx as nx
import pytest

from expert.engine.chainer import Chainer
from expert.engine.evaluation import Evaluation, Lookup
from expert.engine.formula import Formulas
from expert.engine.loader import load
from expert.engine.matchers import available, matcher
from expert.engine.texts import RuleText
from expert.engine.trace import Trace
from expert.errors import InputError

FACTS = """
packs: {all: {stages: [day, coat]}}
facts:
  celsius: {label: temperature, unit: °C, symbol: t}
  fahrenheit: {label: Fahrenheit}
  limit: {label: limit}
  sky: {label: sky, type: choice, choices: [clear, rain, snow]}
  feel: {label: feel, type: text, advice: advised_feel}
  advised_feel: {label: advised feel, type: text}
  pack: {label: to pack, type: list}
  windy: {label: windy, type: flag}
  coat: {label: coat, type: text, stage: coat}
checks:
  warmth: {title: Warmth}
"""

formula = Formulas()


@formula("fahrenheit", "1.8 · {celsius} + 32", "judgement")
def fahrenheit(celsius):
    """Degrees Fahrenheit"""
    return 1.8 * celsius + 32


@pytest.fixture(params=available())
def chainer(request):
    def build(*rules):
        text = "".join(f"- {{id: r{n}, because: why, source: judgement, {rule}}}\n" for n, rule in enumerate(rules, 1))
        texts = [RuleText("facts.yaml", FACTS.encode()), RuleText("rules.yaml", text.encode())]
        return Chainer(load(texts, [formula], {}), matcher(request.param))

    return build


def test_rules_and_formulas_chain_whatever_their_order(chainer):
    engine = chainer("when: {feel: cold}, set: {pack: [hat]}", "when: {fahrenheit: {below: 40}}, set: {feel: cold}")
    assert engine.run("day", given={"celsius": 0.0}).facts["pack"] == ("hat",)
    assert "pack" not in engine.run("day", given={"celsius": 5.0}).facts


@pytest.mark.parametrize(
    "condition", ["windy: false", "celsius: {upto: 0}", "sky: {not: rain}", "celsius: {over: limit}"]
)
def test_unknown_is_neither_false_nor_zero(chainer, condition):
    assert "feel" not in chainer(f"when: {{{condition}}}, set: {{feel: x}}").run("day").facts


@pytest.mark.parametrize(("celsius", "inside"), [(10.0, False), (10.001, True), (20.0, True), (20.001, False)])
def test_a_span_is_over_its_first_end_and_up_to_its_second(chainer, celsius, inside):
    facts = chainer("when: {celsius: 10..20}, set: {feel: mild}").run("day", given={"celsius": celsius}).facts
    assert ("feel" in facts) == inside


def test_two_rules_that_disagree_at_equal_priority_are_both_named(chainer):
    engine = chainer("when: {sky: rain}, set: {feel: wet}", "when: {windy: true}, set: {feel: raw}")
    with pytest.raises(InputError, match=r"r1 \(rules.yaml:1\) sets wet and r2 \(rules.yaml:2\) sets raw"):
        engine.run("day", given={"sky": "rain", "windy": True})


def test_priority_decides_and_an_assumption_yields(chainer):
    engine = chainer(
        "assume: {feel: fine}",
        "when: {sky: rain}, set: {feel: wet}",
        "when: {windy: true}, set: {feel: raw}, priority: 1",
    )
    days = [{}, {"sky": "rain"}, {"sky": "rain", "windy": True}]
    assert [engine.run("day", given=day).facts["feel"] for day in days] == ["fine", "wet", "raw"]


def test_a_given_fact_is_pinned_and_the_advice_is_kept(chainer):
    facts = chainer("set: {feel: wet}").run("day", given={"feel": "dry"}).facts
    assert (facts["feel"], facts["advised_feel"]) == ("dry", "wet")


def test_a_list_gathers_and_the_worst_verdict_stands(chainer):
    engine = chainer("set: {pack: [hat]}, check: {warmth: pass}", "set: {pack: [boots, hat]}, check: {warmth: warn}")
    facts = engine.run("day").facts
    assert (facts["pack"], facts["check.warmth"]) == (("hat", "boots"), "warn")


def test_a_rule_with_two_true_alternatives_fires_once(chainer):
    engine = chainer("when: {any: [{sky: rain}, {windy: true}]}, prefer: {coat: 3}")
    day = engine.run("day", given={"sky": "rain", "windy": True})
    assert engine.run("coat", day, lookup=Lookup("shop", "", {"coat": "mac"})).score == 3


def test_candidates_do_not_see_each_other(chainer):
    engine = chainer("when: {coat: linen, sky: rain}, exclude: coat")
    day = engine.run("day", given={"sky": "rain"})
    coats = [engine.run("coat", day, lookup=Lookup("shop", "", {"coat": coat})) for coat in ("linen", "mac")]
    assert [len(coat.exclusions) for coat in coats] == [1, 0]
    assert "coat" not in day.facts


def test_a_cycle_is_refused_with_its_rules(chainer):
    with pytest.raises(InputError, match=r"cycle.*r1 \(rules.yaml:1\)"):
        chainer("when: {windy: true}, set: {feel: raw}", "when: {feel: raw}, set: {windy: true}")


def test_the_graph_runs_from_input_through_formula_and_rule_to_fact(chainer):
    engine = chainer("when: {fahrenheit: {below: 40}}, set: {feel: cold}")
    trace = Trace(engine.base)
    trace.record(engine.run("day", given={"celsius": 2.0}))
    graph = nx.node_link_graph(trace.node_link(), edges="edges")
    path = nx.shortest_path(graph, "/fact:celsius", "/fact:feel")
    assert [graph.nodes[node]["kind"] for node in path] == ["input", "calculation", "fact", "rule", "fact"]
    assert (graph.nodes[path[1]]["symbols"], graph.nodes[path[1]]["numbers"]) == ("1.8 · t + 32", "1.8 · 2 + 32")


def test_an_unknown_matcher_is_refused():
    with pytest.raises(InputError, match="builtin"):
        matcher("clips")


@pytest.mark.parametrize(("given", "expected"), [({"windy": True}, "raw"), ({"sky": "rain"}, "late"), ({}, "late")])
def test_advice_that_a_rule_may_also_set_is_read_once_it_is_settled(chainer, given, expected):
    engine = chainer(
        "when: {windy: true}, set: {feel: raw}",
        "set: {advised_feel: late}",
        "when: {advised_feel: raw}, set: {pack: [raw]}",
        "when: {advised_feel: late}, set: {pack: [late]}",
        "when: {advised_feel: {known: false}}, set: {pack: [nothing]}",
    )
    assert engine.run("day", given=given).facts["pack"] == (expected,)


def test_a_formula_without_a_result_gives_way_and_leaves_no_cause(chainer):
    engine = chainer("when: {fahrenheit: {known: false}}, set: {feel: unsure}")
    for celsius, feel in ((1e308, "unsure"), (20.0, None), (1e308, "unsure")):
        day = engine.run("day", given={"celsius": celsius})
        assert (day.facts.get("feel"), "fahrenheit" in day.causes) == (feel, feel is None)


def test_a_forecast_agrees_with_the_stage_whatever_is_stated(chainer):
    engine = chainer(
        "when: {fahrenheit: {below: 40}}, set: {windy: true}",
        "when: {windy: true}, set: {pack: [hat]}",
    )
    nothing = Evaluation("", None, {}, {}, None, (), {})
    for facts in ({"celsius": 0.0}, {"celsius": 0.0, "windy": False}, {"celsius": 30.0, "fahrenheit": 5.0}):
        parent = replace(nothing, facts=facts)
        assert engine.foresee("day", parent, "pack") == (None if "windy" in facts else ("hat",))
        assert engine.foresee("day", parent, "pack") == engine.run("day", parent).facts.get("pack")


def test_evaluations_that_go_the_same_way_keep_their_own_figures_and_causes(chainer):
    engine = chainer("when: {fahrenheit: {below: 40}}, set: {feel: cold}", "when: {feel: cold}, note: tip")
    cold, colder, stated = (
        engine.run("day", given=given) for given in ({"celsius": 0.0}, {"celsius": -10.0}, {"fahrenheit": 5.0})
    )
    assert [day.facts["fahrenheit"] for day in (cold, colder, stated)] == [32, 14, 5]
    assert [list(day.causes) for day in (cold, colder, stated)] == [["fahrenheit", "advised_feel", "feel"]] * 2 + [
        ["advised_feel", "feel"]
    ]


def test_a_comparison_lapses_with_a_fact_that_is_taken_back(chainer):
    engine = chainer(
        "when: {windy: {known: false}}, set: {limit: 10}",
        "when: {celsius: {below: limit}}, set: {feel: cold}",
    )
    day = engine.run("day", given={"celsius": 0.0})
    revised = engine.run("coat", day, lookup=Lookup("A better forecast", "", {"windy": True}), revising=True)
    assert (day.facts["feel"], revised.facts.get("limit"), revised.facts.get("feel")) == ("cold", None, None)
