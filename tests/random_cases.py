"""Seeded random cases, for properties and for the benchmark."""

import random

BORES = (10, 12, 15, 17, *range(20, 110, 5), *range(110, 201, 10))


def ordinary(seed):
    """A standard bore of 10 to 200 mm under a moderate load and speed, either ring turning, perhaps misaligned."""
    pick = random.Random(seed)
    bore = pick.choice(BORES)
    radial = round(pick.uniform(0.5, 2.5) * bore**1.85 + 100)
    case = {
        "bore": bore,
        "radial_load": radial,
        "axial_load": round(radial * pick.choice([0, 0, 0.1, 0.3, 0.6])),
        "speed": round(pick.uniform(5_000, 100_000) / max(bore, 30)),
        "life": pick.choice([5_000, 10_000, 20_000]),
        "rotating_ring": pick.choice(["inner", "inner", "outer"]),
    }
    return case | ({"misalignment": pick.choice([0.3, 0.5, 1])} if pick.random() < 0.3 else {})


EXTRAS = {
    "machine": [
        "electric_motor",
        "pump",
        "fan",
        "gearbox",
        "conveyor_roller",
        "vibrating_screen",
        "crusher",
        "wheel_hub",
        "sheave",
        "spindle",
    ],
    "temperature": [-20, 30, 60, 85, 105, 125, 160, 220, 280, 330],
    "environment": ["clean", "dusty", "wet", "washdown", "corrosive", "vacuum"],
    "shock": ["none", "light", "moderate", "heavy"],
    "axial_direction": ["one", "both"],
    "load_direction": ["fixed", "with_inner", "with_outer", "indeterminate"],
    "housing": ["solid", "split"],
    "housing_material": ["steel", "light_alloy"],
    "reliability": [95, 99],
    "life_basis": ["basic", "modified"],
    "precision": ["P6", "P5", "P4"],
    "ring_temperature_difference": [0, 15, 35],
    "speed": [0, 5, 40, 6000, 15000],
    "rotating_load": [200, 5000],
    "quiet": [True],
    "sealed_for_life": [True],
    "food_contact": [True],
    "electric_current": [True],
    "vertical_shaft": [True],
}


def varied(seed):
    """An ordinary case with a few demands out of the ordinary."""
    pick = random.Random(f"varied {seed}")
    case = ordinary(seed) | {key: pick.choice(EXTRAS[key]) for key in pick.sample(sorted(EXTRAS), pick.randint(1, 5))}
    if pick.random() < 0.2:
        case["min_temperature"] = min(pick.choice([-196, -70, -50, -35, -15]), case.get("temperature", 70))
    if pick.random() < 0.3:
        case["position"] = "locating" if case["axial_load"] or pick.random() < 0.5 else "non_locating"
    if pick.random() < 0.15:
        case["min_bore"] = case.pop("bore")
    if pick.random() < 0.08:
        case["radial_load"], case["axial_load"], case["position"] = 0, 3 * case["radial_load"], "locating"
    return case


def as_designed(case, solution):
    """The case that reviews a solution: every choice pinned, as it would stand on the drawing."""
    return case | {
        "bearing": solution.bearing.designation,
        "shaft_fit": solution.shaft_fit.class_,
        "housing_fit": solution.housing_fit.class_,
        "clearance": solution.clearance.group,
        "cage": solution.cage.material,
        "lubricant": solution.lubricant.name,
        "external_seal": solution.seal.external,
    }
