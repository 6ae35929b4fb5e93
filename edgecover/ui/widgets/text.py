"""Text that may hold users' names. Markdown would act on some however they were escaped."""

from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import Literal

import streamlit as st

Tone = Literal["plain", "title", "lead", "small", "good", "warn", "bad", "lines"]

_LONGEST_LARGE_NUMBER = 8


def say(text: str, tone: Tone = "plain") -> None:
    say_all([(text, tone)])


def say_all(paragraphs: Iterable[tuple[str, Tone]]) -> None:
    html = "".join(
        f'<p class="ec-text ec-{tone}">{escape(text)}</p>' for text, tone in paragraphs if text
    )
    if html:
        st.html(html)


def say_numbers(values: Mapping[str, str]) -> None:
    """The headline numbers of a page, side by side."""
    long = max(map(len, values.values())) > _LONGEST_LARGE_NUMBER
    with st.container(key="numbers-long" if long else "numbers", horizontal=True, wrap=False):
        for label, value in values.items():
            st.metric(label, value)


def say_table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """A small table whose cells wrap. It draws far faster than a data grid.

    A cell's second line is set in small print.
    """

    def row(cells: Iterable[str], tag: str) -> str:
        parts = (escape(cell).partition("\n") for cell in cells)
        html = "".join(f"<{tag}>{main}<small>{aside}</small></{tag}>" for main, _, aside in parts)
        return f"<tr>{html}</tr>"

    body = "".join(row(cells, "td") for cells in rows)
    st.html(f'<div class="ec-table"><table>{row(columns, "th")}{body}</table></div>')
