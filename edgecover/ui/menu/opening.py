"""The menus that put a graph on the board, and what they say about a file."""

from functools import partial

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.generators import FAMILIES
from edgecover.formats.samples import samples
from edgecover.ui.actions import opening, recent
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.game import menus as game_menus
from edgecover.ui.lesson.ways_in import all_lessons
from edgecover.ui.menu.pointing import answers, encoding_picker
from edgecover.ui.state.action import do
from edgecover.ui.state.board import GAME_PAGE, Board
from edgecover.ui.state.channel import stored_entries, this_visit
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, field, form, labelled, select, text_box
from edgecover.ui.widgets.hidden import reveal_button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.popups import opener
from edgecover.ui.widgets.text import words
from edgecover.ui.widgets.uploader import uploader

_FILE = "file"
_FAMILY = Key("family", str, "")
_LONGEST_KEPT_PASTE = 100_000
_KINDS_OF_FILE = (
    "Edges, lists of neighbours or a matrix: typed, in CSV, in a workbook or in Python. Also "
    "GraphML, GML, GEXF, Pajek, DOT, Mermaid, JSON, TSPLIB and more, a saved edgecover file, "
    "a lesson, or a link."
)


def samples_menu(board: Board) -> None:
    buttons = (
        button(sample.title, do(opening.open_sample, slug)) for slug, sample in samples().items()
    )
    label = "Title of the graph on screen"
    title = field(label, board.drawing.title, do(recent.set_title), maxlength=recent.LONGEST_TITLE)
    panel(
        "samples",
        all_lessons(),
        tag("div", buttons, css="ec-pairs", role="group", aria_label="Samples"),
        None if board.page == GAME_PAGE else tag("div", labelled(label, title), css="ec-titling"),
        _recent_graphs(stored_entries(board, recent.RECENT) or {}),
        game_menus.samples(),
    )


def _recent_graphs(entries: dict[str, recent.Recent]) -> Content:
    if not entries:
        return None
    items = (
        tag(
            "li",
            button((tag("bdi", label), " ", tag("small", size)), do(recent.open_recent, entry)),
            button(
                "✕",
                do(recent.forget_recent, entry),
                "quiet",
                aria_label=f"Remove {label}",
                data_once=True,
            ),
            data_key=entry,
        )
        for entry, (label, size, _) in entries.items()
    )
    heading = "Recent in this browser"
    return tag("div", tag("h2", heading), tag("ul", items, aria_label=heading), css="ec-recent")


def upload_menu(board: Board) -> None:
    visit, upload = this_visit(), board.upload

    take_file = partial(visit.expect, opening.open_file)

    if board.page == GAME_PAGE:
        uploader("A game's table", _FILE, take_file)
        panel("paste", game_menus.paste(board))
        return
    uploader("A graph file", _FILE, take_file)
    pasted = upload.data if upload and upload.name == opening.PASTED else b""
    text = pasted.decode(errors="replace") if len(pasted) <= _LONGEST_KEPT_PASTE else ""
    box = text_box("Or paste one", text, name="text", rows=5, placeholder="a b 3\nb c 1/2")
    paste = form(do(opening.open_text), box, submit="Open the text")
    again = opener(board, opening.POINTING) if upload else None
    panel("paste", words(_KINDS_OF_FILE, "small"), paste, again)


def generate_menu(board: Board) -> None:
    family = board.recall(_FAMILY)
    if family not in FAMILIES:
        family = next(iter(FAMILIES))
    last = board.recall(opening.last_generated(family))

    def number(label: str, name: str, usual: int, least: int, most: int) -> Content:
        value = str(last.get(name, usual))
        box = field(label, value, name=name, type="number", min=least, max=most, required=True)
        return tag("div", labelled(label, box), data_key=f"{family} {name}")

    sizes = (
        number(size.label, size.label, size.usual, size.least, size.most)
        for size in FAMILIES[family].sizes
    )
    weigh = tag("input", type="checkbox", name="weigh", checked=bool(last.get("weigh")))
    panel(
        "generate",
        labelled(
            "Kind",
            select("Kind", {kind: kind for kind in FAMILIES}, family, do(remember, _FAMILY.name)),
        ),
        form(
            do(opening.open_generated),
            tag("input", type="hidden", name="family", value=family),
            sizes,
            labelled("Random weights from 1 to 9", weigh),
            number("Seed, for what is random", "seed", 1, 0, opening.MOST_SEED),
            submit="Draw it",
        ),
    )


def remedies(board: Board) -> Content:
    """Beside a notice about the file: the answers to its question, and the way to point."""
    upload = board.upload
    if not upload or (board.notice and not board.notice.startswith(f"{upload.name}: ")):
        return None
    return row(answers(upload), encoding_picker(upload), opener(board, opening.POINTING))


def origin(board: Board) -> Content:
    """What is on the board: a sample's lesson, or how a file was understood."""
    drawing, upload = board.drawing, board.upload
    reading = upload.reading if upload else None
    if not (upload and reading and reading.drawing.fingerprint == drawing.fingerprint):
        if drawing.about and Secret.MORAL in hidden(board):
            return row(words(drawing.title, "small"), reveal_button(Secret.MORAL, "quiet"))
        return words(". ".join(filter(None, [drawing.title, drawing.about])), "small")

    summary = words(reading.told_of(upload.name), "small")
    if reading.is_saved_state:
        return summary
    details = opener(board, opening.POINTING, "Read it differently", "quiet")
    return summary, row(words(f"Edges: {reading.first_edges}", "small"), details, css="ec-account")
