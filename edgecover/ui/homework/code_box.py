"""Where a student pastes a hand-in code."""

from edgecover.display.markup import Content
from edgecover.homework.codes import END, START
from edgecover.ui.state.action import Do
from edgecover.ui.widgets.controls import form, text_box


def code_form(action: Do, submit: str) -> Content:
    box = text_box("Your hand-in code", "", name="code", rows=3, placeholder=f"{START}…{END}")
    return form(action, box, submit=submit)
