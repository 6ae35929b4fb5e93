"""From a checked proposal to a drawing, by the rules for what a graph file means."""

from edgecover import progress
from edgecover.drawing.model import Drawing, Edge, Vertex
from edgecover.errors import EdgeCoverError
from edgecover.exact import parse_number, tidy_number, to_weight
from edgecover.formats.reading.proposal import Proposal, pair_of
from edgecover.formats.reading.spelling.names import distinct_names
from edgecover.formats.reading.spelling.numbers import PLAIN, advice_on, respell
from edgecover.wording import count, quote


def build(proposal: Proposal) -> Drawing:
    progress.report("Checking the weights")
    proposal.pairs.clear()
    names = distinct_names(list(proposal.keys), proposal.labels, proposal.inquiry)
    edges = _cheapest_edges(proposal, names, _checked_weights(proposal, names))
    positions = proposal.positions
    if len(positions) > 1 and len(set(positions.values())) == 1:
        positions = {}  # some tools write 0 0 for "no position"
    return Drawing(tuple(Vertex(name, positions.get(i)) for i, name in enumerate(names)), edges)


def _checked_weights(proposal: Proposal, names: list[str]) -> list[str]:
    weights, inquiry = proposal.weights, proposal.inquiry
    written = dict.fromkeys(text for text in weights if text is not None)
    spelled = respell(written, inquiry, semicolons=proposal.semicolons)
    for text, number in spelled.items():
        if not PLAIN.fullmatch(number):
            try:
                to_weight(number, "")
            except EdgeCoverError as error:
                place = _place(proposal, weights.index(text), names)
                raise type(error)(f"{place}{error}{advice_on(text)}") from None
            spelled[text] = tidy_number(number).lstrip("+-")  # only zero can have a minus
    if spelled and (missing := weights.count(None)):
        inquiry.note(f"The cost is 1 for {count(missing, 'edge')} with no weight.")
    return ["1" if text is None else spelled[text] for text in weights]


def _place(proposal: Proposal, record: int, names: list[str]) -> str:
    u, v = names[proposal.sources[record]], names[proposal.targets[record]]
    edge, line = f"{quote(u)} – {quote(v)}", proposal.lines[record]
    if not line:
        return f"Edge {edge}"
    return f"{proposal.place(line)}, edge {edge}" if proposal.mirrored else proposal.place(line)


def _cheapest_edges(proposal: Proposal, names: list[str], weights: list[str]) -> tuple[Edge, ...]:
    kept: dict[int, Edge] = {}
    loops = unequal = 0
    for source, target, weight in zip(proposal.sources, proposal.targets, weights, strict=True):
        if source == target:
            loops += 1
            continue
        pair = pair_of(source, target)
        if (rival := kept.get(pair)) is None:
            kept[pair] = Edge(names[source], names[target], weight)
        elif rival.weight != weight and (order := _compare(weight, rival.weight)):
            unequal += 1
            if order < 0:
                kept[pair] = Edge(rival.u, rival.v, weight)
    repeats = len(weights) - loops - len(kept)
    _note_changes(proposal, unequal if proposal.mirrored else repeats, loops)
    return tuple(kept.values())


def _note_changes(proposal: Proposal, merged: int, loops: int) -> None:
    note = proposal.inquiry.note
    if proposal.directed:
        note("Directed edges were read as undirected.")
    if merged:
        note(f"{count(merged, 'parallel or opposite edge')} merged; the cheapest stays.")
    if loops:
        note(f"{count(loops, 'loop')} dropped.")


def _compare(first: str, second: str) -> int:
    """The sign of first − second. Rounding keeps order, so floats settle all but their ties."""
    if "/" not in first + second and float(first) != float(second):
        return -1 if float(first) < float(second) else 1
    return (parse_number(first) - parse_number(second)).numerator
