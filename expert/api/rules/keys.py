"""The keys of a case, for forms and for the case reference."""

from pydantic import BaseModel

from expert.adviser import Location, rule_base
from expert.api.rules.wording import as_written
from expert.case import statement
from expert.engine.base import RuleBase
from expert.engine.rule import NOT_APPLICABLE, Copy


class CaseKey(BaseModel, defer_build=True):
    """A key of a case, or a field of one that holds a list of entries."""

    name: str
    group: str
    label: str
    type: str
    unit: str
    min: float | None
    over: float | None
    max: float | None
    choices: dict[str, str]
    meaning: str
    question: str
    default: str | None  # what is assumed unless a preset or the circumstances say otherwise
    aliases: list[str]
    fields: list["CaseKey"]


def case_keys(*, rules: Location = None) -> list[CaseKey]:
    """The keys that a case may have, in the order of their declaration."""
    base = rule_base(rules)
    return [_case_key(name, name, base) for name in statement.case_keys(base)]


def _case_key(name: str, like: str, base: RuleBase) -> CaseKey:
    fact = base.facts[like]
    defaults = [rule for rule in base.rules.values() if like in rule.conclusions and rule.clauses == ((),)]
    default = max(defaults, key=lambda rule: rule.priority).conclusions[like] if defaults and name == like else None
    return CaseKey(
        name=name,
        default=None if default in (None, NOT_APPLICABLE) or isinstance(default, Copy) else as_written(default),
        fields=[_case_key(field, other, base) for field, other in fact.fields.items() if not base.facts[other].fields],
        **fact.model_dump(include=CaseKey.model_fields.keys() - {"fields"}),
    )
