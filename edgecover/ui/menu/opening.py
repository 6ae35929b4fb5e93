"""Ways to put a graph on the board: a sample, a file, pasted text, or a generator."""

from dataclasses import replace
from functools import partial
from hashlib import blake2b

import streamlit as st

from edgecover.drawing.generators import FAMILIES, generate
from edgecover.drawing.layout import fit_to_canvas, place
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats.links import START, STEP
from edgecover.formats.reading import AmbiguousFileError, Choices, read_bytes
from edgecover.formats.samples import samples
from edgecover.ui.state.board import Board, Upload
from edgecover.ui.widgets.popups import close, popup
from edgecover.ui.widgets.text import say_all
from edgecover.ui.work.once import afresh

_LIGHT_BYTES = 60_000
_PACKED = (b"PK", b"\x1f\x8b", b"BZh", b"\xfd7z")  # a few bytes of these may unpack to many
_CHOICE_LABELS = {
    "weight": "Weights from",
    "source": "One end from",
    "target": "Other end from",
    "sheet": "Sheet or graph",
    "layout": "The table holds",
    "header": "The first row is a header",
    "decimal": "Decimal mark",
    "encoding": "Text encoding",
}


def menus(board: Board) -> None:
    popup("Samples", partial(_samples, board))
    popup("Upload", partial(_upload, board))
    popup("Generate", partial(_generator, board))


def read_upload(board: Board) -> None:
    """Whatever goes wrong, the drawing that was there stays."""
    upload = board.upload
    if not (upload and upload.unread):
        return
    key = ("read", blake2b(upload.data).digest(), upload.name, upload.choices)
    heavy = len(upload.data) > _LIGHT_BYTES or upload.data.startswith(_PACKED)
    upload.question = None
    try:
        reading = afresh(
            key, partial(read_bytes, upload.data, upload.name, upload.choices), heavy=heavy
        )
    except AmbiguousFileError as question:
        upload.question, board.notice = question.with_traceback(None), ""
    except EdgeCoverError as error:
        board.notice = f"{upload.name}: {error}"
        upload.choices = upload.reading.chosen if upload.reading else upload.choices
    else:
        if reading.is_saved_state:
            board.open(place(reading.drawing))
        else:
            _open_graph(board, fit_to_canvas(reading.drawing))
        upload.reading = replace(reading, drawing=board.drawing)
    upload.unread = False


def answers(board: Board) -> None:
    """The ways to settle what the file left open."""
    if board.upload and (question := board.upload.question):
        _choice(board.upload, question.choice, question.options, None)


def origin(board: Board) -> None:
    """What is on the board: a sample's lesson, or how a file was understood."""
    drawing, upload = board.drawing, board.upload
    reading = upload.reading if upload else None
    if not (upload and reading and reading.drawing.fingerprint == drawing.fingerprint):
        say_all([(". ".join(filter(None, [drawing.title, drawing.about])), "small")])
        return
    say_all([(" ".join([f"{upload.name}: {reading.summary}.", *reading.notes]), "small")])
    if reading.options:
        with st.popover("Read it differently", type="tertiary"):
            for choice, options in reading.options.items():
                _choice(upload, choice, options, getattr(reading.chosen, choice))


def _choice(upload: Upload, choice: str, options: tuple[str, ...], chosen: str | None) -> None:
    key = f"choice-{choice}-{chosen}-{id(upload)}"

    def choose() -> None:
        # Another sheet or layout has other columns.
        kept = Choices(encoding=upload.choices.encoding) if choice == "sheet" else upload.choices
        upload.choices = replace(kept, **{choice: st.session_state.pop(key)})
        upload.unread = True

    index = options.index(chosen) if chosen in options else None
    st.selectbox(_CHOICE_LABELS[choice], options, index, key=key, on_change=choose, width=260)


def _open_graph(board: Board, drawing: Drawing) -> None:
    board.open(replace(drawing, view=board.drawing.view, decimals=board.drawing.decimals))
    board.place.pop(STEP, None)
    board.place.pop(START, None)


def _samples(board: Board) -> None:
    def pick(drawing: Drawing) -> None:
        _open_graph(board, drawing)
        close("Samples")

    with st.container(horizontal=True, width=520):
        for drawing in samples().values():
            st.button(drawing.title, on_click=pick, args=(drawing,), width=250)


def _upload(board: Board) -> None:
    def take_file() -> None:
        if file := st.session_state.file:
            board.upload = Upload(file.getvalue(), file.name, Choices())
            close("Upload")

    def take_text() -> None:
        data = st.session_state.pasted.encode(errors="replace")
        board.upload = Upload(data, "Pasted text", Choices())
        close("Upload")

    st.file_uploader("A graph file", key="file", on_change=take_file, width=440)
    st.caption(
        "Edge lists and matrices (CSV, text, Excel), GraphML, GML, GEXF, Pajek, DOT, JSON, "
        "Matrix Market, DIMACS, graph6, or a saved edgecover file.",
        width=440,
    )
    st.text_area(
        "Or paste one", key="pasted", placeholder="a b 3\nb c 1/2", persist_state="session"
    )
    st.button("Open the text", on_click=take_text)


def _generator(board: Board) -> None:
    family = st.selectbox("Kind", list(FAMILIES), key="family", persist_state="session", width=300)
    sizes = {f"{family} {size.label}": size for size in FAMILIES[family].sizes}
    for key, size in sizes.items():
        st.number_input(*size, key=key, persist_state="session")
    st.toggle("Random weights from 1 to 9", key="weigh", persist_state="session")
    st.number_input("Seed, for what is random", 0, 10**9, 1, key="seed", persist_state="session")

    def draw() -> None:
        state = st.session_state
        _open_graph(board, generate(family, [state[key] for key in sizes], state.weigh, state.seed))
        close("Generate")

    st.button("Draw it", type="primary", on_click=draw)
