"""Matrix Market. SciPy reads entries as floats, and makes room for whatever a header claims."""

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.lines import worded_lines
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_zero, to_count, to_vertex_number


def read_matrix_market(text: str, inquiry: Inquiry) -> Proposal:
    banner = text.lstrip()[:200].partition("\n")[0].lower().split()
    for kind in {"complex", "skew-symmetric"}.intersection(banner):
        raise EdgeCoverError(f"Line 1: the entries of a {kind} matrix cannot be weights.")
    is_dense, is_symmetric = "array" in banner, "symmetric" in banner
    line, words = next(lines := worded_lines(text, "%#"), (1, []))
    if len(words) != 3 - is_dense:
        raise EdgeCoverError(f"Line {line}: the matrix's sizes should be {3 - is_dense} numbers.")
    rows, columns, *claims = (to_count(word, line) for word in words)
    limits.check_claim(rows if rows == columns else rows + columns, *claims)
    proposal = Proposal(inquiry)
    left, right = ("R", "C") if rows != columns else ("", "")
    proposal.numbered_vertices(rows, prefix=left)
    proposal.numbered_vertices(columns, prefix=right)
    if left:
        inquiry.note("The matrix is not square: rows R1, R2, … are joined to columns C1, C2, …")
    # An array goes column by column, and a symmetric one gives only its lower triangle.
    cells = ((r + 1, c + 1) for c in range(columns) for r in range(c * is_symmetric, rows))
    found = off_diagonal = 0
    for line, words in lines:
        found += len(words) if is_dense else 1
        if is_dense:
            entries = [(*at, [w]) for w, at in zip(words, cells, strict=False) if not is_zero(w)]
        elif len(words) in (2, 3):
            row = to_vertex_number(words[0], rows, line)
            entries = [(row, to_vertex_number(words[1], columns, line), words[2:])]
        else:
            raise EdgeCoverError(f"Line {line}: an entry is a row, a column and a value.")
        for row, column, value in entries:
            proposal.edge(f"{left}{row}", f"{right}{column}", value[0] if value else None, line)
            off_diagonal += row != column
    announced = claims[0] if claims else rows * (rows + 1) // 2 if is_symmetric else rows * columns
    if found != announced:
        raise EdgeCoverError(f"The header announces {announced:,} entries, but {found:,} follow.")
    proposal.mirrored = True
    proposal.directed = not (left or is_symmetric) and off_diagonal != 2 * len(proposal.pairs)
    return proposal.offer_weights("entries", "the entries of the matrix")
