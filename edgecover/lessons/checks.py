"""Whether each step can be shown and asked. A slip is found here, and not in front of a class."""

from collections.abc import Collection, Iterator

from edgecover.allocations.rules import RULES
from edgecover.bargaining import Subsidy, market_of
from edgecover.errors import EdgeCoverError
from edgecover.formats import links
from edgecover.formats.samples import samples
from edgecover.lessons import screens
from edgecover.lessons.asking import ABOUT_SHARES, ASKS, OWN_KINDS, question_of
from edgecover.lessons.model import BARGAIN, CHOICE, SUBJECT_KEYS, Lesson, Mode, Step
from edgecover.lessons.subjects import drawing_of, graph_of
from edgecover.lessons.variants import check_variation
from edgecover.questions import KINDS, LEVELS, SEEDED_KINDS, CoalitionCost
from edgecover.table_games import rules as table_rules
from edgecover.table_games.inputs import to_number
from edgecover.table_games.specs import EdgeCover
from edgecover.validation import unknown_key
from edgecover.wording import listing, quote

PAGE_OF = {
    "step": screens.PROOF,
    "until": screens.PROOF,
    "start": screens.PROOF,
    "edge": screens.GAP,
    "alpha": screens.COMPARE,
    "exercise": screens.PRACTICE,
}
_COUNTS = ("step", "until")
ASKS_OF: dict[str, Collection[str]] = {
    "options": (CHOICE,),
    "right": OWN_KINDS,
    "subsidy": (BARGAIN,),
    "level": (*KINDS, "game-walk-away"),
}
_WITHHELD = {Mode.FULL: (), Mode.STUDY: ("notes",), Mode.HOMEWORK: ("notes", "right", "solution")}


def check_step(lesson: Lesson, step: Step) -> None:
    try:
        faults = (_names, _subject, _screen, _players, _question_keys, _variation)
        for find in faults:
            if fault := next(find(lesson, step), None):
                raise EdgeCoverError(f"{fault}.")
        _rehearse(lesson, step)
    except EdgeCoverError as error:
        raise type(error)(f"{lesson.place_of(step)}: {error}") from None


def _names(lesson: Lesson, step: Step) -> Iterator[str]:
    """Each key whose value is one of a few names."""
    known: dict[str, Collection[str]] = {
        "graph": lesson.graphs,
        "sample": samples(),
        "game": lesson.games,
        "page": screens.PARTS,
        "part": screens.PARTS.get(step.shown_page or "", ()),
        "rule": table_rules.RULES if step.game else RULES,
        "ask": ASKS,
        "subsidy": [subsidy.value for subsidy in Subsidy],
        "vary": ("weights",),
    }
    for key, names in known.items():
        if (value := getattr(step, key)) is not None and value not in names:
            cure = unknown_key(value, tuple(names), key)
            yield cure if names else f"{cure}; {_cure_for_none(key, value)}"
    for secret in step.hide:
        if secret not in screens.SECRETS:
            yield f'in "hide", {unknown_key(secret, screens.SECRETS, "answer")}'
    for key in () if step.game else _COUNTS:
        value = getattr(step, key)
        if value and not value.isdecimal() and value not in screens.CHAPTERS:
            yield f'in "{key}", {unknown_key(value, screens.CHAPTERS, "chapter")}'
    if step.level is not None and step.level not in LEVELS:
        yield f'"level" should be {listing(LEVELS, joiner="or")}'


def _cure_for_none(key: str, value: str) -> str:
    return 'name a "page" that has parts' if key == "part" else f"add [{key}s.{quote(value)[1:-1]}]"


def _subject(lesson: Lesson, step: Step) -> Iterator[str]:
    given = [key for key in SUBJECT_KEYS if getattr(step, key)]
    if len(given) > 1:
        yield f"it has {listing(map(quote, given))}; keep one of them"
    needy = ("view", "rule", "shares", "coalition", "hide", "vary")
    for key in needy if not given else ():
        if getattr(step, key):
            yield f'"{key}" needs something to show; add "graph" or "sample"'
    if step.page == screens.GAME and not step.game:
        yield 'the page "game" needs a game; add "game"'
    if step.game and step.shown_page not in (screens.GAME, screens.PICTURE):
        yield f'the page {quote(step.page)} shows no game; remove "page"'
    if not given and step.page not in (None, screens.PRACTICE):
        yield f'the page {quote(step.page)} needs a graph; add "graph" or "sample"'


def _screen(lesson: Lesson, step: Step) -> Iterator[str]:
    if step.game:
        yield from _game_screen(lesson, step, step.game)
    for key, page in PAGE_OF.items():
        counts_orders = step.game and key in _COUNTS
        if getattr(step, key) is not None and step.shown_page != page and not counts_orders:
            yield f'"{key}" belongs to another screen; add page = "{page}"'
    if step.exercise:
        try:
            links.ExerciseCode.parse(step.exercise, SEEDED_KINDS, LEVELS)
        except EdgeCoverError:
            yield '"exercise" should be a code from a link to Practice, such as "1.cover.2.17"'


def _game_screen(lesson: Lesson, step: Step, game: str) -> Iterator[str]:
    if step.view:
        yield '"view" belongs to a graph; remove it'
    if step.part == "cover" and not isinstance(lesson.games[game], EdgeCover):
        yield f'the part "cover" needs a game with family = "{EdgeCover.family}"'
    for key in _COUNTS:
        if (value := getattr(step, key)) and not (value.isdecimal() and step.part == "orders"):
            yield f'on a game, "{key}" counts orders; give it a number, and add part = "orders"'
    for name, share in (step.shares or {}).items():
        to_number(share, f"the share of {quote(name)}")


def _players(lesson: Lesson, step: Step) -> Iterator[str]:
    graph = graph_of(lesson, step)
    players = graph.names if graph else ()
    if step.game and (step.coalition or step.shares):
        players = tuple(map(str, lesson.games[step.game].table().players))
    for key in ("coalition", "shares") if players else ():
        for name in getattr(step, key) or ():
            if name not in players:
                yield f'in "{key}", {unknown_key(name, players, "player")}'


def _question_keys(lesson: Lesson, step: Step) -> Iterator[str]:
    for key in _WITHHELD[lesson.mode]:
        if getattr(step, key):
            yield f'a copy for {lesson.mode} holds no "{key}"; remove it, or the lesson\'s "mode"'
    for key, asks in ASKS_OF.items():
        if getattr(step, key) is not None and step.ask not in asks:
            yield f'"{key}" goes with ask = {listing(map(quote, asks), joiner="or")}'
    if step.ask == CHOICE and not step.options:
        yield '"options" is missing; add a list such as ["Yes", "No"]'
    if step.ask and step.coalition and step.ask != CoalitionCost.kind:
        yield f'"coalition" goes with ask = "{CoalitionCost.kind}"'
    if step.player and not step.game:
        yield '"player" goes with a question about a "game"'
    if "points" in step.model_fields_set and not step.is_question:
        yield '"points" are for a question; add "ask", or remove them'


def _variation(lesson: Lesson, step: Step) -> Iterator[str]:
    if not step.vary:
        return
    if step.right is not None:
        yield '"vary" changes the weights, so "right" cannot be fixed; remove one of them'
    if step.shares and step.ask in ABOUT_SHARES:
        yield '"vary" changes the game, so "shares" cannot be fixed; remove one of them'
    if not step.is_question or step.ask == "weights":
        yield '"vary" needs a question whose answer depends on the weights; remove it'


def _rehearse(lesson: Lesson, step: Step) -> None:
    drawing = drawing_of(lesson, step)
    if drawing and step.start:
        links.parse_start(step.start, drawing)
    if step.is_question:
        _ = question_of(lesson, step, is_marked=True).form
        if step.vary:
            check_variation(lesson, step)
    elif step.ask:
        if drawing is None:
            raise EdgeCoverError('a bargain is over a graph; add "graph" or "sample".')
        market_of(drawing, Subsidy(step.subsidy or Subsidy.NONE))
