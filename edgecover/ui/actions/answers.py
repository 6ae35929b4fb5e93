"""Working on a question.

A `sheet` is any text that tells one question from the next, and says where its attempt is kept: in
the tab or, if it is from `AttemptStore.sheet`, in the browser's localStorage too.
"""

from typing import NamedTuple

from edgecover.formats.links import HIDE
from edgecover.questions import Question
from edgecover.questions.forms.form import Typed, key_of
from edgecover.ui.actions.cells import Cells, typed_rows
from edgecover.ui.state.action import action, follow_up
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key, LocalStore

_MOST_IN_THE_TAB = 20
_AFTER_THE_STORE = "\n"
_YES_OR_NO = {"yes": "1", "no": "0"}


class Attempt(NamedTuple):
    """A student's work on one question."""

    texts: dict[str, str]  # by the key of each field that has been touched
    checked: bool = False
    hinted: bool = False
    solved: bool = False  # the worked solution is on show

    def typed(self, question: Question) -> Typed:
        return tuple(self.texts.get(field.key, field.start) for field in question.form.fields)


class _OnlyAttempt(NamedTuple):
    """What a tab kept while it kept one attempt."""

    sheet: str
    picked: list[str]
    typed: dict[str, str]
    checked: bool
    hinted: bool
    solved: bool


_ATTEMPTS = Key[dict[str, Attempt]]("attempts", dict[str, Attempt], {})
_ONLY_ATTEMPT = Key[_OnlyAttempt | None]("attempt", _OnlyAttempt, None)
UNHIDDEN = Key("unhidden attempt", str, "")
"""The sheet whose verdict and solution may show although the answers are hidden."""

_STORES: dict[str, LocalStore[Attempt]] = {}


class AttemptStore:
    """Attempts that outlive the tab. Make it in a module of `ui/actions`, which is loaded first.

    The page that shows them calls `channel.stored_entries(board, store.local)`.
    """

    def __init__(self, name: str, version: int, capacity: int) -> None:
        self.local = LocalStore[Attempt](name, version, Attempt, capacity)
        _STORES[self.local.item] = self.local

    def sheet(self, entry: str) -> str:
        return f"{self.local.item}{_AFTER_THE_STORE}{entry}"


def attempt_on(board: Board, sheet: str) -> Attempt:
    item, _, entry = sheet.partition(_AFTER_THE_STORE)
    stored = board.entries(_STORES[item]) if item in _STORES else None
    if stored is not None:
        return stored.get(entry, Attempt({}))
    if kept := board.recall(_ATTEMPTS).get(sheet):
        return kept
    if (old := board.recall(_ONLY_ATTEMPT)) and old.sheet == sheet:
        texts = {key: _YES_OR_NO.get(text, text) for key, text in old.typed.items()}
        return Attempt(dict.fromkeys(old.picked, "1") | texts, old.checked, old.hinted, old.solved)
    return Attempt({})


def with_attempt(board: Board, sheet: str, attempt: Attempt) -> Board:
    """The tab always has a copy, since a restarted server replays actions before a store loads."""
    others = [kept for kept in board.recall(_ATTEMPTS).items() if kept[0] != sheet]
    board = board.remembering(_ATTEMPTS, dict([*others, (sheet, attempt)][-_MOST_IN_THE_TAB:]))
    item, _, entry = sheet.partition(_AFTER_THE_STORE)
    return board.storing(_STORES[item], entry, attempt) if item in _STORES else board


@action
def edit_answer(board: Board, sheet: str, texts: dict[str, str]) -> Board:
    """By the keys of the fields."""
    attempt = attempt_on(board, sheet)
    edited = attempt.texts | {str(key): str(text) for key, text in texts.items()}
    return with_attempt(board, sheet, Attempt(edited, hinted=attempt.hinted))


@action
def pick(board: Board, sheet: str, *names: str) -> Board:
    """A vertex, or the two ends of an edge. A second time takes it back."""
    is_picked = attempt_on(board, sheet).texts.get(key_of(*names)) == "1"
    return edit_answer(board, sheet, {key_of(*names): "0" if is_picked else "1"})


@action
def weigh_answer(board: Board, sheet: str, u: str, v: str, weight: str) -> Board:
    return edit_answer(board, sheet, {key_of(u, v): weight})


@action
def check_answer(board: Board, sheet: str, verdict: str = "") -> Board:
    """An older tab sends its yes or no as `verdict`."""
    board = edit_answer(board, sheet, {"": _YES_OR_NO[verdict]}) if verdict else board
    return with_attempt(board, sheet, attempt_on(board, sheet)._replace(checked=True, solved=False))


@action
def show_hint(board: Board, sheet: str) -> Board:
    return with_attempt(board, sheet, attempt_on(board, sheet)._replace(hinted=True))


@action
def show_solution(board: Board, sheet: str, on: bool) -> Board:
    return with_attempt(board, sheet, attempt_on(board, sheet)._replace(solved=on))


@follow_up
def hide_the_attempt_again(before: Board, after: Board) -> Board:
    if after.place.get(HIDE) == before.place.get(HIDE):
        return after
    return after.remembering(UNHIDDEN, None)


# An older tab may still hold these two, unsent.


@action
def type_answer(board: Board, sheet: str, text: str) -> Board:
    return edit_answer(board, sheet, {"": _YES_OR_NO.get(text, text)})


@action
def type_answers(board: Board, sheet: str, keys: list[str], cells: Cells) -> Board:
    rows = typed_rows(cells, [()] * len(keys))
    return edit_answer(board, sheet, {keys[index]: texts[0] for index, texts in rows.items()})
