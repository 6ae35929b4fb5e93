"""Graphviz's DOT. pydot needs minutes for a large file, and pygraphviz needs a compiler."""

import re
from dataclasses import replace
from itertools import pairwise, product

from edgecover.drawing.model import MAX_VERTICES
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.formats.reading.graph_formats.attributes import AttributeProposal
from edgecover.formats.reading.graph_formats.dot_tokens import END, ID, tokens
from edgecover.formats.reading.intake.lines import line_at
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_count, to_point
from edgecover.wording import quote

_LABEL_ESCAPE = re.compile(r"\\(.)")
_STYLES = {"pos", "lp", "xlp", "head_lp", "tail_lp", "fontsize", "arrowsize", "labelfontsize"}
_MOST_WITHOUT_EDGES = 4 * MAX_VERTICES
_NO_COLOURS = ("invis", "none", "transparent")
_VISIBLE, _ALL = "visible edges", "all edges"
_PART = re.compile(f"(?:(?P<graph>.+), )?(?P<edges>{_VISIBLE}|{_ALL})")

Fields = dict[str, str]


def read_dot(text: str, inquiry: Inquiry) -> Proposal:
    """The choice of a graph may end in which of its edges count, as in `G, visible edges`."""
    asked = inquiry.asked
    part = _PART.fullmatch(asked.sheet or "")
    keeps_invisible = part is not None and part["edges"] == _ALL
    parser = _Parser(text, inquiry, keeps_invisible)
    names = [parser.graph(), *parser.skip_graphs(limits.MAX_GRAPHS)]
    if part:
        inquiry.asked = replace(asked, sheet=part["graph"])
    wanted = inquiry.pick_part(names, "graph")
    inquiry.asked = asked
    if wanted:
        parser = _Parser(text, inquiry, keeps_invisible)
        parser.skip_graphs(wanted)
        parser.graph()
    if parser.invisible:
        _settle_invisible(parser.invisible, part["edges"] if part else None, inquiry)
    return parser.proposal.weighed()


def _settle_invisible(example: str, answer: str | None, inquiry: Inquiry) -> None:
    """An invisible edge most often only holds the layout together, but may be a real one."""
    graph = f"{inquiry.chosen.sheet}, " if inquiry.chosen.sheet else ""
    options = [graph + _VISIBLE, graph + _ALL]
    if answer is None:
        question = f"The edge {example} is invisible. Which edges belong to the graph?"
        raise AmbiguousFileError(question, "sheet", options)
    inquiry.settle("sheet", graph + answer, [*options, *inquiry.options.get("sheet", ())])
    if answer == _VISIBLE:
        inquiry.note(f"Invisible edges, such as {example}, were left out.")


def _is_invisible(fields: Fields) -> bool:
    return "invis" in fields.get("style", "") or fields.get("color") in _NO_COLOURS


class _Parser:
    """Recursive descent over the grammar at graphviz.org/doc/info/lang.html."""

    def __init__(self, text: str, inquiry: Inquiry, keeps_invisible: bool) -> None:
        self.proposal = AttributeProposal(inquiry)
        self.keeps_invisible = keeps_invisible
        self.invisible = ""  # the first such edge, in words
        self.text = text
        self.tokens = tokens(text)
        self.kind, self.word, self.offset = next(self.tokens)
        self.subgraphs: dict[str, dict[str, None]] = {}
        self.defaults: dict[str, Fields] = {}  # those set inside each subgraph
        self.strict_edges: dict[object, tuple[str, str, Fields]] | None = None
        self.mentions = self.without_edges = 0

    def graph(self) -> str:
        """Reads the next graph into the proposal, and gives its name."""
        self.strict_edges = {} if self.kind == "strict" else None
        name, self.proposal.directed = self._heading()
        self._block({}, {}, 1)
        for edge in (self.strict_edges or {}).values():
            self._propose(*edge)
        return name

    def skip_graphs(self, most: int) -> list[str]:
        names: list[str] = []
        while len(names) < most:
            self._accept(";")
            if self.kind == END:
                break
            names.append(self._heading()[0])
            self._take("{")
            depth = 1
            while depth:
                depth += {"{": 1, "}": -1}.get(self.kind, 0)
                self._take("}" if self.kind == END else self.kind)
        return names

    def _heading(self) -> tuple[str, bool]:
        self._accept("strict")
        directed = self.kind == "digraph"
        self._take("digraph" if directed else "graph")
        return self._id() if self.kind == ID else "", directed

    def _block(self, inherited: Fields, own: Fields, depth: int) -> dict[str, None]:
        """The vertices that the statements between braces mention."""
        limits.check_depth(depth)
        self._take("{")
        defaults, members = inherited | own, dict[str, None]()
        while not self._accept("}"):
            if self.kind in ("graph", "node", "edge"):
                owner = self._take(self.kind).lower()
                fields = self._fields(_STYLES)
                own.update(fields if owner == "edge" else {})
                defaults.update(own)
                limits.check(len(defaults), limits.MAX_FIELDS, "edge attributes")
            elif not self._accept(";"):
                self._statement(defaults, members, depth)
        return members

    def _statement(self, defaults: Fields, members: dict[str, None], depth: int) -> None:
        is_block = self.kind != ID
        groups = [self._group(defaults, depth)]
        while self.kind in ("--", "->"):
            self._take(self.kind)
            groups.append(self._group(defaults, depth))
        fields = self._fields(_STYLES if groups[1:] else set())
        if depth > 1:
            members.update((name, None) for group in groups for name in group)
        if len(groups) == 1:
            self.without_edges += 1
            limits.check(self.without_edges, _MOST_WITHOUT_EDGES, "statements that are not edges")
            for name in [] if is_block else groups[0]:
                self._describe(name, fields)
            return
        for tails, heads in pairwise(groups):
            for u, v in product(tails, heads):
                self._edge(u, v, defaults, fields)

    def _edge(self, u: str, v: str, defaults: Fields, fields: Fields) -> None:
        if self.strict_edges is None:
            self._propose(u, v, defaults | fields)
            return
        # A strict graph has no parallel edges: naming an edge again changes it.
        ends = (u, v) if self.proposal.directed else frozenset((u, v))
        self.strict_edges.setdefault(ends, (u, v, dict(defaults)))[2].update(fields)
        self.mentions += 1 + len(defaults) + len(fields)
        limits.check(self.mentions, limits.MAX_VALUES, "values")
        limits.check_claim(0, len(self.strict_edges))

    def _propose(self, u: str, v: str, fields: Fields) -> None:
        if _is_invisible(fields):
            self.invisible = self.invisible or f"{quote(u)} – {quote(v)}"
            if not self.keeps_invisible:
                self.mentions += 1
                limits.check(self.mentions, limits.MAX_VALUES, "values")
                return
        self.proposal.edge_with(u, v, fields)

    def _group(self, defaults: Fields, depth: int) -> list[str]:
        """One side of an edge: vertices with commas between, or a subgraph."""
        if self.kind != ID:
            return self._subgraph(defaults, depth)
        names = []
        while self.kind == ID:
            name = self._id()
            if self._accept("="):  # a setting of the graph
                self._id()
                self._accept(",")
                return []
            self.proposal.vertex(name)
            names.append(name)
            while self._accept(":"):  # a port
                self._id()
            if not self._accept(","):
                break
        return names

    def _subgraph(self, defaults: Fields, depth: int) -> list[str]:
        name = self._id() if self._accept("subgraph") and self.kind == ID else None
        members = {} if name is None else self.subgraphs.setdefault(name, {})
        limits.check(len(self.subgraphs), limits.MAX_GRAPHS, "subgraphs")
        if name is None or self.kind == "{":
            own = {} if name is None else self.defaults.setdefault(name, {})
            members.update(self._block(defaults, own, depth + 1))
        self.mentions += len(members) + len(defaults)
        limits.check(self.mentions, limits.MAX_VALUES, "values")
        return list(members)

    def _describe(self, name: str, fields: Fields) -> None:
        x, y, *_ = [*fields.get("pos", "").rstrip("!").split(","), ""]
        label = fields.get("label", "").replace("\\N", name, 1)
        label = _LABEL_ESCAPE.sub(lambda match: " " if match[1] in "nlr" else match[1], label)
        if is_count(name):  # igraph numbers the vertices, and gives each its name as an attribute
            label = label or fields.get("name", "")
        self.proposal.vertex(name, label, to_point(x, y, y_up=True))

    def _fields(self, unwanted: set[str]) -> Fields:
        fields = {}
        while self._accept("["):
            while not self._accept("]"):
                key = self._id()
                fields[key] = self._id() if self._accept("=") else "true"
                if self.kind in (",", ";"):
                    self._take(self.kind)
        return {key: value for key, value in fields.items() if key not in unwanted}

    def _id(self) -> str:
        parts = [self._take(ID)]
        while self._accept("+"):
            parts.append(self._take(ID))
        return "".join(parts)

    def _accept(self, kind: str) -> bool:
        if self.kind != kind:
            return False
        self.kind, self.word, self.offset = next(self.tokens)
        return True

    def _take(self, kind: str) -> str:
        word = self.word
        if not self._accept(kind):
            found = END if self.kind == END else quote(word)
            line = line_at(self.text, self.offset)
            raise EdgeCoverError(f"Line {line}: DOT does not allow {found} here.")
        return word
