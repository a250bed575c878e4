"""Reading symptoms from the user's own words."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from functools import cache, lru_cache
from typing import Any

from expert.engine.base import RuleBase
from expert.errors import InputError, Problem
from expert.language import any_of, say
from expert.reading.languages import spellings
from expert.reading.quantity import parse_flag
from expert.reading.typed_words import with_other_languages
from expert.resources import knowledge_yaml

Seen = dict[str, bool | None]  # by symptom. False: looked for and not seen. None: the user cannot tell
Bag = frozenset[str]

_PUNCTUATION = re.compile(r"([,;.!/&+|\n])")
_NEAREST, _NEAR_ENOUGH = 3, 0.55
_SHORTEST_STEM = 3
_MOST_WORDS, _MOST_PROBLEMS = 12, 10  # beyond these, a pasted report would only take long to refuse


@cache
def _language() -> dict[str, Any]:
    return with_other_languages(knowledge_yaml("symptoms.yaml"))


def by_short_name(base: RuleBase, role: str) -> dict[str, str]:
    """The facts of a role, each by what follows the last dot of its name."""
    return {name.rpartition(".")[2]: name for name in base.having(role)}


def wider(symptom: str) -> str | None:
    """The symptom of which this one is a kind."""
    return next((name for name, kinds in _language()["kinds"].items() if symptom in kinds), None)


def written(symptom: str, seen: bool | None) -> str:
    """An entry of `symptoms` that reads back as this."""
    return {True: symptom, False: f"not {symptom}", None: f"maybe {symptom}"}[seen]


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+|\?", re.sub("['\u2019]", "", text.casefold()))


def _stem(word: str) -> str:
    endings = (one for one in _language()["endings"] if word.endswith(one) and len(word) - len(one) >= _SHORTEST_STEM)
    return word.removesuffix(next(endings, ""))


def _bag(words: Iterable[str]) -> Bag:
    return frozenset(_stem(word) for word in words if word not in _language()["fillers"])


@cache
def _class_of(name: str) -> Bag:
    return _bag(_language()[name]) | ({"?"} if name == "doubts" else set())


@lru_cache(maxsize=8)
def phrases(base: RuleBase) -> list[tuple[Bag, str, tuple[str, ...]]]:
    """Each known phrase: its stems, its text, and the symptoms that it may mean."""
    listed = [
        (text, (symptom,))
        for symptom, name in by_short_name(base, "symptom").items()
        for text in (
            symptom,
            *spellings(base.facts[name].label),
            *base.facts[name].called,
            *_language()["words"].get(symptom, ()),
        )
    ]
    listed += [(text, tuple(meant)) for text, meant in _language()["unclear"].items()]
    return [(bag, text, meant) for text, meant in listed if (bag := _bag(_words(text)))]


@dataclass(frozen=True)
class _Reading:
    symptom: str
    seen: bool | None
    bare: bool  # it has no word but the symptom's own, so a negation before it may reach it


def read_symptoms(entries: Sequence[str], base: RuleBase) -> Seen:
    """What the entries say, with the symptoms that they imply. Raises InputError with a problem for each fault."""
    seen: Seen = {}
    problems: list[Problem] = []
    for entry in entries:
        try:
            for reading in _entry(entry, base):
                _add(seen, reading.symptom, reading.seen)
                if reading.seen and (kind := wider(reading.symptom)):
                    _add(seen, kind, True)
        except InputError as error:
            problems += error.problems
            if len(problems) >= _MOST_PROBLEMS:
                break
    if problems:
        raise InputError(*problems)
    return seen


def with_seen(entries: Sequence[str], symptom: str, seen: bool | None, base: RuleBase) -> list[str]:
    """The entries with one more answer, which prevails. The user's own words stay unless it changes what they say."""
    known = read_symptoms(entries, base)
    # A kind of flaking cannot stay once flaking is denied, nor the denial once a kind is seen.
    kept = {name: was for name, was in known.items() if (name != wider(symptom) if seen else wider(name) != symptom)}
    if symptom not in known and (kept == known or (seen and known.get(wider(symptom) or ""))):
        return [*entries, written(symptom, seen)]
    return [written(*one) for one in (kept | {symptom: seen}).items()]


def _add(seen: Seen, symptom: str, value: bool | None) -> None:
    if {seen.get(symptom), value} == {True, False}:
        raise InputError(
            Problem(say("{symptom} is given both as seen and as not seen.", symptom=symptom), say("Keep one."))
        )
    if seen.get(symptom) is None:
        seen[symptom] = value


def _entry(entry: str, base: RuleBase) -> list[_Reading]:
    whole = _bag(_words(entry))
    if same := {meant for bag, _, meant in phrases(base) if bag == whole and len(meant) == 1}:
        return [_Reading(min(same)[0], True, True)]
    readings: list[_Reading] = []
    reach: int | None = None  # the last negated reading, while only bare ones follow it
    for joint, part in _parts(entry, base):
        found = _answered(part, base) or _side_by_side(part, base)
        plain = all(one.bare and one.seen for one in found)
        if joint in _language()["choices"] and readings:
            # "no rust, dents or flaking" denies all three, and "rust or fretting" is sure of neither.
            start, seen = (len(readings) - 1, None) if reach is None else (reach, False)
            readings[start:] = [replace(one, seen=one.seen and seen) for one in readings[start:]]
            found = [replace(one, seen=one.seen and seen) for one in found]
        elif joint in _language()["joins"] and plain and reach == len(readings) - 1:
            cause = say('In "{text}" it is not clear which symptoms were not seen.', text=entry[:80])
            raise InputError(Problem(cause, say("Give each symptom as an entry of its own.")))
        if found[-1].seen is False:
            reach = len(readings) + len(found) - 1
        elif not plain or joint not in (",", *_language()["choices"]):
            reach = None
        readings += found
    return readings


def _parts(entry: str, base: RuleBase) -> Iterator[tuple[str, str]]:
    """Each part, after the mark or word that joins it to the last. A known phrase is not split at its own "or"."""
    joiners = "|".join(word for kind in ("breaks", "joins", "choices") for word in _language()[kind])
    pieces = ["", *_PUNCTUATION.split(entry)]
    for mark, piece in zip(pieces[::2], pieces[1::2], strict=True):
        split = [piece] if _candidates(_words(piece), base) else re.split(rf"(?i)\b({joiners})\b", piece)
        for joint, part in zip([mark, *split[1::2]], split[::2], strict=True):
            if _words(part):
                yield joint.casefold(), part.strip()


def _answered(part: str, base: RuleBase) -> list[_Reading]:
    """A part such as "rust: no"."""
    symptom, colon, answer = part.rpartition(":")
    if not colon or not (found := _one(_words(symptom), symptom, base)):
        return []
    try:
        return [
            found
            if parse_flag(answer.strip())
            else replace(found, seen=None if found.seen is None else not found.seen, bare=False)
        ]
    except InputError:  # "noise: loud"
        return []


def _side_by_side(part: str, base: RuleBase) -> list[_Reading]:
    """One symptom, or two with nothing between them, as in "noisy without vibration"."""
    words = _words(part)
    if found := _one(words, part, base):
        return [found]
    for cut in range(1, min(len(words), _MOST_WORDS)):
        halves = words[:cut], words[cut:]
        # Anywhere but at the head of the second half, a negation could belong to either.
        plain = _bag([*halves[0], *halves[1][1:]]).isdisjoint(_class_of("negations") | _class_of("doubts"))
        if plain and all(_candidates(half, base) for half in halves):
            return [replace(one, bare=False) for half in halves if (one := _one(half, " ".join(half), base))]
    raise InputError(Problem(say('"{text}" is not a known symptom.', text=part[:60]), _nearest(words, base)))


def _candidates(words: Sequence[str], base: RuleBase) -> list[tuple[Bag, tuple[str, ...]]]:
    """The longest phrases that leave no word over which could change the sense."""
    bag, spare = _bag(words), _class_of("extras") | _class_of("negations") | _class_of("doubts")
    fitting = [(own, meant) for own, _, meant in phrases(base) if own <= bag and bag - own <= spare]
    longest = max((len(own) for own, _ in fitting), default=0)
    return [(own, meant) for own, meant in fitting if len(own) == longest]


def _one(words: Sequence[str], text: str, base: RuleBase) -> _Reading | None:
    if not (found := _candidates(words, base)):
        return None
    symptoms = list(dict.fromkeys(symptom for _, meant in found for symptom in meant))
    if len(symptoms) > 1:
        cause = say('"{text}" may mean {symptoms}.', text=text[:60], symptoms=any_of(symptoms))
        raise InputError(Problem(cause, say("Say which; `bearing-expert diagnose --symptoms` describes them.")))
    rest = _bag(words) - found[0][0]
    denials = sum(_stem(word) in _class_of("negations") for word in words) - len(found[0][0] & _class_of("negations"))
    seen = None if rest & _class_of("doubts") or denials > 1 else not denials
    return _Reading(symptoms[0], seen, not rest)


def _nearest(words: Sequence[str], base: RuleBase) -> str:
    spare = _class_of("extras") | _class_of("negations")
    own = _bag(words[:_MOST_WORDS]) - spare
    likeness: dict[str, float] = {}
    for bag, _, meant in phrases(base):
        if own and (known := bag - spare):
            best = [max(SequenceMatcher(None, word, one[:40]).ratio() for one in own) for word in known]
            score = (max(best) + sum(best) / len(best)) / 2
            likeness |= {symptom: max(score, likeness.get(symptom, 0)) for symptom in meant}
    ranked = sorted(likeness, key=lambda symptom: -likeness[symptom])
    near = [symptom for symptom in ranked[:_NEAREST] if likeness[symptom] >= _NEAR_ENOUGH] or ranked[:_NEAREST]
    listing = say("`bearing-expert diagnose --symptoms` lists them all.")
    return f"{say('The nearest are {symptoms}.', symptoms=', '.join(near))} {listing}" if near else listing
