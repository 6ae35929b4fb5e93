"""A page without a browser: controls are read from its HTML, and send what they would there."""

import json
import re
from html import unescape
from html.parser import HTMLParser
from unittest.mock import patch

from streamlit.testing.v1 import AppTest

import edgecover.ui.actions  # noqa: F401 - registers them
from edgecover.ui.menu.routes import ROUTES
from edgecover.ui.state.action import Action, apply
from edgecover.ui.state.board import Board
from edgecover.ui.state.visit import Visit
from tests.support import ROOT


def acted(board, *actions):
    """The board after these actions, each given as (kind, *arguments)."""
    for kind, *arguments in actions:
        board = apply(board, Action(board.applied + 1, kind, arguments, board.applied))
    return board


def typed(index, *texts, column=0, key=None):
    """What a table sends for one typed row. An index of None is the blank row."""
    return {"index": index, "key": key, "column": column, "block": [list(texts)]}


def visit(page="Explore", board=None, **query):
    """`board` may be a drawing. Without one, the query decides."""
    app = AppTest.from_file(ROOT / "app.py", default_timeout=90).switch_page(ROUTES[page])
    app.query_params.update(query)
    if board is not None:
        board = board if isinstance(board, Board) else Board.of(board, place=query)
        app.session_state.visit = Visit(
            acted(board, ("turn_to", page)) if page != board.page else board
        )
    return Page(app).run()


class Page:
    def __init__(self, app):
        self.app = app

    def run(self):
        # A new AppTest would search every installed package for components, and we use none.
        with patch("importlib.metadata.distributions", list):
            assert not self.app.run().exception, self.app.exception[0]
        return self

    @property
    def board(self):
        return self.app.session_state.visit.board

    @property
    def query(self):
        return dict(self.app.query_params)

    def data(self, role):
        parts = (json.loads(part.proto.json or "{}") for part in self.app.get("bidi_component"))
        return [part for part in parts if part.get("role") == role]

    @property
    def canvas(self):
        return self.data("canvas")[0]

    @property
    def markup(self):
        plain = (element.proto.body for element in self.app.get("html"))
        typeset = (element.value for element in self.app.markdown)
        return "".join([*(panel["html"] for panel in self.data("panel")), *plain, *typeset])

    @property
    def words(self):
        return " ".join(unescape(re.sub(r"<[^>]*>", " ", _joined_up(self.markup))).split())

    @property
    def numbers(self):
        values = re.findall(r'"stMetricValue">(.*?)</dd>', self.markup)
        return [unescape(re.sub(r"<[^>]*>", "", value)) for value in values]

    def act(self, kind, *arguments):
        state = self.app.session_state.visit
        state.board = acted(state.board, (kind, *arguments))
        return self.run()

    def press(self, label, *values):
        """A control, by its text or its label. A field, list, slider or table needs its value."""
        return self.act(*_Controls(self.markup).found[label], *values)


def _joined_up(markup):
    """Typeset text has each punctuation mark in an element of its own."""
    return re.sub(r"<span>(&#\d+;)</span>", r"\1", markup)


class _Controls(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.found, self._group, self._sends = {}, [], None
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        has = dict(attributes)
        sends = json.loads(has.get("data-do") or has.get("data-cells") or "null")
        if has.get("role") == "radiogroup":
            self._group = sends
        elif has.get("role") == "radio":
            sends = [*self._group, has["value"]]
        elif has.get("role") == "switch":
            sends.append(has["aria-checked"] != "true")
        if sends and "aria-label" in has:
            self.found.setdefault(has["aria-label"], sends)
        self._sends = sends if tag == "button" else self._sends

    def handle_data(self, text):
        if self._sends:
            self.found.setdefault(" ".join(text.split()), self._sends)

    def handle_endtag(self, tag):
        self._sends = None if tag == "button" else self._sends
