"""Changing one key of a step so that the others still fit, as `checks.py` wants them to."""

import re
from collections.abc import Collection

from edgecover.lessons import screens
from edgecover.lessons.asking import ABOUT_SHARES, OWN_KINDS
from edgecover.lessons.checks import ASKS_OF, PAGE_OF
from edgecover.lessons.drafts.draft import Fields, options_in
from edgecover.lessons.model import BARGAIN, CHOICE, CONTROL, SUBJECT_KEYS
from edgecover.questions import CoalitionCost
from edgecover.questions.catalogue import ON_A_GAME, ON_A_GRAPH
from edgecover.questions.game_kinds.shapley_value import ShapleyValue

TYPED = ("title", "text", "options", "right", "points", "solution", "notes")

_OF_A_PAGE = ("part", *PAGE_OF)
_OF_PLAYERS = ("view", "rule", "shares", "coalition", "player", "start", "edge")
_OF_A_SCREEN = ("page", "hide", *_OF_A_PAGE, *_OF_PLAYERS)
_FIRST_OPTIONS = ["Yes", "No"]
_UNPRINTABLE = re.compile(CONTROL.pattern + "|[\ud800-\udfff]")


def printable(text: str) -> str:
    """A paste from a word processor may bring control characters."""
    return _UNPRINTABLE.sub(" ", text.replace("\r\n", "\n"))


def asks_for(fields: Fields) -> tuple[str, ...]:
    """What can be asked about the step's subject."""
    if "game" in fields:
        return (*OWN_KINDS, *ON_A_GAME)
    return (*OWN_KINDS, *ON_A_GRAPH, BARGAIN) if has_subject(fields) else OWN_KINDS


def pages_for(fields: Fields) -> tuple[str, ...]:
    if "game" in fields:
        return screens.PICTURE, screens.GAME
    pages = screens.PICTURE, screens.EXPLORE, screens.PROOF, screens.GAP, screens.COMPARE
    return pages if has_subject(fields) else ()


def has_subject(fields: Fields) -> bool:
    return any(key in fields for key in SUBJECT_KEYS)


def can_vary(fields: Fields) -> bool:
    return fields.get("ask") in {*ON_A_GRAPH, *ON_A_GAME} - {"weights"}


def with_typed(fields: Fields, key: str, text: str) -> Fields:
    if key != "options":
        return fields | {key: printable(text)}
    lines = printable(text).split("\n")
    # The key follows its option to another line. While that is retyped, it stays on its line.
    old, new, right = options_in(fields.get("options", ())), options_in(lines), fields.get("right")
    keyed = next((option for at, option in enumerate(old, 1) if str(at) == right), None)
    moved = {"right": str(new.index(keyed) + 1)} if keyed in new else {}
    return fields | {"options": lines} | moved


def with_ask(fields: Fields, ask: str, players: Collection[str]) -> Fields:
    """With no `ask`, the step asks nothing."""
    if ask == fields.get("ask", ""):
        return fields
    unfit = ["ask", "right", *(key for key, asks in ASKS_OF.items() if ask not in asks)]
    is_split = ask in ABOUT_SHARES and set(fields.get("shares", ())) == set(players)
    stays = {
        "shares": not ask or is_split,
        "coalition": not ask or ask == CoalitionCost.kind,
        "player": ask == ShapleyValue.kind,
        "points": ask not in ("", BARGAIN),
        "solution": bool(ask),
        "vary": can_vary({"ask": ask}) and not is_split,
    }
    fields = without(fields, *unfit, *(key for key, fits in stays.items() if not fits))
    first_options = {"options": _FIRST_OPTIONS} if ask == CHOICE else {}
    return first_options | fields | ({"ask": ask} if ask else {})


def with_page(fields: Fields, page: str) -> Fields:
    return without(fields, *_OF_A_PAGE) | {"page": page}


def with_vary(fields: Fields, is_on: bool) -> Fields:
    return without(fields, "shares") | {"vary": "weights"} if is_on else without(fields, "vary")


def with_screen(fields: Fields, screen: Fields, subject_key: str) -> Fields:
    """The step's words on another screen, with its question if that can still be asked."""
    subject = {subject_key: ""} if subject_key else {}
    ask = screen.get("ask") or fields.get("ask", "")
    kept = without(fields, *SUBJECT_KEYS, *_OF_A_SCREEN)
    words = {key: value for key, value in kept.items() if key in ("title", "text") and value}
    fitted = with_ask(kept, ask if ask in asks_for(subject) else "", ()) | screen | words
    is_asked_of = fitted.get("ask") in ABOUT_SHARES and "vary" not in fitted
    unfit = {"shares": not is_asked_of, "coalition": fitted.get("ask") != CoalitionCost.kind}
    return without(fitted, *(key for key in unfit if unfit[key] and "ask" in fitted))


def with_optional(fields: Fields, key: str, value: object) -> Fields:
    """An empty value takes the key away."""
    return fields | {key: value} if value else without(fields, key)


def without(fields: Fields, *keys: str) -> Fields:
    return {key: value for key, value in fields.items() if key not in keys}
