"""The proof, one step at a time."""

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.verdicts import left_out
from edgecover.formats.links import STEP
from edgecover.proof import Chapter, Step
from edgecover.ui.actions.places import go_to
from edgecover.ui.actions.proof import step_at, step_by, steps_of
from edgecover.ui.canvas import canvas
from edgecover.ui.exports import screen
from edgecover.ui.page import columns
from edgecover.ui.proof import start
from edgecover.ui.proof.citation import citation
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets import maths
from edgecover.ui.widgets.controls import button, choice
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import unseen
from edgecover.ui.work.solving import Solved

_CHAPTERS = {chapter.name.lower(): f"{chapter.number}\xa0{chapter.title}" for chapter in Chapter}


def show(board: Board, solved: Solved) -> None:
    steps, remark = steps_of(board, solved)
    remark = " ".join([remark, *left_out(board.drawing)]).strip()
    at = step_at(board, steps)
    step = steps[at]
    chapters = choice("Chapter", _CHAPTERS, step.chapter.name.lower(), do(go_to, STEP))
    starts = start.menu(board)
    above = row(chapters, css="ec-wide-only"), row(starts, css="ec-starts")
    where = f"Step {at + 1} of {len(steps)}"
    news = unseen(tag("span", f"{where}.", data_announce=True))
    is_alone = board.page == "Proof"  # a lesson has its own Next, and counts its own steps
    panel("steps", row(_buttons(at, len(steps)), above) if is_alone else None, news)
    screen.view(f"step {at + 1}")
    left, right = columns()
    with left:
        canvas.show(board, step.scene, frame=step.scene.dots[-1].name)
    with right:
        _explanation(step, f"{where} · {step.lemma}" if is_alone else step.lemma, remark)
        panel("paper", citation("The proof follows"))
    if is_alone:  # below comes what the row above has no room for
        panel("chapters", row(chapters, row(starts, css="ec-phone-only"), css="ec-narrow-only"))


def _buttons(at: int, total: int) -> Content:
    is_first, is_last = at == 0, at == total - 1
    return row(
        button("First", do(step_by, -total), idle=is_first),
        button("Back", do(step_by, -1), idle=is_first, data_hotkey="ArrowLeft", title="←"),
        button(
            "Next", do(step_by, 1), "primary", idle=is_last, data_hotkey="ArrowRight", title="→"
        ),
        button("Last", do(step_by, total), idle=is_last),
        css="ec-stepper",
    )


def _explanation(step: Step, where: str, remark: str) -> None:
    maths.typeset(
        maths.sentence(where, "small"),
        maths.sentence(step.title, "title"),
        maths.sentence(step.text, "lead"),
        maths.sentence(remark, "warn"),
        maths.display(step.formula),
        maths.lines(step.lines),
    )
