"""Random graphs with awkward names, as `csv`, openpyxl, NetworkX and pandas write them.

A graph is a list of (u, v, weight), and each writer gives the file's bytes.
"""

import csv
import io
import json
from fractions import Fraction
from itertools import combinations

import networkx as nx
import pandas as pd
from openpyxl import Workbook

AWKWARD_NAMES = [
    *("New York (JFK)", "London (LHR)", "farm (2)", "Car park (north)", "x[1]", "{hub}", "(old)"),
    *("Mile End", "old town", "San Jose", "Isle of Man", "the mill", "Main Gate", "St. John's"),
    *("101", "7", "0", "2001", "Lab 3B", "Room 2", "Route 66", "v1", "3rd Avenue", "1. FC Köln"),
    *('The "Crown"', "O'Hare", '12" pipe', "Paris, TX", "R&D", "Stoke-on-Trent", "Rome: Centro"),
    *("Москва", "Αθήνα", "北京", "東京 駅", "القاهرة", "São Paulo", "Kraków", "Þingvellir"),
    *("End", "END", "Total", "Sum", "Start", "Source", "Target", "Edge", "Cost", "NA", "km"),
    *("A", "B", "C", "x", "Oslo", "Rome", "inn", "port", "Gym", "C++", "a.b@c.org", "#tag"),
]
PLAIN_NAMES = [
    list("ABCDEFGH"),
    list(range(8)),
    list(range(1, 9)),
    ["Oslo", "Rome", "Köln", "Bonn", "Ulm", "Jena", "Kiel", "End"],
    ["São Paulo", "New York", "Zürich", "Oslo", "Kraków", "Lab 3", "Mile End", "Gym"],
]
HEADERS = [
    ("from", "to", "cost"),
    ("source", "target", "weight"),
    ("Source", "Target", "Weight"),
    ("From", "To", "Distance (km)"),
    ("node1", "node2", "length"),
    ("City A", "City B", "Cost"),
    ("origin", "destination", "time"),
]
SPARE_COLUMNS = {
    "note": ["", "", "ferry", "toll road", "closed in winter, mostly", "see (2)", "A7"],
    "type": ["paved", "dirt road", "Undirected"],
    "year": ["1999", "2001", "2014"],
    "checked": ["2020-01-31", "2021-12-01", ""],
}


def random_edges(random, names):
    names = random.sample(names, random.randint(3, 8))
    pairs = [*combinations(names, 2)]
    pairs = random.sample(pairs, random.randint(2, min(len(pairs), 10)))
    step = random.choice([1, 1, 0.5])
    return [(*random.sample(pair, 2), step * random.randint(1, 20)) for pair in pairs]


def graph_of(edges):
    return {frozenset((str(u), str(v))): Fraction(weight) for u, v, weight in edges}


def headed_rows(random, edges):
    """A header and a row for each edge, with spare columns on either side."""
    rows = [list(random.choice(HEADERS)), *map(list, edges)]
    for title in random.sample(sorted(SPARE_COLUMNS), random.randint(0, 2)):
        place = random.choice([0, len(rows[0]), len(rows[0]), len(rows[0])])
        cells = [title, *(random.choice(SPARE_COLUMNS[title]) for _ in edges)]
        for row, cell in zip(rows, cells, strict=True):
            row.insert(place, cell)
    return rows


def matrix_rows(random, edges):
    names = list(dict.fromkeys(name for u, v, _ in edges for name in (u, v)))
    weights, absent = {frozenset((u, v)): weight for u, v, weight in edges}, random.choice([0, ""])
    rows = ([u, *(weights.get(frozenset((u, v)), absent) for v in names)] for u in names)
    return [["", *names], *rows]


def as_csv(random, rows):
    stream = io.StringIO()
    quoting = random.choice([csv.QUOTE_MINIMAL] * 3 + [csv.QUOTE_NONNUMERIC, csv.QUOTE_ALL])
    csv.writer(stream, delimiter=random.choice(",,,;\t"), quoting=quoting).writerows(rows)
    return stream.getvalue().encode()


def as_workbook(rows):
    book, stream = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(stream)
    return stream.getvalue()


def _networkx(write, **options):
    def written(graph):
        stream = io.BytesIO()
        write(graph, stream, **options)
        return stream.getvalue()

    return written


def _pandas(frame_of, **options):
    return lambda graph: frame_of(graph).to_csv(**options).encode()


def _unnamed_columns(graph):
    return pd.DataFrame(list(graph.edges(data="weight", default=1)))


def _unnamed_pairs(graph):
    return pd.DataFrame(list(graph.edges))


def _unnamed_dicts(graph):
    return pd.DataFrame(list(graph.edges(data=True)))


def _json(data_of):
    return lambda graph: json.dumps(data_of(graph)).encode()


def _pandas_json(orient):
    return lambda graph: nx.to_pandas_edgelist(graph).to_json(orient=orient).encode()


# By the name of the file. Those that start with "pairs" hold no weights.
TOOL_WRITERS = {
    "dicts.edgelist": _networkx(nx.write_edgelist),
    "dicts.csv": _networkx(nx.write_edgelist, delimiter=","),
    "dicts.tsv": _networkx(nx.write_edgelist, delimiter="\t"),
    "weighted.edgelist": _networkx(nx.write_weighted_edgelist),
    "weighted.csv": _networkx(nx.write_weighted_edgelist, delimiter=","),
    "weighted.tsv": _networkx(nx.write_weighted_edgelist, delimiter="\t"),
    "pairs.csv": _networkx(nx.write_edgelist, delimiter=",", data=False),
    "graph.graphml": _networkx(nx.write_graphml),
    "graph.gexf": _networkx(nx.write_gexf),
    "graph.gml": _networkx(nx.write_gml),
    "graph.net": _networkx(nx.write_pajek),
    "node-link.json": _json(lambda graph: nx.node_link_data(graph, edges="links")),
    "adjacency.json": _json(nx.adjacency_data),
    "dicts.json": _json(nx.to_dict_of_dicts),
    "records.json": _pandas_json("records"),
    "columns.json": _pandas_json("columns"),
    "edges.csv": _pandas(nx.to_pandas_edgelist, index=False),
    "edges-indexed.csv": _pandas(nx.to_pandas_edgelist),
    "edges-bare.csv": _pandas(nx.to_pandas_edgelist, index=False, header=False),
    "edges.tsv": _pandas(nx.to_pandas_edgelist, sep="\t"),
    "matrix.csv": _pandas(nx.to_pandas_adjacency),
    "matrix-unindexed.csv": _pandas(nx.to_pandas_adjacency, index=False),
    "unnamed.csv": _pandas(_unnamed_columns, index=False),
    "unnamed-indexed.csv": _pandas(_unnamed_columns),
    "unnamed-dicts.csv": _pandas(_unnamed_dicts, index=False),
    "pairs-unnamed.csv": _pandas(_unnamed_pairs, index=False),
    "pairs-unnamed-indexed.csv": _pandas(_unnamed_pairs),
}


def tool_file(random, name):
    """The file, and the graph that it holds."""
    edges = random_edges(random, random.choice(PLAIN_NAMES))
    if name.startswith("pairs"):
        edges = [(u, v, 1) for u, v, _ in edges]
    graph = nx.Graph()
    graph.add_weighted_edges_from(edges)
    return TOOL_WRITERS[name](graph), graph_of(edges)
