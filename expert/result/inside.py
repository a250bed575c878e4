"""What the rules of rules/inside concluded, as parts of a result."""

from expert.core.frequencies import defect_orders
from expert.core.ratings import RollingSet
from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation
from expert.result import findings
from expert.result.model import DefectOrders, Elements, Frequencies, LoadDistribution, Note, Preload

_PARTS = ("outer_ring", "inner_ring", "element", "cage")


def _elements(found: RollingSet, spread: float) -> Elements:
    return Elements(
        count=int(found.per_row),
        diameter_mm=found.diameter,
        pitch_diameter_mm=found.pitch_diameter,
        contact_angle_deg=found.contact_angle,
        estimated=spread > 0,
        spread_percent=spread,
    )


def _elements_of(evaluation: Evaluation) -> Elements:
    figures = map(evaluation.get, ("set_diameter", "set_count", "set_pitch", "nominal_angle"))
    return _elements(RollingSet(*figures), evaluation.get("geometry_spread"))


def orders_of(found: RollingSet, spread: float) -> Frequencies:
    """Of a bearing without a case, its inner ring turning."""
    return Frequencies(elements=_elements(found, spread), orders=DefectOrders(**defect_orders(found)._asdict()))


def frequencies(evaluation: Evaluation) -> Frequencies | None:
    get = evaluation.get
    if get("outer_ring_order") is None:
        return None
    return Frequencies(
        elements=_elements_of(evaluation),
        orders=DefectOrders(**{part: get(f"{part}_order") for part in _PARTS}),
        **{f"{part}_hz": get(f"{part}_frequency") for part in _PARTS},
    )


def load_distribution(evaluation: Evaluation, base: RuleBase) -> LoadDistribution | None:
    get = evaluation.get
    if not get("row_geometry") or not get("zone_steps"):
        return None
    preload = None
    if get("pair_stiffness"):
        figures = {
            "force_n": "preload_force",
            "lift_off_n": "lift_off_load",
            "axial_stiffness_n_per_um": "pair_stiffness",
        }
        reason = str(findings.why(evaluation, base.name("preload_class"), base))
        preload = Preload.model_validate(
            {"class": get("preload_class"), "reason": reason, **{field: get(name) for field, name in figures.items()}}
        )
    return LoadDistribution(
        elements=_elements_of(evaluation),
        element_load_n=get("element_load"),
        element_loads_n=get("element_loads", []),
        contact_stress_mpa=get("contact_stress"),
        radial_shift_um=get("radial_shift"),
        axial_shift_um=get("axial_shift"),
        radial_stiffness_n_per_um=get("radial_stiffness"),
        axial_stiffness_n_per_um=get("axial_stiffness"),
        clearance_um=get("zone_clearance"),
        reference_life_h=get("reference_life"),
        clearance_life_ratio=get("clearance_life_ratio"),
        tilt_life_ratio=get("tilt_life_ratio"),
        life_against_clearance=get("life_against_clearance", []),
        preload=preload,
        notes=[
            Note(topic=rule.note, text=str(findings.spoken(rule, evaluation, base)), source=str(rule.source))
            for rule in evaluation.effects
            if rule.note
        ],
    )
