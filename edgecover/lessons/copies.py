"""What students get: a copy of a lesson that holds only what they may see."""

from dataclasses import replace

from edgecover.errors import EdgeCoverError
from edgecover.lessons.asking import ABOUT_SHARES
from edgecover.lessons.graphs import bare
from edgecover.lessons.model import BARGAIN, Lesson, Mode, Step

# In homework, any other step is its text and the bare graph.
_KEPT_IN_HOMEWORK = {"id", "title", "text", "graph", "sample", "game"}
_OF_A_QUESTION = {"ask", "level", "player", "options", "coalition", "vary", "points"}


def copy_for(lesson: Lesson, mode: Mode) -> Lesson:
    if lesson.mode is Mode.HOMEWORK and mode is not Mode.HOMEWORK:
        raise EdgeCoverError("This is a copy for homework, with no keys. Use the full lesson.")
    if mode is Mode.HOMEWORK:
        steps = [_for_homework(step) for step in lesson.steps if step.ask != BARGAIN]
        graphs = {name: bare(graph) for name, graph in lesson.graphs.items()}
        games = {name: game.model_copy(update={"about": ""}) for name, game in lesson.games.items()}
    else:
        steps = [step.model_copy(update={"notes": ""}) for step in lesson.steps]
        graphs, games = dict(lesson.graphs), dict(lesson.games)
    if not steps:
        raise EdgeCoverError(f"The lesson has no step for {mode} yet. Add one.")
    shown_graphs, shown_games = {step.graph for step in steps}, {step.game for step in steps}
    return replace(
        lesson,
        mode=mode,
        steps=tuple(steps),
        graphs={name: graph for name, graph in graphs.items() if name in shown_graphs},
        games={name: game for name, game in games.items() if name in shown_games},
    )


def _for_homework(step: Step) -> Step:
    kept = _KEPT_IN_HOMEWORK | _OF_A_QUESTION if step.ask else _KEPT_IN_HOMEWORK
    if step.ask in ABOUT_SHARES:
        kept = kept | {"shares"}  # there they are what is asked about
    return Step.model_validate(step.model_dump(include=kept, exclude_defaults=True))
