"""How a file was understood, in the words that the app and the command both show."""

from dataclasses import dataclass, field

from edgecover.drawing.model import Drawing
from edgecover.formats.reading.choices import NO_CHOICES, NO_WEIGHT, Choices, Inquiry
from edgecover.formats.reading.intake.decoding import ENCODINGS
from edgecover.wording import clean_name, count, listing, quote, shortened

_FIRST_EDGES = 4
_MOST_UNUSED = 1_000
_LONGEST_NAME = 24
_MOST_SPANS_SHOWN = 4

CHOICE_TITLES = {
    "weight": "Weights from",
    "source": "One end from",
    "target": "Other end from",
    "sheet": "Sheet, table or graph",
    "layout": "The table holds",
    "header": "The first row is",
    "decimal": "Decimal mark",
    "encoding": "Text encoding",
}
_ANSWERS = {
    ("weight", NO_WEIGHT): "None: every edge costs 1",
    ("layout", "edges"): "A list of edges",
    ("layout", "matrix"): "A matrix",
    ("layout", "neighbours"): "Lists of neighbours",
    ("header", "yes"): "A header",
    ("header", "no"): "Part of the graph",
    ("decimal", "point"): "Point, as in 1,234.5",
    ("decimal", "comma"): "Comma, as in 1.234,5",
    ("trust", "yes"): "Read it as it stands",
}


@dataclass(frozen=True)
class Reading:
    """A graph, with an account of how its file was understood."""

    drawing: Drawing
    summary: str
    notes: tuple[str, ...] = ()
    options: dict[str, tuple[str, ...]] = field(default_factory=dict)  # by field of Choices
    chosen: Choices = NO_CHOICES
    unused: tuple[str, ...] = ()  # each line of the file that gave nothing, with its number
    lines: str = ""  # as a choice of lines; empty for all
    columns: dict[str, int] = field(default_factory=dict)
    is_saved_state: bool = False

    def told_of(self, file_name: str) -> str:
        return " ".join([f"{file_name}: {self.summary}.", *self.notes])

    @property
    def first_edges(self) -> str:
        edges = self.drawing.edges
        short = ([shortened(part, _LONGEST_NAME) for part in edge] for edge in edges[:_FIRST_EDGES])
        shown = [f"{u} – {v}: {weight}" for u, v, weight in short]
        return "; ".join([*shown, "…"] if len(edges) > len(shown) else shown)


def account_of(drawing: Drawing, inquiry: Inquiry, line_word: str) -> Reading:
    _note_skipped(inquiry, line_word)
    return Reading(
        drawing,
        _summary(drawing, inquiry),
        notes=tuple(inquiry.notes),
        options=inquiry.options,
        chosen=inquiry.chosen,
        unused=_unused_lines(inquiry, line_word),
        lines=inquiry.lines,
        columns=inquiry.columns,
    )


def _summary(drawing: Drawing, inquiry: Inquiry) -> str:
    if not drawing.edges:
        return size_of(drawing)
    weights = f"weights from {inquiry.weights_from}" if inquiry.weights_from else "every weight 1"
    return f"{size_of(drawing)}, {weights}"


def _note_skipped(inquiry: Inquiry, line_word: str) -> None:
    if skipped := sorted(inquiry.unused.keys() - inquiry.harmless):
        noun = line_word.lower() + ("s" if len(skipped) > 1 else "")
        first = quote(inquiry.unused[skipped[0]])
        inquiry.note(f"Skipped {noun} {listing(skipped)}, starting with {first}.")


def _unused_lines(inquiry: Inquiry, line_word: str) -> tuple[str, ...]:
    numbers = sorted(inquiry.unused)
    lines = [f"{line_word} {n}: {clean_name(inquiry.unused[n])}" for n in numbers[:_MOST_UNUSED]]
    if more := len(numbers) - len(lines):
        lines.append(f"and {more:,} more")
    return tuple(lines)


def size_of(drawing: Drawing) -> str:
    return f"{count(len(drawing.names), 'vertex', 'vertices')}, {count(len(drawing.edges), 'edge')}"


def answer_titles(choice: str, options: tuple[str, ...]) -> dict[str, str]:
    if choice == "encoding":
        return {
            name: f"{name} ({ENCODINGS[name]})" if name in ENCODINGS else name for name in options
        }
    if choice == "lines":
        return {option: _title_of_lines(option) for option in options}
    return {option: _ANSWERS.get((choice, option), option) for option in options}


def _title_of_lines(choice: str) -> str:
    spans = choice.split(",")
    if len(spans) <= _MOST_SPANS_SHOWN:
        return f"Lines {choice}"
    return f"All {len(spans):,} blocks: lines {spans[0]}, …, {spans[-1]}"
