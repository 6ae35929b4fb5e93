"""The nucleolus and the nucleon, level by level."""

from edgecover.allocations.lexicographic.engine import Level
from edgecover.allocations.rules import RULES
from edgecover.errors import LimitError
from edgecover.lessons.verdicts import group
from edgecover.ui.widgets.text import say, say_all, table, words
from edgecover.ui.work.solving import Solved
from edgecover.wording import listing

_MOST_LETTERS = 220  # in one level's list, so that several levels fit on a screen
_MEASURES = {
    "nucleolus": (
        "Slack\nc(S)\xa0−\xa0a(S)",
        "First the least slack is made as large as it can be. The coalitions that cannot do "
        "better are settled, and the same is done for the rest. The first value is the least-core "
        "value; it is negative when the core is empty.",
    ),
    "nucleon": (
        "Ratio\na(S)\xa0/\xa0c(S)",
        "First the largest ratio is made as small as it can be. The coalitions that cannot do "
        "better are settled, and the same is done for the rest. With an empty core, the first "
        "value is 1 / α for the best α.",
    ),
}


def show(solved: Solved, rule: str) -> None:
    measure, method = _MEASURES[rule]
    say_all(words(RULES[rule].title, "title"), words(method))
    try:
        levels = solved.settlement(rule).levels
    except LimitError as error:
        say(str(error), "warn")
        return
    rows = [
        (str(k), solved.show(level.value), _settled(solved, level))
        for k, level in enumerate(levels, 1)
    ]
    say_all(table(("Level", measure, "Coalitions settled"), rows))
    note = "A coalition whose payment follows from earlier levels is not listed."
    if rule == "nucleolus" and not solved.analysis.subsidy:
        note += " The core is not empty, so single players and edges decide everything."
    say(note, "small")


def _settled(solved: Solved, level: Level) -> str:
    players = solved.game.players
    groups = (group(players[i] for i in members) for members in level.coalitions)
    shown: list[str] = []
    while sum(map(len, shown)) < _MOST_LETTERS and (text := next(groups, None)):
        shown.append(text.replace(" ", "\xa0", 4))
    others = len(level.coalitions) - len(shown)
    return listing([*shown, *[f"{others:,} more"] * bool(others)], most=len(shown) + 1)
