"""The review of one position, and the corrected design and fixes that end any review."""

from collections.abc import Mapping, Sequence

from expert.engine.trace import Trace
from expert.fixes.correction import corrected
from expert.fixes.fitting import fitting
from expert.fixes.machining import machining
from expert.fixes.shares import share
from expert.fixes.trials import FAIL, UNKNOWN, Bench, Design, Spot, Trial, of_end
from expert.fixes.wording import NO_FIX, fix_in_words, steps
from expert.language import say
from expert.result import findings
from expert.result.model import Check, Corrected, Result, Status
from expert.selection.drawing import drawn
from expert.selection.position import Position
from expert.selection.result_fields import common_fields
from expert.selection.search import Selection
from expert.selection.solution import checks_of, designations, respelt, solution


def reviewed(position: Position, *_limits_of_a_search: object) -> Selection:
    return Selection(position, position.as_stated())


def review(selection: Selection, trace: Trace | None) -> Result:
    result = judged(selection, trace)
    if result.status in ("warn", "fail"):
        assert selection.bearing
        bench = Bench(Trial({}, [(selection.position, selection.bearing)]))
        result.corrected = correct(bench, {0: result.solutions[0].checks})
    return result


def judged(selection: Selection, trace: Trace | None) -> Result:
    """The findings, without their fixes."""
    position, candidate, _ = selection
    assert candidate
    found = solution(position, candidate)
    if trace:
        trace.record(drawn(position, candidate))
    fields = common_fields(position, candidate.evaluation)
    return Result(status=findings.status(found.checks, candidate.evaluation), solutions=[found], rejected=[], **fields)


def correct(bench: Bench, checks: Mapping[int | None, Sequence[Check]]) -> Corrected:
    """Finds the corrected design, and writes its share into each open check of each end."""
    original, best = bench.original, corrected(bench)
    for end, own in checks.items():
        for check in filter(findings.is_open, own):
            if fix := share(bench, best, Spot(end, check.id)):
                check.fix = str(fix_in_words(Spot(end, check.id), fix, original))
                if end is None:
                    check.fix_changes = bench.case_changes(fix.edits)
                elif all(spot.end == end for spot in fix.edits):  # a support's fix holds the keys of that support
                    check.fix_changes = of_end(end, fix.edits)
            elif bench.base.checks[check.id].remedies:
                check.fix = str(NO_FIX)
    lives = [candidate.facts["l10_h"] for _, candidate in best.ends if "l10_h" in candidate.facts]
    return Corrected(
        changes=bench.case_changes(best.edits),
        status=_status(best),
        bearings=[_to_order(design, best, end) for end, design in enumerate(best.ends)],
        steps=[str(step) for step in steps(best, original)],
        machining=[
            work.model_copy(update={"support": end + 1}) if best.whole else work
            for end, designs in enumerate(zip(original.ends, best.ends, strict=True))
            for work in (*machining(*designs), *fitting(*designs))
        ],
        remaining=_remaining(best, original),
        l10_h=min(lives, default=None),
        estimated=any(candidate.facts.get("ratings") == "estimated" for _, candidate in best.ends),
    )


def _status(trial: Trial) -> Status:
    if trial.findings:
        return "fail" if FAIL in trial.findings.values() else "warn"
    return findings.worst(findings.status([], candidate.evaluation) for _, candidate in trial.ends)


def _to_order(design: Design, trial: Trial, end: int) -> str:
    """With the suffix of each choice that has changed, also where the case keeps that under a key of its own."""
    position, pinned = design[0], design[0].pinned
    marks = {*position.adviser.base.having("suffix", "implied"), "insulation"}
    unmarked = pinned and pinned.identity and (of_end(end, trial.edits).keys() & marks) - pinned.choices.keys()
    stated = {key: value for key, value in position.statement.values.items() if key in marks}
    if pinned and unmarked and pinned.row.design and pinned.row.type != "insert_ball":
        if "arrangement" not in pinned.choices:
            stated["sold_as_set"] = design[1].evaluation.get("sold_as_set")
        return respelt(pinned, stated)[0]
    if pinned and pinned.identity and pinned.identity.system == "gost" and Spot(end, "bearing") in trial.edits:
        return str(trial.edits[Spot(end, "bearing")])  # its ISO form may be no maker's
    return designations(*design)[0]


def _remaining(trial: Trial, original: Trial) -> list[Check]:
    spots = [*trial.findings, *(spot for spot in original.findings if trial.gravity(spot) == UNKNOWN)]
    base, found = original.ends[0][0].adviser.base, []
    for end in dict.fromkeys(spot.end for spot in spots):
        if end is None:
            own = findings.checks(trial.evaluation(end), base, whole_shaft=True)
        else:
            own = checks_of(trial.ends[end][1], base, passed=not original.ends[0][0].adviser.brief)
        for check in (one for one in own if Spot(end, one.id) in spots):
            if trial.whole and end is not None:
                title = say("{check}, support {number}", check=check.title, number=end + 1)
                found.append(check.model_copy(update={"title": title}))
            else:
                found.append(check)
    return findings.worst_first(found)
