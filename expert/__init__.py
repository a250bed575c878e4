"""Select, verify and explain rolling bearings. The names in `__all__` are the public interface."""

from expert.advice.case import Case
from expert.advice.result import Result, ShaftResult
from expert.api.advice import fit, lookup, recommend, required_rating, review
from expert.errors import InputError

__all__ = ["Case", "InputError", "Result", "ShaftResult", "fit", "lookup", "recommend", "required_rating", "review"]
