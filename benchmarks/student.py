"""A student who edits a graph of their own, without a browser."""

import re
from contextlib import closing
from random import Random
from threading import Event
from time import perf_counter
from urllib.parse import urlencode

from benchmarks.client import Client
from benchmarks.drawings import drawing_with_pendant
from edgecover.drawing import edits
from edgecover.drawing.analysis import game_of
from edgecover.drawing.model import Drawing
from edgecover.formats import links

VERTICES = 20
PAUSE = (2, 5)


class Student:
    """Each has a graph with names of their own, so that anyone else's would be noticed."""

    def __init__(self, number: int) -> None:
        self.delays: list[tuple[float, float]] = []  # when an edit was made, and its seconds
        self._chance = Random(number)
        self._drawing = drawing_with_pendant(VERTICES, seed=number, prefix=f"{number}.")
        self._seen: list[tuple[Drawing, str]] = []

    def work(self, address: str, bell: Event) -> None:
        """Edit every few seconds, until the bell."""
        bell.wait(self._chance.uniform(0, PAUSE[1]))
        query = urlencode(links.to_query(self._drawing, {}) or {})
        with closing(Client(address, query=query)) as tab:
            while not bell.wait(self._chance.uniform(*PAUSE)):
                u, v, _ = self._chance.choice(self._drawing.edges)
                change = [u, v, str(self._chance.randint(1, 1000))]
                self._drawing = edits.set_weight(self._drawing, *change)
                self.delays.append((perf_counter(), tab.act("set_weight", *change)))
                self._read(tab)

    def check_answers(self) -> None:
        """After the class, so that this solving does not slow the server."""
        for drawing, shown in self._seen:
            assert shown == str(game_of(drawing).cover().cost)

    def _read(self, tab: Client) -> None:
        scene = tab.parts["canvas"]
        names = [dot[0] for dot in scene["dots"]]
        on_screen = {(names[u], names[v], label) for u, v, label, *_ in scene["lines"]}
        assert on_screen and on_screen <= set(self._drawing.edges), "this is another's graph"
        page = "".join(part.get("html", "") for part in tab.parts.values())
        self._seen.append((self._drawing, re.findall(r'"stMetricValue">([^<]+)', page)[0]))
