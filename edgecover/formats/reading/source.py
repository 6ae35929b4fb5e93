"""An opened file, which can be read again with other choices.

So every answer is tried before it is offered, and no question is asked that none would settle.
"""

from collections.abc import Sequence
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace

from edgecover.drawing.model import Drawing, Edge
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.formats.reading import limits
from edgecover.formats.reading.account import Reading, account_of, size_of
from edgecover.formats.reading.blocks.cutting import cut
from edgecover.formats.reading.blocks.lines import spans_in, within
from edgecover.formats.reading.blocks.vertices import find_vertex_lists
from edgecover.formats.reading.builder import build
from edgecover.formats.reading.check import check
from edgecover.formats.reading.choices import AmbiguousFileError, Choices, Inquiry
from edgecover.formats.reading.detection import propose
from edgecover.formats.reading.intake.decoding import decode, naming_the_guess, rival_encodings
from edgecover.formats.reading.intake.unpacking import is_workbook, unpack
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.tables.table import Table
from edgecover.formats.reading.tables.table_graph import merit_as_graph
from edgecover.formats.reading.workbooks.opening import open_sheet
from edgecover.wording import quote

_MOST_QUESTIONS = 4
_MOST_TRIED = 8

Tried = tuple[dict[str, Reading], str]
"""The answers that give edges, perhaps after further questions, and the first refusal."""


class Source:
    """`text` has a line for each row of a sheet, with tabs between the cells."""

    def __init__(self, data: bytes, name: str, choices: Choices) -> None:
        self._opening = inquiry = Inquiry(choices)
        data, self._name = unpack(data, name, inquiry)
        self.sheet = open_sheet(data, inquiry, merit_as_graph) if is_workbook(data) else None
        self.text = _as_text(self.sheet) if self.sheet else decode(data, inquiry)
        self._rivals = rival_encodings(data, self.text, inquiry)

    def read(self) -> Reading:
        inquiry = deepcopy(self._opening)
        try:
            reading = self._attempt(self.text, inquiry)
        except LimitError:
            raise
        except EdgeCoverError as error:
            trouble = self._helpful(error.with_traceback(None), inquiry.offers)
        else:
            if not (question := self._question_of_encoding(reading)):
                return reading
            trouble = question
        raise naming_the_guess(trouble, self._opening)

    def _question_of_encoding(self, reading: Reading) -> EdgeCoverError | None:
        """A guess may change an accent, but never a cost."""
        for encoding, text in self._rivals.items():
            with suppress(EdgeCoverError):
                other = self._attempt(text, deepcopy(self._opening))
                if other.drawing.edges and _without_names(other) != _without_names(reading):
                    question = (
                        f"Its first edge is {_first_edge(reading)}, but in {encoding} it is "
                        f"{_first_edge(other)}, and the costs differ."
                    )
                    options = [encoding, self._opening.chosen.encoding or ""]
                    return AmbiguousFileError(question, "encoding", options)
        return None

    def _attempt(self, text: str, inquiry: Inquiry) -> Reading:
        lines = inquiry.asked.lines
        spans = spans_in(lines, text.count("\n") + 1) if lines else []
        text = within(text, spans) if spans else text
        if isinstance(proposal := propose(text, self.sheet, self._name, inquiry), Drawing):
            summary = f"{size_of(proposal)}, as saved by edgecover"
            return Reading(proposal, summary, is_saved_state=True)
        if not proposal.keys:
            raise EdgeCoverError("The file holds no vertices and no edges.")
        check(proposal, "" if self.sheet else text)
        if spans:
            self._place_vertices(proposal, spans)
        return account_of(build(proposal), inquiry, "Row" if self.sheet else "Line")

    def _place_vertices(self, proposal: Proposal, spans: list[range]) -> None:
        """Lines that the user pointed at still get their positions from the rest of the text."""
        _, lists = find_vertex_lists(cut(self.text))
        for vertices in lists.values():
            is_pointed_at = any(number in span for span in spans for number in vertices.span)
            if not is_pointed_at and vertices.fits(proposal):
                vertices.describe(proposal)

    def _helpful(self, trouble: EdgeCoverError, offers: list[str]) -> EdgeCoverError:
        """The question with the answers that work, else a choice of lines, else a refusal."""
        if not isinstance(trouble, AmbiguousFileError):
            readings, _ = self._tried("lines", offers)
            return self._question_of_lines(str(trouble), readings) or trouble
        cause = trouble.question
        if trouble.choice not in ("lines", "trust"):
            readings, cause = self._tried(trouble.choice, trouble.options)
            if readings:
                options = [*readings, *trouble.options[_MOST_TRIED:]]
                return AmbiguousFileError(trouble.question, trouble.choice, options)
        readings, refusal = self._tried("lines", offers)
        if question := self._question_of_lines(cause, readings):
            return question
        if trouble.choice == "trust":
            return self._question_of_trust(cause) or EdgeCoverError(cause)
        return EdgeCoverError(refusal if trouble.choice == "lines" else cause)

    def _question_of_lines(self, cause: str, readings: dict[str, Reading]) -> EdgeCoverError | None:
        """Each graph is offered once, by the first choice that gives it."""
        choices: dict[tuple[Edge, ...], str] = {}
        for lines, reading in readings.items():
            if len(reading.drawing.edges) > 1:
                choices.setdefault(reading.drawing.edges, lines)
        if not choices:
            return None
        shown = "; ".join(f"{lines} with {_glimpse(readings[lines])}" for lines in choices.values())
        question = f"Which {'rows' if self.sheet else 'lines'} hold the edges: {shown}?"
        cause = cause.partition(" Expected ")[0]
        return AmbiguousFileError(f"{cause} {question}", "lines", choices.values())

    def _question_of_trust(self, cause: str) -> EdgeCoverError | None:
        readings, _ = self._tried("trust", ["yes"])
        if not (reading := readings.get("yes")):
            return None
        asked = self._opening.asked
        if _is_surely_misread(reading) and not (asked.lines or asked.marks_columns):
            return None
        return AmbiguousFileError(f"{cause} As it stands, it has {_glimpse(reading)}.", "trust")

    def _tried(
        self, choice: str, options: Sequence[str], asked: Choices | None = None, depth: int = 1
    ) -> Tried:
        readings, refusals = dict[str, Reading](), list[str]()
        for option in options[:_MOST_TRIED]:
            inquiry = deepcopy(self._opening)
            inquiry.asked = choices = replace(asked or inquiry.asked, **{choice: option})
            inquiry.is_trial = choices.source != self._opening.asked.source
            try:
                if (reading := self._attempt(self.text, inquiry)).drawing.edges:
                    readings[option] = reading
            except AmbiguousFileError as error:
                if error.choice == "trust" or depth == _MOST_QUESTIONS:
                    refusals.append(error.question)
                    continue
                further, refusal = self._tried(error.choice, error.options, choices, depth + 1)
                if further:
                    readings[option] = next(iter(further.values()))
                refusals.append(refusal)
            except EdgeCoverError as error:
                refusals.append(str(error))
        return readings, next(iter(refusals), "The file holds no edges.")


def _is_surely_misread(reading: Reading) -> bool:
    """Its ends never meet, or it has names like #b and so lost lines as comments."""
    sources, targets, _ = zip(*reading.drawing.edges, strict=True)
    has_marks = bool(reading.unused) and any(name[0] in "#%" for name in targets)
    return has_marks or set(sources).isdisjoint(targets)


def _as_text(sheet: Table) -> str:
    rows = {number: "\t".join(cells).replace("\n", " ") for number, cells in sheet.rows()}
    size = max(rows, default=0)
    limits.check(size, 2 * limits.MAX_LINES, "rows")
    return "\n".join(rows.get(number + 1, "") for number in range(size))


def _without_names(reading: Reading) -> list[tuple[int, int, str]]:
    number = {name: index for index, name in enumerate(reading.drawing.names)}
    return [(number[u], number[v], weight) for u, v, weight in reading.drawing.edges]


def _first_edge(reading: Reading) -> str:
    return next(
        (quote(f"{u} – {v}: {weight}") for u, v, weight in reading.drawing.edges), "missing"
    )


def _glimpse(reading: Reading) -> str:
    u, v, _ = reading.drawing.edges[0]
    return f"{size_of(reading.drawing)}, from {quote(f'{u} – {v}')}"
