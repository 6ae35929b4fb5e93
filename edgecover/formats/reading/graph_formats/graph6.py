"""nauty's graph6, digraph6 and sparse6, one graph a line.

NetworkX walks every bit of the matrix in Python, which takes minutes at the size limit.
"""

import re
from collections.abc import Iterator
from itertools import islice
from math import isqrt

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.lines import line_at
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.vocabulary import is_heading

_WORD = re.compile(r"\S++")
_GRAPH = re.compile(r"(?:>>\w{6,8}<<)?([:&]?)(~~[?-~]{6}|~[?-~]{3}|[?-}])([?-~]*+)")
_NONZERO = re.compile("[^?]")
_OFFSET = 63
_BITS = 6


def is_graph6(text: str) -> bool:
    """Whether each line is one word with just the length that its first letters announce."""
    words = [word[0] for word in islice(_WORD.finditer(text), 20)]
    if words and words[0].startswith((">>graph6<<", ">>sparse6<<", ">>digraph6<<")):
        return True
    are_graphs = all((graph := _GRAPH.fullmatch(word)) and _fits(graph) for word in words)
    are_edges = all(re.fullmatch("[A-Z]{2}", word) for word in words)  # AB, AC, BC
    is_typed = are_edges or is_heading("".join(words))  # `Edge` is by chance a graph
    return are_graphs and not is_typed and not re.search(r"\S[ \t]++\S", text)


def read_graph6(text: str, inquiry: Inquiry) -> Proposal:
    words = list(islice(_WORD.finditer(text), limits.MAX_GRAPHS + 1))
    word = words[inquiry.pick_part([""] * len(words), "graph")]
    graph = _GRAPH.fullmatch(word[0])
    limits.check_claim(_number(graph[2]) if graph else 0)
    if not graph or not _fits(graph):
        raise EdgeCoverError(f"Line {line_at(text, word.start())} is not a whole graph in graph6.")
    kind, size, body = graph[1], _number(graph[2]), graph[3]
    proposal = Proposal(inquiry)
    proposal.directed = kind == "&"
    proposal.numbered_vertices(size, first=0)
    for u, v in _sparse_edges(body, size) if kind == ":" else _dense_edges(body, size, kind):
        proposal.edge(str(u), str(v))
    return proposal.offer_weights()


def _number(letters: str) -> int:
    value = 0
    for letter in letters[{1: 0, 4: 1, 8: 2}[len(letters)] :]:
        value = value << _BITS | ord(letter) - _OFFSET
    return value


def _fits(graph: re.Match[str]) -> bool:
    size = _number(graph[2])
    cells = size * size if graph[1] == "&" else size * (size - 1) // 2
    return graph[1] == ":" or graph.end(3) - graph.start(3) == -(-cells // _BITS)


def _dense_edges(body: str, size: int, kind: str) -> Iterator[tuple[int, int]]:
    for letter in _NONZERO.finditer(body):
        for place, bit in enumerate(f"{ord(letter[0]) - _OFFSET:06b}", _BITS * letter.start()):
            if bit == "1":
                v = place // size if kind else (1 + isqrt(1 + 8 * place)) // 2
                if v < size:
                    yield (v, place % size) if kind else (place - v * (v - 1) // 2, v)


def _sparse_edges(body: str, size: int) -> Iterator[tuple[int, int]]:
    """Each group of bits is a flag that steps to the next vertex, then a vertex number."""
    width = max(1, (size - 1).bit_length())
    limits.check(len(body) * _BITS // (width + 1), limits.MAX_LISTED_EDGES, "listed edges")
    bits = body.translate({code + _OFFSET: f"{code:06b}" for code in range(2**_BITS)})
    v = 0
    for start in range(0, len(bits) - width, width + 1):
        if bits[start] == "1":
            v += 1
        u = int(bits[start + 1 : start + 1 + width], 2)
        if max(u, v) >= size:
            return
        if u > v:
            v = u
        else:
            yield u, v
