"""Measure the speed and print it as a table: python tests/benchmark/run.py [commands] [matching] [soak]"""

import importlib
import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path[0] = str(Path(__file__).parents[1])
    print("| What | Measured | Target | Met |\n|---|---|---|---|")
    for part in sys.argv[1:] or ["commands", "matching"]:
        for what, measured, target, met in importlib.import_module(f"benchmark.{part}").rows():
            print(f"| {what} | {measured} | {target} | {'' if met is None else 'yes' if met else 'NO'} |", flush=True)
