"""Changing a table game's numbers, and the split and the coalition that are tried on it."""

from dataclasses import replace
from fractions import Fraction
from typing import Any, NamedTuple

from edgecover.drawing.members import parse_members
from edgecover.errors import EdgeCoverError
from edgecover.exact import parse_share, require_one_reading, rounded_text, tidy_number
from edgecover.table_games import specs, typed_tables
from edgecover.table_games.rules import check_rule
from edgecover.table_games.specs import GameSpec, OnGraph, TypedTable
from edgecover.table_games.table import Kind, check_size, masks_by_size
from edgecover.table_games.typed_tables import MOST_LISTED
from edgecover.ui.actions.cells import Cells, typed_rows
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board
from edgecover.ui.work.solving_games import SolvedGame
from edgecover.wording import clean_name, quote

_LONGEST_SHARE = 60


class Roster(NamedTuple):
    """For a family that has one number for each player: the keys of its fields."""

    amounts: str
    noun: str
    whole: str = ""  # the one number that belongs to nobody


ROSTERS = {
    specs.Airport.family: Roster("needs", "Need"),
    specs.Bankruptcy.family: Roster("claims", "Claim", "estate"),
    specs.Voting.family: Roster("weights", "Weight", "quota"),
}


@action
def undo_game(board: Board) -> Board:
    return board.travel_games(-1)


@action
def redo_game(board: Board) -> Board:
    return board.travel_games(1)


@action
def show_game_decimals(board: Board, on: bool) -> Board:
    return board.commit_game(replace(board.game, decimals=on))


def _edited(board: Board, spec: GameSpec) -> Board:
    """Numbers that make no game stay as typed, and the page says what is wrong with them.

    A sample's title and moral were written for its own numbers.
    """
    if spec.fingerprint == board.game.fingerprint:
        return board
    title = "" if board.game.spec.about else board.game.spec.title
    spec = spec.model_copy(update={"title": title, "about": ""})
    return board.commit_game(replace(board.game, spec=spec))


def _with_fields(board: Board, **fields: Any) -> Board:
    spec = board.game.spec
    if not set(fields) <= set(type(spec).model_fields):
        raise EdgeCoverError("Another game is on the page now, so nothing was changed.")
    return _edited(board, spec.model_copy(update=fields))


def _number(text: str) -> str:
    require_one_reading(text)
    tidy = tidy_number(text)
    return tidy if tidy.count(".") <= 1 else clean_name(text).strip()


def _names(text: str) -> tuple[str, ...]:
    parts = clean_name(text).replace(";", ",").split("," if "," in text or ";" in text else None)
    names = [name for part in parts if (name := part.strip())]
    _require_few(names)
    return tuple(names)


def _require_few(names: list[str]) -> None:
    if len(names) > MOST_LISTED:
        check_size(names)


@action
def type_game_number(board: Board, key: str, text: str) -> Board:
    """An estate or a quota."""
    return _with_fields(board, **{key: _number(text)})


@action
def type_game_players(board: Board, key: str, cells: Cells) -> Board:
    rows = [list(pair) for pair in getattr(board.game.spec, key, {}).items()]
    for index, texts in typed_rows(cells, [row[:1] for row in rows], 2, grows=True).items():
        name, amount = rows[index] if index < len(rows) else ("", "1")
        name = clean_name(texts.get(0, name)).strip()
        if not name:
            raise EdgeCoverError(f"Row {index + 1}: a player needs a name. To delete one, press ✕.")
        rows[index : index + 1] = [[name, _number(texts.get(1, "")) or amount]]
    names = [name for name, _ in rows]
    _require_few(names)
    if twice := [name for name in names if names.count(name) > 1]:
        raise EdgeCoverError(f"There is a player called {quote(twice[0])} already.")
    return _with_fields(board, **{key: dict(map(tuple, rows))})


@action
def remove_game_player(board: Board, key: str, name: str) -> Board:
    amounts = getattr(board.game.spec, key, {})
    return _with_fields(board, **{key: {n: text for n, text in amounts.items() if n != name}})


@action
def type_gloves(board: Board, hand: str, text: str) -> Board:
    return _with_fields(board, **{hand: _names(text)})


@action
def choose_source(board: Board, name: str) -> Board:
    return _with_fields(board, source=name)


@action
def type_game_weights(board: Board, cells: Cells) -> Board:
    spec = board.game.spec
    edges = list(spec.edges) if isinstance(spec, OnGraph) else []
    for index, texts in typed_rows(cells, [edge[:2] for edge in edges]).items():
        edges[index] = (*edges[index][:2], _number(texts[0]) or "1")
    return _with_fields(board, edges=tuple(edges))


@action
def choose_game_kind(board: Board, kind: str) -> Board:
    return _with_fields(board, kind=Kind(kind))


def _typed_table(board: Board) -> TypedTable:
    if not isinstance(spec := board.game.spec, TypedTable):
        raise EdgeCoverError("Another game is on the page now, so nothing was changed.")
    return spec


@action
def type_table_players(board: Board, text: str) -> Board:
    names = list(dict.fromkeys(name.replace(specs.JOINER, "＋") for name in _names(text)))
    return _edited(board, typed_tables.with_players(_typed_table(board), names))


@action
def type_game_values(board: Board, cells: Cells) -> Board:
    spec = _typed_table(board)
    players, texts = typed_tables.texts_by_mask(spec)
    check_size(players)
    masks, names = list(masks_by_size(len(players))), typed_tables.joined_names(players, ", ")
    for index, typed in typed_rows(cells, [[names[mask]] for mask in masks]).items():
        texts[masks[index]] = _number(typed[0])
    return _edited(board, typed_tables.typed_table(players, spec.kind, texts))


@action
def fill_with_zeros(board: Board) -> Board:
    spec = _typed_table(board)
    players, texts = typed_tables.texts_by_mask(spec)
    check_size(players)
    filled = dict.fromkeys(range(1 << len(players)), "0") | texts
    return _edited(board, typed_tables.typed_table(players, spec.kind, filled))


class Split(NamedTuple):
    shares: list[Fraction]
    texts: dict[str, str]  # as typed, or else exact, unless that takes too many digits to read
    is_typed: bool
    refusal: str = ""  # why the rule that was asked for has no shares


def split_on(board: Board, solved: SolvedGame) -> Split:
    """What is not typed follows the rule. It is 0 while the rules are hidden, or undefined."""
    scenario, shares, refusal = solved.scenario, [Fraction(0)] * solved.table.size, ""
    typed = {name: scenario.shares[name] for name in solved.players if name in scenario.shares}
    if Secret.SHARES not in hidden(board) and len(typed) < len(shares):
        try:
            shares = solved.shares(scenario.rule)
        except EdgeCoverError as error:
            refusal = str(error)
    by_name, texts = dict(zip(solved.players, shares, strict=True)), {}
    for name, share in by_name.items():
        exact = solved.notation.exact(share)
        texts[name] = exact if len(exact) <= _LONGEST_SHARE else rounded_text(share)
    by_name |= {name: _share(name, text) for name, text in typed.items()}
    return Split(list(by_name.values()), texts | typed, bool(typed), refusal)


def _share(name: str, text: str) -> Fraction:
    try:
        return parse_share(text)
    except EdgeCoverError as error:
        raise type(error)(f"The share of {quote(name)}: {error}.") from None


@action
def type_game_shares(board: Board, cells: Cells) -> Board:
    """The other shares are frozen too, but for rounded ones, which go on following the rule."""
    texts = split_on(board, SolvedGame(board.game)).texts
    names, exact = list(texts), {name: text for name, text in texts.items() if "≈" not in text}
    for index, typed in typed_rows(cells, [[name] for name in names]).items():
        name = names[index]
        exact[name] = _number(typed[0].removeprefix("≈")) or "0"
        _share(name, exact[name])
    return board.commit_game(replace(board.game, shares=exact))


@action
def follow_game_rule(board: Board, rule: str) -> Board:
    check_rule(rule)
    return board.commit_game(replace(board.game, rule=rule, shares={}))


@action
def type_game_coalition(board: Board, text: str) -> Board:
    members = parse_members(text, SolvedGame(board.game).players)
    return board.commit_game(replace(board.game, coalition=tuple(members[:MOST_LISTED])))
