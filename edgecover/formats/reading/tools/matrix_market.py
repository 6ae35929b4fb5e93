"""Matrix Market. SciPy reads entries as floats, and makes room for whatever a header claims."""

from collections.abc import Iterator

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.decoding import worded_lines
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_zero, to_count, to_vertex_number

Lines = Iterator[tuple[int, list[str]]]
Entries = Iterator[tuple[int, int, str | None, int]]
"""Row, column, value and line."""


def read_matrix_market(text: str, inquiry: Inquiry) -> Proposal:
    banner = text.lstrip()[:200].partition("\n")[0].lower().split()
    for kind in ("complex", "skew-symmetric"):
        if kind in banner:
            raise EdgeCoverError(f"Line 1: the entries of a {kind} matrix cannot be weights.")
    lines = worded_lines(text, "%#")
    is_dense, is_symmetric = "array" in banner, "symmetric" in banner
    rows, columns, *announced = _sizes(lines, 2 if is_dense else 3)
    limits.check_claim(rows if rows == columns else rows + columns, *announced)
    proposal = Proposal(inquiry)
    proposal.mirrored = True
    row_keys, column_keys = _add_vertices(proposal, rows, columns)
    if is_dense:
        entries = _dense(lines, rows, columns, is_symmetric)
    else:
        entries = _sparse(lines, rows, columns, announced[0])
    off_diagonal = 0
    for row, column, value, line in entries:
        proposal.edge(row_keys[row - 1], column_keys[column - 1], value, line)
        off_diagonal += row != column
    is_general = rows == columns and not is_symmetric
    proposal.directed = is_general and off_diagonal != 2 * len(proposal.pairs)
    return proposal.offer_weights("entries", "the entries of the matrix")


def _sizes(lines: Lines, how_many: int) -> list[int]:
    line, words = next(lines, (1, []))
    if len(words) != how_many:
        raise EdgeCoverError(f"Line {line}: the matrix's sizes should be {how_many} numbers.")
    return [to_count(word, line) for word in words]


def _add_vertices(proposal: Proposal, rows: int, columns: int) -> tuple[list[str], list[str]]:
    if rows == columns:
        proposal.numbered_vertices(rows)
        return list(proposal.keys), list(proposal.keys)
    proposal.inquiry.note(
        "The matrix is not square: rows R1, R2, … are joined to columns C1, C2, …"
    )
    keys = [f"{side}{n + 1}" for side, size in (("R", rows), ("C", columns)) for n in range(size)]
    for key in keys:
        proposal.vertex(key)
    return keys[:rows], keys[rows:]


def _sparse(lines: Lines, rows: int, columns: int, announced: int) -> Entries:
    found = 0
    for line, words in lines:
        if len(words) not in (2, 3):
            raise EdgeCoverError(f"Line {line}: an entry is a row, a column and a value.")
        row = to_vertex_number(words[0], rows, line)
        column = to_vertex_number(words[1], columns, line)
        yield row, column, words[2] if words[2:] else None, line
        found += 1
    _check_count(found, announced)


def _dense(lines: Lines, rows: int, columns: int, is_symmetric: bool) -> Entries:
    """Column by column; a symmetric matrix gives only its lower triangle."""
    announced = rows * (rows + 1) // 2 if is_symmetric else rows * columns
    row, column, found = 1, 1, 0
    for line, words in lines:
        for word in words:
            found += 1
            if found <= announced and column <= columns and not is_zero(word):
                yield row, column, word, line
            row += 1
            if row > rows:
                column += 1
                row = column if is_symmetric else 1
    _check_count(found, announced)


def _check_count(found: int, announced: int) -> None:
    if found != announced:
        raise EdgeCoverError(f"The header announces {announced:,} entries, but {found:,} follow.")
