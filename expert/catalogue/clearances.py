"""Internal clearance before mounting, as (min, max) in µm: knowledge/clearances/."""

from functools import cache, lru_cache

from expert.resources import knowledge_csv

GROUPS = ("C2", "CN", "C3", "C4", "C5")


def radial_clearance(
    type: str, bore: float, group: str, bore_shape: str = "cylindrical", design: str = ""
) -> tuple[int, int] | None:
    """The radial clearance of a group; None where no table has the type, bore or group.

    A bearing on a sleeve has a tapered bore. `design` picks another table of index.csv, such as "matched" rings;
    one that has no table of its own reads the type's ordinary one.

    >>> radial_clearance("deep_groove_ball", 35, "C3"), radial_clearance("cylindrical_roller", 55, "CN")
    ((15, 33), (40, 70))
    """
    return _clearance("radial", type, bore, group, "cylindrical" if bore_shape == "cylindrical" else "tapered", design)


def axial_clearance(type: str, bore: float, group: str, design: str = "") -> tuple[int, int] | None:
    """The axial clearance of a four-point bearing, or of a "double_row" or "split_inner_ring" angular contact one.

    >>> axial_clearance("four_point_ball", 50, "CN")
    (75, 125)
    """
    return _clearance("axial", type, bore, group, "cylindrical", design)


def adr_clearance(code: str, bore: float, series: str = "") -> tuple[int, int] | None:
    """The radial clearance of an ADR code, "1" to "6" or "normal". `series` is "618" or a thin section such as "A6".

    >>> adr_clearance("3", bore=6), adr_clearance("normal", bore=50.8, series="A6")
    ((5, 10), (10, 22))
    """
    for row in _table("adr"):
        if series in (row["series"].split() or [""]) and _covers(row, bore):
            return _range(row, code)
    return None


@lru_cache(maxsize=4096)
def _clearance(
    direction: str, type: str, bore: float, group: str, bore_shape: str, design: str
) -> tuple[int, int] | None:
    tables = {
        row["design"]: row["table"]
        for row in _table("index")
        if (row["direction"], row["type"], row["bore_shape"]) == (direction, type, bore_shape)
    }
    name = tables.get(design) or tables.get("")
    if name is None:
        return None
    return next((_range(row, group) for row in _table(name) if _covers(row, bore)), None)


@cache
def _table(name: str) -> list[dict[str, str]]:
    return knowledge_csv(f"clearances/{name}.csv")


def _covers(row: dict[str, str], bore: float) -> bool:
    return float(row["over"]) < bore <= float(row["upto"] or "inf")


def _range(row: dict[str, str], group: str) -> tuple[int, int] | None:
    return (int(row[f"{group}_min"]), int(row[f"{group}_max"])) if row.get(f"{group}_min") else None
