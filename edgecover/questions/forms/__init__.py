"""The forms that an answer can take, each with one editor for phones and pages alike."""

from pathlib import Path

from edgecover.paths import beside
from edgecover.questions.forms.amounts import Shares, Weights
from edgecover.questions.forms.choice import Choice
from edgecover.questions.forms.collection import WeightedCoalitions
from edgecover.questions.forms.form import Form
from edgecover.questions.forms.impossible import OrImpossible
from edgecover.questions.forms.number import Number
from edgecover.questions.forms.picks import Edges, Players

FORMS: tuple[type[Form], ...] = (
    Edges,
    Players,
    Number,
    Choice,
    Shares,
    Weights,
    WeightedCoalitions,
    OrImpossible,
)


def script() -> str:
    """Every editor. It defines `createEditor`, and a few helpers for elements and numbers."""
    names = dict.fromkeys(["elements", "numbers", "editor", *(form.name for form in FORMS)])
    return "\n".join(beside(__file__, f"{name}.js") for name in names)


def style() -> str:
    names = dict.fromkeys(["editors", *(form.name for form in FORMS)])
    sheets = (Path(__file__).with_name(f"{name}.css") for name in names)
    return "".join(sheet.read_text(encoding="utf-8") for sheet in sheets if sheet.exists())
