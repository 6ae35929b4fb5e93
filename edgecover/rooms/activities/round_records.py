"""A round's graph and prices as the text that is stored, and back."""

import json

from edgecover.bargaining import Market
from edgecover.drawing.model import Drawing
from edgecover.errors import LimitError
from edgecover.formats import saved

LONGEST_TASK = 100_000


def task_text(drawing: Drawing) -> str:
    bare = Drawing(drawing.vertices, drawing.edges)
    graph = {"version": saved.VERSION} | saved.to_document(bare, by_number=True)
    text = _compact({"kind": "bargain", "graph": graph})
    if len(text) > LONGEST_TASK:
        raise LimitError(
            f"This graph is past the limit of {LONGEST_TASK:,} characters for a round. "
            "Shorten its names."
        )
    return text


def drawing_from(task: str) -> Drawing:
    return saved.from_document(json.loads(task)["graph"])


def market_text(market: Market) -> str:
    return _compact(market.to_document())


def market_from(text: str) -> Market:
    return Market.from_document(json.loads(text))


def _compact(document: object) -> str:
    return json.dumps(document, ensure_ascii=False, separators=(",", ":"))
