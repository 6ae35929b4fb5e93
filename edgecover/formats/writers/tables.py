"""A table of texts and exact numbers, as LaTeX or for a spreadsheet."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from edgecover.exact import Notation
from edgecover.formats.writers.cells import csv_text
from edgecover.formats.writers.latex import escape
from edgecover.wording import without_isolates

Cell = str | Fraction

_LONGEST_UNWRAPPED = 28
_WRAPPED_PART = 0.5  # of the line, for all wrapped columns together
_MOST_ROWS_A_PAGE = 40
_LINE, _BETWEEN_COLUMNS = 60, 2  # in characters, of an article at 10 points


class Table(NamedTuple):
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    notation: Notation = Notation.FRACTIONS


def table_to_csv(table: Table) -> str:
    """Numbers are exact, however the page rounds them."""

    def text(cell: Cell) -> str:
        return without_isolates(cell) if isinstance(cell, str) else table.notation.exact(cell)

    return csv_text(map(text, row) for row in (table.columns, *table.rows))


def table_to_latex(table: Table) -> str:
    """For `\\input`. A table that is longer than a page is a `longtable`.

    One that would be wider than the line is set smaller, with a word of its titles on each line.
    """
    is_long = len(table.rows) > _MOST_ROWS_A_PAGE
    environment = "longtable" if is_long else "tabular"
    columns = [[row[place] for row in table.rows] for place in range(len(table.columns))]
    widths = [_characters(column, table.notation) for column in columns]
    titled = map(max, widths, map(len, table.columns))
    is_wide = sum(titled) + _BETWEEN_COLUMNS * len(columns) > _LINE
    rows = [[_latex_cell(cell, table.notation) for cell in row] for row in table.rows]
    lines = [
        rf"\begin{{{environment}}}{{{_alignments(columns)}}}",
        r"\hline",
        _line([_title(title, is_stacked=is_wide) for title in table.columns]),
        r"\hline\endhead" if is_long else r"\hline",
        *map(_line, rows),
        r"\hline",
        rf"\end{{{environment}}}",
    ]
    if is_wide:
        lines = [r"{\footnotesize\setlength{\tabcolsep}{3pt}%", *lines[:-1], lines[-1] + "}"]
    preface = [r"% Needs \usepackage{longtable}"] if is_long else []
    return "\n".join([*preface, *lines, ""])


def _characters(column: Sequence[Cell], notation: Notation) -> int:
    texts = (cell if isinstance(cell, str) else notation.show(cell) for cell in column)
    return max(map(len, texts), default=0)


def _title(title: str, *, is_stacked: bool) -> str:
    parts = [rf"\textbf{{{escape(part)}}}" for part in (title.split() if is_stacked else [title])]
    if len(parts) < 2:
        return "".join(parts)
    return r"\begin{tabular}[b]{@{}c@{}}" + r"\\".join(parts) + r"\end{tabular}"


def _line(cells: Sequence[str]) -> str:
    # After the last line's \\, a leading [ or * would be read as its argument.
    guard = "{}" if cells[0].startswith(("[", "*")) else ""
    return rf"{guard}{' & '.join(cells)} \\"


def _alignments(columns: Sequence[Sequence[Cell]]) -> str:
    wraps = [
        any(isinstance(cell, str) and len(cell) > _LONGEST_UNWRAPPED for cell in column)
        for column in columns
    ]
    wrapped = rf"p{{{_WRAPPED_PART / max(1, wraps.count(True)):.2f}\linewidth}}"
    return "".join(
        wrapped if is_wrapped else "r" if Fraction in map(type, column) else "l"
        for column, is_wrapped in zip(columns, wraps, strict=True)
    )


def _latex_cell(cell: Cell, notation: Notation) -> str:
    if isinstance(cell, str):
        return escape(cell)
    digits, _, exponent = notation.show(cell).replace("≈", r"\approx ").partition("e")
    return rf"${digits} \times 10^{{{int(exponent)}}}$" if exponent else f"${digits}$"
