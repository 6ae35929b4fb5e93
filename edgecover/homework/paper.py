"""A sheet of questions, or its key, as LaTeX that pdflatex sets with standard packages."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

from jinja2 import Environment, StrictUndefined

from edgecover.drawing.scene import Scene
from edgecover.formats.writers.latex import escape
from edgecover.formats.writers.tikz import picture
from edgecover.lessons.text import to_latex
from edgecover.paths import beside
from edgecover.questions import Question, Subject
from edgecover.questions.forms.collection import WeightedCoalitions
from edgecover.questions.forms.impossible import OrImpossible
from edgecover.questions.forms.picks import Picks

_FIGURE_CM = 7.6, 5.8
_LARGE_FIGURE_CM = 16, 12
_MOST_DOTS_BESIDE_TEXT = 14
_MOST_TEXT_BESIDE_FIGURE = 900  # characters. More could be taller than a page


class Item(NamedTuple):
    """`text`, `options` and `solution` are a lesson's Markdown."""

    title: str
    text: str
    subject: Subject | None
    question: Question | None = None
    is_own: bool = False  # whether the lesson's words are all that is asked
    options: Sequence[str] = ()
    points: str = ""
    solution: str = ""


class Sheet(NamedTuple):
    title: str
    edition: str
    items: Sequence[Item]
    about: str = ""


class Latex(str):
    """Any other text is escaped on its way into the template."""


def questions(sheet: Sheet) -> str:
    return document([_macros().question_pages(sheet)])


def key_pages(sheet: Sheet) -> str:
    return str(_macros().key_pages(sheet))


def document(pages: Iterable[str]) -> str:
    return str(_macros().document(map(Latex, pages)))


@cache
def _macros() -> Any:
    environment = Environment(
        block_start_string="<%",
        block_end_string="%>",
        variable_start_string="<<",
        variable_end_string=">>",
        comment_start_string="<#",
        comment_end_string="#>",
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=StrictUndefined,
        finalize=lambda value: value if isinstance(value, Latex) else escape(str(value)),
    )
    environment.filters |= {
        "latex": Latex,
        "markdown": lambda text: Latex(to_latex(text)),
        "figure": _figure,
    }
    environment.globals |= {"fits_beside": _fits_beside, "blanks": _blanks}
    return environment.from_string(beside(__file__, "paper.tex.jinja")).module


def _figure(scene: Scene) -> Latex:
    is_small = len(scene.dots) <= _MOST_DOTS_BESIDE_TEXT
    return Latex(picture(scene, *(_FIGURE_CM if is_small else _LARGE_FIGURE_CM)))


def _fits_beside(scene: Scene | None, text: str) -> bool:
    is_small = scene is not None and len(scene.dots) <= _MOST_DOTS_BESIDE_TEXT
    return is_small and len(text) <= _MOST_TEXT_BESIDE_FIGURE


class _Blanks(NamedTuple):
    """What a form of answer becomes on paper, by its labels."""

    boxes: list[str]
    rules: list[str]
    otherwise: str  # the label of the box for "impossible"


def _blanks(question: Question) -> _Blanks:
    form, otherwise = question.form, ""
    if isinstance(form, OrImpossible):
        form, otherwise = form.inner, form.fields[-1].label
    labels = [field.label for field in form.fields if field.is_offered]
    if options := form.options():
        return _Blanks([form.words(values, question.notation) for values in options], [], otherwise)
    if isinstance(form, WeightedCoalitions):
        return _Blanks([], ["Coalition", "at weight"] * len(form.players), otherwise)
    if isinstance(form, Picks):
        return _Blanks(labels, [], otherwise)
    return _Blanks([], labels, otherwise)
