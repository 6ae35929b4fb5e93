import pytest

from edgecover.formats.writers.worksheet import practice_sheet, to_worksheet
from tests.formats.writers.figure_support import (
    AWKWARD_NAMES,
    compile_latex,
    needs_pdflatex,
    path_scene,
)

ITEMS = [("First", "One.\nTwo.", path_scene(["a", "b"])), ("50%", "x_1", path_scene(["c", "d"]))]


def test_items_are_numbered_escaped_and_in_paragraphs():
    source = to_worksheet("Q & A", ITEMS, with_answer_space=False)
    for piece in (r"Q \& A", "1. First", "One.\\par\nTwo.\\par", r"2. 50\%", r"x\_1"):
        assert piece in source
    assert source.count(r"\begin{tikzpicture}") == 2


@pytest.mark.parametrize("wanted", [False, True])
def test_room_for_a_name_and_answers(wanted):
    source = to_worksheet("Title", ITEMS, with_answer_space=wanted)
    assert (source.count("Name:"), source.count("Answer, and why")) == (wanted, 2 * wanted)


@needs_pdflatex
def test_awkward_text_compiles(tmp_path):
    words = " ".join(AWKWARD_NAMES)
    source = to_worksheet(words, [(words, "\n".join(AWKWARD_NAMES), ITEMS[0][2])], True)
    assert "(1 page" in compile_latex(source, tmp_path)


@needs_pdflatex
def test_the_hardest_questions_fit_both_sides_of_a_sheet(tmp_path):
    log = compile_latex(practice_sheet(3, 1, is_key=False), tmp_path)
    assert "(2 pages" in log and "Overfull" not in log


@needs_pdflatex
def test_an_answer_key_needs_no_stand_in_and_keeps_to_its_margins(tmp_path):
    source = practice_sheet(3, 1, is_key=True)
    assert "fbox" not in source
    assert "Overfull" not in compile_latex(source, tmp_path)
