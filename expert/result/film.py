"""The figures of a plain bearing, read off an evaluation."""

from expert.engine.base import RuleBase
from expert.engine.evaluation import Evaluation
from expert.result.findings import why
from expert.result.model import Film, Sliding


def film_of(evaluation: Evaluation) -> Film | None:
    get = evaluation.get
    if get("type") != "journal":
        return None
    return Film(
        sommerfeld=get("sommerfeld"),
        eccentricity=get("eccentricity"),
        least_um=get("least_film"),
        needed_um=get("needed_film"),
        attitude_deg=get("attitude_angle"),
        clearance_um=get("film_clearance"),
        best_clearance_um=get("best_clearance"),
        friction_coefficient=get("friction_coefficient"),
        viscosity_mm2s=get("film_viscosity"),
        temperature_c=get("film_temperature"),
        temperature_rise_k=get("oil_rise"),
        flow_l_min=get("side_flow"),
    )


def sliding_of(evaluation: Evaluation, base: RuleBase) -> Sliding | None:
    get = evaluation.get
    if get("element") != "sliding":
        return None
    lined = get("type") != "journal"
    return Sliding(
        lining=get("lining") if lined else None,
        reason=str(why(evaluation, base.name("lining"), base)) if lined else "",
        pressure_mpa=get("bearing_pressure"),
        speed_m_s=get("sliding_speed"),
        pv_mpa_m_s=get("pv"),
    )
