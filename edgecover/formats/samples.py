"""The gallery: the saved files in `sample_graphs/`, by the names that links use."""

import json
from functools import cache

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats.saved import from_document
from edgecover.paths import SITE
from edgecover.wording import quote

FIRST_SAMPLE = "triangle-and-star"


@cache
def samples() -> dict[str, Drawing]:
    """Smallest first."""
    found = {
        path.stem: from_document(json.loads(path.read_bytes()))
        for path in sorted((SITE / "sample_graphs").glob("*.json"))
    }
    return dict(sorted(found.items(), key=lambda item: len(item[1].vertices)))


def sample(slug: str) -> Drawing:
    if slug not in samples():
        raise EdgeCoverError(f"There is no sample called {quote(slug)}.")
    return samples()[slug]
