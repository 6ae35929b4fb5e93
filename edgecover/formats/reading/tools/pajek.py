"""Pajek. NetworkX merges vertices with equal labels, and passes over sections it does not know."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.decoding import numbered_lines
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import (
    is_count,
    is_number,
    is_zero,
    to_count,
    to_point,
)
from edgecover.wording import quote

_NETWORK = re.compile(r"^[ \t]*+\*network\b(.*)", re.IGNORECASE | re.MULTILINE)
_WORD = re.compile(r'"([^"]*+)"|(\S++)')
_NOT_NETWORKS = {"*partition", "*vector", "*permutation", "*cluster", "*hierarchy"}
_EDGE_SECTIONS = {"*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix"}
_DRAWING_OPTIONS = {"w", "c", "p", "s", "a", "ap", "l", "lp", "lr", "lphi", "lc", "la", "fos"}
_SHAPES = {"ellipse", "box", "diamond", "triangle", "cross", "empty", "ic", "bc", "lc"}


def read_pajek(text: str, inquiry: Inquiry) -> Proposal:
    names = [heading[1] for heading in islice(_NETWORK.finditer(text), limits.MAX_GRAPHS + 1)]
    network = _Network(Proposal(inquiry))
    wanted = inquiry.pick_part(names or [""], "graph")
    for number, words in _network_lines(text, wanted + bool(names)):
        network.read(number, words)
    network.close_section()
    return network.proposal.offer_weights("values", "the edge values")


def _network_lines(text: str, wanted: int) -> Iterator[tuple[int, list[str]]]:
    """The lines after the `wanted`-th *Network, up to whatever a project file holds next."""
    for number, line in numbered_lines(text):
        words = line.split() if '"' not in line else [a or b for a, b in _WORD.findall(line)]
        head = words[0].lower()
        if head == "*network":
            wanted -= 1
        elif wanted == 0 and head in _NOT_NETWORKS:
            return
        elif wanted == 0 and not head.startswith(("%", "#", "/*")):
            yield number, words


@dataclass
class _Network:
    proposal: Proposal
    section: str = ""
    size: int = 0
    first_mode: int = 0  # how many vertices are on the first side of a two-mode network
    cells: int = 0
    by_label: dict[str, str] = field(default_factory=dict)

    def read(self, line: int, words: list[str]) -> None:
        if words[0].startswith("*"):
            self._open_section(line, words)
        elif self.section == "*vertices":
            self._vertex(line, words)
        elif self.section == "*matrix":
            self._matrix_cells(line, words)
        elif self.section.endswith("list"):
            for word in words[1:]:
                self._edge(line, words[0], word, None)
        elif not self.section or len(words) < 2:
            raise EdgeCoverError(f"Line {line}: an edge needs two vertices, under *Edges or *Arcs.")
        else:
            is_weighted = len(words) > 2 and not (
                words[2].lower() in _DRAWING_OPTIONS or words[2].startswith("[")
            )
            self._edge(line, words[0], words[1], words[2] if is_weighted else None)

    def close_section(self) -> None:
        if self.section == "*vertices" and "0" not in self.proposal.keys:
            self.proposal.numbered_vertices(self.size)
        rows, columns = self._matrix_size()
        if self.section == "*matrix" and self.cells != rows * columns:
            raise EdgeCoverError(f"The matrix has {self.cells:,} entries, not {rows} × {columns}.")

    def _open_section(self, line: int, words: list[str]) -> None:
        self.close_section()
        self.section, self.cells = words[0].lower(), 0
        if self.section == "*vertices" and not self.size:
            sizes = [to_count(word, line) for word in words[1:3]]
            self.size, self.first_mode, *_ = [*sizes, 0, 0]
            limits.check_claim(self.size)
        elif self.section not in _EDGE_SECTIONS:
            raise EdgeCoverError(f"Line {line}: the section {quote(words[0])} cannot be read here.")
        self.proposal.mirrored |= self.section == "*matrix"

    def _vertex(self, line: int, words: list[str]) -> None:
        key = str(to_count(words[0], line))
        label, *rest = words[1:] or [""]
        # A label with spaces ought to have quotes. Where it has none, it is all the line holds.
        if rest and not any(map(is_number, rest)) and not set(rest) & _SHAPES:
            label, rest = " ".join([label, *rest]), []
        self.by_label[label] = key
        self.proposal.vertex(key, label, to_point(*rest[:2], y_up=False) if rest[1:] else None)

    def _edge(self, line: int, u: str, v: str, weight: str | None) -> None:
        self.proposal.directed |= self.section.startswith("*arcs")
        self.proposal.edge(self._key(line, u), self._key(line, v), weight, line)

    def _key(self, line: int, word: str) -> str:
        if word in self.proposal.keys:
            return word
        key = str(to_count(word, line)) if is_count(word) else self.by_label.get(word)
        if key is None or (self.size and key not in self.proposal.keys):
            raise EdgeCoverError(f"Line {line}: there is no vertex {quote(word)}.")
        return key

    def _matrix_size(self) -> tuple[int, int]:
        return self.first_mode or self.size, self.size - self.first_mode

    def _matrix_cells(self, line: int, words: list[str]) -> None:
        rows, columns = self._matrix_size()
        if self.cells + len(words) > rows * columns:
            raise EdgeCoverError(
                f"Line {line}: the matrix has more than {rows} × {columns} entries."
            )
        for index, word in enumerate(words, self.cells):
            if word != "0" and not is_zero(word):
                row, column = divmod(index, columns)
                self._edge(line, str(row + 1), str(self.first_mode + column + 1), word)
        self.cells += len(words)
