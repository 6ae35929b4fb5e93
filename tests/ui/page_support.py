from streamlit.testing.v1 import AppTest

from edgecover.ui.page import PAGES
from tests.support import ROOT


def visit(page="Explore", board=None, **query):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=90).switch_page(PAGES[page])
    app.query_params.update(query)
    if board:
        app.session_state.board = board
    return ran(app)


def ran(app):
    app = app.run()
    assert not app.exception
    return app
