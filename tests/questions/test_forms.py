"""What holds for every form of answer, and for every kind of question."""

import json
import re
from fractions import Fraction
from itertools import combinations

import pytest

from edgecover import EdgeCoverError
from edgecover.questions import Standing, forms, from_text, question_on, seeded, to_text
from edgecover.questions.catalogue import ALL_KINDS
from edgecover.questions.composing import compose
from edgecover.questions.forms.form import read_number
from edgecover.wording import isolate
from tests.gallery import ARABIC, GALLERY
from tests.questions.question_support import (
    NUMBERS,
    each_kind,
    judge,
    on_each_kind,
    some_answers,
)
from tests.support import drawing_of


@pytest.mark.parametrize(("text", "value"), NUMBERS["read"].items())
def test_a_typed_number(text, value):
    assert read_number(text) == Fraction(value)


@pytest.mark.parametrize(("text", "readings"), NUMBERS["asked about"].items())
def test_a_comma_before_three_digits_is_asked_about(text, readings):
    with pytest.raises(EdgeCoverError, match=f"Type {readings[0]} or {readings[1]}, whichever"):
        read_number(text)


@pytest.mark.parametrize("text", NUMBERS["refused"])
def test_what_is_no_number(text):
    with pytest.raises(EdgeCoverError, match=r"is not a number|past the limit"):
        read_number(text)


def test_a_stored_answer_keeps_its_meaning():
    question = seeded("cost", 1, 1)
    assert question.stored_answer("4", ["4,000"]).values == (4,)


def test_the_examples_cover_every_kind_and_every_form():
    questions = on_each_kind().values()
    assert {question.kind for question in questions} == set(ALL_KINDS)
    used = {type(part) for q in questions for part in (q.form, getattr(q.form, "inner", q.form))}
    assert used == set(forms.FORMS)
    assert all(f"EDITORS.{form.name} =" in forms.script() for form in forms.FORMS)


@each_kind
def test_an_answer_is_written_stored_and_read_back(question):
    again = from_text(to_text(question))
    assert again.digest == question.digest and json.dumps(again.form.editor())
    for answer in some_answers(question):
        assert again.read(question.write(answer)).values == answer.values
        assert again.stored_answer(answer.text).values == answer.values
        verdict = again.judge(answer)
        assert verdict.text and verdict.for_class.text and question.words(answer)
        assert (verdict.credit == 1) == verdict.is_right and 0 <= verdict.credit <= 1


@each_kind
def test_a_kind_with_several_right_answers_says_how_to_check_one(question):
    has_one_answer = question.form.name in ("number", "choice")
    assert bool(question.check_rule) != has_one_answer


def test_fractions_whose_sum_is_too_long_to_judge_are_refused():
    question = question_on(GALLERY["thirty"], "raise")
    with pytest.raises(EdgeCoverError, match="common denominator"):
        question.read([f"1/{10**96 + step}" for step in range(30)])


def texts_of(question):
    yield question.text
    yield from question.solution.paragraphs
    yield from (field.label for field in question.form.fields)
    for verdict in map(question.judge, some_answers(question)):
        yield verdict.text


@pytest.mark.parametrize("name", GALLERY)
def test_words_on_awkward_graphs_are_whole_bounded_and_in_order(name):
    for kind in ("cover", "cost", "walk-away", "split", "core", "weights", "split-cost"):
        question = question_on(GALLERY[name], kind, 3, 1, offers_impossible=True)
        assert question.judge(question.model_answer).is_right
        assert len({field.label for field in question.form.fields}) == len(question.form.fields)
        for text in texts_of(question):
            assert len(text) < 2500 and "x" * 41 not in text
            assert all(text.count(word) == text.count(isolate(word)) for word in ARABIC)
            assert "Its members are" in text or not re.search(r"and [\d,]+ more", text)


@pytest.mark.parametrize("name", GALLERY)
def test_untouched_weights_never_empty_the_core(name):
    question = question_on(GALLERY[name], "weights", offers_impossible=True)
    assert judge(question, {}).standing is Standing.FAULTY


def test_the_hint_allows_for_two_odd_cycles():
    question = question_on(GALLERY["two pieces"], "core")
    assert judge(question, True).is_right and "one or more odd cycles" in question.hint


def test_only_the_edges_in_the_picture_are_offered():
    pairs = combinations(range(12), 2)
    question = question_on(drawing_of([(u, v, 1 + (v - u) ** 2) for u, v in pairs]), "cover")
    offered = {field.ends for field in question.form.fields if field.is_offered}
    assert question.scene.hidden and offered == {line[:2] for line in question.scene.lines}


@pytest.mark.parametrize(
    ("fields", "answer", "standing"),
    [
        ({"options": "2\n1", "right": "1"}, "2", Standing.RIGHT),
        ({"options": "Yes\n\nNo", "right": "no"}, "2", Standing.RIGHT),
        ({"options": "Yes\nNo", "right": "1"}, "2", Standing.FAULTY),
        ({"options": "Yes\nNo"}, "2", Standing.UNMARKED),
        ({"right": "1 1/2"}, "1,5", Standing.RIGHT),
        ({"coalition": "a, b"}, "1", Standing.RIGHT),
    ],
)
def test_a_lecturers_own_question(fields, answer, standing):
    question = compose({"text": "Which?"} | fields, GALLERY["tail"])
    assert judge(question, answer).standing is standing


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"text": " "}, "Type the question."),
        ({"options": "Yes"}, "from 2 to 12 options"),
        ({"options": "Yes\nYes"}, "listed twice"),
        ({"options": "Yes\nNo", "right": "3"}, "none of the options"),
        ({"right": "4,000"}, "Type 4000 or 4"),
        ({"coalition": ""}, "at least one player"),
    ],
)
def test_a_slip_in_an_own_question_is_named(fields, reason):
    with pytest.raises(EdgeCoverError, match=reason):
        compose({"text": "Which?"} | fields, GALLERY["tail"])
