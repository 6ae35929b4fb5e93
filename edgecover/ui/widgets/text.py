"""Text that may hold users' names. Markdown would act on some however they were escaped."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

import streamlit as st
from markupsafe import Markup

from edgecover.display.markup import Content, tag

Tone = Literal["plain", "title", "lead", "small", "good", "warn", "bad", "lines"]

_LONGEST_LARGE_NUMBER = 8


def words(text: Content, tone: Tone = "plain") -> Markup:
    """A title is a heading. A change of a title, a lead or a verdict is read out."""
    element = "h2" if tone == "title" else "p"
    return tag(element, text, css=f"ec-text ec-{tone}") if text else Markup()


def unseen(text: Content, element: str = "span") -> Markup:
    """For screen readers alone."""
    return tag(element, text, css="ec-unseen")


def say(text: Content, tone: Tone = "plain") -> None:
    """A paragraph outside any panel."""
    if text:
        st.html(str(words(text, tone)))


def numbers(values: Mapping[str, str]) -> Markup:
    """The headline numbers of a page, side by side."""
    texts = (value for value in values.values() if not isinstance(value, Markup))
    long = max(map(len, texts), default=0) > _LONGEST_LARGE_NUMBER
    tiles = (
        tag("div", tag("dt", label), tag("dd", value, data_testid="stMetricValue"))
        for label, value in values.items()
    )
    return tag("dl", tiles, css="ec-numbers ec-long" if long else "ec-numbers")


def cell(text: str) -> Content:
    """A second line is set in small print."""
    if isinstance(text, Markup) or "\n" not in text:
        return text
    main, _, remark = text.partition("\n")
    return main, " ", tag("small", remark)


def header_row(columns: Sequence[str]) -> Markup:
    """A column without a title gets no header."""
    return tag(
        "tr", (tag("th", cell(title), scope="col") if title else tag("td") for title in columns)
    )


def table(columns: Sequence[str], rows: Iterable[Sequence[str]], css: str = "") -> Markup:
    """A short table whose cells wrap. For a long or editable one, see `grid`."""
    titles = [title.partition("\n")[0] for title in columns]
    head = header_row(columns)
    body = (
        tag(
            "tr",
            (
                tag("td", cell(text), data_title=title)
                for title, text in zip(titles, cells, strict=True)
            ),
        )
        for cells in rows
    )
    return tag("table", tag("thead", head), tag("tbody", body), css=f"ec-table {css}".strip())
