"""Matrix Market. SciPy reads entries as floats, and makes room for whatever a header claims."""

from collections.abc import Iterator
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.lines import worded_lines
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_zero, to_count, to_vertex_number

Lines = Iterator[tuple[int, list[str]]]


class _Entry(NamedTuple):
    line: int
    row: int
    column: int
    value: str | None


def read_matrix_market(text: str, inquiry: Inquiry) -> Proposal:
    banner = text.lstrip()[:200].partition("\n")[0].lower().split()
    for kind in {"complex", "skew-symmetric"}.intersection(banner):
        raise EdgeCoverError(f"Line 1: the entries of a {kind} matrix cannot be weights.")
    is_dense, is_symmetric = "array" in banner, "symmetric" in banner
    lines = worded_lines(text, "%#")
    rows, columns, *claims = _sizes(lines, 2 if is_dense else 3)
    is_square = rows == columns
    limits.check_claim(rows if is_square else rows + columns, *claims)
    proposal = Proposal(inquiry)
    left, right = ("", "") if is_square else ("R", "C")
    proposal.numbered_vertices(rows, prefix=left)
    proposal.numbered_vertices(columns, prefix=right)
    if not is_square:
        inquiry.note("The matrix is not square: rows R1, R2, … are joined to columns C1, C2, …")
    if is_dense:
        entries = _array_entries(lines, rows, columns, is_symmetric)
    else:
        entries = _coordinate_entries(lines, rows, columns, claims[0])
    off_diagonal = 0
    for line, row, column, value in entries:
        proposal.edge(f"{left}{row}", f"{right}{column}", value, line)
        if row != column:
            off_diagonal += 1
    proposal.mirrored = True
    proposal.directed = is_square and not is_symmetric and off_diagonal != 2 * len(proposal.pairs)
    return proposal.offer_weights("entries", "the entries of the matrix")


def _sizes(lines: Lines, expected: int) -> list[int]:
    line, words = next(lines, (1, []))
    if len(words) != expected:
        raise EdgeCoverError(f"Line {line}: the matrix's sizes should be {expected} numbers.")
    return [to_count(word, line) for word in words]


def _array_entries(lines: Lines, rows: int, columns: int, is_symmetric: bool) -> Iterator[_Entry]:
    """An array goes column by column, and a symmetric one gives only its lower triangle."""
    cells = (
        (row, column)
        for column in range(1, columns + 1)
        for row in range(column if is_symmetric else 1, rows + 1)
    )
    found = 0
    for line, words in lines:
        found += len(words)
        for value, (row, column) in zip(words, cells, strict=False):
            if not is_zero(value):
                yield _Entry(line, row, column, value)
    _check_count(found, rows * (rows + 1) // 2 if is_symmetric else rows * columns)


def _coordinate_entries(lines: Lines, rows: int, columns: int, announced: int) -> Iterator[_Entry]:
    found = 0
    for line, words in lines:
        found += 1
        if len(words) not in (2, 3):
            raise EdgeCoverError(f"Line {line}: an entry is a row, a column and a value.")
        row = to_vertex_number(words[0], rows, line)
        column = to_vertex_number(words[1], columns, line)
        yield _Entry(line, row, column, words[2] if len(words) == 3 else None)
    _check_count(found, announced)


def _check_count(found: int, announced: int) -> None:
    if found != announced:
        raise EdgeCoverError(f"The header announces {announced:,} entries, but {found:,} follow.")
