"""Every part of every page, on each awkward graph."""

import re
from html import unescape

import pytest

from edgecover.formats.links import EXERCISE, ExerciseCode
from edgecover.questions import KINDS
from edgecover.ui.menu.routes import PAGES
from tests.gallery import GALLERY, each_awkward_graph
from tests.ui.page_support import visit
from tests.ui.touring import each_part

_FALSE_OR_CLUMSY = re.compile(
    r"\ball [12] |(?<![\d/.,])1 (edges|vertices|stars|players|odd cycles)\b|α ≥ 1(?![\d/])"
    r"|\bNone\b|\bnan\b|Fraction\(|x{41}|University Hospita…"
)
_ARABIC = re.compile("[\u0600-\u06ff]+")


def paragraphs(page):
    """The text of each block. What a field holds is as the user typed it, and is left out."""
    markup = re.sub(r"(?s)<textarea.*?</textarea>", "", page.markup)
    markup = re.sub(r'<span (class="ec-typeset|role="listitem)[^>]*>', "<p>", markup)
    inline = re.sub(r"</?(span|sub|b|strong|a|cite|tspan)\b[^>]*>", "", markup)
    return [text for part in re.split(r"<[^>]*>", inline) if (text := unescape(part).strip())]


def screens(title, drawing):
    page = visit(title, drawing)
    if title != "Practice":
        yield from map(paragraphs, each_part(page))
        return
    for kind in KINDS:
        page.act("go_to", EXERCISE, ExerciseCode(kind, own_graph=True).text())
        yield paragraphs(page.press("Hint").press("Worked solution"))


def can_scramble(text):
    """Whether a name in Arabic stands beside anything else, with no isolate round it."""
    loose = re.sub("\u2068[^\u2069]*\u2069", "", text)
    return bool(_ARABIC.search(loose)) and not _ARABIC.fullmatch(loose)


@pytest.mark.parametrize("title", PAGES)
@each_awkward_graph
def test_no_page_says_what_cannot_be_so(title, drawing):
    texts = {text for screen in screens(title, drawing) for text in screen}
    assert texts
    assert [
        text[:150] for text in texts if _FALSE_OR_CLUMSY.search(text) or can_scramble(text)
    ] == []


def test_the_proof_says_who_is_left_out_and_cites_the_paper():
    page = visit("Proof", GALLERY["lone vertex"])
    assert '"z" has no edge, so it is left out of the game.' in page.words
    assert 'href="https://arxiv.org/abs/2308.11222"' in page.markup


def test_one_press_reveals_the_proof():
    page = visit("Proof", GALLERY["tail"], hide="all")
    assert "Allow parts of edges" not in page.words
    assert "Allow parts of edges" in page.press("Reveal them").words


def test_a_step_has_a_heading_and_marks_the_idle_buttons():
    def idle(page):
        return re.findall(r'aria-disabled="true"[^>]*>(\w+)<', page.markup)

    page = visit("Proof", GALLERY["tail"])
    assert re.search(r'role="heading"[^>]*>Allow parts of edges<', page.markup)
    assert idle(page) == ["First", "Back"]
    assert idle(page.press("Next")) == []
    assert re.search(r"data-announce[^>]*>Step 2 of", page.markup)


def test_a_coalition_of_long_names_says_which_they_are():
    page = visit("Explore", GALLERY["long names"]).press("Coalitions")
    assert "Univer…South Campus and Univer…East Campus" in page.words
