"""Gathering what the rule files declare: packs, roles, facts and checks, and a house's amendments to them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any, TypeVar

from pydantic import ValidationError

from expert.engine.conditions import clauses, literal
from expert.engine.documents import Document, schema_problems
from expert.engine.facts import CHECK, VERDICTS, Check, Fact, Pack
from expert.errors import InputError, Problem, did_you_mean, refuse
from expert.language import Message, say
from expert.language.senses import Sense

Declared = TypeVar("Declared", Fact, Check)

# Rules and code rely on the other fields, such as a fact's type and unit.
_AMENDABLE = {
    "facts": ("question", "typical", "aliases", "fix", "relax", "weight", "rarity"),
    "checks": ("title", "always", "remedies"),
}
_VERDICT_WORDS = dict(
    zip(VERDICTS, (Message("fail"), Message("warn"), Message("unknown"), Message("pass")), strict=True)
)


@dataclass
class Vocabulary:
    packs: dict[str, Pack] = field(default_factory=dict)
    roles: dict[str, str] = field(default_factory=dict)
    facts: dict[str, Fact] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    paths: dict[str, tuple[str, ...]] = field(default_factory=dict)  # each stage, after those that it builds on
    of_packs: set[str] = field(default_factory=set)  # the facts that have their stage from their file's pack

    def first_stage(self, pack: str) -> str:
        return self.packs[pack].stages[0] if pack in self.packs else ""


def vocabulary_of(documents: Sequence[Document], known: Vocabulary) -> Vocabulary:
    """Adds to what is known."""
    refuse([problem for document in documents for problem in _declare(document, known)])
    known.paths = known.paths or {"case": ("case",)}
    for content, _, _ in documents:
        if stage := known.first_stage(content.pack):
            unstaged = [name for name, fact in content.facts.items() if not fact.stage]
            known.of_packs.update(unstaged)
            known.facts |= {name: known.facts[name].model_copy(update={"stage": stage}) for name in unstaged}
    refuse([problem for document in documents for problem in _amend(document, known)])
    refuse([problem for document in documents for problem in _loose_ends(document, known)])
    for name, fact in known.facts.items():  # "light" is one word for a shock, and another for a preload
        if fact.choices and not name.startswith(CHECK):
            choices = {value: Sense(name, words.key) for value, words in fact.choices.items()}
            known.facts[name] = fact.model_copy(update={"choices": choices})
    for name, check in known.checks.items():
        known.checks[name] = check.model_copy(update={"name": check.name or Message(name.replace("_", " "))})
        label = Message("{title} check", title=check.title)
        known.facts[CHECK + name] = Fact(label=label, type="verdict", choices=_VERDICT_WORDS)
    return known


def _declare(document: Document, known: Vocabulary) -> Iterator[Problem]:
    content, written, _ = document
    for part in ("packs", "roles", "facts", "checks"):
        for name, declaration in getattr(content, part).items():
            if name in getattr(known, part):
                yield Problem(say("is declared twice."), say("Choose another name."), name, written[part].place(name))
            getattr(known, part)[name] = declaration
    for name, pack in content.packs.items():
        place = written["packs"].place(name)
        path = known.paths.get(known.packs[pack.after].stages[-1], ()) if pack.after in known.packs else ()
        if pack.after and not path:
            yield Problem(say("{name} is not a pack.", name=pack.after), say("Declare it first."), name, place)
        for stage in pack.stages:
            if stage in known.paths:
                yield Problem(say("is declared twice."), say("Choose another name."), stage, place)
            path = known.paths[stage] = (*path, stage)


def _amend(document: Document, known: Vocabulary) -> Iterator[Problem]:
    for part, amendments in document.content.amend.items():
        declared = getattr(known, part)
        for name, changes in amendments.items():
            written = document.written["amend"][part]
            place = written.place(name)
            if name not in declared:
                yield Problem(say("is not declared."), did_you_mean(name, declared), name, place)
            elif fixed := [key for key in changes if key not in _AMENDABLE[part]]:
                mend = say("Choose from {choices}.", choices=", ".join(_AMENDABLE[part]))
                yield Problem(say("cannot be amended."), mend, fixed[0], written[name].place(fixed[0]))
            else:
                try:
                    declared[name] = _amended(declared[name], changes)
                except ValidationError as error:
                    yield from schema_problems(error, written[name], place)


def _amended(declaration: Declared, changes: Mapping[str, Any]) -> Declared:
    return declaration.model_validate({**dict(declaration), **changes})


def _loose_ends(document: Document, known: Vocabulary) -> Iterator[Problem]:
    """Names that a file's declarations use, and that nothing declares."""
    content, written, _ = document
    if content.pack and content.pack not in known.packs:
        cause = say("{name} is not a pack.", name=content.pack)
        yield Problem(cause, did_you_mean(content.pack, known.packs), "pack", written.place("pack"))
    for part in ("facts", "checks"):
        places = {name: written[part].place(name) for name in getattr(content, part)}
        places |= {name: written["amend"][part].place(name) for name in content.amend.get(part, ())}
        for name, place in places.items():
            for cause, mend in _faults(name, getattr(known, part)[name], known):
                yield Problem(cause, mend, name, place)


def _faults(name: str, declaration: Fact | Check, known: Vocabulary) -> Iterator[tuple[str, str]]:
    for other in declaration.mentions:
        if other not in known.facts:
            yield say("{name} is not a declared fact.", name=other), did_you_mean(other, known.facts)
    if isinstance(declaration, Check):
        return
    if declaration.stage and declaration.stage not in known.paths:
        yield say("{name} is not a stage.", name=declaration.stage), say("Leave the stage out.")
    for role in declaration.roles:
        if role not in known.roles:
            yield (
                say("{name} is not a role.", name=role),
                did_you_mean(role, known.roles, say("See docs/rule-reference.md.")),
            )
    try:
        clauses(declaration.listed_when, known.facts)
        for value in chain(declaration.fix.values, *declaration.fix.beside.values()):
            literal(name, value, known.facts)
    except InputError as error:
        yield error.problems[0].cause, error.problems[0].mend
