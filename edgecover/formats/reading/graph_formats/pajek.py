"""Pajek. NetworkX merges vertices with equal labels, and passes over sections it does not know."""

import re
from collections.abc import Iterator
from itertools import groupby

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.lines import numbered_lines
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling import numbers
from edgecover.formats.reading.spelling.numbers import is_number, to_count, to_point
from edgecover.wording import quote

_NETWORK = re.compile(r"^[ \t]*+\*network\b(.*)", re.IGNORECASE | re.MULTILINE)
_WORD = re.compile(r'"([^"]*+)"|(\S++)')
_NOT_NETWORKS = {"*partition", "*vector", "*permutation", "*cluster", "*hierarchy"}
_DRAWING_OPTION = re.compile(r"[wcpsal]|ap|l[prca]|lphi|fos|\[.*", re.IGNORECASE)
_SHAPES = {"ellipse", "box", "diamond", "triangle", "cross", "empty", "ic", "bc", "lc"}

Lines = Iterator[tuple[int, list[str]]]


def read_pajek(text: str, inquiry: Inquiry) -> Proposal:
    names = _NETWORK.findall(text)
    wanted = inquiry.pick_part(names or [""], "graph") + bool(names)
    proposal, by_label, size, first_mode = Proposal(inquiry), dict[str, str](), 0, 0

    def key_of(word: str, line: int) -> str:
        if word in proposal.keys:
            return word
        key = str(to_count(word, line)) if numbers.is_count(word) else by_label.get(word)
        if key is None or (size and key not in proposal.keys):
            raise EdgeCoverError(f"Line {line}: there is no vertex {quote(word)}.")
        return key

    for lines in _sections(text, wanted):
        line, (heading, *sizes) = next(lines)
        kind = heading.lower()
        if kind == "*vertices" and not size:
            # A two-mode network also tells how many vertices are on its first side.
            size, first_mode, *_ = *(to_count(word, line) for word in sizes[:2]), 0, 0
            limits.check_claim(size)
            by_label = dict(_add_vertex(proposal, *one) for one in lines)
            proposal.numbered_vertices(size * ("0" not in proposal.keys))
            continue
        if kind == "*matrix":
            lines, proposal.mirrored = _cells(lines, size, first_mode), True
        elif kind in ("*edgeslist", "*arcslist"):
            lines = ((line, [u, v]) for line, (u, *others) in lines for v in others)
        elif kind not in ("*edges", "*arcs"):
            raise EdgeCoverError(f"Line {line}: the section {quote(heading)} cannot be read here.")
        for line, (u, *rest) in lines:
            if not rest:
                raise EdgeCoverError(f"Line {line}: an edge needs two vertices.")
            weight = rest[1] if rest[1:] and not _DRAWING_OPTION.fullmatch(rest[1]) else None
            proposal.edge(key_of(u, line), key_of(rest[0], line), weight, line)
            proposal.directed |= kind.startswith("*arcs")
    return proposal.offer_weights("values", "the edge values")


def _sections(text: str, wanted: int) -> Iterator[Lines]:
    """Those after the `wanted`-th *Network, up to whatever a project file holds next."""

    def lines(networks: int = 0, heading: int = 0) -> Iterator[tuple[int, int, list[str]]]:
        for number, line in numbered_lines(text):
            words = line.split() if '"' not in line else [a or b for a, b in _WORD.findall(line)]
            head = words[0].lower()
            networks += head == "*network"
            heading = number if head[:1] == "*" else heading
            if networks == wanted and head in _NOT_NETWORKS:
                return
            if networks == wanted and not head.startswith(("*network", "%", "#", "/*")):
                yield heading, number, words

    return ((one[1:] for one in run) for _, run in groupby(lines(), lambda one: one[0]))


def _add_vertex(proposal: Proposal, line: int, words: list[str]) -> tuple[str, str]:
    key, (label, *rest) = str(to_count(words[0], line)), words[1:] or [""]
    # A label with spaces ought to have quotes. Where it has none, it is all the line holds.
    if rest and not any(map(is_number, rest)) and not set(rest) & _SHAPES:
        label, rest = " ".join([label, *rest]), []
    proposal.vertex(key, label, to_point(*rest[:2], y_up=False) if rest[1:] else None)
    return label, key


def _cells(lines: Lines, size: int, first_mode: int) -> Lines:
    rows, columns, found = first_mode or size, size - first_mode, 0
    for line, words in lines:
        for index, word in enumerate(words, found):
            if word != "0" and index < rows * columns and not numbers.is_zero(word):
                yield line, [str(index // columns + 1), str(first_mode + index % columns + 1), word]
        found += len(words)
    if found != rows * columns:
        raise EdgeCoverError(f"The matrix has {found:,} entries, not {rows} × {columns}.")
