"""The Game page, without a browser."""

import pytest

from edgecover.formats.sample_games import SAMPLE_GAMES
from edgecover.ui.game.page import PARTS
from tests.ui.page_support import visit


@pytest.mark.parametrize("slug", SAMPLE_GAMES)
def test_every_part_shows_every_sample(slug):
    page = visit("Game", game=slug)
    for part in PARTS:
        assert "ec-" in page.act("go_to", "part", part).markup
        assert page.query == {"game": slug, "part": part} and not page.board.notice
