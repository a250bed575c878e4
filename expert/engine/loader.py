"""Reading folders of rule files into one rule base."""

import hashlib
import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from expert.engine.base import RuleBase
from expert.engine.compiler import Compiler
from expert.engine.documents import Document, documents_of
from expert.engine.formula import Formulas
from expert.engine.layers import arrange
from expert.engine.newcomers import Renaming, new_names
from expert.engine.priorities import Priorities
from expert.engine.rule import Formula
from expert.engine.rulebook import Compiled, Rulebook
from expert.engine.schema import Released
from expert.engine.texts import RuleText
from expert.engine.vocabulary import Vocabulary, vocabulary_of
from expert.errors import InputError, Problem, refuse
from expert.language import say


class Shipped(NamedTuple):
    known: Vocabulary
    entries: list[Compiled]
    formulas: list[Formula]
    released: Released
    switching: list[Document]  # the files that switch a rule off


def load(texts: Sequence[RuleText], formulas: Iterable[Formulas], publications: Mapping[str, str]) -> RuleBase:
    """Validate, compile and layer the files. Any fault refuses them all."""
    return laid_over(compile_shipped(texts, formulas, publications), texts, publications)


def compile_shipped(
    texts: Sequence[RuleText], formulas: Iterable[Formulas], publications: Mapping[str, str]
) -> Shipped:
    """The part of the work that no house's file has a say in."""
    shipped = documents_of([text for text in texts if not text.house])
    released = Released.merged(content.released for content, _, _ in shipped if content.released)
    known = vocabulary_of(shipped, Vocabulary())
    entries = [_as_released(one, released) for one in _compile(shipped, known, publications, released.priorities)]
    compiled = [formula for group in formulas for formula in group.compile(known.facts, publications)]
    compiled = [replace(formula, outputs=tuple(map(sys.intern, formula.outputs))) for formula in compiled]
    return Shipped(known, entries, compiled, released, [one for one in shipped if one.content.switch_off])


def laid_over(shipped: Shipped, texts: Sequence[RuleText], publications: Mapping[str, str]) -> RuleBase:
    """The rule base, with the house's files among `texts`. It uses `shipped` up."""
    known, entries, compiled, released, switching = shipped
    house = documents_of([text for text in texts if text.house])
    if names := new_names(known, house, released):
        aside = Renaming(names, known.facts)
        known, entries = aside.vocabulary(known), [aside.entry(one) for one in entries]
        compiled = [aside.step(formula) for formula in compiled]

    known = vocabulary_of(house, known)
    book = Rulebook(entries, (formula.id for formula in compiled), released)
    for entry in _compile(house, known, publications, book.priorities()):
        book.add(entry)
    book.switch_off(switching + house)

    facts = known.facts
    return RuleBase(
        facts=facts,
        checks=known.checks,
        rules=book.rules,
        formulas={formula.id: formula for formula in compiled},
        book=book,
        packs=known.packs,
        stages=arrange([*book.rules.values(), *compiled], facts, known.paths),
        version=hashlib.sha256(b"".join(text.content for text in texts)).hexdigest()[:12],
        roles={role: tuple(name for name, fact in facts.items() if role in fact.roles) for role in known.roles},
        house_facts=frozenset(name for content, _, _ in house for name in content.facts),
        pack_facts=frozenset(known.of_packs),
        renamed=names,
    )


def _compile(
    documents: Sequence[Document], known: Vocabulary, publications: Mapping[str, str], settled: Mapping[str, float]
) -> list[Compiled]:
    """The shipped entries, or a house's."""
    entries = {entry.id: entry for document in documents for entry in document.content.rules}
    priorities = Priorities(entries, settled, house=any(document.house for document in documents))
    compiled, problems = [], []
    places: dict[str, str] = {}
    for content, written, house in documents:
        compiler = Compiler(known.facts, publications, priorities, house, known.first_stage(content.pack))
        for entry, lines in zip(content.rules, written.get("rules", []), strict=True):
            if earlier := places.get(entry.id):
                cause = say("is also the id at {place}.", place=earlier)
                problems.append(Problem(cause, say("Rename one."), entry.id, lines.place()))
            places[entry.id] = lines.place()
            try:
                compiled.append(compiler.compile(entry, lines))
            except InputError as error:
                problems += error.problems
    refuse(problems)
    return compiled


def _as_released(compiled: Compiled, released: Released) -> Compiled:
    """A row may have been released as a rule with a priority of its own."""
    numbers = released.priorities
    rules = [replace(rule, priority=numbers[rule.id]) if rule.id in numbers else rule for rule in compiled.rules]
    return replace(compiled, rules=rules)
