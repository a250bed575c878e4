"""Select, verify and explain rolling bearings. The names in `__all__` are the public interface."""

from expert.advice.case import Case
from expert.advice.result import Result, ShaftResult
from expert.api.advice import fit, lookup, recommend, required_rating, review
from expert.api.explain import explain, glossary
from expert.api.interview import next_question, with_answer
from expert.api.lists import advise_list
from expert.errors import InputError

__all__ = [
    "Case",
    "InputError",
    "Result",
    "ShaftResult",
    "advise_list",
    "explain",
    "fit",
    "glossary",
    "lookup",
    "next_question",
    "recommend",
    "required_rating",
    "review",
    "with_answer",
]
