"""Exact numbers from what people type or pass, and back to text."""

import math
import numbers
import re
from collections.abc import Collection, Iterable
from decimal import Context, Decimal
from enum import Enum
from fractions import Fraction
from unicodedata import normalize

from edgecover.errors import EdgeCoverError, LimitError
from edgecover.wording import quote

MAX_DIGITS = 500
MAX_SHARE_DIGITS = 4_000
MAX_EXPONENT = 400
LONGEST_LABEL = 10
_ROUNDED_DIGITS = 4
_LONGEST_READABLE = 24

_DECIMAL = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE](?P<exponent>[+-]?\d+))?", re.ASCII)
_FRACTION = re.compile(r"(?P<top>[+-]?\d+) *\/ *(?P<bottom>\d+)", re.ASCII)
_MIXED = re.compile(
    r"(?P<sign>[+-]?)(?P<whole>\d{0,99}) +(?P<top>[1-9]\d{0,8})/(?P<bottom>\d{1,9})", re.ASCII
)
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}", re.ASCII)
# What other keyboards type. `questions/forms/numbers.js` must read the same.
_DIGITS = [chr(zero + digit) for zero in (0xFF10, 0x660, 0x6F0) for digit in range(10)]
_IN_ASCII = str.maketrans(
    {digit: str(int(digit)) for digit in _DIGITS}
    | dict(zip("．。\u066b，／⁄－−＋\u3000\xa0", "...,//--+  ", strict=True))
    | {part: " " + normalize("NFKC", part).replace("⁄", "/") for part in "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"}
)


def tidy_number(text: str) -> str:
    """The spelling that is stored: ASCII, a decimal point, 3/2 for 1 1/2, no outer spaces."""
    tidy = text.translate(_IN_ASCII).replace(",", ".").strip()
    if " " not in tidy or not (mixed := _MIXED.fullmatch(tidy)):
        return tidy
    whole, top, bottom = (int(mixed[part] or 0) for part in ("whole", "top", "bottom"))
    return f"{mixed['sign']}{whole * bottom + top}/{bottom}" if top < bottom else tidy


def require_one_reading(text: str, place: str = "") -> None:
    """For what a person has just typed. In text that is stored, a comma starts the decimals."""
    plain = text.translate(_IN_ASCII).strip()
    if _EITHER_WAY.fullmatch(plain):
        thousands, decimals = plain.replace(",", ""), decimal_text(parse_number(plain))
        start = f"{place}: " if place else ""
        raise EdgeCoverError(
            f"{start}{quote(text)} can be read in two ways. "
            f"Type {thousands} or {decimals}, whichever you mean."
        )


def parse_number(text: str, most_digits: int = MAX_DIGITS) -> Fraction:
    """Read `3`, `0.5`, `0,5`, `1e-3`, `1/3` or `1 1/2`. A comma is always a decimal comma."""
    if len(text) <= _LONGEST_READABLE and text.isascii() and text.isdecimal():
        return Fraction(int(text))
    tidy = tidy_number(text)
    if len(tidy) > most_digits:
        raise LimitError(f"{quote(text)} is past the limit of {most_digits:,} digits for a number")
    if decimal := _DECIMAL.fullmatch(tidy):
        if abs(int(decimal["exponent"] or 0)) > MAX_EXPONENT:
            raise LimitError(f"{quote(text)} is past the limit of ±{MAX_EXPONENT} for an exponent")
        return Fraction(Decimal(tidy))
    if (fraction := _FRACTION.fullmatch(tidy)) and int(fraction["bottom"]):
        return Fraction(int(fraction["top"]), int(fraction["bottom"]))
    raise EdgeCoverError(f"{quote(text)} is not a number")


def to_fraction(value: object, most_digits: int = MAX_DIGITS) -> Fraction:
    """Any number as a Fraction. A float means what it prints as, so 0.1 is 1/10."""
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, str | Decimal | numbers.Real):
        return parse_number(str(value), most_digits)
    raise EdgeCoverError(f"{quote(value)} is not a number")


def parse_share(value: object) -> Fraction:
    """Each level of the nucleon lengthens the shares, and they must read back."""
    return to_fraction(value, MAX_SHARE_DIGITS)


def to_weight(value: object, place: str) -> Fraction:
    """A weight, or an error that starts with `place`, such as 'Line 3'."""
    try:
        weight = to_fraction(value)
    except EdgeCoverError as error:
        raise type(error)(f"{place}: the weight {error}.") from None
    if weight < 0:
        written = fraction_text(weight) if isinstance(value, numbers.Rational) else value
        raise EdgeCoverError(f"{place}: the weight {quote(written)} is negative.")
    return weight


def common_unit(values: Collection[Fraction]) -> Fraction:
    """The largest number that every value is a whole multiple of. It is 1 if all are 0."""
    top = math.gcd(*(value.numerator for value in values)) or 1
    return Fraction(top, math.lcm(*(value.denominator for value in values)))


def fraction_text(value: Fraction) -> str:
    """Like `str`, without Python's cap on the digits of an integer."""
    top = str(Decimal(value.numerator))
    return top if value.denominator == 1 else f"{top}/{Decimal(value.denominator)}"


def decimal_text(value: Fraction) -> str | None:
    """All the decimals of `value`, or None where they never end."""
    places = value.denominator.bit_length()
    shifted, rest = divmod(abs(value.numerator) * 10**places, value.denominator)
    if rest:
        return None
    digits = str(Decimal(shifted)).rjust(places + 1, "0")
    sign = "-" if value < 0 else ""
    return sign + f"{digits[:-places]}.{digits[-places:]}".rstrip("0").rstrip(".")


def rounded_text(value: Fraction) -> str:
    """A few leading digits, marked with ≈ unless they are all there is."""
    whole_digits = Decimal(int(value)).adjusted() + 1
    digits = max(_ROUNDED_DIGITS, whole_digits + 2) if whole_digits <= 9 else 2 * _ROUNDED_DIGITS
    near = Context(prec=digits).divide(value.numerator, value.denominator)
    text = f"{near:f}" if -7 < near.adjusted() < 9 else f"{near.normalize():e}"
    return text if near == value else f"≈{text}"


class Notation(Enum):
    """How results are written for people."""

    FRACTIONS = "fractions"
    AS_TYPED = "as typed"  # the weights are decimals, so results are too wherever that is exact
    DECIMALS = "decimals"

    @classmethod
    def of(cls, weights: Iterable[str]) -> "Notation":
        """The notation that suits weights that were written like this."""
        typed_decimal = any(mark in text for text in weights for mark in ".,eE")
        return cls.AS_TYPED if typed_decimal else cls.FRACTIONS

    def exact(self, value: Fraction) -> str:
        """Text that reads back as the same number."""
        if self is Notation.FRACTIONS:
            return fraction_text(value)
        return decimal_text(value) or fraction_text(value)

    def show(self, value: Fraction, longest: int = _LONGEST_READABLE) -> str:
        """Text for a sentence: exact where that is short enough, else marked with ≈."""
        text = self.exact(value)
        if len(text) > longest or (self is Notation.DECIMALS and "/" in text):
            return rounded_text(value)
        return text

    def label(self, value: Fraction) -> str:
        """Text for a picture."""
        return self.show(value, LONGEST_LABEL)


def readable(value: Fraction) -> str:
    """For printing a result: 3/2 and 1/3, but 6.89 rather than 689/100."""
    return (Notation.AS_TYPED if value.denominator > 8 else Notation.FRACTIONS).show(value)
