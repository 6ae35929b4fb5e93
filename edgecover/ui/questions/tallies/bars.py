"""A bar for each option, or for each of the commonest answers."""

from collections.abc import Sequence
from textwrap import wrap
from typing import NamedTuple

from edgecover.display.charts.chart import plot
from edgecover.display.charts.shapes import (
    BAND,
    FONT_SIZE,
    LINE,
    UNSEEN,
    Pen,
    box,
    label,
    pressable,
    size_within,
    text_width,
)
from edgecover.display.markup import Content
from edgecover.drawing.scene import Colour
from edgecover.questions import Answer, Question, Standing, Tally
from edgecover.questions.forms.form import Values
from edgecover.questions.forms.impossible import IMPOSSIBLE
from edgecover.ui.questions.tallies.shown import Part, Shown, drawable
from edgecover.wording import count

_MOST_ANSWERS = 8
_WIDEST_BESIDE, _BAR_END = 24, 78
_LETTERS_A_LINE, _MOST_LINES = 52, 3
_HEIGHT, _THICKEST = 56, 11
_COLOURS = {Standing.RIGHT: Colour.GREEN, Standing.FAULTY: Colour.RED}


class Bar(NamedTuple):
    title: str
    places: list[int]  # of its answers in the tally
    students: int
    standing: Standing

    @property
    def words(self) -> str:
        right = ", right" if self.standing is Standing.RIGHT else ""
        return f"{self.title}: {count(self.students, 'answer')}{right}"


def bars(shown: Shown, rounds: Sequence[Tally]) -> Part:
    """The right answer has a bar even if nobody gave it."""
    tally = shown.tally
    commonest = sorted(drawable(*rounds), key=lambda group: -len(group.students))
    titles = _titles(tally.question, [group.answer for group in commonest])
    rows = [_bar(tally, title, [values]) for values, title in titles.items()]
    others = [group for group in drawable(tally) if group.answer.values not in titles]
    for title, is_right in (("other right answers", True), ("other", False)):
        if alike := [g.answer.values for g in others if (g.standing is Standing.RIGHT) == is_right]:
            rows.append(_bar(tally, title, alike))
    rows += _impossible(tally)
    longest = max([1, *(row.students for row in rows), *(len(g.students) for g in commonest)])
    return _part(shown, rows, longest, min(_THICKEST, _HEIGHT / (len(rows) or 1)))


def _titles(question: Question, commonest: list[Answer]) -> dict[Values, str]:
    """Of the answers that get a bar of their own, as most students spelt them."""
    if options := question.form.options():
        return {values: question.words(Answer(values)) for values in options}
    right = [answer for answer in [question.model_answer] if answer and answer.values != IMPOSSIBLE]
    listed = list(dict.fromkeys(answer.values for answer in (*right, *commonest)))
    spelt = {answer.values: answer for answer in (*right, *reversed(commonest))}
    return {values: _title(question, spelt[values]) for values in sorted(listed[:_MOST_ANSWERS])}


def impossible_bar(shown: Shown) -> list[Part]:
    """Below a chart that has no bars."""
    everyone = sum(len(group.students) for group in shown.tally.groups)
    return [_part(shown, [row], everyone or 1, LINE + 1) for row in _impossible(shown.tally)]


def _impossible(tally: Tally) -> list[Bar]:
    """If anyone said so, or should have."""
    row = _bar(tally, "Impossible", [IMPOSSIBLE])
    return [row] if row.students or row.standing is Standing.RIGHT else []


def _title(question: Question, answer: Answer) -> str:
    return question.words(answer) if answer.values[1:] else answer.notation.label(answer.values[0])


def _bar(tally: Tally, title: str, answers: Sequence[Values]) -> Bar:
    wanted = set(answers)
    places = [place for place, group in enumerate(tally.groups) if group.answer.values in wanted]
    standing = Standing.FAULTY if tally.question.has_key else Standing.UNMARKED
    given = {tally.groups[place].standing for place in places}
    if tally.question.solution.values in wanted or Standing.RIGHT in given:
        standing = Standing.RIGHT
    return Bar(title, places, sum(len(tally.groups[place].students) for place in places), standing)


def _part(shown: Shown, rows: Sequence[Bar], longest: int, pitch: float) -> Part:
    """Short titles stand beside their bars, and long ones above."""
    widest = max((text_width(row.title, bold=True) for row in rows), default=0)
    left = widest + 3 if widest <= _WIDEST_BESIDE else 1
    top, still, buttons = 0.0, list[Content](), list[Content]()
    for row in rows:
        shapes, height = _drawn(row, top, left, row.students / longest, pitch)
        if row.places:
            at = row.places.index(shown.chosen) if shown.chosen in row.places else -1
            behind = box(0, top, 100, top + height, UNSEEN if at < 0 else BAND, 1)
            action = shown.choose(row.places[(at + 1) % len(row.places)])
            buttons.append(pressable((behind, shapes), row.words, pressed=at >= 0, data_do=action))
        else:
            still.append(shapes)
        top += height
    return Part(plot(top, still, buttons=buttons), " ".join(f"{row.words}." for row in rows))


def _drawn(row: Bar, top: float, left: float, length: float, pitch: float) -> tuple[Content, float]:
    """Its shapes, and its height."""
    if left > 1:
        above, title = 0.0, [label(row.title, (left - 2, top + pitch / 2), "end", bold=True)]
    else:
        lines = wrap(row.title, _LETTERS_A_LINE, max_lines=_MOST_LINES, placeholder="…")
        size = min(FONT_SIZE, *(size_within(text, 98) for text in lines))
        above, pitch = LINE * len(lines), min(pitch, LINE + 2)
        title = [
            label(text, (1, top + LINE * (place + 0.6)), "start", size=size)
            for place, text in enumerate(lines)
        ]
    middle, end = top + above + pitch / 2, left + max(0.3, length * (_BAR_END - left))
    pen = Pen(fill=_COLOURS.get(row.standing, Colour.BLUE))
    number = f"{row.students}, right" if row.standing is Standing.RIGHT else str(row.students)
    bar = box(left, middle - 0.36 * pitch, end, middle + 0.36 * pitch, pen, 0.5)
    return (title, bar, label(number, (end + 1.5, middle), "start", bold=True)), above + pitch
