"""The values that a policy lists to try for a key, such as `life = 2 × life`."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from expert.case.parser import parse_case
from expert.engine.base import RuleBase
from expert.errors import InputError, Problem
from expert.language import say

_RELATIVE = re.compile(r"(.+?)\s*([×+])\s*([^\W\d]\w*)")


def other_values(name: str, entries: Sequence[str], facts: Mapping[str, Any], base: RuleBase, policy: str) -> list[Any]:
    """Those that the `entries` of the fact `policy` give for a key, other than the value that it has now."""
    values = []
    for entry in entries:
        key, _, written = (part.strip() for part in entry.partition("="))
        if base.name(key) != name:
            continue
        try:
            if not (relative := _RELATIVE.fullmatch(written)):
                values.append(parse_case({name: written}, base).values[name])
                continue
            figure, other = float(relative[1]), facts.get(base.name(relative[3]))
            if relative[2] == "+" and other is not None:
                values.append(float(round(figure + other)))
            elif other:
                values.append(float(f"{figure * other:.2g}"))
        except (InputError, KeyError, TypeError, ValueError):
            cause = say('"{entry}" is not an answer that can be tried.', entry=entry)
            mend = say("Write it like `life = 5000` or `life = 2 × life`.")
            raise InputError(Problem(cause, mend, policy)) from None
    return [value for value in dict.fromkeys(values) if value != facts.get(name)]
