"""Rule files as documents of the right shape."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from pydantic import ValidationError

from expert.engine.facts import Check, Fact, FixOptions, Relaxing
from expert.engine.schema import Entry, Relative, RuleFile, Table
from expert.engine.texts import RuleText
from expert.errors import Problem, did_you_mean, refuse
from expert.language import say
from expert.reading.document import Placed, read_yaml
from expert.reading.text import decode


class Document(NamedTuple):
    content: RuleFile
    written: Any  # the same, with line numbers
    house: bool


def documents_of(texts: Sequence[RuleText]) -> list[Document]:
    documents: list[Document] = []
    problems: list[Problem] = []
    for text in texts:
        written = read_yaml(decode(text.content, text.name), text.name, typed=True) or {}
        if isinstance(written, list):
            written = {"rules": written}
        if text.house and isinstance(written, Placed) and "released" in written:
            problems.append(
                Problem(say("does not belong here."), say("Leave it out."), "released", written.place("released"))
            )
        try:
            documents.append(Document(RuleFile.model_validate(written), written, text.house))
        except ValidationError as error:
            problems += schema_problems(error, written, text.name)
    refuse(problems)
    return documents


def schema_problems(error: ValidationError, written: Any, place: str) -> Iterator[Problem]:
    return (_schema_problem(fault, written, place) for fault in error.errors())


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
        models = (Entry, Table, Relative, Fact, Check, RuleFile, FixOptions, Relaxing)
        fields = [name for model in models for name in model.model_fields if name != key]
        return Problem(
            say("does not belong here."), did_you_mean(key, fields, say("See docs/rule-reference.md.")), key, place
        )
    causes = {"missing": say("is missing."), "model_type": say("should be written as `key: value` lines.")}
    cause = causes.get(fault["type"]) or f"{fault['msg'].removeprefix('Input ')}."  # pydantic's own words
    return Problem(cause, say("See docs/rule-reference.md for the form."), key, place)
