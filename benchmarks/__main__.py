"""`python -m benchmarks [NAME ...]` prints the tables of docs/performance.md.

A benchmark is any module of this folder that defines `report()`.
"""

import ast
import sys
from importlib import import_module
from pathlib import Path


def is_benchmark(file: Path) -> bool:
    """By its text, since importing them all would load every peer."""
    statements = ast.parse(file.read_bytes()).body
    return any(isinstance(node, ast.FunctionDef) and node.name == "report" for node in statements)


if __name__ == "__main__":
    names = [file.stem for file in sorted(Path(__file__).parent.glob("*.py")) if is_benchmark(file)]
    if not set(sys.argv[1:]) <= set(names):
        sys.exit(f"The benchmarks are {', '.join(names)}.")
    for name in sys.argv[1:] or names:
        print(f"## {name.replace('_', ' ').capitalize()}\n", flush=True)
        for block in import_module(f"benchmarks.{name}").report():
            print(block, end="\n\n", flush=True)
