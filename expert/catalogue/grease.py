"""The figures for grease that are read from tables: knowledge/factors/grease_*.csv."""

from collections.abc import Collection
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from expert.resources import knowledge_csv


class GreaseLifeFactors(NamedTuple):
    """a and b of NKE's grease service life."""

    a: float
    b: float
    judgement: str  # how the figures were extended to this series; empty where NKE gives them


class GreaseSpeedFactors(NamedTuple):
    """The highest n·dm for grease in mm/min, and the factor bf by which n·dm counts against the grease."""

    limit: float
    bf: float


def grease_speed_factors(
    type: str, series: str, c_over_p: float, services: Collection[str] = ()
) -> GreaseSpeedFactors | None:
    """The row of SKF p. 113, interpolated in C/P; None for a type that is not listed.

    `services` are those that hold among the ones that grease_speed.csv names.

    >>> grease_speed_factors("spherical_roller", "222", c_over_p=8)
    GreaseSpeedFactors(limit=200000.0, bf=2.0)
    """
    for row in _rows_for("grease_speed", type, series):
        if not row["service"] or row["service"] in services:
            limits = [(float(ratio), float(row[f"at_{ratio}"])) for ratio in (4, 8, 15)]
            return GreaseSpeedFactors(_interpolated(limits, c_over_p), float(row["bf"]))
    return None


def load_derating(load_ratio: float) -> float:
    """The factor on grease life at this P/C (SKF p. 246), interpolated.

    >>> load_derating(0.03), load_derating(0.125)
    (1.0, 0.5)
    """
    return _interpolated(_load_curve(), load_ratio)


@cache
def performance_factors() -> dict[str, float]:
    """How many times as long as standard grease each factory fill lasts, by its listed name (SKF p. 245).

    >>> performance_factors()["SKF GWB"]
    4.0
    """
    return {row["name"]: float(row["factor"]) for row in knowledge_csv("factors/grease_performance.csv")}


def grease_life_factors(type: str, series: str) -> GreaseLifeFactors | None:
    """a and b of NKE's grease service life; None for a type that is not listed.

    >>> grease_life_factors("cylindrical_roller", "NU 3")
    GreaseLifeFactors(a=65.0, b=18.0, judgement='')
    """
    for row in _rows_for("grease_life", type, series):
        return GreaseLifeFactors(float(row["a"]), float(row["b"]), row["judgement"])
    return None


@cache
def _load_curve() -> list[tuple[float, float]]:
    return [(float(row["load_ratio"]), float(row["factor"])) for row in knowledge_csv("factors/grease_load.csv")]


@cache
def _rows_for(name: str, type: str, series: str) -> list[dict[str, str]]:
    digits = "".join(filter(str.isdigit, series))
    return [row for row in _table(name) if row["type"] == type and digits in (row["series"].split() or [digits])]


@cache
def _table(name: str) -> list[dict[str, str]]:
    return knowledge_csv(f"factors/{name}.csv")


def _interpolated(points: list[tuple[float, float]], x: float) -> float:
    """Beyond either end the end point holds."""
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            return y0 + (y1 - y0) * max(x - x0, 0) / (x1 - x0)
    return points[-1][1]
