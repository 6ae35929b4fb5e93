"""Sentences with typeset formulas. A formula never breaks, and users' names stay text."""

import re
from collections.abc import Sequence

import streamlit as st

from edgecover.proof.formulas import to_latex
from edgecover.ui.widgets.text import Tone

_HEADING = ' role="heading" aria-level="2"'
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# A formula, with the full stop or comma that must not start the next line.
_FORMULA = re.compile(r"\f([^\f]*)\f([.,:;]?)")


def typeset(*blocks: str) -> None:
    """Shows what `sentence` and `display` give."""
    st.markdown("".join(blocks), unsafe_allow_html=True)


def sentence(text: str, tone: Tone = "plain") -> str:
    """`text` is marked as `proof/formulas.py` says."""
    role = _HEADING if tone == "title" else ""
    return _block(_inline(text), f"ec-text ec-{tone}", role) if text else ""


def lines(texts: Sequence[str]) -> str:
    """A list of short facts. One that wraps is indented, to be told from the next."""
    items = "".join(f'<span role="listitem">{_inline(text)}</span>' for text in texts)
    return _block(items, "ec-text ec-lines", ' role="list"') if texts else ""


def _inline(text: str) -> str:
    parts = _FORMULA.split(text)
    markup = _literal(parts[0])
    for formula, stop, words in zip(parts[1::3], parts[2::3], parts[3::3], strict=True):
        markup += _unbroken(_formula(formula) + _literal(stop)) + _literal(words)
    return markup


def display(latex: str) -> str:
    r"""A formula on a line of its own. A narrow screen wraps it at `\quad`."""
    parts = (_unbroken(rf"$\displaystyle {part.strip()}$") for part in latex.split(r"\quad"))
    return _block("".join(parts), "ec-display") if latex else ""


def _block(markup: str, classes: str, attributes: str = "") -> str:
    # Markdown leaves the inside of a <p> or <div> alone, formulas too.
    return f'<span class="ec-typeset {classes}"{attributes}>{markup}</span>'


def _unbroken(markup: str) -> str:
    return f'<span class="ec-formula">{markup}</span>'


def _formula(formula: str) -> str:
    # The empty group stands for the subscript before it, so that a sign keeps its spacing.
    return "".join(
        f"<sub>{_literal(part)}</sub>" if i % 2 else f"${'{}' * bool(i)}{to_latex(part)}{{}}$"
        for i, part in enumerate(formula.split("\v"))
        if part
    )


def _literal(text: str) -> str:
    """Streamlit finds links, emoji and arrows even in escaped text, but not across elements."""
    escaped = _PUNCTUATION.sub(lambda mark: f"<span>&#{ord(mark[0])};</span>", text)
    return escaped.replace("\n", "<br>")
