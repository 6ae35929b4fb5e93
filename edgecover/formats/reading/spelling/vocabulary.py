"""The names that people and tools give to columns."""

import re
from collections.abc import Sequence

WEIGHT_NAMES = ("weight", "cost", "w", "value", "distance", "length", "time")
"""In order of preference."""
AXES = ("xy", "latlon", "latlng")
"""The titles of two columns that hold positions, run together."""

_TOTAL = re.compile(
    r"(?:(?:grand|row|col|column) ?)?(?:totals?|sum|average|summe|gesamt|suma|somme|totale|totaal"
    r"|итого|всего|合计|总计|合計)\b(?:\W*+(?:costs?|weights?|length|distance|km))?\W*+[0-9.,/]*+\W*+\w{0,5}$|Σ$",
    re.IGNORECASE,
)
_HEADING = re.compile(
    r"(?!\W*+edge [uvw]\W++[uvw]$)"
    r"(?:\W++|(?:edges?|weight(?:s|ed)?|costs?|distances?|length|from|to|source|target|graph|list"
    r"|(?:un)?directed|adjacen(?:cy|t)|vertex|vertices|nodes?|neighbou?rs?|and|with|of|the|km"
    r"|[uvw])\b)++"
)
_EDGE_TITLE = re.compile(
    r"edges?|links?|arcs?|roads?|routes?|pairs?|connections?|segments?|kanten?|arêtes?|aristas?|endpoints|ends|sharedname|边"
)
_NEIGHBOURS = re.compile(
    r"neighbou?rs|neighbou?r[0-9]++|adjacen\w++|friends|friend[0-9]++|connect(?:edto|ions)|nachbarn|voisins|vecinos"
)
_AMOUNTS = {
    *("values", "capacity", "count", "score", "weights", "costs", "dist", "price", "km"),
    *("gewicht", "kosten", "poids", "coût", "peso", "coste", "costo", "custe", "custo"),
}
# In order of preference, so that `source` and `target` win over dates called `start` and `end`.
_END_PAIRS = (
    "source/target from/to src/dst src/dest src/tgt src/trg source/destination source/dest "
    "source/sink origin/destination origin/dest orig/dest tail/head sender/receiver "
    "sender/recipient parent/child ego/alter von/nach quelle/ziel start/ziel source/cible "
    "origen/destino origem/destino van/naar desde/hasta départ/arrivée anfang/ende "
    "откуда/куда 起点/终点 起點/終點 始点/終点 start/end u/v i/j"
)
_END_WORDS = [pair.split("/") for pair in _END_PAIRS.split()]
_BEFORE_UNIT = re.compile(r" ?[(\[<]| in ")
_FILLER = re.compile(r"node|vertex|id|name|label|city|station|airport")
_NUMBERED = re.compile(r"(.{2,}?|v|n)(?:1|a|one)")
_VERTEX_TITLES = {"id", "name", "node", "vertex", "city", "label"}
_VERTEX_FACTS = {"x", "lat", "latitude", "lon", "lng", "longitude", "label"}
_NO_WEIGHT = re.compile("dat[eu]|day|year|time|when|since|name|note|remark|comment|addr|id$", re.I)
SECTION_LABEL = (
    r"\W*+(?:edges|links|arcs|quer(?:y|ies)|requests|coordinates|coords|positions|nodes|vertices)"
    r"\W*+"
)
_INDEX_NAMES = {"", "unnamed0", "index", "idx", "id", "no", "nr", "row", "edge", "edgeid", "x"}


def squeezed(title: str) -> str:
    """Letters and digits alone, in lower case."""
    return "".join(filter(str.isalnum, title.casefold()))


def known_weight(titles: Sequence[str]) -> int | None:
    """The index of the best-named weight: as it stands, else as in `Cost (€)` or `edge_weight`."""
    plain = [title.strip().casefold() for title in titles]
    stems = [_BEFORE_UNIT.split(title.removeprefix("edge")[:60])[0].strip(" _.") for title in plain]
    for spellings in (plain, stems):
        for name in WEIGHT_NAMES:
            if name in spellings:
                return spellings.index(name)
    return None


def is_weight_word(title: str) -> bool:
    return title.casefold() in _AMOUNTS or known_weight([title]) is not None


def names_no_weight(title: str) -> bool:
    """Such as `Date`, `Remark` or `id`, whatever digits stand below it."""
    return _NO_WEIGHT.search(title) is not None or is_index_title(title)


def is_section_label(line: str) -> bool:
    """Whether it says what the lines below are, as `Edges` or `Queries` does."""
    return re.fullmatch(SECTION_LABEL, line, re.IGNORECASE) is not None


def is_total(text: str) -> bool:
    return _TOTAL.match(text.strip("*")) is not None


def is_heading(line: str) -> bool:
    """`Edge list`, or titles such as `From - To: Cost`."""
    return bool(_HEADING.fullmatch(line[:200].lower()) and re.search(r"\w{3}", line))


def is_edge_title(title: str) -> bool:
    return ":" not in title and bool(_EDGE_TITLE.fullmatch(squeezed(title[:60].partition("(")[0])))


def is_neighbours_title(title: str) -> bool:
    return _NEIGHBOURS.fullmatch(squeezed(title[:60].partition("(")[0])) is not None


def is_index_title(title: str) -> bool:
    return squeezed(title) in _INDEX_NAMES


def describes_vertices(first: str, second: str) -> bool:
    """Whether a table that starts with these two titles lists vertices, not edges."""
    return squeezed(first) in _VERTEX_TITLES and squeezed(second) in _VERTEX_FACTS


def titled_ends(titles: Sequence[str]) -> tuple[int, int] | None:
    return named_ends(titles) or paired_ends(titles)


def named_ends(titles: Sequence[str]) -> tuple[int, int] | None:
    """The columns called `source` and `target`, `From node` and `To node`, or the like."""
    names = [squeezed(title[:60]) for title in titles]
    cores = [_FILLER.sub("", name) for name in names]
    for source, target in _END_WORDS:
        for words in (names, cores):
            if source in words and target in words:
                return words.index(source), words.index(target)
    return None


def paired_ends(titles: Sequence[str]) -> tuple[int, int] | None:
    """The columns called `node1` and `node2`, `City A` and `City B`, or the like."""
    names = [squeezed(title[:60]) for title in titles[:20]]
    for index, name in enumerate(names):
        if match := _NUMBERED.fullmatch(name):
            partner = match[1] + {"1": "2", "a": "b", "e": "two"}[name[-1]]
            if partner in names:
                return index, names.index(partner)
    return None
