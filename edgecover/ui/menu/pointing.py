"""The file's numbered text, in which lines and columns are marked, beside the graph they give."""

from collections.abc import Iterator
from dataclasses import replace

from markupsafe import Markup

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.scene import paint
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import CHOICE_TITLES, NumberedText, Reading, answer_titles
from edgecover.formats.reading.excerpt import Line
from edgecover.formats.writers.svg import to_svg
from edgecover.ui.actions import opening
from edgecover.ui.actions.opening import ANCHOR, POINTING, TOP
from edgecover.ui.actions.places import remember
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board, Upload
from edgecover.ui.widgets.controls import button, field, labelled, select, switch
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.popups import opener
from edgecover.ui.widgets.text import table, words
from edgecover.wording import shortened

_LINES_IN_SIGHT = 50
_EDGES_IN_SIGHT = 4
_MOST_PICTURED = 120
_MOST_COLUMNS = 12
_LONGEST_CELL = 24
_LONGEST_LINE = 200
_ROLES = {"": "Unused", "source": "One end", "target": "Other end", "weight": "Weight"}


def pointing_menu(board: Board) -> None:
    if not (upload := board.upload):
        panel("pointing", words(opening.GONE), _done(board))
        return
    try:
        text: Content = [*_text(board, upload, opening.text_of(upload))]
    except EdgeCoverError as error:
        text = words(f"There are no lines to show. {error}")
    halves = tag("div", text, css="ec-pointed"), tag("div", _result(board, upload), css="ec-result")
    panel("pointing", tag("div", halves, css="ec-pointing"))


def answers(upload: Upload) -> Iterator[Markup]:
    """The ways to settle what the file left open."""
    if question := upload.question:
        for option, title in answer_titles(question.choice, question.options).items():
            yield button(title, do(opening.read_differently, question.choice, option))


def _text(board: Board, upload: Upload, file: NumberedText) -> Iterator[Content]:
    anchor, noun = board.aside.get(ANCHOR), file.noun
    chosen = upload.choices.lines or (upload.result.lines if upload.result else "")
    first = min((span.start for span in file.spans(chosen)), default=1)
    top = max(1, min(opening.top_line(board) or first - 2, file.size - _LINES_IN_SIGHT + 1))
    hint = f"Now tap the last {noun}." if anchor else f"Tap the first and the last {noun}, or type"
    typed = field(f"{noun.title()}s", chosen, do(opening.read_differently, "lines"))
    yield row(tag("span", hint, role="status"), None if anchor else typed, css="ec-pointer")

    shown = file.lines(range(top, top + _LINES_IN_SIGHT), str(anchor or chosen))
    roles = {index: role for role, index in opening.columns_of(upload).items()}
    width = min(_MOST_COLUMNS, max((len(line.cells) for line in shown), default=0))
    marks = [roles.get(index) for index in range(width)]
    pickers = (
        tag("th", select(f"Column {index + 1}", _ROLES, role or "", do(opening.mark_column, index)))
        for index, role in enumerate(marks)
    )
    head = tag("thead", tag("tr", tag("td"), pickers, tag("td")))
    in_sight = [line.number for line in shown if line.cells and not anchor][:3][-1:]
    body = (_line(line, noun, top, marks, line.number in in_sight) for line in shown)
    yield tag("div", tag("table", head, tag("tbody", body)), css="ec-numbered", data_key=top)
    if file.size > _LINES_IN_SIGHT:
        tops = {"Earlier": max(1, top - _LINES_IN_SIGHT), "Later": top + _LINES_IN_SIGHT}
        moves = (button(title, do(remember, TOP, str(to))) for title, to in tops.items())
        end = button(f"End: {file.size:,}", do(remember, TOP, str(file.size)))
        jump = field(f"Show from {noun}", str(top), do(remember, TOP), inputmode="numeric")
        yield row(moves, jump, end, css="ec-pointer")


def _line(line: Line, noun: str, top: int, roles: list[str | None], in_sight: bool) -> Markup:
    """A chosen line is shown in its columns."""
    number, text, cells = line
    label, pressed = f"{noun.title()} {number}", "true" if cells else "false"
    action = do(opening.mark_line, top, number)
    mark = button(str(number), action, "quiet", aria_label=label, aria_pressed=pressed)
    content: Content = tag("td", shortened(text, _LONGEST_LINE), colspan=len(roles) + 1)
    if cells:
        pairs = zip([*cells, *[""] * len(roles)], roles, strict=False)
        split = [tag("td", shortened(cell, _LONGEST_CELL), data_role=role) for cell, role in pairs]
        content = split, tag("td", "…" * (len(cells) > len(roles)))
    return tag("tr", tag("th", mark, scope="row"), content, data_key=number, data_in_sight=in_sight)


def _result(board: Board, upload: Upload) -> Iterator[Content]:
    trouble = upload.question.question if upload.question else upload.refusal
    yield tag("div", words(trouble, "warn"), row(answers(upload)), role="status")
    if reading := upload.result:
        yield words(f"{reading.summary}.", "lead")
        if 0 < len(reading.drawing.edges) <= _MOST_PICTURED and reading.drawing.drawable:
            picture = Markup(to_svg(paint(replace(reading.drawing, all_edges=True))))
            yield tag("div", picture, css="ec-glimpse", role="img", aria_label=reading.first_edges)
        else:
            yield table(("From", "To", "Weight"), reading.drawing.edges[:_EDGES_IN_SIGHT])
    yield _done(board)
    if upload.reading:
        yield row(_pickers(upload.reading, upload))
    if upload.refusal or upload.choices.trust:
        yield switch("Read it as it stands", bool(upload.choices.trust), do(opening.trust))
    if reading:
        yield words(" ".join(reading.notes), "small")
        yield words("Left unused:" if reading.unused else "", "small")
        yield words("\n".join(reading.unused), "lines")


def _pickers(reading: Reading, upload: Upload) -> Iterator[Content]:
    """The ends are marked above their columns."""
    for choice, options in reading.options.items():
        if options[1:] and choice not in ("source", "target"):
            label, titles = CHOICE_TITLES[choice], answer_titles(choice, options)
            at = getattr(reading.chosen if upload.result else upload.choices, choice)
            yield labelled(label, select(label, titles, at, do(opening.read_differently, choice)))


def _done(board: Board) -> Content:
    return opener(board, POINTING, "Done", "primary")
