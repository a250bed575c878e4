"""Diagnosing a failure, a list of them, and the steps of an interview about one."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from expert.adviser import Location, load_adviser, rule_base
from expert.api.advice import CaseLike, as_mapping
from expert.api.files import SETTINGS, InputFile
from expert.api.own_catalogue import remarks_on
from expert.api.several_files import files_as_rows
from expert.case.parser import folded, parse_case
from expert.case.statement import case_keys
from expert.diagnosis import result
from expert.diagnosis.examination import examine
from expert.diagnosis.questions import best_questions
from expert.diagnosis.words import by_short_name, with_seen
from expert.errors import InputError, Problem, did_you_mean
from expert.language import say
from expert.lists.diagnosed import diagnosed
from expert.lists.rows import ListResult, ListRow, Outcome, Progress, row_statement
from expert.result.diagnosis import Diagnosis, Inquiry

__all__ = ["Diagnosis", "Inquiry", "diagnose", "diagnose_list", "known_symptoms", "next_inquiry", "with_symptom"]


def diagnose(
    case: CaseLike, *, rules: Location = None, catalogue: Location = None, engine: str | None = None
) -> Diagnosis:
    """The causes of a failure, likeliest first, from its `symptoms` and as much of the design as the case gives.

    >>> diagnose({"symptoms": ["noisy", "washboard"]}).causes[0].id
    'electric_current'
    """
    adviser = load_adviser(rules, catalogue, engine)
    return result.diagnose(adviser, parse_case(as_mapping(case), adviser.base))


def diagnose_file(
    file: InputFile, *, explain: bool, rules: Location, catalogue: Location, engine: str | None
) -> Diagnosis:
    adviser = load_adviser(rules, catalogue, engine)
    return result.diagnose(adviser, file.statement(adviser.base), explain=explain)


def next_inquiry(case: CaseLike, *, rules: Location = None, catalogue: Location = None) -> Inquiry | None:
    """The question that best separates the leading causes, or None once one is clear or nothing more would help.

    Record the answer about a symptom with `with_symptom`, and any other under its `key`, as None if it is not known.
    """
    adviser = load_adviser(rules, catalogue, "builtin")
    return next(iter(best_questions(examine(adviser, parse_case(as_mapping(case), adviser.base)).first, 1)), None)


def with_symptom(case: CaseLike, symptom: str, seen: bool | None, *, rules: Location = None) -> dict[str, Any]:
    """The case with a symptom seen, looked for and not seen (False), or not to be told (None), whatever it said before.

    >>> with_symptom({"symptoms": "runs hot, rusty"}, "rust", False)
    {'symptoms': ['hot', 'not rust']}
    """
    base, case = rule_base(rules), as_mapping(case)
    key, symptoms = base.name("symptoms"), by_short_name(base, "symptom")
    if symptom not in symptoms:
        raise InputError(
            Problem(say('"{text}" is not a known symptom.', text=symptom[:60]), did_you_mean(symptom, symptoms), key)
        )
    entries = with_seen(parse_case(case, base).values.get(key, ()), symptom, seen, base)
    return {**{name: value for name, value in case.items() if folded(str(name)) != key}, key: entries}


def known_symptoms(*, rules: Location = None) -> dict[str, tuple[str, str]]:
    """The label and the meaning of each symptom, by its name."""
    base = rule_base(rules)
    facts = {symptom: base.facts[name] for symptom, name in by_short_name(base, "symptom").items()}
    return {symptom: (str(fact.label), str(fact.meaning)) for symptom, fact in facts.items()}


def diagnose_list(
    content: bytes,
    name: str = "list",
    *,
    settings: Mapping[str, Any] | None = None,
    rules: Location = None,
    catalogue: Location = None,
    engine: str | None = None,
    progress: Progress | None = None,
    sheet: str | None = None,
) -> ListResult[Diagnosis]:
    """Diagnose each row that has symptoms. The arguments are those of `expert.advise_list`."""
    from expert.lists.columns import dialect_of, read_list, units_taken
    from expert.reading.grid import row_place

    adviser = load_adviser(rules, catalogue, engine or "builtin")
    base, overlay = adviser.base, parse_case(settings or {}, adviser.base, place=SETTINGS)
    overridden = {*overlay.values, *overlay.declined}
    table = read_list(content, name, base, overridden, sheet, of_the_failure=True)
    if {*table.keys, *overridden}.isdisjoint(base.having("observation")):
        mend = say("No column gives it: add one, or use --set {key}=VALUE.", key=base.name("symptoms"))
        raise InputError(Problem(say("is missing."), mend, base.name("symptoms"), name))

    rows: list[ListRow[Diagnosis]] = []
    for row in table.rows:
        place = row_place(name, row.number)
        read = partial(row_statement, row.values, overlay, base, place, table.decimal, table.units)
        outcome = Outcome("bad_input", None, (row.problem,)) if row.problem else diagnosed(adviser, read, place)
        rows.append(ListRow(row.number, row.cells, *outcome))
        if progress:
            progress(len(rows), len(table.rows))
    return ListResult(
        "diagnose",
        name,
        table.headers,
        tuple(None if key in overridden else key for key in table.keys),
        rows,
        [*table.notes, *units_taken(table, base, overridden), *remarks_on(adviser.catalogue)],
        base.version,
        units_row=table.units_row,
        numeric=frozenset(key for key, fact in case_keys(base).items() if fact.type == "number"),
        dialect=dialect_of(content, table),
    )


def diagnose_files(
    files: Sequence[str | InputFile],
    *,
    settings: Mapping[str, Any],
    rules: Location,
    catalogue: Location,
    engine: str | None,
) -> ListResult[Diagnosis]:
    """Case files, or their paths, as the rows of a list."""
    adviser = load_adviser(rules, catalogue, engine or "builtin")
    return files_as_rows(files, "diagnose", settings, adviser, partial(diagnosed, adviser))
