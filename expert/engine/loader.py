"""Reading folders of rule files into one rule base."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError

from expert.engine.compiler import Compiler
from expert.engine.facts import CHECK, VERDICTS, Check, Fact
from expert.engine.formula import Formulas
from expert.engine.layers import Layer, arrange
from expert.engine.rule import Formula, Rule
from expert.engine.schema import Entry, RuleFile, Table
from expert.errors import InputError, Problem, did_you_mean
from expert.reading.document import read_yaml
from expert.reading.text import decode, read_bytes


class RuleText(NamedTuple):
    name: str
    content: bytes
    house: bool = False


@dataclass(frozen=True, eq=False)
class RuleBase:
    facts: dict[str, Fact]
    checks: dict[str, Check]
    rules: dict[str, Rule]
    formulas: dict[str, Formula]
    entries: dict[str, Entry]  # as written, tables whole
    stages: dict[str, list[Layer]]
    switched_off: tuple[str, ...]
    version: str  # a digest of the files' content

    @cached_property
    def has_house_rules(self) -> bool:
        return any(rule.house for rule in self.rules.values())


class _Document(NamedTuple):
    content: RuleFile
    written: Any  # the same, with line numbers
    house: bool


def rule_texts(folder: Path, *, house: bool = False) -> tuple[RuleText, ...]:
    """The rule files directly in a folder, in order of name."""
    paths = sorted(path for path in folder.glob("*") if path.suffix.lower() in (".yaml", ".yml"))
    if not paths:
        raise InputError(
            Problem("is not a folder of rule files.", "Name a folder that holds .yaml files.", place=str(folder))
        )
    return tuple(RuleText(str(path) if house else f"rules/{path.name}", read_bytes(path), house) for path in paths)


def load(texts: Sequence[RuleText], formulas: Iterable[Formulas], publications: Mapping[str, str]) -> RuleBase:
    """Validate, compile and layer the files. Any fault refuses them all."""
    documents = _documents(texts)
    facts, checks = _vocabulary(documents)
    rules, entries = _rules(documents, facts, publications)
    switched_off = _switch_off(documents, rules)
    compiled = {formula.id: formula for group in formulas for formula in group.compile(facts, publications)}
    stages = next((document.content.stages for document in documents if document.content.stages), ["case"])
    layers = arrange([*rules.values(), *compiled.values()], facts, stages)
    version = hashlib.sha256(b"".join(text.content for text in texts)).hexdigest()[:12]
    return RuleBase(facts, checks, rules, compiled, entries, layers, switched_off, version)


def _refuse(problems: Sequence[Problem]) -> None:
    if problems:
        raise InputError(*dict.fromkeys(problems))


def _documents(texts: Sequence[RuleText]) -> list[_Document]:
    documents, problems = [], []
    for text in texts:
        written = read_yaml(decode(text.content, text.name), text.name, typed=True) or {}
        if isinstance(written, list):
            written = {"rules": written}
        try:
            documents.append(_Document(RuleFile.model_validate(written), written, text.house))
        except ValidationError as error:
            problems += [_schema_problem(fault, written, text.name) for fault in error.errors()]
    _refuse(problems)
    return documents


def _schema_problem(fault: Mapping[str, Any], written: Any, place: str) -> Problem:
    key = ""
    for step in fault["loc"]:
        if not (isinstance(written, dict) and step in written) and not (
            isinstance(written, list) and isinstance(step, int)
        ):
            key = step if fault["type"] == "missing" else key
            break
        place = written.place(step) if hasattr(written, "place") else place
        key = step if isinstance(step, str) else key
        written = written[step]
    if fault["type"] == "extra_forbidden":
        fields = [name for model in (Entry, Table, Fact, Check, RuleFile) for name in model.model_fields if name != key]
        return Problem("does not belong here.", did_you_mean(key, fields, "See docs/rules.md."), key, place)
    cause = {"missing": "is missing", "model_type": "should be written as `key: value` lines"}.get(fault["type"])
    return Problem(f"{cause or fault['msg'].removeprefix('Input ')}.", "See docs/rules.md for the form.", key, place)


def _vocabulary(documents: Sequence[_Document]) -> tuple[dict[str, Fact], dict[str, Check]]:
    facts: dict[str, Fact] = {}
    checks: dict[str, Check] = {}
    problems = []
    for content, written, _ in documents:
        for part, known, new in (("facts", facts, content.facts), ("checks", checks, content.checks)):
            problems += [
                Problem("is declared twice.", "Choose another name.", name, written[part].place(name))
                for name in new
                if name in known
            ]
        facts |= content.facts
        checks |= content.checks
    staged = [document for document in documents if document.content.stages]
    stages = {"", *(staged[0].content.stages if staged else ())}
    problems += [
        Problem("are declared already.", "Leave them out.", "stages", written.place("stages"))
        for _, written, _ in staged[1:]
    ]
    for content, written, _ in documents:
        named = [("facts", name, (fact.advice, *fact.fields.values())) for name, fact in content.facts.items()]
        named += [("checks", name, (c.value, c.limit, *c.remedies)) for name, c in content.checks.items()]
        problems += [
            Problem(f"{other} is not a declared fact.", did_you_mean(other, facts), name, written[part].place(name))
            for part, name, others in named
            for other in others
            if other and other not in facts
        ]
        problems += [
            Problem(f"{fact.stage} is not a stage.", "Leave the stage out.", name, written["facts"].place(name))
            for name, fact in content.facts.items()
            if fact.stage not in stages
        ]
    _refuse(problems)
    verdicts = {verdict: verdict for verdict in VERDICTS}
    facts |= {
        CHECK + name: Fact(label=f"{c.title} check", type="verdict", choices=verdicts) for name, c in checks.items()
    }
    return facts, checks


def _rules(
    documents: Sequence[_Document], facts: Mapping[str, Fact], publications: Mapping[str, str]
) -> tuple[dict[str, Rule], dict[str, Entry]]:
    """A house rule with the id of a shipped rule, table or row replaces it."""
    rules: dict[str, Rule] = {}
    entries: dict[str, Entry] = {}
    places: dict[tuple[str, bool], str] = {}
    problems = []
    for content, written, house in documents:
        compiler = Compiler(facts, publications, house)
        for entry, lines in zip(content.rules, written.get("rules", []), strict=True):
            if earlier := places.get((entry.id, house)):
                problems.append(Problem(f"is also the id at {earlier}.", "Rename one.", entry.id, lines.place()))
            places[entry.id, house] = lines.place()
            if entry.id in entries:
                rules = {name: rule for name, rule in rules.items() if entry.id not in (name, rule.table)}
            entries[entry.id] = entry
            for rule in compiler.rules(entry, lines):
                if isinstance(rule, Problem):
                    problems.append(rule)
                else:
                    rules[rule.id] = rule
    _refuse(problems)
    return rules, entries


def _switch_off(documents: Sequence[_Document], rules: dict[str, Rule]) -> tuple[str, ...]:
    names = {name for rule in rules.values() for name in (rule.id, rule.table) if name}
    _refuse(
        [
            Problem(
                "is not a rule.",
                did_you_mean(name, names, "See `rules list`."),
                name,
                written["switch_off"].place(index),
            )
            for content, written, _ in documents
            for index, name in enumerate(content.switch_off)
            if name not in names
        ]
    )
    off = tuple(name for document in documents for name in document.content.switch_off)
    for rule in [rule for rule in rules.values() if rule.id in off or rule.table in off]:
        del rules[rule.id]
    return off
