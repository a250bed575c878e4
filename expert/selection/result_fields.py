"""The fields that every result has, whatever its task."""

from collections.abc import Iterable, Iterator
from typing import Any

from expert.engine.evaluation import Evaluation
from expert.language import say
from expert.resources import product_version
from expert.result import findings
from expert.result.assumed import assumptions
from expert.result.model import Explanation, Note, Versions
from expert.selection.loads_taken import add_workings, loads
from expert.selection.named_bearing import ratings_far_off, states_a_rating
from expert.selection.position import Position


def common_fields(position: Position, evaluation: Evaluation, considered: Iterable[Evaluation] = ()) -> dict[str, Any]:
    adviser, statement, base = position.adviser, position.statement, position.adviser.base
    doubts = [Note(topic="confirm", text=text, source=say("the designation")) for text in _doubts(position)]
    doubts += (Note(topic="design", text=str(note), source=say("the house rules")) for note in base.book.notes)
    house_rules = []
    if base.has_house_rules:
        house_rules = findings.house_rules([*evaluation.lineage(), *considered, position.policy.evaluation])
    fields = {
        "task": position.task,
        "name": statement.values.get("name"),
        "inputs": {key: value for key, value in statement.as_case().items() if key not in position.links},
        "loads": loads(evaluation),
        "assumptions": assumptions(evaluation, base, brief=adviser.brief),
        "notes": [*_guess_notes(position), *findings.notes(evaluation, base, to_tick=False), *doubts],
        "versions": Versions(
            product=product_version(),
            rules=base.version,
            house_rules=house_rules,
            switched_off=list(base.switched_off),
            catalogue=adviser.catalogue.origin,
        ),
        "explanation": Explanation(graph={}, nodes=[], edges=[]),  # defaults would be copied, slowly
    }
    add_workings(fields, position.worked, base)
    return fields


def _guess_notes(position: Position) -> Iterator[Note]:
    for key, value in position.statement.guesses(position.adviser.base).items():
        fact = position.adviser.base.facts[key]
        named = {"label": fact.label, "value": fact.show(value)}
        text = say("The {label} of {value} is a guess. Order nothing until you have the real figure.", **named)
        yield Note(topic="design", text=text, source=say("the case"))


def _doubts(position: Position) -> Iterator[str]:
    """What is uncertain about the bearing that the case names."""
    if not position.pinned or "bearing" in position.links or not (identity := position.pinned.identity):
        return
    row, statement = position.pinned.row, position.statement
    for suffix in identity.unknown:
        yield say("The suffix {suffix} is not understood, and was left out of the checks.", suffix=suffix)
    if identity.other_reading and "designation_system" not in statement.values:
        yield str(identity.other_reading)
    if states_a_rating(statement):
        for key, stated, listed in ratings_far_off(statement, row, position.policy.number("figures.makers_differ")):
            yield say("The {key} of {stated} is far from the listed {listed}.", key=key, stated=stated, listed=listed)
    if row.sealed_sides == 1:
        yield say("The bearing is sealed on one side only, so it is checked as an open one.")
    if row.note and row.source != "estimate":
        yield f"{identity.designation}: {row.note}"
