"""Reading four kinds of file at two sizes, beside pandas followed by NetworkX."""

import gc
from collections.abc import Callable, Iterator
from math import isqrt
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from time import process_time
from typing import NamedTuple

import networkx as nx
import pandas as pd

from benchmarks.measuring import seconds_text, table, target
from edgecover import read_graph

_COLUMNS = ("File", "Size", "edgecover", "Peer", "Ratio", "A tenth of it", "Growth")
_TITLES = ["source", "target", "weight"]
_RUNS = 3


class Kind(NamedTuple):
    size: int
    unit: str
    suffix: str
    write: Callable[[int, Path], object]
    peer: Callable[[Path], nx.Graph]


def _edges(size: int) -> pd.DataFrame:
    """Five from each vertex, with no pair twice."""
    random, count = Random(size), size // 5
    ends = ((u, (u + 1 + 7 * step) % count) for u in range(count) for step in range(5))
    rows = [(f"v{u}", f"v{v}", random.randint(1, 1000)) for u, v in ends]
    return pd.DataFrame(rows, columns=_TITLES)


def _write_typed(size: int, path: Path) -> None:
    rows = _edges(size).itertuples(index=False)
    path.write_text("".join(f"{u} - {v}: {weight}\n" for u, v, weight in rows), encoding="utf-8")


def _read_typed(path: Path) -> nx.Graph:
    return _graph(pd.read_csv(path, sep=" - |: ", engine="python", names=_TITLES))


def _write_matrix(cells: int, path: Path) -> None:
    names = [f"v{number}" for number in range(isqrt(cells))]
    rows = [[(u != v) * (1 + u * v % 997) for v in range(len(names))] for u in range(len(names))]
    pd.DataFrame(rows, names, names).to_csv(path)


def _graph(frame: pd.DataFrame) -> nx.Graph:
    return nx.from_pandas_edgelist(frame, edge_attr="weight")


KINDS = {
    "CSV": Kind(
        250_000,
        "edges",
        "csv",
        lambda size, path: _edges(size).to_csv(path, index=False),
        lambda path: _graph(pd.read_csv(path)),
    ),
    "CSV with other titles": Kind(
        250_000,
        "edges",
        "csv",
        lambda size, path: _edges(size).to_csv(path, index=False, header=["from", "to", "km"]),
        lambda path: _graph(pd.read_csv(path, header=0, names=_TITLES)),
    ),
    "Typed, `a - b: 3`": Kind(250_000, "edges", "txt", _write_typed, _read_typed),
    "Matrix": Kind(
        490_000,
        "cells",
        "csv",
        _write_matrix,
        lambda path: nx.from_pandas_adjacency(pd.read_csv(path, index_col=0)),
    ),
    "Workbook": Kind(
        50_000,
        "edges",
        "xlsx",
        lambda size, path: _edges(size).to_excel(path, index=False),
        lambda path: _graph(pd.read_excel(path)),
    ),
}


def report() -> Iterator[str]:
    rows, ratios, growths = [], {}, []
    with TemporaryDirectory() as folder:
        for name, kind in KINDS.items():
            small, large = (Path(folder, f"{one}.{kind.suffix}") for one in ("small", "large"))
            kind.write(kind.size // 10, small)
            kind.write(kind.size, large)
            graphs = read_graph(small), kind.peer(small)
            assert nx.utils.edges_equal(*(graph.edges(data=True) for graph in graphs))
            tenth, ours = _seconds(read_graph, small), _seconds(read_graph, large)
            theirs = _seconds(kind.peer, large)
            ratios[name] = ours / theirs
            growths.append(ours / tenth)
            times = seconds_text(ours), seconds_text(theirs), f"{ours / theirs:.1f}×"
            size = f"{kind.size:,} {kind.unit}"
            rows.append((name, size, *times, seconds_text(tenth), f"{ours / tenth:.0f}×"))
    yield table(_COLUMNS, rows)
    is_quick = all(ratio <= 3 for name, ratio in ratios.items() if name.startswith("CSV"))
    yield "\n".join(
        [
            target("A clean CSV of 250,000 edges in at most 3× the peer's time", is_quick),
            target("Ten times the size in at most 15× the time", max(growths) <= 15),
        ]
    )


def _seconds(read: Callable[[Path], nx.Graph], path: Path) -> float:
    """The least processor time of a few runs."""
    seconds = []
    for _ in range(_RUNS):
        gc.collect()
        began = process_time()
        read(path)
        seconds.append(process_time() - began)
    return min(seconds)
