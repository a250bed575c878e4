"""An evaluated candidate as a solution."""

from collections.abc import Iterator, Mapping
from typing import Any

from expert.case.statement import PLAIN_TYPES
from expert.catalogue.bearing import Bearing
from expert.designation import designate, identify
from expert.designation.housed_units import unit_name
from expert.designation.ordering import changed_alike, iso_with, options_in, two_singles
from expert.engine.base import RuleBase
from expert.engine.rule import ASIDE, GIVEN
from expert.errors import InputError
from expert.language import Joined
from expert.result import findings, inside
from expert.result.film import film_of, sliding_of
from expert.result.model import (
    BearingChoice,
    Cage,
    Check,
    Clearance,
    Fit,
    Heat,
    Life,
    Lubricant,
    Part,
    Seal,
    Solution,
    TemperatureWindow,
)
from expert.selection.drawing import drawing_of
from expert.selection.heat import heat_of
from expert.selection.mounting import SLEEVES, unit_named
from expert.selection.named_bearing import YOUR_FIGURES, Pinned, iso_reading
from expert.selection.position import Candidate, Position, source_of
from expert.selection.ring_class import Side, ring_class

_OPTIONS = ("clearance", "cage", "seal_material", "precision", "ring_temperature_limit", "arrangement")
_NO_HEAT = Heat.model_construct()
_WINDOWS = {
    "working": ("coldest", "temperature"),
    "rings": ("", "ring_temperature_limit"),
    "cage": ("cage_min_temperature", "cage_max_temperature"),
    "seal": ("seal_min_temperature", "seal_max_temperature"),
    "lubricant": ("lubricant_min_temperature", "lubricant_max_temperature"),
}


def to_order(row: Bearing, facts: Mapping[str, Any]) -> tuple[str, str | None]:
    """The ISO and GOST designations of a row with the choices made for it."""
    if row.type in PLAIN_TYPES:
        return row.designation, None
    options: dict[str, Any] = {key: facts.get(key) for key in _OPTIONS}
    if row.type == "insert_ball":  # makers share no suffixes for its options, apart from the clearance
        unit = unit_name(row.designation, _newer(facts, "housing_form") or "")
        name = unit[0] if unit else row.designation
        return name if options["clearance"] in (None, "CN") else f"{name}/{options['clearance']}", None
    pair = two_singles().get(options.pop("arrangement"), "") if _newer(facts, "sold_as_set") is False else ""
    if row.source == "adr" and (options["ring_temperature_limit"] or 0) <= 150:
        options["ring_temperature_limit"] = None  # ADR's standard
    special_fill = facts.get("special_fill") or "lubricant" + GIVEN in facts
    options["lubricant"] = facts.get("lubricant") if row.seal != "open" and special_fill else None
    options["material"] = "hybrid" if facts.get("insulation") == "hybrid" else None
    options["insulated"] = facts.get("insulation") == "coated"
    options["execution"] = _newer(facts, "execution")
    iso, gost = designate(row, **options)
    if gost is None and options.get("arrangement") not in (None, "single"):  # GOST orders these as two single bearings
        gost = designate(row, **options | {"arrangement": None})[1]
    return iso + pair, gost


def respelt(pinned: Pinned, changes: Mapping[str, Any]) -> tuple[str, str | None]:
    """The designation of the same bearing with other choices, and `gost` if it is written in that system."""
    assert pinned.identity
    marked = pinned.marked
    iso, gost = to_order(pinned.row, {**marked, **changes})
    if gost and pinned.identity.system == "gost":
        return gost + _two_singles_in(iso), "gost"
    if pinned.identity.system == "iso" and (own := iso_reading(pinned.identity)):
        changed = [key for key, value in changes.items() if value != marked.get(key)]
        return changed_alike(own, to_order(pinned.row, marked)[0], iso, changed), None
    return iso, None


def _two_singles_in(designation: str) -> str:
    return next((words for words in two_singles().values() if words in designation), "")


def _newer(facts: Mapping[str, Any], name: str) -> Any:
    """A fact newer than the release, whose name a house may own."""
    return facts.get(ASIDE + name, facts.get(name))


def designations(position: Position, candidate: Candidate) -> tuple[str, str | None]:
    pinned = position.pinned
    if pinned and (unit := unit_named(pinned)):
        return unit + pinned.designation.removeprefix(pinned.row.designation), None
    if pinned and (position.task == "review" or not pinned.row.design):
        return pinned.designation, pinned.identity.gost if pinned.identity else None
    return to_order(candidate.row, candidate.facts)


def on_unlisted_sleeve(candidate: Candidate) -> bool:
    """Then the shaft's diameter is unknown: it is the bore of the sleeve, and not of the bearing."""
    get = candidate.evaluation.get
    return get("bore_shape") in SLEEVES and not get("sleeve_shaft")


def checks_of(candidate: Candidate, base: RuleBase, *, passed: bool = True) -> list[Check]:
    checks = findings.checks(candidate.evaluation, base, passed=passed)
    return findings.worst_first(checks + findings.suitability(candidate.evaluation, base, checks))


def solution(position: Position, candidate: Candidate) -> Solution:
    base, evaluation = position.adviser.base, candidate.evaluation
    get, whole, drawn = candidate.facts.get, not position.adviser.brief, position.adviser.drawn

    def why(name: str) -> str:
        return str(findings.why(evaluation, name, base)) if whole or not applies(name) else ""

    def applies(name: str) -> bool:
        return not evaluation.inapplicable(name)

    def fit(seat: Side, size: str, ring: str) -> Fit:
        limits = {"upper_um": get(f"{seat}_upper"), "lower_um": get(f"{seat}_lower"), "ring_lower_um": get(ring)}
        ring_upper = 0.0 if ring in candidate.facts else None
        if (oversize := evaluation.get(ring.replace("lower", "upper"))) is not None:  # as inch tapered rings are made
            ring_upper, limits["ring_lower_um"] = oversize, 0.0
        if not applies(f"{seat}_fit"):
            return Fit.model_validate(
                {"applies": False, "reason": why(f"{seat}_fit"), **dict.fromkeys(["class", *limits])}
            )
        return Fit.model_validate(
            {
                "class": get(f"{seat}_fit"),
                "size_mm": get(size),
                "ring_upper_um": ring_upper,
                "ring_class": ring_class(seat, candidate) if whole else None,
                "reason": why(f"{seat}_fit"),
                **limits,
            }
        )

    bearing, on_sleeve = _bearing(position, candidate), evaluation.get("sleeve_shaft")
    shaft_fit = fit("shaft", base.name("sleeve_shaft" if on_sleeve else "bore"), "" if on_sleeve else "bore_lower")
    if on_unlisted_sleeve(candidate):
        unknown = ("size_mm", "upper_um", "lower_um", "ring_upper_um", "ring_lower_um")
        shaft_fit = shaft_fit.model_copy(update=dict.fromkeys(unknown))
    housing_fit = fit("housing", "outside_diameter", "outside_lower")
    drawing = drawing_of(position, candidate, shaft_fit, housing_fit) if drawn else None
    return Solution(
        bearing=bearing,
        parts=list(_parts(position, candidate, designations(position, candidate)[0], bearing)),
        shaft_fit=shaft_fit,
        housing_fit=housing_fit,
        drawing=drawing,
        clearance=Clearance(
            applies=applies("clearance"),
            group=get("clearance"),
            initial_min_um=get("initial_clearance_min"),
            initial_max_um=get("initial_clearance_max"),
            fit_loss_um=get("fit_loss"),
            thermal_loss_um=get("thermal_loss"),
            operating_min_um=get("operating_min"),
            operating_mean_um=get("operating_mean"),
            operating_max_um=get("operating_max"),
            reason=why("clearance"),
        ),
        cage=Cage(applies=applies("cage"), material=get("cage"), reason=why("cage")),
        seal=_seal(candidate, base),
        lubricant=_lubricant(candidate, base, whole),
        life=Life(
            radial_load_n=get("total_radial_load"),
            axial_load_n=get("axial_load"),
            equivalent_load_n=get("equivalent_load"),
            l10_h=get("l10_h"),
            a1=get("a1"),
            a_iso=get("a_iso"),
            modified_h=get("modified_life"),
            static_safety=get("static_safety"),
            required_h=get("life"),
            required_assumed=not evaluation.stated("life"),
            required_static_safety=get("required_static_safety"),
            sized_on="life" if get("motion", "rotating") == "rotating" else "static_safety",
        ),
        heat=heat_of(evaluation) if whole else _NO_HEAT,
        film=film_of(evaluation),
        sliding=sliding_of(evaluation, base),
        temperatures=[
            TemperatureWindow.model_validate({"part": part, "min_c": get(low), "max_c": get(high)})
            for part, (low, high) in _WINDOWS.items()
            if whole and high in candidate.facts
        ],
        load_distribution=inside.load_distribution(position.inside(candidate), base) if drawn else None,
        frequencies=inside.frequencies(position.inside(candidate)) if drawn else None,
        checks=checks_of(candidate, base, passed=whole),
        checklist=findings.notes(evaluation, base, to_tick=True) if whole else [],
        scope=evaluation.scope,
    )


def _bearing(position: Position, candidate: Candidate) -> BearingChoice:
    get, base = candidate.facts.get, position.adviser.base
    designation, gost = designations(position, candidate)
    if position.task == "review" and position.pinned and position.pinned.identity and "bearing" not in position.links:
        designation = position.pinned.identity.written or designation
    effects = () if position.pinned else candidate.evaluation.all_effects()
    merits = [rule for rule in effects if rule.prefer == "type" and rule.points > 0]
    reason = Joined("; ", (findings.spoken(rule, candidate.evaluation, base) for rule in merits))

    def to_ask(name: str) -> float | None:
        return candidate.evaluation.get(name) if position.task == "recommend" else None

    return BearingChoice(
        designation=designation,
        gost=gost,
        type=candidate.row.type,
        design=get("design"),
        arrangement=get("arrangement"),
        material=get("material"),
        bore_mm=get("bore"),
        outside_diameter_mm=get("outside_diameter"),
        width_mm=get("width"),
        dynamic_rating_n=get("dynamic_rating"),
        static_rating_n=get("static_rating"),
        ratings=get("ratings"),
        least_dynamic_rating_n=to_ask("needed_dynamic_rating"),
        least_static_rating_n=to_ask("needed_static_rating"),
        source=str(YOUR_FIGURES if position.case.stated("dynamic_rating") else source_of(candidate.row)),
        limiting_speed_rpm=get("speed_limit"),
        contact_angle_deg=get("contact_angle"),
        precision=get("precision"),
        reason=str(findings.why(position.case, "bearing", base) or (findings.AS_STATED if position.pinned else reason)),
    )


def _parts(position: Position, candidate: Candidate, designation: str, named: BearingChoice) -> Iterator[Part]:
    """The bearing, then each part that a rule has named. A designation that names a set orders the whole set."""
    pinned, facts = position.pinned, candidate.facts
    singly = pinned and pinned.designation == designation and "arrangement" not in pinned.choices
    if pair := _two_singles_in(designation):
        designation, singly = designation.replace(pair, ""), True
    if position.task == "review" and not position.adviser.brief:
        designation = _with_stated_choices(position) or designation
    if candidate.evaluation.get("unit"):  # the solution goes by the unit's name, and these are what it is made of
        designation = candidate.row.designation
    elif candidate.evaluation.get("sleeve"):
        designation = designation.partition(" + ")[0]
    gost = named.gost if designation == named.designation else _gost_of(designation, position)
    quantity = int(facts.get("bearing_count", 1)) if singly else 1
    yield Part(role="bearing", designation=designation, gost=gost, quantity=quantity)
    for name, part in position.adviser.base.parts.items():
        if name in facts:
            yield Part(role=part.role, designation=str(facts[name]), quantity=part.quantity)


def _gost_of(designation: str, position: Position) -> str | None:
    if position.adviser.brief:
        return None
    try:
        identity = identify(designation, position.adviser.catalogue, "iso")
    except InputError:
        return None
    return identity.gost


def _with_stated_choices(position: Position) -> str | None:
    """The name to order by, where the case states under keys of their own what its designation leaves out."""
    pinned, values = position.pinned, position.statement.values
    if not pinned or not pinned.identity or not pinned.row.design or pinned.row.type == "insert_ball":
        return None
    if "unknown_suffixes" in pinned.choices:  # they would be lost
        return None
    stated = {key: values[key] for key in _OPTIONS if key in values and key != "arrangement"}
    if values.get("insulation", "none") != "none" and "insulation" not in pinned.choices:
        return respelt(pinned, stated | {"insulation": values["insulation"]})[0]
    if values.get("seal", "open") != "open" and "seal" not in pinned.choices and pinned.row.seal != "open":
        return respelt(pinned, stated)[0]  # the row is the sealed one already
    if pinned.identity.system == "iso" and (reading := iso_reading(pinned.identity)):  # it keeps the maker's suffixes
        tapered = values.get("bore_shape", "cylindrical") != "cylindrical" and "bore_shape" not in reading.facts
        options = options_in(stated) | ({"bore_shape": "tapered"} if tapered else {})
        name, bare = iso_with(reading, options), iso_with(reading, {})
    else:
        name, bare = respelt(pinned, stated)[0], respelt(pinned, {})[0]
    return name if name != bare else None


def _seal(candidate: Candidate, base: RuleBase) -> Seal:
    facts, evaluation = candidate.facts, candidate.evaluation
    kind, external = facts.get("seal"), facts.get("external_seal")
    if evaluation.inapplicable("seal"):
        return Seal(applies=False, kind=None, material=None, reason=str(findings.why(evaluation, "seal", base)))
    if kind == "open":
        material = {"lip": facts.get("lip_material"), "gap": "steel", "labyrinth": "steel"}.get(external or "")
        reason = findings.why(evaluation, "external_seal", base)
        return Seal(kind=kind, material=material, external=external, reason=str(reason))
    merits = [rule for rule in evaluation.all_effects() if rule.prefer and "seal" in rule.reads and rule.points > 0]
    best = max(reversed(merits), key=lambda rule: rule.points, default=None)
    if evaluation.stated("seal"):
        reason = findings.why(evaluation, "seal", base)
    else:
        reason = findings.spoken(best, evaluation, base) if best else ""
    return Seal(kind=kind, material=facts.get("seal_material"), external=external, reason=str(reason))


def _lubricant(candidate: Candidate, base: RuleBase, whole: bool) -> Lubricant:
    get, evaluation = candidate.facts.get, candidate.evaluation
    named = findings.why(evaluation, "lubricant", base)
    of_its_kind = findings.why(evaluation, "lubrication", base) if get("lubrication") != "grease" else ""
    applies = not (evaluation.inapplicable("lubrication") or evaluation.inapplicable("lubricant"))
    return Lubricant(
        applies=applies,
        kind=get("lubrication"),
        name=get("lubricant"),
        description=str(get("lubricant_description")) if "lubricant_description" in candidate.facts else None,
        viscosity_mm2s=get("viscosity"),
        kappa=get("kappa"),
        interval_h=get("relubrication_interval"),
        quantity_g=get("relubrication_quantity"),
        grease_life_h=get("grease_life"),
        supply=get("oil_supply"),
        stated=named is findings.AS_STATED,
        reason=str(Joined("; ", dict.fromkeys([of_its_kind, named]))) if whole or not applies else "",
    )
