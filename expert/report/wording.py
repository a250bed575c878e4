"""The parts of a result in the notation of a drawing. Every report takes its words from here."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeVar

from expert.core.rounding import rounded_up
from expert.language import Locale, Message, Plural, Quantity, Unit, Words, say
from expert.language.locale import current
from expert.language.notation import WithNote, bearing_name, fit_name, gost_leads
from expert.language.notation import named as named
from expert.reading.text import printable as printable
from expert.report.limits import converted_diameters, seat_limits
from expert.report.plain import plain_lines
from expert.report.vocabulary import PART_ROLES, choice
from expert.report.vocabulary import words as words
from expert.result.model import (
    Assumption,
    BearingChoice,
    Cage,
    Check,
    Clearance,
    Fit,
    Life,
    Lubricant,
    Obstacle,
    Result,
    Seal,
    ShaftResult,
    Solution,
)

CONFIRM = WithNote(Message("Confirm the design against the maker's current data."))
RELAX = Message("Each of these changes has been tried, and gives a solution:")
NO_RELAXATION = Message("No single change gives one. Share the load among more bearings, or ask a maker.")
_LONGEST_LIFE = 1e6  # hours; beyond it a life figure means only that fatigue is not the limit
_Decided = TypeVar("_Decided", Fit, Clearance, Cage, Seal)


class Line(NamedTuple):
    """One decision of a solution. `fact` is what `explain --why` takes, or empty if it takes nothing."""

    fact: str
    title: str
    value: str
    reason: str
    applies: bool = True

    @property
    def brief(self) -> str:
        """The value, for a place that has no room for reasons."""
        return self.value if self.applies else not_applicable(self.reason)


def capital(words: Words) -> str:
    """`capitalize` would lower the rest, and turn "catalogue Y" into another symbol."""
    text = str(words)
    return text[:1].upper() + text[1:]


def not_applicable(reason: str = "") -> str:
    return say("not applicable ({reason})", reason=reason) if reason else say("not applicable")


def millimetres(length: float) -> Quantity:
    """A size as a drawing gives it, without its unit."""
    return Quantity(length, "mm", "g", bare=True)


def signed(micrometres: float) -> str:
    """
    >>> signed(18), signed(-4.5), signed(0)
    ('+18', '−4.5', '0')
    """
    return str(Quantity(micrometres, "µm", "+g", bare=True)) if micrometres else "0"


def hours(value: float) -> str:
    if value > _LONGEST_LIFE:
        return say("over {life}", life=Quantity(_LONGEST_LIFE, "h"))
    return str(Quantity(value, "h"))


def force(newtons: float | None) -> str:
    return say("unknown") if newtons is None else str(Quantity(newtons, "N"))


def size(bearing: BearingChoice) -> str:
    bore, outside, width = bearing.bore_mm, bearing.outside_diameter_mm, bearing.width_mm
    if bore and width and outside is None:
        return say("bore {bore}, width {width}", bore=Quantity(bore, "mm", "g"), width=Quantity(width, "mm", "g"))
    if bore is None or outside is None or width is None:
        return say("bore {bore}", bore=Quantity(bore, "mm", "g")) if bore else say("size unknown")
    return f"{millimetres(bore)} × {millimetres(outside)} × {Quantity(width, 'mm', 'g')}"


def is_pair(bearing: BearingChoice) -> bool:
    return bearing.arrangement not in (None, "single")


def slides_inside(bearing: BearingChoice) -> bool:
    """Whether its rollers are free to slide along a raceway, so that it cannot hold the shaft lengthwise."""
    if bearing.type == "cylindrical_roller":
        return bearing.design in ("NU", "N", "NN", "NNU")
    return bearing.type in ("needle_roller", "wound_roller", "toroidal_roller")


def kind(bearing: BearingChoice) -> str:
    """The type and size, such as "deep groove ball, 35 × 80 × 21 mm"."""
    name = words(bearing.type)
    if bearing.material not in (None, "bearing_steel"):
        name = say("{material} {type}", material=words(bearing.material), type=name)
    if is_pair(bearing):
        return say("{type}, {pair}, each {size}", type=name, pair=words(bearing.arrangement), size=size(bearing))
    if slides_inside(bearing):
        return say("{type}, {size}, cannot locate", type=name, size=size(bearing))
    return f"{name}, {size(bearing)}"


def nearest(obstacle: Obstacle) -> str:
    return bearing_name(obstacle.nearest or "", obstacle.nearest_gost)


def gost(bearing: BearingChoice) -> str:
    """The GOST number, where the designation is not that already."""
    if gost_leads():
        return ""
    return say("GOST {number}", number=bearing.gost) if bearing.gost and bearing.gost != bearing.designation else ""


def ratings(bearing: BearingChoice) -> str:
    both = ("C", bearing.dynamic_rating_n), ("C0", bearing.static_rating_n)
    known = ", ".join(f"{symbol} {force(value)}" for symbol, value in both if value)
    if bearing.type in ("journal", "bush"):
        return say("no load ratings apply")
    if not known:
        return say("ratings unknown")
    if bearing.ratings == "estimated":
        return say("{ratings} (ESTIMATED)", ratings=known)
    if bearing.ratings == "typical":
        return say("{ratings} (typical)", ratings=known)
    return say("{ratings} (given)", ratings=known) if bearing.ratings == "given" else known


def least_ratings(bearing: BearingChoice) -> str:
    """What the ordered part must have, whoever makes it."""
    both = ("C", bearing.least_dynamic_rating_n), ("C0", bearing.least_static_rating_n)
    return ", ".join(f"{symbol} ≥ {Quantity(rounded_up(value), 'N', bound='least')}" for symbol, value in both if value)


def fit(seat: Fit) -> str:
    if seat.class_ is None:
        return say("unknown")
    name = f"Ø{millimetres(seat.size_mm)} {fit_name(seat.class_, seat.ring_class)}" if seat.size_mm else seat.class_
    if seat.upper_um is None or seat.lower_um is None:
        return name
    if diameters := converted_diameters(seat):
        return f"{name} ({seat_limits(*diameters)})"
    return f"{name} ({signed(seat.upper_um)}/{signed(seat.lower_um)} {Unit('µm')})"


def role(name: str | None) -> str:
    """Of a support. A layout has choices of the same names, which another language words differently."""
    return choice("support_role", name) if name else say("unknown")


def clearance_group(play: Clearance) -> str:
    return choice("clearance", play.group) if play.group == "adjusted" else play.group or ""


def layout(result: ShaftResult) -> str:
    return f"{words(result.layout)}, {choice('facing', result.facing)}" if result.facing else words(result.layout)


def parts(solution: Solution) -> str:
    """What is ordered besides the bearing."""
    return "; ".join(
        f"{Quantity(part.quantity, form='.0f')} × {part.designation} ({PART_ROLES[part.role]})"
        for part in solution.parts
        if part.role != "bearing"
    )


def lines(solution: Solution) -> list[Line]:
    """A plain bearing has lines of its own, in place of the many that do not apply to it."""
    kind, *choices, life = every_line(solution)
    if not solution.sliding:
        return [kind, *choices, life]
    own = [Line(*fields) for fields in plain_lines(solution.sliding, solution.film)]
    return [kind, *(line for line in choices if line.applies and line.fact == "lubricant" and solution.film), *own]


def every_line(solution: Solution) -> list[Line]:
    life_fact = "governing_life" if solution.life.sized_on == "life" else "static_safety"
    return [
        Line("type", say("Type"), ratings(solution.bearing), solution.bearing.reason),
        _line("shaft_fit", say("Shaft"), solution.shaft_fit, fit),
        _line("housing_fit", say("Housing"), solution.housing_fit, fit),
        _line("clearance", say("Clearance"), solution.clearance, _clearance),
        _line("cage", say("Cage"), solution.cage, _cage),
        _line("seal", say("Seal"), solution.seal, _seal),
        _lubricant_line(solution.lubricant),
        Line(life_fact, say("Life"), *_life(solution.life)),
    ]


def choices_in_brief(solution: Solution) -> dict[str, str]:
    """What a table shows of the fits, clearance, cage, seal and lubricant. It is much quicker than `every_line`."""
    classes: dict[str, tuple[Fit | Clearance | Cage | Seal | Lubricant, str]] = {
        "shaft_fit": (solution.shaft_fit, solution.shaft_fit.class_ or say("unknown")),
        "housing_fit": (solution.housing_fit, solution.housing_fit.class_ or say("unknown")),
        "clearance": (solution.clearance, clearance_group(solution.clearance) or say("unknown")),
        "cage": (solution.cage, _cage(solution.cage) if solution.cage.applies else ""),
        "seal": (solution.seal, _seal(solution.seal) if solution.seal.applies else ""),
        "lubricant": (solution.lubricant, _lubricant_name(solution.lubricant)),
    }
    return {fact: text if one.applies else not_applicable(one.reason) for fact, (one, text) in classes.items()}


def _line(fact: str, title: str, decision: _Decided, shown: Callable[[_Decided], str]) -> Line:
    return Line(
        fact, title, shown(decision) if decision.applies else not_applicable(), decision.reason, decision.applies
    )


def _clearance(play: Clearance) -> str:
    if play.operating_min_um is None or play.operating_mean_um is None or play.operating_max_um is None:
        return clearance_group(play) or say("unknown")
    running = (play.operating_min_um, play.operating_mean_um, play.operating_max_um)
    figures = "/".join(signed(round(value)) for value in running)
    return say("{group} (runs at {figures} {unit})", group=play.group, figures=figures, unit=Unit("µm"))


def _cage(cage: Cage) -> str:
    return say("none (full complement)") if cage.material == "none" else words(cage.material)


def _seal(seal: Seal) -> str:
    if seal.kind == "shield":
        return choice("seal", seal.kind)
    if seal.kind in ("low_friction", "contact"):
        return f"{choice('seal', seal.kind)}, {words(seal.material)}"
    if seal.external == "lip":
        return say("open, with {material} lip seal", material=words(seal.material))
    if seal.external == "none":
        return say("open, with no seal")
    return say("open, with {seal}", seal=words(seal.external))


def _lubricant_name(lubricant: Lubricant) -> str:
    name = lubricant.name or say("your own")
    if lubricant.description and not lubricant.stated:
        name = say("{description}, e.g. {name}", description=lubricant.description, name=name)
    return name


def _lubricant_line(lubricant: Lubricant) -> Line:
    if not lubricant.applies:
        return Line("lubricant", say("Lubricant"), not_applicable(), lubricant.reason, applies=False)
    details = [lubricant.reason]
    if lubricant.kappa:
        details.append(f"κ = {Quantity(lubricant.kappa, form=2)}")
    if lubricant.supply:
        details.append(words(lubricant.supply))
    if lubricant.interval_h is not None and lubricant.quantity_g:
        amount, interval = Quantity(lubricant.quantity_g, "g", 2), Quantity(lubricant.interval_h, "h", 2)
        details.append(say("regrease {amount} every {interval}", amount=amount, interval=interval))
    elif lubricant.grease_life_h is not None:
        details.append(say("lasts about {life}", life=Quantity(lubricant.grease_life_h, "h", 2)))
    return Line(
        "lubricant", capital(words(lubricant.kind)), _lubricant_name(lubricant), "; ".join(filter(None, details))
    )


def _life(life: Life) -> tuple[str, str]:
    a1, factor = life.a1 or 1, Quantity(life.static_safety or 0, form=2)
    safety = say("static safety {safety}", safety=factor) if life.static_safety else ""
    if life.sized_on == "static_safety":
        if safety and life.required_static_safety:
            needed = Quantity(life.required_static_safety, form="g")
            safety = say("static safety {safety} against {needed}", safety=factor, needed=needed)
        reasons = [say("it hardly turns, so it is sized on static safety")]
        if life.l10_h:
            reasons.append(say("basic life {life}", life=hours(a1 * life.l10_h)))
        return safety or say("unknown"), "; ".join(reasons)
    if life.l10_h is None or life.equivalent_load_n is None:
        return say("no load") if life.equivalent_load_n == 0 else say("unknown"), safety
    value, load = hours(a1 * life.l10_h), force(life.equivalent_load_n)
    if life.required_h:
        lives = {"life": value, "needed": Quantity(life.required_h, "h")}
        if life.required_assumed:
            value = say("{life} against {needed} assumed", **lives)
        else:
            value = say("{life} against {needed} asked", **lives)
    if a1 == 1:
        basic = say("basic life at P = {load}", load=load)
    else:
        basic = say("basic life with a1 = {a1} at P = {load}", a1=Quantity(a1, form="g"), load=load)
    modified = say("modified {life}", life=hours(life.modified_h)) if life.modified_h else ""
    return value, "; ".join(filter(None, [basic, modified, safety]))


def assumed_items(assumptions: Sequence[Assumption]) -> list[str]:
    """Demands that were merely absent are named together."""
    plain, locale = {"rotation_factor": 1, "life_basis": "both", "precision": "normal"}, current()
    items = [
        _item(one.label, one.shown, locale) if one.label else one.text
        for one in assumptions
        if one.value is not False and plain.get(one.fact) != one.value
    ]
    if any(one.value is False for one in assumptions):
        items.append(say("no special demands"))
    return items


@lru_cache(maxsize=1024)
def _item(label: str, shown: str, locale: Locale) -> str:
    return say("{label} {value}", label=label, value=shown)


def assumed(assumptions: Sequence[Assumption]) -> str:
    """In one sentence."""
    return "; ".join(assumed_items(assumptions)) + "."


def all_checks(result: Result) -> list[Check]:
    """The checks of the first solution, or of a shaft and both its supports."""
    if isinstance(result, ShaftResult):
        return [*result.checks, *(check for support in result.supports for check in all_checks(support))]
    return result.solutions[0].checks if result.solutions else []


def verdict(result: Result) -> str:
    """A review's outcome in a line. Checks that are unknown are counted, since they are not passed."""
    counts = Counter("waived" if check.waiver else check.status for check in all_checks(result))
    if result.status == "ok" and counts.keys() == {"pass"}:
        return str(Plural("Its {count} check passes", "All {count} checks pass", counts["pass"]))
    tallies = [
        Plural("{count} check fails", "{count} checks fail", counts["fail"]),
        Plural("{count} check warns", "{count} checks warn", counts["warn"]),
        Plural("{count} finding is waived", "{count} findings are waived", counts["waived"]),
        Plural("{count} check cannot be made", "{count} checks cannot be made", counts["unknown"]),
        Plural("{count} check passes", "{count} checks pass", counts["pass"]),
    ]
    if result.status == "fail":
        head = say("FAILS")
    elif result.status == "warn":
        head = say("Passes with warnings")
    elif result.status == "not_judged":
        head = say("NOT JUDGED, since too little is stated")
    else:
        head = say("No fault found") if counts["unknown"] else say("Passes")
    return f"{head}: {', '.join(str(tally) for tally in tallies if tally.number)}"
