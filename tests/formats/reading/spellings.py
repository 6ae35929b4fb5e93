"""Ways to write a graph down. A graph is its names and a list of (u, v, weight).

In a template, U, V and W stand for the ends and the weight, N for the edge's number and @ for a
list. Inside a word they are written as <U>.
"""

import re


def filled(template, **values):
    return re.sub(
        r"<([UVWN])>|\b([UVWN])\b", lambda m: str(values.get(m[1] or m[2], m[0])), template
    )


def listed(template, between="\n", around="@"):
    def write(names, edges):
        items = (filled(template, U=u, V=v, W=w, N=n) for n, (u, v, w) in enumerate(edges, 1))
        return around.replace("@", between.join(items))

    return Spelling(write, around.replace("@", template + between), "W" in template)


def adjacent(line, item, between, around="@", lines="\n"):
    def write(names, edges):
        both = [*edges, *((v, u, w) for u, v, w in edges)]
        lists = (
            between.join(filled(item, V=v, W=w) for u, v, w in both if u == name) for name in names
        )
        rows = (filled(line, U=u).replace("@", one) for u, one in zip(names, lists, strict=True))
        return around.replace("@", lines.join(rows))

    return Spelling(write, around.replace("@", line.replace("@", item + between)), "W" in item)


def matrix(between, row="@", lines="\n", around="@", absent="0", titles=None):
    """With `titles`, a template for the first line, the matrix has labels."""

    def write(names, edges):
        weights = {frozenset((u, v)): str(w) for u, v, w in edges}
        cells = [
            [weights.get(frozenset((u, v)), "0" if u == v else absent) for v in names]
            for u in names
        ]
        rows = [
            filled(row, U=u, N=n).replace("@", between.join(one))
            for n, (u, one) in enumerate(zip(names, cells, strict=True), 1)
        ]
        top = [titles.replace("@", between.join(names))] if titles else []
        return around.replace("@", lines.join(top + rows))

    return Spelling(
        write, f"{around} {titles} {row} {between}{absent}", True, not titles and "U" not in row
    )


class Spelling:
    def __init__(self, write, name, is_weighted, is_numbered=False):
        self.write, self.name = write, name
        self.is_weighted, self.is_numbered = is_weighted, is_numbered

    def __repr__(self):
        return repr(self.name)


KNOWN = [
    *map(
        listed, ["U V W", "U,V,W", "U;V;W", "U\tV\tW", "U | V | W", "U，V，W", "U V: W", "U V (W)"]
    ),
    *map(
        listed, ["U - V: W", "U-V W", "U-V: W", "U–V = W", "U -- V W", "U -> V (W)", "U → V: W km"]
    ),
    *map(listed, ["U <-> V [W]", "U - V, W", "U - V (weight W)", "U - V with cost W", "U to V: W"]),
    *map(listed, ["U -W- V", "U --(W)--> V", "U ---|W| V", "U - V: $W", "U - V: W.", "U V w=W"]),
    *map(
        listed,
        ["- U - V: W", "* U, V, W", "• U–V (W)", "N. U - V: W", "N) U V W", "- **U – V**: W"],
    ),
    *map(listed, ["{U, V}: W", "(U, V, W)", "(U,V) W", "[U, V] = W", "((U, V), W)", "(U-V): W"]),
    *map(listed, ["w(U,V) = W", "c({U,V}) = W", "$w(U,V)=W$", "e<N> = (U, V), weight W"]),
    *map(listed, ["Edge N: U - V (W)", "Edge U-V has weight W", "From U to V costs W", "U,V,W km"]),
    *map(listed, ["U - V", "U-V", "U -> V", "(U, V)", "{U, V}", "- U – V", "N. U-V", "U V W km"]),
    *map(listed, ["➢ U to V = W", "o\tU – V: W", "ii. U-V W", "\\item U -- V: W", "U−V W"]),
    *map(listed, ["- **U–V** — W", "- *U* – *V*: W", "U ↔\ufe0f V", "U ──W── V", "U-V d=W"]),
    listed("U & V & W \\\\", around="\\begin{tabular}{|c|c|c|}\n\\hline\n@\n\\end{tabular}"),
    matrix(" & ", "@ \\\\", around="\\begin{pmatrix}\n@\n\\end{pmatrix}", absent="\\infty"),
    *(listed(edge, ", ") for edge in ["U-V", "U-V: W", "(U,V,W)", "U - V (W)", "w(U,V)=W"]),
    listed("U-V W", "; ", "Edges: @"),
    listed("{U,V}", ", ", "E = {@}"),
    listed("U <-> V", ", ", "{@}"),
    listed("U-V,W", around="Edge,Weight\n@"),
    listed("N;(U, V);W", around="No;Road;Length (km)\n@"),
    listed("U,V,W", around="From,To,Distance\n,,(km)\n@\nTotal,,99"),
    listed("U,V,W,km", around="from,to,length,unit\n@"),
    listed("U – V    W", around="Edge    Weight\n@"),
    listed("| **U** | **V** | W |", around="| From | To | Cost |\n|:--|:--|--:|\n@"),
    listed("| U–V | W |", around="| Edge | Weight |\n| --- | --- |\n@"),
    listed("('U', 'V', W)", ", ", "edges = [@]"),
    listed("    ('U', 'V'): W,", around="weights = {\n@\n}"),
    listed("('U', 'V', {'weight': W})", ", ", "EdgeDataView([@])"),
    listed("{from: 'U', to: 'V', cost: W}", ", ", "const edges = [@];"),
    listed(
        'G.add_edge("U", "V", weight=W)',
        around="import networkx as nx\nG = nx.Graph()\n@\nnx.draw(G)",
    ),
    listed("('U', 'V', W)", ", ", "G = nx.Graph()\nE = [@]\nG.add_weighted_edges_from(E)"),
    listed("('U', 'V')", ", ", "G.add_edges_from([@])"),
    listed("g.addEdge('U', 'V', W);"),
    listed("  n<U>[U] -- W --- n<V>(V)", around="flowchart TD\n@\n  style a fill:#f9f"),
    listed('U -->|"W km"| V', "; ", "graph LR; @"),
    *(
        adjacent("U: @", item, ", ")
        for item in ["V", "V(W)", "V (W km)", "(V, W)", "V:W", "V=W", "V W"]
    ),
    *(adjacent("U: @", item, " ") for item in ["V(W)", "(V,W)", "V[W]"]),
    *(adjacent(line, "V", ", ") for line in ["U -> [@]", "N(U) = {@}", "- U: @", "Vertex U: @"]),
    adjacent("U: @", "V", " "),
    adjacent("U -> @", "V (W)", ", "),
    adjacent("U\t@", "V,W", "\t"),
    adjacent('U,"@"', "V", ", ", "Node,Neighbours\n@"),
    adjacent("'U': {@}", "'V': W", ", ", "graph = {@}", ",\n"),
    adjacent("'U': [@]", "('V', W)", ", ", "{@}", ", "),
    adjacent('"U": [@]', '("V", W)', ", ", "{@}", ", "),
    adjacent("'U': {@}", "'V'", ", ", "adj = {@}", ", "),
    *(
        matrix(",", "U,@", absent=mark, titles=",@")
        for mark in ["0", "∞", "x", "-1", "", "Inf", "-"]
    ),
    matrix(" ", "U @", titles="  @", absent="X"),
    matrix(" | ", "| U | @ |", titles="|   | @ |\n|---|---|---|"),
    matrix(",", "U,@,a remark", titles=",@,Remarks"),
    matrix(";", "U;@;77", titles=";@;Row total"),
    matrix(" ", lines="; ", around="A = [@];"),
    matrix("  ", around="A = [\n@\n]", absent="Inf"),
    matrix("   ", around="A =\n\n@"),
    matrix(". ", "[@.]", "\n ", "[@]"),
    matrix(", ", "[@]", ",\n  ", "array([@], dtype=int64)", absent="inf"),
    matrix(", ", "[@]", ",\n", "INF = float('inf')\nW = [@]", absent="INF"),
    matrix(", ", "{@}", ", ", "m = {@}", absent="Infinity"),
    matrix(", ", "{@}", ",\n", "int graph[V][V] = {@};"),
]

UNKNOWN = [
    *map(
        listed,
        ["<U><V> W", "<U><V> = W", "<U><V>,W", "U/V W", "U/V,W", "U>V W", "U > V W", "U & V: W"],
    ),
    *map(
        listed,
        [
            "U~V:W",
            "U+V=W",
            "<U>_<V> W",
            "<U>_<V>;W",
            "U.V W",
            "U:V:W",
            "U=V W",
            "U|V:W",
            "U x V = W",
        ],
    ),
    *map(listed, ["W: U - V", "W U-V", "(W) U V", "U (W) V", "U-V-W", "U - V - W", "U -> V -> W"]),
    *map(
        listed, ["U,V(W)", "U,V W", "U V(W)", "U V:W", "U V/W", "U,V,(W)", "U,V,about W", "U V @W"]
    ),
    *map(
        listed,
        ["U - V is W long", "U - V takes W", "U - V => W", "U - V ... W", "U - V {W}", "U - V #W"],
    ),
    *map(
        listed,
        ["Road U - V: W", "Road N: U - V, W", "N U-V W", "N: U V W", "#N U V W", "[N] U V W"],
    ),
    *map(listed, ["e<N>: U V W", "e<N>,U-V,W", "edge U V W", "e U V W", "(i) U - V: W", "→ U V W"]),
    *map(
        listed,
        ["U and V: W", "between U and V W", "U knows V", "U meets V W", "U vs V", "U, then V"],
    ),
    *map(
        listed,
        ["u=U v=V w=W", "from U,to V,W", "from: U, to: V, cost: W", "src:U dst:V W", "<<U>> (V) W"],
    ),
    *map(
        listed,
        ["- from: U\n  to: V\n  weight: W", "U\nV\nW", "U V\nW", "U:\n  V: W", "U -- V [label=W];"],
    ),
    *map(
        listed,
        [
            "w_{<U><V>} = W",
            "w_<U><V> = W",
            "d[U][V] = W",
            "x(U;V)=W",
            "edge(U, V, W).",
            "|<U><V>| = W",
        ],
    ),
    *map(
        listed,
        ["U & V & W \\\\", "\\draw (U) -- (V);", "<e a='U' b='V' w='W'/>", "(U)-[:R {w: W}]->(V)"],
    ),
    *map(
        listed,
        ["There is an edge between U and V of weight W.", "U is joined to V.", "U V W,", "U V;"],
    ),
    *map(
        listed,
        ['"U-V",W', '"U V W"', "'U' 'V' W", "'U','V',W", "`U` `V` W", "U ⟶ V W", "U⇄V W", "U\\V W"],
    ),
    *(
        listed(edge, between)
        for edge in ["<U><V>", "U V", "U,V", "U-V", "U V W", "U,V,W"]
        for between in [", ", "; ", " ", " / "]
    ),
    *(
        listed(edge, ", ", "E = {@}")
        for edge in ["<U><V>", "<U><V>: W", "'U-V': W", "'<U><V>'", "U V"]
    ),
    listed("U-V,W", around="Strecke,Maut\n@"),
    listed("<U><V>,W", around="Edge,Weight\n@"),
    listed("U,V (W)", around="From,To\n@"),
    listed("U,V,W miles by road", around="From,To,Toll\n@"),
    listed("(W, 'U', 'V')", ", ", "[@]"),
    listed("'e<N>': ('U', 'V')", ", ", "{@}"),
    listed("'e<N>': ('U', 'V', W)", ", ", "{@}"),
    listed("G.add_edge('U', 'V', weight=W - 1 + 1)"),
    listed(
        "G.add_edge('U', 'V', weight=W)", around="@\nG.add_edge('y', 'z')\nG.remove_edge('y', 'z')"
    ),
    *(
        adjacent(line, "V", between)
        for line in ["U @", "U,@", "U -> @", "U - @", "U | @", "U) @", "U (@)", "U\t@"]
        for between in [" ", ", ", " -> ", ";"]
    ),
    *(
        adjacent("U: @", item, between)
        for item in ["V W", "V-W", "V/W", "W V", "(W, V)", "V@W", "W:V"]
        for between in [" ", ", "]
    ),
    adjacent("U,@", "V,W", ","),
    adjacent("U @", "V W", " "),
    adjacent('U,"@"', "V", ", ", "source,targets\n@"),
    adjacent("U,@", "V", " ", "Town,Roads to\n@"),
    adjacent("U\n@", "  - V", "\n"),
    adjacent("U:\n@", "  V W", "\n"),
    adjacent("'U': [@]", "(W, 'V')", ", ", "{@}", ", "),
    adjacent("'U': [@]", "'V', W", ", ", "{@}", ", "),
    adjacent("'U': '@'", "V", " ", "{@}", ", "),
    adjacent("U is adjacent to @", "V", " and "),
    *(matrix(" ", row) for row in ["U: @", "U | @", "| @ |", "(@)", "Row N: @", "U [@]"]),
    matrix(", ", lines=", ", around="matrix(c(@), byrow=TRUE)"),
    matrix(" ", lines=" "),
    matrix(" ", lines="; "),
    matrix(",", "U,@,77", titles=",@,Population"),
    *(matrix(",", "U,@", absent=mark, titles=",@") for mark in ["?", "no", "oo", "-2"]),
]

# Any one of each makes a line.
OPENINGS = ["", "- ", "N. ", "[N] ", "N ", "N/ ", "e<N> ", "Road N: ", "edge ", "link ", "✅ "]
PAIRS = ["U V", "U, V", "U-V", "U — V", "U to V", "(U,V)", "U/V", "U+V", "U..V", "U ⇄ V", "U;V"]
ENDINGS = ["", " W", ": W", " (W)", " toll W", " for W", " — W miles", " *W", " {W}", " => W!"]

SURROUNDINGS = [
    "@",
    "@\n",
    "Here is the graph from the lecture:\n\n@\n\nLet me know if you want more!",
    "Sure! Try this one.\n```\n@\n```\nIt has an odd cycle, as you asked.",
    "# Homework\n@",
]
NAMES = [
    list("ABCDEFGH"),
    list("abcdefgh"),
    list("12345678"),
    [f"v{n}" for n in range(1, 9)],
    ["Köln", "Bonn", "Ulm", "Jena", "Gießen", "Mainz", "Kiel", "Trier"],
]
