"""Each matcher against the plain meaning of the conditions, on random rule sets."""

import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from expert.engine.matchers import available
from expert.engine.rule import BOUNDS, Condition

NUMBERS = [-273.15, -1.0, 0.0, 1e-05, 0.07, 0.1 + 0.2, 0.3, 1.0, 17.0, 100.0, 1e20]
WORDS = ["a", "b", "20", "", 'say "é"', "id", "sid", "boot"]
KEYS = {**{f"n{i}": NUMBERS for i in range(6)}, **dict.fromkeys(["id", "sid", "boot", "w"], WORDS), "f": [True, False]}


def condition(pick):
    key = pick.choice(sorted(KEYS))
    relation = pick.choice(["in", "in", "not", "known", "unknown", *(BOUNDS if KEYS[key] is NUMBERS else ())])
    if relation in ("in", "not"):
        return Condition(key, relation, tuple(pick.sample(KEYS[key], pick.randint(1, 2))))
    return Condition(key, relation, pick.choice(NUMBERS) if relation in BOUNDS else None)


def rule_set(pick, size):
    return [tuple(condition(pick) for _ in range(pick.randint(0, 4))) for _ in range(size)]


def fact(pick):
    def value(values):
        return pick.uniform(-2, 120) if values is NUMBERS and pick.random() < 0.3 else pick.choice(values)

    return {key: value(values) for key, values in KEYS.items() if pick.random() < 0.8}


def meant(clauses, facts):
    return tuple(n for n, clause in enumerate(clauses) if all(test.holds(facts.get(test.key)) for test in clause))


@pytest.fixture(params=available())
def make(request):
    return available()[request.param]


@pytest.mark.parametrize("seed", range(25))
def test_random_rule_sets(make, seed):
    pick = random.Random(seed)
    clauses = rule_set(pick, pick.choice([1, 5, 59, 61, 300]))
    match = make(clauses)
    for facts in (fact(pick) for _ in range(25)):
        assert match(facts) == meant(clauses, facts)


def test_more_sibling_tests_and_properties_than_one_ruleset_holds(make):
    clauses = [(Condition("n", "over", float(i)), Condition(f"key{i}", "known")) for i in range(700)]
    assert make(clauses)({"n": 650.0, **{f"key{i}": 1.0 for i in range(0, 700, 2)}}) == tuple(range(0, 650, 2))


def test_nothing_matching_is_no_crash(make):
    match = make([(Condition("w", "in", ("a",)),)])
    assert [match({}), match({"w": "b"}), match({"w": "a"})] == [(), (), (0,)]


def test_threads_share_a_matcher(make):
    pick = random.Random(1)
    clauses, facts = rule_set(pick, 100), [fact(pick) for _ in range(200)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(make(clauses), facts)) == [meant(clauses, one) for one in facts]


def test_rules_for_words_that_come_one_at_a_time(make):
    words = [f"word{number}" for number in range(12)]
    match = make([(Condition("w", "in", (word,)), Condition("n", "over", 0.0)) for word in words])
    assert [match({"w": word, "n": 1.0}) for word in words * 2] == [(number,) for number in range(12)] * 2
    assert not any(match({"w": word, "n": 0.0}) for word in words)
