"""Numbers, or yes and no, as bars."""

from collections.abc import Sequence
from fractions import Fraction

from markupsafe import Markup

from edgecover.display.markup import tag
from edgecover.questions import AnswerForm
from edgecover.rooms import reveal
from edgecover.rooms.outcomes import answer_text
from edgecover.ui.room.pictures.shown import Shown

_MOST_BARS = 8


def bars(shown: Shown, scaled_for: Sequence[reveal.Group]) -> Markup:
    """The commonest answers, and the right one even if nobody gave it."""
    exercise, groups = shown.tally.exercise, shown.tally.groups
    right = reveal.target(exercise)[1]
    commonest = sorted(scaled_for, key=lambda group: -len(group.students))
    values = sorted(list(dict.fromkeys([right, *(g.measure for g in commonest)]))[:_MOST_BARS])
    typed_in = {group.measure: group.notation for group in reversed(commonest)}
    titles = {one: typed_in.get(one, exercise.drawing.notation).label(one) for one in values}
    if exercise.answer_form is AnswerForm.YES_NO:
        titles = {value: answer_text(exercise, (value,)) for value in (Fraction(1), Fraction(0))}
    places = {group.measure: place for place, group in enumerate(groups)}
    longest = len(commonest[0].students) if commonest else 1

    def bar(title: str, students: int, place: int | None, is_right: bool) -> Markup:
        length = f"--length:{min(1, students / longest):.3f}"
        return tag(
            "button",
            tag("b", title),
            tag("i", css=f"ec-is-{'right' if is_right else 'faulty'}", style=length),
            tag("span", f"{students}  ✓ right" if is_right else str(students)),
            type="button",
            disabled=place is None,
            aria_pressed="true" if place is not None and place == shown.chosen else "false",
            data_do=None if place is None else shown.choose(place),
        )

    rows = []
    for value, title in titles.items():
        place = places.pop(value, None)
        students = 0 if place is None else len(groups[place].students)
        rows.append(bar(title, students, place, value == right))
    if others := list(places.values()):
        rows.append(bar("other", sum(len(groups[i].students) for i in others), others[0], False))
    return tag("div", rows, css="ec-bars")
