"""The lecturer's table with the marks in it, for the command and the app alike."""

from collections.abc import Sequence
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.limits import MAX_CELL_LENGTH
from edgecover.homework.assignment import Homework
from edgecover.homework.downloads import Column, Download
from edgecover.homework.downloads.table_file import Cell
from edgecover.homework.marking import Result
from edgecover.homework.reports import feedback, rounded, scale_to
from edgecover.wording import shortened


class Placement(NamedTuple):
    """As the lecturer typed it."""

    into: str | None = None  # the column for the marks; a new one unless given
    out_of: str | None = None
    feedback_into: str | None = None


def marked_table(
    homework: Homework, download: Download, results: Sequence[Result], placement: Placement
) -> tuple[bytes, list[str]]:
    """The file, and notes on what changed in it. The cell of a student with no mark stays."""
    into, out_of, feedback_into = placement
    if into and feedback_into and into.strip().casefold() == feedback_into.strip().casefold():
        raise EdgeCoverError("The marks and the feedback need a column each.")
    scale = scale_to(homework, out_of)
    marks = [
        None if result.points is None else Cell(rounded(scale * result.points), is_number=True)
        for result in results
    ]
    columns = [Column(into or "Points", marks, is_named=bool(into))]
    if download.is_own_table:
        problems = [Cell(result.problem) if result.problem else None for result in results]
        columns.append(Column("Problem", problems))
    if feedback_into:
        texts = [
            None if result.points is None else Cell(_for_a_cell(feedback(homework, result)))
            for result in results
        ]
        columns.append(Column(feedback_into, texts, is_named=True))
    return download.filled(columns)


def check_placement(homework: Homework, download: Download, placement: Placement) -> None:
    """So that a slip is told before the marking, and not after it."""
    unmarked = [Result(submission.student) for submission in download.submissions]
    marked_table(homework, download, unmarked, placement)


def _for_a_cell(text: str) -> str:
    return shortened(" ".join(text.split()), MAX_CELL_LENGTH)
