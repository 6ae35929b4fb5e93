"""Signs that a `Game` was given something other than what its caller meant.

Each input has a documented meaning, which stands. A doubt is the text of a warning, with the cure.
"""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import combinations, islice
from numbers import Integral, Number
from typing import Any

from edgecover.wording import count, listing, quote

Attributed = tuple[Hashable, Hashable, Mapping[Any, Any]]

_ALL_ONE = "pass weight=None to make them all 1"
BARE_VIEW = (
    "This view of a graph's edges leaves out their attributes, so every edge weighs 1. "
    f"Ask the graph for edges(…, data=True), or {_ALL_ONE}."
)
_SAMPLE = 1_000
# Such as 3, 1/3, €1.200,50 or 3 km, but not a date or a road's name.
_AMOUNT = re.compile(r"\W{0,3}\d[\d.,]*+(?: ?/ ?\d++|[eE][-+]?\d++)?\s?[^\d\s]{0,8}")
_NO_WEIGHT = re.compile(
    r"(?:.*[_ .]|osm|edge)?(?:id|key|index|year|date|timestamp)|(?-i:.*[a-z]I[dD])", re.IGNORECASE
)


def could_be_weights(name: Hashable, values: Iterable[object]) -> bool:
    """Whether an attribute or a column holds mostly amounts: numbers, text, or nested in dicts."""
    amounts = list(map(_is_amount, islice(values, _SAMPLE)))
    return 2 * sum(amounts) >= len(amounts) > 0 and not _NO_WEIGHT.fullmatch(str(name))


def about_attributes(edges: Iterable[Attributed], weight: Hashable) -> Iterator[str]:
    """Edges without the attribute weigh 1, which is plain only where none has any amount."""
    kept = [edge for edge in edges if edge[0] != edge[1]]
    lacking = [edge for edge in kept if weight not in edge[2]]
    if not lacking:
        return
    others, nests = _other_amounts(data for _, _, data in lacking)
    if len(lacking) < len(kept):
        u, v, _ = lacking[0]
        fact = (
            f"{quote(weight)} is missing from {len(lacking):,} of {count(len(kept), 'edge')}, "
            f"such as {quote(u)} to {quote(v)}, so each of those weighs 1."
        )
        cure = f"Give every edge its {quote(weight)}, or {_ALL_ONE}."
    elif others or nests or weight != "weight":
        fact = f"No edge has the attribute {quote(weight)}, so every edge weighs 1."
        named = listing((f"weight={name!r}" for name in others), joiner="or")
        cure = f"Pass {named}, or {_ALL_ONE}." if others else f"Set it, or {_ALL_ONE}."
    else:
        return
    if nests:
        nest = nests[0]
        cure = f"Unpack the numbers in {quote(nest)}: add_edge(u, v, **{nest}), or {_ALL_ONE}."
    yield f"{fact} {cure}"


def about_rows(rows: Sequence[Sequence[Any]]) -> Iterator[str]:
    """Other things that have the shape of a list of edges."""
    if _is_matrix(rows):
        yield (
            f"This looks like a matrix, but its rows were read as {len(rows)} edges. "
            "For a matrix, pass networkx.from_numpy_array(numpy.array(rows))."
        )
    elif _ends_in_keys(rows):
        yield (
            "The third items look like a multigraph's keys, but were read as weights, so every "
            "edge weighs 0. Pass the graph itself, or its edges(data=True)."
        )
    elif all(_is_pair(row) and _is_pair(row[0]) and _is_number(row[1]) for row in rows):
        yield (
            "Each ((u, v), number) was read as an edge of weight 1 from a pair to a number. "
            "If the numbers are weights, pass (u, v, weight); if not, pass weight=None."
        )


def about_names(players: Iterable[Hashable]) -> Iterator[str]:
    """Each column of a DataFrame gets its own type, and keeps the spaces after a file's commas."""
    seen: dict[str, Hashable] = {}
    for player in players:
        is_whole = isinstance(player, float) and player.is_integer()
        text = f"{player:.0f}" if is_whole else str(player).strip()
        if (twin := seen.setdefault(text, player)) is not player:
            yield (
                f"{twin!r} and {player!r} are two players. If they are one, give both columns "
                "one type and no outer spaces, as with .astype(str).str.strip()."
            )
            return


def _other_amounts(attributes: Iterable[Mapping[Any, Any]]) -> tuple[list[Any], list[Any]]:
    """The attributes that could be weights, and those of them that are dictionaries."""
    columns: dict[Any, list[Any]] = {}
    for data in islice(filter(None, attributes), _SAMPLE):
        for name, value in data.items():
            columns.setdefault(name, []).append(value)
    names = [name for name, values in columns.items() if could_be_weights(name, values)]
    return names, [name for name in names if isinstance(columns[name][0], Mapping)]


def _is_amount(value: object) -> bool:
    if isinstance(value, Mapping):
        inner = ((name, item) for name, item in value.items() if not isinstance(item, Mapping))
        return any(could_be_weights(name, [item]) for name, item in inner)
    return bool(_AMOUNT.fullmatch(value.strip())) if isinstance(value, str) else _is_number(value)


def _is_matrix(rows: Sequence[Sequence[Any]]) -> bool:
    """Symmetric or triangular, with one value all down the diagonal: as edges, repeats or loops."""
    size = len(rows)
    if size == 2 and isinstance(rows[0], tuple):  # one edge, listed in both directions
        return False
    return (
        all(len(row) == size and all(map(_is_number, row)) for row in rows)
        and len({row[i] for i, row in enumerate(rows)}) == 1
        and all(
            rows[i][j] == rows[j][i] or rows[0][0] == 0 in (rows[i][j], rows[j][i])
            for i, j in combinations(range(size), 2)
        )
    )


def _ends_in_keys(rows: Sequence[Sequence[Any]]) -> bool:
    """A multigraph numbers the edges between each pair from 0."""
    earlier: dict[frozenset[Hashable], int] = {}
    for u, v, *rest in rows:
        pair = frozenset((u, v))
        if not (rest and isinstance(rest[0], Integral) and rest[0] <= earlier.get(pair, 0)):
            return False
        earlier[pair] = earlier.get(pair, 0) + 1
    return True


def _is_number(value: object) -> bool:
    return isinstance(value, Number) and not isinstance(value, bool)


def _is_pair(value: object) -> bool:
    return isinstance(value, tuple | list) and len(value) == 2
