"""What a translator must know of a key, and the keys that are settings or lists of typed words."""

import re
from collections import Counter
from collections.abc import Iterator

from expert.engine.base import RuleBase
from expert.engine.facts import CHECK
from expert.language.messages import FIXED_UNITS
from expert.language.quantities import MARKS
from expert.reading import typed_words
from expert.resources import knowledge_yaml

Entry = tuple[str | None, str, str]  # a context, a key and a comment

_REPLY = "A reply in the interview. It is offered as written; case and a closing mark do not count."
SETTINGS: tuple[Entry, ...] = (
    (
        None,
        MARKS,
        "A setting: the same number with the language's marks for thousands and decimals, one character each.",
    ),
    (None, "en", "A setting: the language's code, for a page's lang attribute."),
    (None, "English", "A setting: this language's own name, for the switch."),
    *((None, word, _REPLY) for word in ("why", "why?", "back", "help", "done", "I don't know")),
    ("bearing that has a GOST number", "{designation}", "A setting: add {gost} to lead with the GOST number."),
    ("fit of a ring on its shaft", "{fit}", "A setting: {grade} is the bearing's precision class, 0, 6, 5, 4 or 2."),
    ("fit of a ring in its housing", "{fit}", "A setting: {grade} is the bearing's precision class, 0, 6, 5, 4 or 2."),
)


def is_short(key: str) -> bool:
    return len(key.split()) <= 3


def of_the_rules(base: RuleBase) -> Iterator[Entry]:
    """A choice whose word has other uses gets an entry for each fact, since its sense or gender may differ."""
    facts = {name: fact for name, fact in base.facts.items() if not name.startswith(CHECK)}
    uses = Counter(words.key for fact in facts.values() for words in (fact.label, *fact.choices.values()))
    uses.update([*FIXED_UNITS, *(check.name.key for check in base.checks.values())])
    for name, fact in facts.items():
        yield None, fact.label.key, f"The label of {name}. {fact.meaning.key}".strip()
        for words in fact.choices.values():
            shared = uses[words.key] > 1 and re.fullmatch("[a-z]+|[A-Z]", words.key)
            yield name if shared else None, words.key, f'A choice of "{fact.label.key}".'
    for name, check in base.checks.items():
        yield None, check.title.key, f"The title of the check {name}."
        yield None, check.name.key, f"The check {name}, within a sentence."


def typed_lists(base: RuleBase) -> Iterator[Entry]:
    lists = [
        *typed_words.symptom_lists(knowledge_yaml("symptoms.yaml")),
        *((typed_words.FACT, name, fact.called) for name, fact in base.facts.items() if fact.called),
        *(
            (typed_words.OPTION, f"{key}: {value}", words)
            for key, values in knowledge_yaml("everyday-words.yaml").items()
            for value, words in values.items()
        ),
        *(
            (typed_words.CHOICE, words.key, others)
            for fact in base.facts.values()
            for value, words in fact.choices.items()
            if fact.group and (others := [word for word, meant in fact.synonyms.items() if meant == value])
        ),
        (typed_words.SPARE, "bearing", ("bearing", "bearings")),
    ]
    for context, name, english in lists:
        lead = "Words that may mean any of" if context == typed_words.UNCLEAR else "Words like"
        yield context, name, f"Never shown; parted by |. {lead}: {', '.join(english[:12])}"
