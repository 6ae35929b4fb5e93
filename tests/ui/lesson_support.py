"""The Lesson page without a browser, but with a browser's localStorage."""

import secrets

from streamlit.testing.v1 import AppTest

from edgecover.formats.samples import sample
from edgecover.ui.actions.lessons import LESSON_ROOM
from edgecover.ui.actions.opening import open_file
from edgecover.ui.actions.rooms import store
from edgecover.ui.lesson.opened import LESSON, OPENED, opened_by
from edgecover.ui.menu.routes import ROUTES
from edgecover.ui.state.action import Action, apply
from edgecover.ui.state.board import Board
from edgecover.ui.state.visit import Visit
from tests.support import DATA, ROOT
from tests.ui.page_support import Page

FARMS = (DATA / "lesson-v1.toml").read_bytes()


class LessonTab(Page):
    """A new tab. With `beside`, it is in that tab's browser."""

    def __init__(self, beside=None, storage=None, **query):
        super().__init__(AppTest.from_file(ROOT / "app.py", default_timeout=90))
        self.app.switch_page(ROUTES[LESSON]).query_params.update(query)
        self.storage = beside.storage if beside else storage or {}
        board = Board.of(sample("triangle"), page=LESSON).remembering(OPENED, opened_by(query))
        self.visit = self.app.session_state.visit = Visit(board)
        self.visit.browser = beside.visit.browser if beside else secrets.token_hex(16)
        self._written = []
        self.run()

    def run(self):
        super().run()
        for write in self.board.writes:
            if write not in self._written:
                self._written.append(write)
                others = [old for old in self.storage.get(write.item, []) if old[0] != write.entry]
                new = [] if write.value is None else [[write.entry, write.value]]
                self.storage[write.item] = new + others
        for wanted in self.data("stored"):
            if not wanted["isLoaded"]:
                return self.act("load_stored", wanted["item"], self.storage.get(wanted["item"], []))
        return self

    def act(self, kind, *arguments):
        number = self.board.applied + 1
        self.visit.expect(apply, Action(number, kind, arguments, number - 1))
        return self.run()

    def upload(self, data=FARMS, name="farms.toml"):
        self.visit.expect(open_file, data, name)
        return self.run()

    def next(self, times=1):
        for _ in range(times):
            self.press("Next")
        return self

    def answer(self, *texts):
        (editor,) = self.data("editor")
        self.act("edit_answer", editor["sheet"], dict(zip(editor["keys"], texts, strict=True)))
        return self.act("check_answer", editor["sheet"])

    @property
    def markup(self):
        return "".join(strip["html"] for strip in self.data("strip")) + super().markup

    @property
    def step(self):
        return self.board.recall(OPENED).step

    @property
    def room(self):
        return store().room(self.board.recall(LESSON_ROOM))
