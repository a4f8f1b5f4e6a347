"""`python -m tests.benchmarks [PART...]` measures and prints the table of docs/speed.md."""

import os
import sys
from importlib import import_module

PARTS = (
    "contours",
    "loads",
    "design",
    "hand_methods",
    "preview",
    "curvature",
    "members",
    "simplified",
    "slender",
    "capacity",
    "reading",
    "exports",
    "builds",
    "waste",
)

# One core means one core, for abaco and its peers alike. numpy reads this as it loads.
os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"

if __name__ == "__main__":
    print("| measure | result |\n|---|---|")
    for part in sys.argv[1:] or PARTS:
        for row in import_module(f"tests.benchmarks.{part}").rows():
            print("|", " | ".join(row), "|", flush=True)
