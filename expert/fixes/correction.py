"""The search for one design that fixes all findings together, with the duty left as stated.

It keeps each change that leaves fewer findings. Another bearing is sought only for what that leaves over.
"""

from collections.abc import Iterator

from expert.fixes.options import as_advised, least_rating, remedies
from expert.fixes.other_bearings import Replacement, replacements
from expert.fixes.trials import FAIL, UNKNOWN, WARN, Bench, Edits, Spot, Trial, at, findings_of


def corrected(bench: Bench) -> Trial:
    """The best design found, which is the original if no change helps."""
    best = _settled(bench, bench.original, None)  # the layout first, since it shares out the thrust
    for _ in best.ends:  # a change at one end of a shaft may load the other
        before = best
        for end in range(len(best.ends)):
            best = _corrected_end(bench, best, end)
        best = _corrected_shaft(bench, best)
        if best is before or not best.findings:
            break
    return _as_now_advised(bench, best)


def _as_now_advised(bench: Bench, trial: Trial) -> Trial:
    """A later change can make an earlier one too much: C4 for two tight fits, of which one was then eased."""
    for end, key in list(trial.edits):
        if end is not None and (changes := as_advised(key, *trial.ends[end])):
            tried = bench.trial(trial.edits | at(end, changes))
            if tried and bench.badness(tried) <= bench.badness(trial):
                trial = tried
    return trial


def is_duty(key: str, bench: Bench) -> bool:
    policy = bench.policy
    return bench.base.facts[key].group in policy.listed("fix.service_groups") or key in policy.listed("fix.kept_keys")


def options(bench: Bench, trial: Trial, spot: Spot, key: str) -> Iterator[Edits]:
    if spot.end is None:
        return bench.shaft_options(trial, key, spot.name)
    return (at(spot.end, changes) for changes in remedies(key, spot.name, *trial.ends[spot.end]))


def _corrected_shaft(bench: Bench, trial: Trial) -> Trial:
    best = _settled(bench, trial, None)
    calls_for_bearings = any("bearing" in bench.base.checks[spot.name].remedies for spot, _ in _at(best, None))
    if best.whole and (calls_for_bearings or FAIL in best.findings.values()):  # no end can fix it alone
        for edits in bench.shaft_options(best, "bearing", ""):
            if found := bench.trial(best.edits | edits):
                for end in range(len(found.ends)):
                    found = _settled(bench, found, end)
                best = min(best, found, key=bench.badness)
    return best


def _corrected_end(bench: Bench, start: Trial, end: int) -> Trial:
    too_small = any(grave == FAIL and _takes_a_bearing(bench, start, spot) for spot, grave in _at(start, end))
    best = start if too_small else _settled(bench, start, end)
    for search in bench.policy.listed("fix.bearing_searches"):
        if not _worth(bench, best, end, search):
            continue
        for replacement in replacements(search, *start.ends[end]):
            found = _replaced(bench, start, end, replacement, best)
            if search in bench.policy.listed("fix.searches_that_keep_grease") and _brings_oil(bench, start, found, end):
                continue
            best = found
            if not _worth(bench, best, end, search):
                break
    return _settled(bench, start, end) if too_small and best is start else best


def _at(trial: Trial, end: int | None) -> list[tuple[Spot, int]]:
    return [(spot, grave) for spot, grave in trial.findings.items() if spot.end == end]


def _worth(bench: Bench, trial: Trial, end: int, search: str) -> bool:
    """Whether what is left at this end justifies this search. Any failure may be that of the wrong kind of bearing."""
    for_warnings = search in bench.policy.listed("fix.searches_for_warnings")
    slight = bench.policy.listed("fix.warnings_that_keep_the_bearing")
    return any(
        grave == FAIL
        or (spot.name == "life" and _far_too_short(bench, trial, end))
        or (for_warnings and spot.name not in slight and "bearing" in bench.base.checks[spot.name].remedies)
        for spot, grave in _at(trial, end)
    )


def _far_too_short(bench: Bench, trial: Trial, end: int) -> bool:
    facts = trial.evaluation(end).facts
    least = bench.policy.number("fix.failing_life_share") * facts.get("life", 0)
    return bool(facts.get("governing_life", least) < least)


def _brings_oil(bench: Bench, start: Trial, trial: Trial, end: int) -> bool:
    """Whether it goes over to oil, though the old bearing had no finding that oil might fix."""
    kinds = tuple(one.evaluation(end).facts.get("lubrication") for one in (start, trial))
    of_findings = (bench.base.checks[spot.name].remedies for spot, _ in _at(start, end))
    return kinds == ("grease", "oil") and not any("lubrication" in keys for keys in of_findings)


def _replaced(bench: Bench, start: Trial, end: int, replacement: Replacement, best: Trial) -> Trial:
    """The best design so far, or a better one with this bearing."""
    left = [grave for _, grave in _at(best, end)]
    warnings = len(findings_of(replacement.found.evaluation))
    if FAIL not in left and warnings >= len(left):
        return best
    for changes in (replacement.least, replacement.advised):
        if trial := bench.trial(start.edits | at(end, changes)):
            trial = _settled(bench, trial, end)
            best = min(best, trial, key=bench.badness)
            if len(graves := [grave for _, grave in _at(trial, end)]) <= warnings and FAIL not in graves:
                break
    return best


def _takes_a_bearing(bench: Bench, trial: Trial, spot: Spot) -> bool:
    """Whether no change to the rest of the design can help. No lubricant lengthens a basic life."""
    facts = trial.evaluation(spot.end).facts
    if spot.name == "life" and facts.get("life_basis") != "modified":
        return bool(facts.get("basic_life", float("inf")) < facts.get("life", 0))
    return [key for key in bench.base.checks[spot.name].remedies if not is_duty(key, bench)] == ["bearing"]


def _settled(bench: Bench, trial: Trial, end: int | None) -> Trial:
    """With each finding of this end fixed that can be, on the same bearing."""
    seen: dict[Spot, Trial] = {}  # a finding is worth another try once something else has changed
    while waiting := [spot for spot, _ in _at(trial, end) if seen.get(spot) is not trial]:
        spot = min(waiting, key=lambda one: one in seen)
        trial = seen[spot] = _step(bench, trial, spot, follow_up=True)
    return trial


def _step(bench: Bench, trial: Trial, spot: Spot, *, follow_up: bool) -> Trial:
    """The first change that fixes a finding and brings no other, or else the best, with what it calls for in turn."""
    best, idle = trial, []
    for tried in _attempts(bench, trial, spot):
        if tried.gravity(spot) >= trial.gravity(spot) or _only_silenced(bench, trial, tried, spot):
            idle.append(tried)
            continue
        for other in tried.worse_than(trial) if follow_up else ():
            tried = _step(bench, tried, other, follow_up=False) if other in tried.findings else tried
        best = min(best, tried, key=bench.badness)
        if best is tried and not tried.gravity(spot) and not tried.worse_than(trial):
            return best
    if follow_up and best.gravity(spot) == FAIL:  # it may have two causes
        for first in idle[: bench.policy.count("fix.first_steps")]:
            second = _step(bench, first, spot, follow_up=False)
            if second.gravity(spot) < FAIL:
                best = min(best, second, key=bench.badness)
            if best.gravity(spot) < WARN:
                break
    return best


def _only_silenced(bench: Bench, trial: Trial, tried: Trial, spot: Spot) -> bool:
    """The check now asks for a figure, but what it judged is no better."""
    name = bench.base.checks[spot.name].value
    before, after = (one.evaluation(spot.end) for one in (trial, tried))
    if before.facts.get("lubrication") == "oil" and after.stated("lubrication") and not before.stated("lubrication"):
        return False  # it was judged with the oil that it needs, and that is now part of the design
    return tried.gravity(spot) == UNKNOWN and before.facts.get(name) == after.facts.get(name)


def _attempts(bench: Bench, trial: Trial, spot: Spot) -> Iterator[Trial]:
    of_a_shaft = spot.end is None  # there the layout and each support's job are part of the design
    if spot.end is not None and trial.gravity(spot) == WARN and spot.name in bench.policy.listed("fix.by_rating"):
        for changes in least_rating(spot.name, trial.ends[spot.end][1]):
            yield from filter(None, [bench.trial(trial.edits | at(spot.end, changes))])
    if not of_a_shaft and _takes_a_bearing(bench, trial, spot):
        return
    for key in bench.base.checks[spot.name].remedies:
        if key != "bearing" and (of_a_shaft or not is_duty(key, bench)):
            for edits in options(bench, trial, spot, key):
                if len(bench.tried) > bench.policy.count("fix.most_trials") * len(trial.ends):
                    return
                if tried := bench.trial(trial.edits | edits):
                    yield tried
