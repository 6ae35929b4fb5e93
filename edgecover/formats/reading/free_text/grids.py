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
    pieces = _ROW.split(_WRAPPING.sub("", text[opening.end() :]).replace("\\[Infinity]", "∞"))
    rows, between = pieces[1::2], pieces[2:-1:2]
    if not (rows and _AROUND_ROWS.fullmatch(pieces[0] + pieces[-1])):
        return None
    are_ends = not pieces[0] and between[:1] in ([" "], ["\t"], [";"]) and "\n" in "".join(between)
    if not all(map(_BETWEEN_ROWS.fullmatch, between)) or are_ends or between == [" "]:
        return None  # deeper lists, or the ends of an edge in a grid: (0, 0) (0, 1)
    if len(rows) == 1:
        rows = [row for row in re.split("[;\n]", rows[0]) if row.strip()]
    grid = [_GAP.split(row.rstrip(",")) if row else [] for row in map(str.strip, rows)]
    is_flat = len(grid) == 1 and (len(grid[0]) > 3 or "{" in text)
    are_entries = all(cell and is_entry(cell) for row in grid for cell in row)
    return grid if are_entries and not is_flat else None


def without_r_indexes(text: str) -> str:
    """R prints `[,2]` over a column that has no name, and `[2,]` before such a row."""
    if ",]" not in text[:10_000] and "[,1]" not in text[:10_000]:
        return text
    return _R_INDEX.sub(lambda index: f"V{index[1]}" if index[1] else index[2], text)
