"""The Practice page, without a browser."""

import pytest

from edgecover import questions
from tests.questions.question_support import model_texts
from tests.ui.page_support import visit


def answered(page, texts):
    """As the editor sends them."""
    sheet = page.data("editor")[0]["sheet"]
    return page.act("edit_answer", sheet, texts).act("check_answer", sheet)


def on_one_line(text):
    return " ".join(text.split())


@pytest.mark.parametrize("kind", questions.KINDS)
def test_each_exercise_has_a_hint_a_verdict_and_a_solution(kind):
    page, exercise = visit("Practice", exercise=f"1.{kind}.2.5"), questions.seeded(kind, 2, 5)
    assert on_one_line(exercise.text) in page.words
    assert on_one_line(exercise.hint) in page.press("Hint").words
    assert "ec-good" in answered(page, model_texts(exercise)).markup
    assert on_one_line(exercise.solution.paragraphs[0]) in page.press("Worked solution").words
