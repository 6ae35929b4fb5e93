"""Pajek. NetworkX merges vertices with equal labels, and passes over sections it does not know."""

import re
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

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
    index = inquiry.pick_part(names or [""], "graph")
    network = _Network(Proposal(inquiry))
    for lines in _sections(text, index + 1 if names else 0):
        line, (heading, *sizes) = next(lines)
        if heading.lower() == "*vertices" and not network.size:
            network.add_vertices([to_count(word, line) for word in sizes[:2]], lines)
        else:
            network.add_edges(heading, line, lines)
    return network.proposal.offer_weights("values", "the edge values")


class _Network:
    def __init__(self, proposal: Proposal) -> None:
        self.proposal = proposal
        self.keys_by_label: dict[str, str] = {}
        self.size = 0
        self.first_mode = 0  # in a two-mode network, how many vertices are on the first side

    def add_vertices(self, sizes: list[int], lines: Lines) -> None:
        self.size, self.first_mode, *_ = *sizes, 0, 0
        limits.check_claim(self.size)
        for line, words in lines:
            key = str(to_count(words[0], line))
            label, rest = _label_and_rest(words[1:] or [""])
            position = to_point(rest[0], rest[1], y_up=False) if len(rest) > 1 else None
            self.proposal.vertex(key, label, position)
            self.keys_by_label[label] = key
        if "0" not in self.proposal.keys:  # some programs count from 0, and list them all
            self.proposal.numbered_vertices(self.size)

    def add_edges(self, heading: str, start: int, lines: Lines) -> None:
        kind = heading.lower()
        if kind == "*matrix":
            self.proposal.mirrored = True
            lines = _cells(lines, self.size, self.first_mode)
        elif kind in ("*edgeslist", "*arcslist"):
            lines = ((line, [u, v]) for line, (u, *others) in lines for v in others)
        elif kind not in ("*edges", "*arcs"):
            raise EdgeCoverError(f"Line {start}: the section {quote(heading)} cannot be read here.")
        for line, words in lines:
            if len(words) < 2:
                raise EdgeCoverError(f"Line {line}: an edge needs two vertices.")
            has_weight = len(words) > 2 and not _DRAWING_OPTION.fullmatch(words[2])
            u, v = self._key_of(words[0], line), self._key_of(words[1], line)
            self.proposal.edge(u, v, words[2] if has_weight else None, line)
            if kind.startswith("*arcs"):
                self.proposal.directed = True

    def _key_of(self, word: str, line: int) -> str:
        if word in self.proposal.keys:
            return word
        key = str(to_count(word, line)) if numbers.is_count(word) else self.keys_by_label.get(word)
        if key is None or (self.size and key not in self.proposal.keys):
            raise EdgeCoverError(f"Line {line}: there is no vertex {quote(word)}.")
        return key


def _sections(text: str, wanted: int) -> Iterator[Lines]:
    """Those after the `wanted`-th *Network, up to whatever a project file holds next."""
    for _, section in groupby(_lines_by_section(text, wanted), key=itemgetter(0)):
        yield ((number, words) for _, number, words in section)


def _lines_by_section(text: str, wanted: int) -> Iterator[tuple[int, int, list[str]]]:
    """The line of its section's heading, its own, and its words."""
    networks = heading = 0
    for number, line in numbered_lines(text):
        words = line.split() if '"' not in line else [a or b for a, b in _WORD.findall(line)]
        head = words[0].lower()
        if head == "*network":
            networks += 1
        if head.startswith("*"):
            heading = number
        if networks == wanted and head in _NOT_NETWORKS:
            return
        if networks == wanted and not head.startswith(("*network", "%", "#", "/*")):
            yield heading, number, words


def _label_and_rest(words: list[str]) -> tuple[str, list[str]]:
    """A label with spaces ought to have quotes. Where it has none, it is all the line holds."""
    label, *rest = words
    if any(map(is_number, rest)) or _SHAPES.intersection(rest):
        return label, rest
    return " ".join(words), []


def _cells(lines: Lines, size: int, first_mode: int) -> Lines:
    rows, columns, found = first_mode or size, size - first_mode, 0
    for line, words in lines:
        for index, word in enumerate(words, found):
            if word != "0" and index < rows * columns and not numbers.is_zero(word):
                yield line, [str(index // columns + 1), str(first_mode + index % columns + 1), word]
        found += len(words)
    if found != rows * columns:
        raise EdgeCoverError(f"The matrix has {found:,} entries, not {rows} × {columns}.")
