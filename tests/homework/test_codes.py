import random
import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from edgecover.errors import EdgeCoverError
from edgecover.homework.codes import Entry, HandIn, codes_in, from_code, resembles_code, to_code
from edgecover.wording import clean_name
from tests.homework.homework_support import lesson_on, right_code
from tests.homework.lms_downloads import as_pasted

TEXTS = st.text(max_size=8).map(clean_name)
ANSWERS = st.lists(TEXTS, max_size=5).map(tuple).filter(lambda typed: typed != ("",))
FOUR_BYTES = st.binary(min_size=4, max_size=4)
ENTRIES = st.lists(st.builds(Entry, FOUR_BYTES, FOUR_BYTES, ANSWERS), max_size=4).map(tuple)
HAND_INS = st.builds(HandIn, st.integers(0, 2**64 - 1), ENTRIES)
ONE = HandIn(7, (Entry(b"step", b"asks", ("5/2", "", "1")),))


@given(HAND_INS, st.randoms(use_true_random=False))
def test_a_code_survives_editors_and_retyping(hand_in, chance):
    code = to_code(hand_in)
    assert re.fullmatch("HW1[A-Z2-7]+9Z", code)
    for text in (code, code.lower(), as_pasted(code, chance), f"<{code}>", f"a < b {code} c > d"):
        assert codes_in(text) == [hand_in]


@given(HAND_INS, st.data())
def test_a_code_that_is_altered_anywhere_is_refused(hand_in, data):
    code = to_code(hand_in)
    start = data.draw(st.integers(0, len(code) - 1))
    end = data.draw(st.integers(start, len(code)))
    altered = code[:start] + data.draw(st.text("ABHWZ0123456789", max_size=2)) + code[end:]
    assume(code not in altered)
    with pytest.raises(EdgeCoverError, match="code"):
        from_code(altered)


def test_no_single_slip_passes_not_even_in_the_spare_bits():
    code = to_code(ONE)
    letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
    slips = {code[:at] + letter + code[at + 1 :] for at in range(len(code)) for letter in letters}
    assert [slip for slip in slips if codes_in(slip)] == [code]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda code: code[:-9], "cut short"),
        (lambda code: code[9:], "cut short"),
        (lambda code: code[:20] + code[24:], "mistyped"),
        (lambda code: "Sorry, my HW1 will be late by 2 days", "no hand-in code"),
    ],
)
def test_a_refusal_names_its_cause(spoil, cause):
    with pytest.raises(EdgeCoverError, match=cause):
        from_code(spoil(to_code(ONE)))


def test_a_forms_question_is_no_code():
    assert not resembles_code("Paste your HW1 hand in code in this box by 2 March")


def test_twenty_questions_fit_in_2000_characters():
    chance = random.Random(1)
    edges = [(i, (i + jump) % 10, chance.randint(1, 9)) for i in range(10) for jump in (1, 2)]
    asks = ["cover", "raise", "walk-away", "split-cost", "raise"] * 4
    lesson = lesson_on(edges, *(f'ask = "{ask}"\nvary = "weights"' for ask in asks))
    assert len(right_code(lesson, 2**64 - 1)) < 2_000
