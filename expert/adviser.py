"""The rule base, matcher and catalogue that an answer is made with."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache, partial
from pathlib import Path

import pydantic

from expert.cache import cached
from expert.catalogue.store import Catalogue, shipped_catalogue
from expert.engine.base import RuleBase
from expert.engine.chainer import Chainer
from expert.engine.matchers import matcher
from expert.engine.texts import RuleText, rule_texts
from expert.formulas import FORMULAS
from expert.reading.text import read_bytes
from expert.resources import RULES, knowledge_yaml

Location = str | Path | None


@dataclass(frozen=True, eq=False)
class Adviser:
    chainer: Chainer
    catalogue: Catalogue
    brief: bool = False  # for a row of a table, which shows only a part of an answer
    drawn: bool = True  # whether a solution has its drawing, element loads and frequencies

    @cached_property
    def base(self) -> RuleBase:
        return self.chainer.base

    @cached_property
    def for_trials(self) -> "Adviser":
        """Trials run by the hundred, so they go to the built-in matcher, which gives the same answers faster."""
        return Adviser(_chainer(self.base, "builtin"), self.catalogue)


def load_adviser(rules: Location = None, catalogue: Location = None, engine: str | None = None) -> Adviser:
    """The shipped knowledge with a folder of house rules and a catalogue file laid over it.

    The user's files are read each time and their content is the key of the cache, so an edit is never missed.
    """
    return Adviser(_chainer(rule_base(rules), engine), catalogue_at(catalogue))


def catalogue_at(path: Location) -> Catalogue:
    return _own_catalogue(str(path), read_bytes(path)) if path else shipped_catalogue()


def rule_base(rules: Location = None) -> RuleBase:
    return _rule_base(_house_texts(rules))


@cache
def publications() -> Mapping[str, str]:
    """The title of each publication that a rule, a formula or a catalogue row may cite."""
    return dict(knowledge_yaml("sources.yaml"))


def _house_texts(rules: Location) -> tuple[RuleText, ...]:
    return rule_texts(Path(rules), house=True) if rules else ()


@cache
def _shipped_texts() -> tuple[RuleText, ...]:
    return rule_texts(RULES)


@lru_cache(maxsize=8)
def _rule_base(house: tuple[RuleText, ...]) -> RuleBase:
    def laid() -> RuleBase:
        from expert.engine.loader import compile_shipped, laid_over  # a rule base from the cache needs neither

        compiled = partial(compile_shipped, shipped, FORMULAS, publications())
        below = cached("compiled-rules", compiled, _inputs(shipped)) if house else compiled()
        return laid_over(below, shipped + house, publications())

    shipped = _shipped_texts()
    return cached("house-rules" if house else "rules", laid, _inputs(shipped + house))


def _inputs(texts: Iterable[RuleText]) -> Iterator[bytes]:
    yield pydantic.VERSION.encode()
    for text in texts:
        yield from (ascii((text.name, text.house)).encode(), text.content)


@lru_cache(maxsize=16)
def _chainer(base: RuleBase, engine: str | None) -> Chainer:
    return Chainer(base, matcher(engine), None if engine == "builtin" else _chainer(base, "builtin"))


@lru_cache(maxsize=4)
def _own_catalogue(path: str, content: bytes) -> Catalogue:
    from expert.stock.file import load_catalogue

    return load_catalogue(path)
