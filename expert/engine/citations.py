"""The source that a rule or a formula names."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from expert.errors import InputError, Problem, did_you_mean
from expert.language import Joined, Message, Words, say

_JUDGEMENT = Message("judgement")
said = lru_cache(maxsize=4096)(Message)  # rules that have the same words share them


def cite(source: Any, publications: Mapping[str, str], *, free_text: bool = False) -> Words:
    """`{epk: Table 105}` as a citation. House rules may cite their own documents in free text."""
    if source == "judgement":
        return _JUDGEMENT
    if free_text and isinstance(source, str) and source:
        return source
    if not source or not isinstance(source, Mapping):
        raise InputError(
            Problem(say("is missing."), say("Write source: {publication: table}, or source: judgement."), "source")
        )
    for key in source:
        if key not in publications and key != "judgement" and not free_text:
            mend = did_you_mean(key, publications, say("Add it to knowledge/sources.yaml."))
            raise InputError(Problem(say("{name} is not a listed publication.", name=key), mend, "source"))
    return _citation(tuple((publications.get(key, key), str(where)) for key, where in source.items()))


@lru_cache(maxsize=2048)
def _citation(passages: tuple[tuple[str, str], ...]) -> Words:
    return Joined("; ", (Joined(": ", map(said, passage)) for passage in passages))
