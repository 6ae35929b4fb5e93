"""The controls of one step. Each shows only where its key has a meaning."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from edgecover.bargaining import Subsidy
from edgecover.display.markup import Content, row, tag
from edgecover.formats.samples import samples
from edgecover.lessons import screens
from edgecover.lessons.asking import OWN_KINDS
from edgecover.lessons.drafts import fitting
from edgecover.lessons.drafts.draft import SUBJECTS, Draft, Fields, options_in
from edgecover.lessons.model import (
    BARGAIN,
    CHOICE,
    LONGEST_TEXT,
    LONGEST_TITLE,
    NUMBER,
    SUBJECT_KEYS,
)
from edgecover.questions import CoalitionCost
from edgecover.questions.catalogue import ALL_KINDS
from edgecover.questions.game_kinds.shapley_value import ShapleyValue
from edgecover.ui.actions import drafts
from edgecover.ui.state.action import Do, do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, field, labelled, select, switch, text_box
from edgecover.wording import shortened

_Edit = Callable[..., Do]

_ASKS = {
    "": "Nothing",
    **{kind: question.name for kind, question in ALL_KINDS.items()},
    CHOICE: "My own: a choice or a poll",
    NUMBER: "My own: a number",
    BARGAIN: "A round of bargaining",
}
_PAGES = {page: f"The {page.capitalize()} page" for page in screens.PARTS} | {
    screens.PICTURE: "The picture beside the text"
}
_SUBSIDIES = {
    Subsidy.NONE.value: "None",
    Subsidy.LEAST.value: "The least that lets them settle",
    Subsidy.TWICE.value: "Twice the least",
}
_AS_TYPED: dict[str, Any] = {"data_live": True, "dir": "auto"}
_LONGEST_OPTION = 50


def step_form(board: Board, draft: Draft, step_id: str) -> Content:
    fields, edit = draft.steps[step_id], partial(do, drafts.edit_step, step_id)
    ask = fields.get("ask", "")
    label = f"Title of step {draft.order.index(step_id) + 1}"
    title = field(
        label, fields.get("title", ""), edit("title"), maxlength=LONGEST_TITLE, **_AS_TYPED
    )
    asks = {kind: _ASKS[kind] for kind in ("", *fitting.asks_for(fields))}
    what = "The question" if ask in OWN_KINDS else "Text"
    return tag(
        "div",
        labelled(label, title),
        _box(f"{what}, with **bold** and $mathematics$ if you like", fields, "text", edit, rows=3),
        row(_subject(board, draft, step_id), _list("Ask", asks, ask, edit("ask"))),
        _question(draft, step_id, edit) if ask else _screen(fields, edit),
        _box("Solution, shown after the answer", fields, "solution", edit) if ask else None,
        _box("Notes, which students' copies leave out", fields, "notes", edit),
        css="ec-form",
        data_key=step_id,
    )


def _box(label: str, fields: Fields, key: str, edit: _Edit, rows: int = 1) -> Content:
    text = "\n".join(fields.get(key, ())) if key == "options" else fields.get(key, "")
    box = text_box(label, text, edit(key), rows=rows, maxlength=LONGEST_TEXT, **_AS_TYPED)
    return tag("div", box, data_key=key)


def _list(label: str, titles: dict[str, str], at: str | None, action: Do) -> Content:
    return tag("div", labelled(label, select(label, titles, at, action)), data_key=label)


def _subject(board: Board, draft: Draft, step_id: str) -> Content:
    titles = {"": "No graph"}
    for key, part in SUBJECTS.items():
        known: dict[str, Fields] = getattr(draft, part)
        labels = {name: _label(fields) or name for name, fields in known.items()}
        for name, label in labels.items():
            is_distinct = list(labels.values()).count(label) == 1
            titles[f"{key} {name}"] = label if is_distinct else f"{label} ({name})"
    for fields in draft.steps.values():
        if sample := fields.get("sample"):
            titles[f"sample {sample}"] = samples()[sample].title
    if board.drawing.edges:
        titles[drafts.ON_THE_BOARD] = "The graph now on Explore"
    fields = draft.steps[step_id]
    at = next((f"{key} {fields[key]}" for key in SUBJECT_KEYS if key in fields), "")
    return _list("Graph or game", titles, at, do(drafts.choose_subject, step_id))


def _label(subject: Fields) -> str:
    """A graph without a title goes by its vertices."""
    ends = dict.fromkeys(str(end) for edge in subject.get("edges", ()) for end in edge[:2])
    return subject.get("title") or shortened(", ".join(ends), _LONGEST_OPTION)


def _screen(fields: Fields, edit: _Edit) -> Content:
    if not (pages := fitting.pages_for(fields)):
        return None
    page = fields.get("page", screens.GAME if "game" in fields else screens.EXPLORE)
    titles = {name: _PAGES[name] for name in (*pages, page)}
    chapters = {chapter: f"The end of {chapter.capitalize()}" for chapter in screens.CHAPTERS}
    until = fields.get("until", "")
    ends = {"": "Its end"} | chapters | ({until: f"Its step {until}"} if until.isdecimal() else {})
    return row(
        _list("Show", titles, page, edit("page")),
        _list("Next goes through the proof to", ends, until, edit("until"))
        if page == screens.PROOF
        else None,
        switch("Hide its answers", bool(fields.get("hide")), edit("hide"))
        if page != screens.PICTURE
        else None,
    )


def _question(draft: Draft, step_id: str, edit: _Edit) -> Iterator[Content]:
    fields = draft.steps[step_id]
    ask = fields["ask"]
    if ask == BARGAIN:
        yield _list("Subsidy", _SUBSIDIES, fields.get("subsidy", "none"), edit("subsidy"))
        return
    if ask == CHOICE:
        yield _box("Options, one a line", fields, "options", edit, rows=2)
    if ask == CoalitionCost.kind:
        yield _members(draft.players(step_id), fields.get("coalition", ()), edit)
    points = field("Points", fields.get("points", "1"), edit("points"), inputmode="decimal", size=3)
    is_varied = bool(fields.get("vary"))
    varying = switch("Other numbers for each student's homework", is_varied, edit("vary"))
    yield row(
        _key(draft, step_id, edit),
        tag("div", labelled("Points", points), css="ec-points", data_key="points"),
        varying if fitting.can_vary(fields) else None,
    )


def _key(draft: Draft, step_id: str, edit: _Edit) -> Content:
    """What the lecturer says of the answer."""
    fields = draft.steps[step_id]
    right = fields.get("right", "")
    if fields["ask"] == CHOICE:
        options = enumerate(options_in(fields.get("options", ())), 1)
        titles = {str(at): shortened(option, _LONGEST_OPTION) for at, option in options}
        return _list("Right answer", {"": "None: it is a poll"} | titles, right, edit("right"))
    if fields["ask"] == NUMBER:
        typed = field("Right answer", right, edit("right"), placeholder="None: it is a poll")
        return tag("div", labelled("Right answer", typed), data_key="number")
    if fields["ask"] == ShapleyValue.kind:
        players = {"": "One at random"} | {name: name for name in draft.players(step_id)}
        return _list("Player", players, fields.get("player", ""), edit("player"))
    return None


def _members(players: tuple[str, ...], chosen: list[str], edit: _Edit) -> Content:
    toggles = (
        button(tag("bdi", name), edit("coalition", name), aria_pressed=str(name in chosen).lower())
        for name in players
    )
    label = "The coalition. With nobody picked, one is drawn"
    group = tag("div", toggles, css="ec-row ec-members", role="group", aria_label=label)
    return tag("div", tag("span", label), group, css="ec-labelled", data_key="members")
