"""What edgecover itself saves: a file, or a share link. A link is never fetched."""

import json
import re
from urllib.parse import parse_qsl

from edgecover.drawing.edits import with_edges
from edgecover.drawing.model import Drawing, Edge
from edgecover.errors import EdgeCoverError
from edgecover.formats import links
from edgecover.formats.reading.choices import NO_WEIGHT, Inquiry
from edgecover.formats.reading.graph_formats.json_values import check_size, describe_damage
from edgecover.formats.saved import from_document
from edgecover.formats.saved_game import is_saved_game
from edgecover.wording import quote

LINK = re.compile(
    r"\s*+<?(?:https?://)?[\w.:/~+%\[\]-]*+\?"
    rf"(?=(?:\S*&)?(?:{links.GRAPH}|{links.SAMPLE}|{links.KEPT})=)"
    r"(?P<query>[^\s>]++(?:\s*\n[\w&=.%+-]++)*+)>?\s*+\Z"
)
"""An address that names a graph, and nothing else. An e-mail may have broken it into lines."""

_OTHER_ADDRESS = re.compile(r"\s*+https?://[^\s,;|]++\s*+\Z")
_FORMAT = re.compile(r'"format"\s*+:\s*+"edgecover"')


def read_saved_state(text: str, inquiry: Inquiry) -> Drawing | None:
    """None if the text is neither a saved file nor a link."""
    if is_saved_game(text):
        raise EdgeCoverError("This is a saved table game, and no graph. `edgecover game` reads it.")
    link = LINK.match(text)
    if not link and _OTHER_ADDRESS.match(text):
        raise EdgeCoverError(
            "This address holds no graph, and edgecover fetches nothing. Download the file, "
            "and open that."
        )
    drawing = _linked("".join(link["query"].split())) if link else _saved(text)
    if drawing is None:
        return None
    wanted = inquiry.asked.weight or "weight"
    if wanted.lower() == NO_WEIGHT:
        return with_edges(drawing, (Edge(u, v) for u, v, _ in drawing.edges))
    if wanted.lower() != "weight":
        raise EdgeCoverError(f'No edge has {quote(wanted)}; a saved graph has only "weight".')
    return drawing


def _linked(query: str) -> Drawing:
    drawing = links.from_query(dict(parse_qsl(query.partition("#")[0], keep_blank_values=True)))
    if drawing is None:
        raise EdgeCoverError(
            "This graph was too large for its link, so only the browser that made the link holds "
            "it. Ask for the saved file."
        )
    return drawing


def _saved(text: str) -> Drawing | None:
    """A file that says it is ours is never tried as anything else, so a slip is told its line."""
    if not _FORMAT.search(text):
        return None
    check_size(text)
    try:
        document = json.loads(text, strict=False)
    except json.JSONDecodeError as error:
        raise EdgeCoverError(describe_damage(error)) from None
    except ValueError:
        raise EdgeCoverError("The saved file holds a number with far too many digits.") from None
    if isinstance(document, dict) and document.get("format") == "edgecover":
        return from_document(document)
    return None
