r"""Formulas within the lessons' sentences.

A formula is plain Unicode between two `\f`, as LaTeX's stands between two `$`. Within it, names
between two `\v` are a subscript. No name holds a control character, so none can pass for either.
"""

import re

from edgecover.wording import without_isolates

_LONGEST_SUM = 42  # characters, which fit a phone
_OPERAND = r"\d{1,4}|[ℓk]\*?"
_FRACTION = re.compile(rf"(?<![\d.])({_OPERAND})/(?:({_OPERAND})(?![\d.])|\(([^()]+)\))")
_SYMBOLS = {
    "= ≈": r"\approx ",
    "≈": r"{\approx}",
    "LP": r"\mathrm{LP}",
    "ℓ": r"\ell ",
    "α": r"\alpha ",
    "½": r"\frac12",
    "*": "^*",
    ",": "{,}",
    "·": r"\cdot ",
    "≤": r"\le ",
    "≥": r"\ge ",
    "→": r"\to ",
    "⋯": r"\cdots ",
}


def indexed(letter: str, short_name: str) -> str:
    """Such as y of a vertex, or x of an edge."""
    return f"{letter}\v{short_name}\v"


def sum_of(terms: list[str]) -> str:
    """The first few, if all would not fit on a line."""
    shown, length = terms[:1], len(without_isolates(terms[0]))
    for term in terms[1:]:
        length += len(without_isolates(term)) + 1
        if length > _LONGEST_SUM:
            return " + ".join([*shown, "⋯"])
        shown.append(term)
    return " + ".join(shown)


def in_plain_text(sentence: str) -> str:
    return re.sub("\v([^\v]*)\v", r"(\1)", sentence).replace("\f", "")


def to_latex(formula: str) -> str:
    """Of a formula, or of a stretch of one between its names."""
    latex = _FRACTION.sub(lambda parts: rf"\frac{{{parts[1]}}}{{{parts[2] or parts[3]}}}", formula)
    latex = re.sub(r"(?<=\d)e\+?(-?\d+)", r"\\times 10^{\1}", latex)
    for symbol, command in _SYMBOLS.items():
        latex = latex.replace(symbol, command)
    return latex
