"""The file's numbered text, in which lines and columns are marked, beside the graph they give."""

from collections.abc import Iterator
from dataclasses import replace

from markupsafe import Markup

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.scene import paint
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import CHOICE_TITLES, NumberedText, answer_titles
from edgecover.formats.reading.excerpt import Line
from edgecover.formats.reading.intake.decoding import ENCODING_ADVICE, ENCODINGS
from edgecover.formats.writers.svg import to_svg
from edgecover.ui.actions import opening
from edgecover.ui.actions.opening import ANCHOR, POINTING, TOP
from edgecover.ui.actions.places import remember
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.upload import Upload
from edgecover.ui.widgets.controls import button, field, labelled, select, switch
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.popups import opener
from edgecover.ui.widgets.text import table, words
from edgecover.wording import shortened

_LINES_IN_SIGHT = 50
_EDGES_IN_SIGHT = 4
_MOST_PICTURED = 120
_MOST_COLUMNS = 30
_LONGEST_CELL = 24
_LONGEST_LINE = 200
_ROLES = {"": "Unused", "source": "From", "target": "To", "weight": "Weight"}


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


def encoding_picker(upload: Upload) -> Content:
    """Also after a refusal, of which a wrong guess or a wrong choice may be the cause."""
    encoding = (upload.result.chosen if upload.result else upload.choices).encoding
    trouble = upload.question.question if upload.question else upload.refusal
    if not (encoding or ENCODING_ADVICE in trouble):
        return None
    options = tuple(dict.fromkeys(filter(None, (encoding, *ENCODINGS))))
    return _picker("encoding", options, encoding)


def _text(board: Board, upload: Upload, file: NumberedText) -> Iterator[Content]:
    anchor, noun = board.recall(ANCHOR), file.noun
    chosen = opening.lines_of(upload)
    first = min((span.start for span in file.spans(chosen)), default=1)
    top = max(1, min(opening.top_line(board) or first - 2, file.size - _LINES_IN_SIGHT + 1))
    hint = tag("span", _hint(upload, noun, anchor), role="status")
    typed = field(
        f"{noun.title()}s", chosen, do(opening.read_differently, "lines"), placeholder="all"
    )
    yield row(hint, labelled(f"{noun.title()}s", typed), css="ec-pointer")

    shown = file.lines(range(top, top + _LINES_IN_SIGHT), str(anchor or chosen))
    roles = {index: role for role, index in opening.columns_of(upload).items()}
    width = min(_MOST_COLUMNS, max((len(line.cells) for line in shown), default=0))
    marks = [roles.get(index) for index in range(width)]
    in_sight = [line.number for line in shown if line.cells and not anchor][:3][-1:]
    body = (_line(line, noun, top, marks, line.number in in_sight) for line in shown)
    lines = tag(
        "table",
        _column_pickers(marks),
        tag("tbody", body),
        aria_label=upload.name,
        style=f"--columns: {width}",
    )
    yield tag("div", lines, css="ec-numbered", data_key=top)
    if file.size > _LINES_IN_SIGHT:
        yield _paging(top, file)


def _hint(upload: Upload, noun: str, anchor: int | None) -> str:
    if anchor:
        return f"From {noun} {anchor:,}: now tap the last {noun}."
    if not upload.choices.lines:
        return f"Tap the first and the last {noun} of the edges."
    return f"These {noun}s are read." if upload.result else "Say above each column what it holds."


def _column_pickers(marks: list[str | None]) -> Markup:
    pickers = (
        select(f"Column {index + 1}", _ROLES, role or "", do(opening.mark_column, index))
        for index, role in enumerate(marks)
    )
    headers = (tag("th", picker, scope="col") for picker in pickers)
    return tag("thead", tag("tr", tag("td"), headers if marks else tag("td")))


def _paging(top: int, file: NumberedText) -> Markup:
    tops = {"Earlier": max(1, top - _LINES_IN_SIGHT), "Later": top + _LINES_IN_SIGHT}
    moves = (button(title, do(remember, TOP.name, str(to))) for title, to in tops.items())
    jump = field(f"Show from {file.noun}", str(top), do(remember, TOP.name), inputmode="numeric")
    end = button(f"End: {file.size:,}", do(remember, TOP.name, str(file.size)))
    return row(moves, jump, end, css="ec-pointer")


def _line(line: Line, noun: str, top: int, roles: list[str | None], in_sight: bool) -> Markup:
    """A chosen line is shown in its columns."""
    number, text, cells = line
    label, pressed = f"{noun.title()} {number}", "true" if cells else "false"
    action = do(opening.mark_line, top, number)
    mark = button(str(number), action, "quiet", aria_label=label, aria_pressed=pressed)
    content: Content = tag("td", shortened(text, _LONGEST_LINE), colspan=len(roles) or 1)
    if cells:
        pairs = zip([*cells, *[""] * len(roles)], roles, strict=False)
        content = [
            tag("td", shortened(cell, _LONGEST_CELL), data_role=role) for cell, role in pairs
        ]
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
    yield row(_pickers(upload), encoding_picker(upload))
    if upload.refusal or upload.choices.trust:
        yield switch("Read it as it stands", bool(upload.choices.trust), do(opening.trust))
    if reading:
        yield words(" ".join(reading.notes), "small")
        yield words("Left unused:" if reading.unused else "", "small")
        yield words("\n".join(reading.unused), "lines")


def _pickers(upload: Upload) -> Iterator[Content]:
    """The ends are marked above their columns."""
    if not (reading := upload.reading):
        return
    chosen = reading.chosen if upload.result else upload.choices
    for choice, options in reading.options.items():
        if len(options) > 1 and choice not in ("source", "target", "encoding"):
            yield _picker(choice, options, getattr(chosen, choice))


def _picker(choice: str, options: tuple[str, ...], at: str | None) -> Markup:
    label, titles = CHOICE_TITLES[choice], answer_titles(choice, options)
    return labelled(label, select(label, titles, at, do(opening.read_differently, choice)))


def _done(board: Board) -> Content:
    return opener(board, POINTING, "Done", "primary")
