"""Telling a list from a case."""

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from expert.case.parser import read_case
from expert.case.statement import case_keys
from expert.engine.base import RuleBase
from expert.errors import InputError
from expert.reading import limits
from expert.reading.text import decode

_CASES = (".yaml", ".yml", ".json")
_LISTS = (".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".ods")
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_YAML_LINE = re.compile(r"""\s*(?:#\s|[{\[]|- |["']?[\w ]+["']?\s*:)""")


def is_list(content: bytes, name: str, rule_base: Callable[[], RuleBase]) -> bool:
    """By the suffix; without a telling one, a list is what has a line of headings and is no case."""
    suffix = Path(name).suffix.lower()
    if content.startswith(_WORKBOOKS) or suffix in _LISTS:
        return True
    if suffix in _CASES:
        return False
    keys = case_keys(rule_base())
    with suppress(InputError):
        if any(key in keys for key in read_case(content, name)):
            return False
    lines = [line for line in decode(content, name)[: limits.LINE_LENGTH].split("\n") if line.strip()]
    return _has_header(rule_base(), [line for line in lines[: limits.HEADER_ROW] if not _YAML_LINE.match(line)])


def _has_header(base: RuleBase, lines: list[str]) -> bool:
    from expert.lists.columns import columns  # late, so that a case does not wait for the readers of tables
    from expert.reading.headers import Vocabulary

    vocabulary = Vocabulary(columns(base))
    return any(vocabulary.heading(cell) for line in lines for cell in re.split(r"[,;\t|]", line)[: limits.COLUMNS])
