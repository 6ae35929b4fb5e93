"""Fails on any function whose cyclomatic complexity, as radon counts it, is above the limit."""

import sys
from collections.abc import Iterator
from pathlib import Path

from radon.complexity import add_inner_blocks, cc_visit
from radon.visitors import Function

LIMIT = 20
ROOT = Path(__file__).resolve().parent.parent


def too_complex(path: Path) -> Iterator[str]:
    for block in add_inner_blocks(cc_visit(path.read_text(encoding="utf-8"))):
        if isinstance(block, Function) and block.complexity > LIMIT:
            place = f"{path.relative_to(ROOT)}:{block.lineno}"
            yield f"{place}: {block.fullname} has a complexity of {block.complexity}, above {LIMIT}"


if __name__ == "__main__":
    sources = sorted([*ROOT.glob("edgecover/**/*.py"), *ROOT.glob("pages/*.py")])
    sys.exit("\n".join(line for path in sources for line in too_complex(path)) or None)
