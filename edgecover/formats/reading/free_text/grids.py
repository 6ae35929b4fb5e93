"""Numbers in brackets, as MATLAB, NumPy, R and Mathematica print them: `[0 3; 3 0]`."""

import re

from edgecover.formats.reading import limits
from edgecover.formats.reading.tables.matrix_shape import is_entry

_MAKER = r"(?:\w++\.)?(?:array|tensor|[mM]atrix|rbind|c)(?=\()"
_OPENING = re.compile(
    rf"(?:\s++|[#%].*+)*+(?:[\w.\[\] ]{{1,40}}+(?::?=|<-)\s*+)?(?=[\[({{]|{_MAKER})"
)
_WRAPPING = re.compile(rf"\b{_MAKER}|, *+dtype=[\w.]++|// ?\w++\s*+\Z|\.\.\.\n|\b(?:np|math)\.")
_ROW = re.compile(r"[\[({]([^\[\](){}]*+)[\])}]")
_GAP = re.compile(r"\s*+,\s*+|\s++")
_BETWEEN_ROWS = re.compile(r"[\s,;]*+")
_AROUND_ROWS = re.compile(r"[\s\[\](){},;]*+")
_R_INDEX = re.compile(r"(?<!\S)\[(?:,([0-9]++)|([0-9]++),)\](?!\S)")


def grid_in(text: str) -> list[list[str]] | None:
    """The rows, if the text holds nothing else."""
    opening = _OPENING.match(text) if len(text) < limits.MAX_PASTE else None
    if not opening:
        return None
    plain = _WRAPPING.sub("", text[opening.end() :]).replace("\\[Infinity]", "∞")
    rows = _rows_in(plain)
    grid = [_GAP.split(row.rstrip(",")) if row else [] for row in map(str.strip, rows)]
    if not grid or _is_a_flat_list(grid, text):
        return None
    return grid if all(cell and is_entry(cell) for row in grid for cell in row) else None


def _rows_in(text: str) -> list[str]:
    """Each in its own brackets, or all in one pair and parted by semicolons or line ends."""
    pieces = _ROW.split(text)
    before, rows, between, after = pieces[0], pieces[1::2], pieces[2:-1:2], pieces[-1]
    if not _AROUND_ROWS.fullmatch(before + after) or not all(map(_BETWEEN_ROWS.fullmatch, between)):
        return []  # such as deeper lists
    if _are_ends_of_edges(before, between):
        return []
    return [row for row in re.split("[;\n]", rows[0]) if row.strip()] if len(rows) == 1 else rows


def _are_ends_of_edges(before: str, between: list[str]) -> bool:
    """Lines such as `(0, 0) (0, 1)` join the vertices of a grid."""
    are_lines = not before and "\n" in "".join(between)
    return between == [" "] or (are_lines and between[0] in (" ", "\t", ";"))


def _is_a_flat_list(grid: list[list[str]], text: str) -> bool:
    """One row is no matrix, and only a short one that is no set may be an edge."""
    return len(grid) == 1 and (len(grid[0]) > 3 or "{" in text)


def without_r_indexes(text: str) -> str:
    """R prints `[,2]` over a column that has no name, and `[2,]` before such a row."""
    if ",]" not in text[:10_000] and "[,1]" not in text[:10_000]:
        return text
    return _R_INDEX.sub(lambda index: f"V{index[1]}" if index[1] else index[2], text)
