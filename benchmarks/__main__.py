"""`python -m benchmarks [NAME ...]` prints the tables of docs/performance.md."""

import sys
from importlib import import_module

NAMES = (
    "solving",
    "reading",
    "nucleolus",
    "layout",
    "weight",
    "interaction",
    "classroom",
    "room",
    "bargain",
)

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(NAMES):
        sys.exit(f"The benchmarks are {', '.join(NAMES)}.")
    for name in sys.argv[1:] or NAMES:
        print(f"## {name.capitalize()}\n", flush=True)
        for block in import_module(f"benchmarks.{name}").report():
            print(block, end="\n\n", flush=True)
