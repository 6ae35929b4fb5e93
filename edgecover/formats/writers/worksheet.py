"""Numbered questions or answers, each with its figure, as a LaTeX document."""

from collections.abc import Sequence

from edgecover.drawing.scene import Scene
from edgecover.formats.writers.latex import escape
from edgecover.formats.writers.tikz import picture
from edgecover.questions import KINDS, LEVELS, seeded

_FIGURE_WIDTH_CM = 8.4
_FIGURE_HEIGHT_CM = 6.4

# The text block fits both A4 and US Letter.
_PREAMBLE = r"""\documentclass[11pt,a4paper]{article}
\usepackage{tikz}
\setlength{\textwidth}{17.4cm}
\setlength{\oddsidemargin}{-0.74cm}
\setlength{\textheight}{24.6cm}
\setlength{\topmargin}{-2.1cm}
\setlength{\parindent}{0pt}
\raggedbottom
\begin{document}"""
_NAME_LINE = r"\bigskip Name: \rule{7cm}{0.4pt}\hfill Date: \rule{3.5cm}{0.4pt}\par"
_ANSWER_SPACE = r"\par\bigskip Answer, and why:" + r"\par\vspace{4mm}\dotfill" * 3


def practice_sheet(level: int, seed: int, *, is_key: bool) -> str:
    """One exercise of each kind, as Practice gives them for this level and number."""
    items = []
    for question in (seeded(kind, level, seed) for kind in KINDS):
        text, scene = question.text, question.scene
        if is_key:
            text, scene = "\n".join(question.solution.paragraphs), question.solution.scene
        items.append((question.title, text, scene or Scene()))
    title = f"Edge cover games: {LEVELS[level]}, sheet {seed}"
    return to_worksheet(f"{title}, answers" if is_key else title, items, not is_key)


def to_worksheet(
    title: str, items: Sequence[tuple[str, str, Scene]], with_answer_space: bool
) -> str:
    """Each item is (heading, text, scene). A line break in the text starts a paragraph."""
    lines = [_PREAMBLE, rf"{{\Large\bfseries {escape(title)}\par}}"]
    if with_answer_space:
        lines.append(_NAME_LINE)
    for number, (heading, text, scene) in enumerate(items, 1):
        lines += _item(f"{number}. {heading}", text, scene, with_answer_space)
    return "\n".join([*lines, r"\end{document}", ""])


def _item(heading: str, text: str, scene: Scene, with_answer_space: bool) -> list[str]:
    """Text beside its figure, so that no page break parts them."""
    return [
        "",
        r"\bigskip\bigskip",
        r"\begin{minipage}[t]{8.7cm}\vspace{0pt}\raggedright\setlength{\parskip}{4pt}",
        rf"{{\large\bfseries {escape(heading)}\par}}",
        *(rf"{escape(paragraph)}\par" for paragraph in text.splitlines()),
        *([_ANSWER_SPACE] if with_answer_space else []),
        r"\end{minipage}\hfill",
        rf"\begin{{minipage}}[t]{{{_FIGURE_WIDTH_CM + 0.1:.1f}cm}}\vspace{{0pt}}\centering",
        picture(scene, _FIGURE_WIDTH_CM, _FIGURE_HEIGHT_CM),
        r"\end{minipage}\par",
    ]
