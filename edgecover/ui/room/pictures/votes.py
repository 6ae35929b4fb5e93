"""The graph, with each edge or player as heavy as the number of students who picked it."""

from markupsafe import Markup

from edgecover.display.markup import Content, tag
from edgecover.display.plots.plot import Spot, label, path, plot
from edgecover.drawing.model import Drawing
from edgecover.questions import AnswerForm
from edgecover.rooms import reveal

_HEIGHT, _MARGIN = 44, 5
_MOST_LABELLED = 30


def votes(tally: reveal.Tally) -> Markup:
    drawing, by_edge = tally.exercise.drawing, tally.exercise.answer_form is AnswerForm.EDGES
    spots = _fitted(drawing)
    picks = dict(zip(drawing.edges if by_edge else drawing.names, tally.votes(), strict=False))
    heaviest = max([1, *picks.values()])
    least_labelled = max([1, *sorted(picks.values())[-_MOST_LABELLED:][:1]])
    fine = min(1, (10 / len(spots)) ** 0.5)
    shapes: list[Content] = []
    words: list[Content] = []
    for edge in drawing.edges:
        ends = (ux, uy), (vx, vy) = spots[edge.u], spots[edge.v]
        if picked := picks.get(edge, 0):
            width = f"stroke-width:{0.3 + 2.4 * fine * picked / heaviest:.2f}"
            shapes.append(path(ends, "ec-voted", style=width))
        else:
            shapes.insert(0, path(ends, "ec-faint"))
        if picked >= least_labelled:
            words.append(label(str(picked), ((ux + vx) / 2, (uy + vy) / 2), "ec-votes"))
    for name, (x, y) in spots.items():
        picked = picks.get(name, 0)
        radius = fine * (2.2 + 2.6 * (picked / heaviest) ** 0.5)
        css = "ec-voted" if picked else "ec-vertex"
        shapes.append(tag("circle", css=css, cx=f"{x:.2f}", cy=f"{y:.2f}", r=f"{radius:.2f}"))
        words.append(label(name, (x, y), "ec-name ec-strong" if fine == 1 else "ec-name ec-fine"))
        if picked >= least_labelled:
            words.append(label(str(picked), (x + radius, y - radius), "ec-votes"))
    caption = f"How many picked each {'edge' if by_edge else 'player'}"
    return tag(
        "div", tag("p", caption, css="ec-text ec-small ec-caption"), plot(_HEIGHT, shapes, words)
    )


def _fitted(drawing: Drawing) -> dict[str, Spot]:
    xs, ys = zip(*(position or (0, 0) for _, position in drawing.vertices), strict=True)
    zoom = min(
        (100 - 4 * _MARGIN) / (max(xs) - min(xs) or 1),
        (_HEIGHT - 2 * _MARGIN) / (max(ys) - min(ys) or 1),
    )
    across, down = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2
    return {
        name: (50 + (x - across) * zoom, _HEIGHT / 2 + (y - down) * zoom)
        for name, x, y in zip(drawing.names, xs, ys, strict=True)
    }
