from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover import EdgeCoverError
from edgecover.exact import Notation, fraction_text, parse_number


@pytest.mark.parametrize("text", ["1/2", "0.5", "0,5", ".5", " 5e-1 ", "1 / 2", "½", "+0.50"])
def test_the_ways_to_write_a_half(text):
    assert parse_number(text) == Fraction(1, 2)


@pytest.mark.parametrize(
    "text",
    ["", "l0", "1/0", "1,000.5", "1_000", "nan", "inf", "1 2", "1 3/2", "1e999999999", "9" * 501],
)
def test_what_is_no_number_is_refused(text):
    with pytest.raises(EdgeCoverError):
        parse_number(text)


@given(st.fractions(max_denominator=1000), st.sampled_from(Notation))
def test_exact_text_reads_back(value, notation):
    assert parse_number(notation.exact(value)) == value


@pytest.mark.parametrize(
    ("notation", "value", "text"),
    [
        (Notation.FRACTIONS, Fraction(3, 4), "3/4"),
        (Notation.AS_TYPED, Fraction(689, 100), "6.89"),
        (Notation.AS_TYPED, Fraction(688, 689), "688/689"),
        (Notation.DECIMALS, Fraction(688, 689), "≈0.9985"),
        (Notation.DECIMALS, Fraction(1200), "1200"),
        (Notation.DECIMALS, Fraction(-1, 8), "-0.125"),
        (Notation.FRACTIONS, Fraction(10**18 + 1), "1000000000000000001"),
        (Notation.AS_TYPED, 10**22 + Fraction(1, 10**18), "≈1e+22"),
    ],
)
def test_what_is_shown_is_exact_or_marked(notation, value, text):
    assert notation.show(value) == text


def test_numbers_past_pythons_digit_limit_can_be_written():
    assert fraction_text(Fraction(1, 10**5000)) == "1/1" + "0" * 5000
