"""What a step puts on the screen: its graph or game as it shows it, and its place on the page."""

from dataclasses import replace
from functools import lru_cache

from edgecover.drawing import edits
from edgecover.drawing.layout import impartial, place, tidy
from edgecover.drawing.model import Drawing, View
from edgecover.formats import links
from edgecover.formats.samples import sample
from edgecover.lessons import screens
from edgecover.lessons.model import MAX_STEPS, Lesson, Step
from edgecover.table_games.scenario import FIRST_RULE, Scenario

_PLACES = (links.PART, links.STEP, links.START, links.ALPHA, links.EDGE, links.EXERCISE)


def graph_of(lesson: Lesson, step: Step) -> Drawing | None:
    """As the file has it, perhaps with no positions."""
    if step.sample:
        return sample(step.sample)
    return lesson.graphs[step.graph] if step.graph else None


def drawing_of(lesson: Lesson, step: Step) -> Drawing | None:
    """Laid out alike on every step, in a way that gives no answer away."""
    if (graph := graph_of(lesson, step)) is None:
        return None
    drawing = _laid_out(graph)
    if step.rule:
        drawing = replace(edits.follow_rule(drawing, step.rule), view=View.ALLOCATION)
    if step.shares:
        drawing = replace(edits.type_shares(drawing, step.shares), view=View.ALLOCATION)
    if step.coalition and not step.ask:
        drawing = replace(edits.show_coalition(drawing, step.coalition), view=View.COALITION)
    return replace(drawing, view=step.view or drawing.view)


def scenario_of(lesson: Lesson, step: Step) -> Scenario | None:
    if not step.game:
        return None
    spec = lesson.games[step.game]
    return Scenario(spec, step.rule or FIRST_RULE, step.shares or {}, step.coalition or ())


def place_on_page(step: Step) -> dict[str, str]:
    """As in a link's query."""
    found = {key: value for key in _PLACES if (value := getattr(step, key))}
    if step.game and links.STEP in found:
        found[links.ORDERS] = found.pop(links.STEP)
    if step.hide:
        found[links.HIDE] = "all" if set(step.hide) == set(screens.SECRETS) else ".".join(step.hide)
    return found


def on_circles(lesson: Lesson) -> Lesson:
    """For work that shows no picture, and so need not wait for every graph's layout."""
    graphs = {name: tidy(graph, "circle") for name, graph in lesson.graphs.items()}
    return replace(lesson, graphs=graphs)


@lru_cache(maxsize=MAX_STEPS)
def _laid_out(graph: Drawing) -> Drawing:
    has_spots = any(position for _, position in graph.vertices)
    return impartial(place(graph)) if has_spots else tidy(graph, "shape")
