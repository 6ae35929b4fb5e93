"""What all charts share."""

from fractions import Fraction
from html import escape

import plotly.graph_objects as go
import streamlit as st

# Each reads on a light page and on a dark one.
BLUE, ORANGE, GREEN, RED, GREY = "#3d7fe0", "#e07b1a", "#1f9d5c", "#d9485f", "#8b94a5"
PURPLE, TEAL = "#9d6ad6", "#17a2b8"
SERIES = (GREEN, GREY, BLUE, ORANGE, PURPLE, TEAL, RED)
FONT_SIZE = 15

_LARGEST = Fraction(10**300)
_LONGEST_NAME = 18


def number(value: Fraction) -> float:
    return float(max(-_LARGEST, min(value, _LARGEST)))


def plain(name: object) -> str:
    """Plotly reads tags and dollar signs in any text."""
    text = str(name)
    text = text if len(text) <= _LONGEST_NAME else text[:_LONGEST_NAME] + "…"
    return escape(text, quote=False).replace("$", "&#36;")


def show(figure: go.Figure, key: str) -> None:
    """The style of the class `st-key-<key>` gives the height."""
    font = {"size": FONT_SIZE}
    figure.update_layout(
        font=font,
        margin={"l": 0, "r": 8, "t": 8, "b": 0},
        legend={"font": font, "orientation": "h", "y": 1, "yanchor": "bottom", "title": None},
        uirevision=key,  # a turned solid stays turned
    )
    # A fixed range lets a finger scroll the page instead of zooming the chart.
    axis = {"fixedrange": True, "tickfont": font, "title_font": font}
    figure.update_xaxes(axis).update_yaxes(axis)
    config = {"displayModeBar": False, "scrollZoom": False}
    box = st.container(key=key, height=FONT_SIZE, border=False)
    box.plotly_chart(figure, key=f"{key}-chart", height="stretch", config=config)
