"""Whole commands against the floor, and a warm recommendation."""

import compileall
import contextlib
import csv
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from random_cases import as_designed, ordinary

import expert
from expert.engine.matchers import available

COMMAND = str(Path(sys.executable).with_name("bearing-expert"))
PUMP = Path(__file__).parents[2] / "docs" / "examples" / "pump.yaml"
FLOOR = [sys.executable, "-c", "import networkx, yaml; from pydantic import BaseModel"]
FAULTS = [{"shaft_fit": "g6"}, {"life": 200_000}, {"temperature": 110}, {"misalignment": 1}, {"clearance": "C2"}]


def resident_megabytes(pid):
    """Of a process and its descendants, with shared pages counted once (Linux)."""
    total = 0
    with contextlib.suppress(OSError):
        lines = Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
        total += sum(int(line.split()[1]) for line in lines if line.startswith("Pss:")) / 1024
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            total += sum(map(resident_megabytes, children.read_text().split()))
    return total


def seconds(words):
    start = time.perf_counter()
    done = subprocess.run(words, capture_output=True, text=True, check=False)
    if done.returncode > 1:
        raise SystemExit(done.stderr)
    return time.perf_counter() - start


def peak_megabytes(words):
    start, peak = time.perf_counter(), 0
    with subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, resident_megabytes(process.pid))
            time.sleep(0.25)
    return time.perf_counter() - start, peak


def write_plant(path, count, designs):
    """Every row differs, and one in five has a planted fault whose fix must be searched for."""
    pick, rows = random.Random(count), []
    for number in range(count):
        row = pick.choice(designs) | {"name": f"P-{number}"}
        row |= {key: round(row[key] * pick.uniform(0.9, 1)) for key in ("radial_load", "axial_load")}
        rows.append(row | (pick.choice(FAULTS) if number % 5 == 0 else {}))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, sorted({key for row in rows for key in row}))
        writer.writeheader()
        writer.writerows(rows)
    return [COMMAND, "review", str(path), "-o", str(path.with_suffix(".out.csv"))]


def warm_milliseconds(engine, cases):
    times = []
    for case in cases * 2:
        start = time.perf_counter()
        expert.recommend(case, engine=engine)
        times.append(time.perf_counter() - start)
    return 1000 * statistics.mean(times[len(cases) :])


def rows():
    compileall.compile_dir(Path(expert.__file__).parent, quiet=1)  # as pip does for the floor's packages
    pairs = [(seconds(FLOOR), seconds([COMMAND, "recommend", str(PUMP)])) for _ in range(9)]
    floor, cold = (statistics.median(times) for times in zip(*pairs, strict=True))
    yield "Floor", f"{floor:.2f} s", "", None
    yield "Cold `recommend`", f"{cold:.2f} s, {cold / floor:.1f} floors", "at most 2.5", cold <= 2.5 * floor
    cases = [ordinary(seed) for seed in range(100)]
    for engine in available():
        warm = warm_milliseconds(engine, cases)
        goal = 25 if engine == "builtin" else 50
        yield f"Warm `recommend` with its graph, {engine}", f"{warm:.0f} ms", f"at most {goal}", warm <= goal
    designs = [as_designed(case, expert.recommend(case, engine="builtin").solutions[0]) for case in cases]
    designs = [design | {"bearing": design["bearing"].replace("/C3", "").replace("/C4", "")} for design in designs]
    with tempfile.TemporaryDirectory() as folder:
        words = write_plant(Path(folder, "small.csv"), 1000, designs)
        small = statistics.median(seconds(words) for _ in range(3))
        yield "`review` of 1,000 rows", f"{small:.1f} s, {small / floor:.1f} floors", "at most 10", small <= 10 * floor
        large, peak = peak_megabytes(write_plant(Path(folder, "large.csv"), 10_000, designs))
    yield "`review` of 10,000 rows", f"{large:.0f} s, {large / small:.1f} × that", "at most 11", large <= 11 * small
    yield "Its memory, all processes", f"{peak:.0f} MB", "under 300", peak < 300
