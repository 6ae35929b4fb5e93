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
    """For `\\input`. A table that is longer than a page is a `longtable`."""
    is_long = len(table.rows) > _MOST_ROWS_A_PAGE
    environment = "longtable" if is_long else "tabular"
    rows = [[_latex_cell(cell, table.notation) for cell in row] for row in table.rows]
    lines = [
        rf"\begin{{{environment}}}{{{_alignments(table)}}}",
        r"\hline",
        _line([rf"\textbf{{{escape(title)}}}" for title in table.columns]),
        r"\hline\endhead" if is_long else r"\hline",
        *map(_line, rows),
        r"\hline",
        rf"\end{{{environment}}}",
    ]
    preface = [r"% Needs \usepackage{longtable}"] if is_long else []
    return "\n".join([*preface, *lines, ""])


def _line(cells: Sequence[str]) -> str:
    # After the last line's \\, a leading [ or * would be read as its argument.
    guard = "{}" if cells[0].startswith(("[", "*")) else ""
    return rf"{guard}{' & '.join(cells)} \\"


def _alignments(table: Table) -> str:
    columns = [[row[place] for row in table.rows] for place in range(len(table.columns))]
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
