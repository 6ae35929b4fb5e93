import csv
import io
from fractions import Fraction

import pytest

from edgecover.exact import Notation
from edgecover.formats.writers.cells import excel_report
from edgecover.formats.writers.tables import Table, table_to_csv, table_to_latex
from tests.formats.writers.figure_support import AWKWARD_NAMES, compile_latex, needs_pdflatex

SHARES = [Fraction(-1, 3), Fraction(10**100 + 1, 7), Fraction(1, 10**30), Fraction(5, 2)]


def test_a_table_as_latex():
    table = Table(("Player", "τ-value"), [("[a] & b", Fraction(-1, 3)), ("c", Fraction(10**30))])
    assert table_to_latex(table).splitlines() == [
        r"\begin{tabular}{lr}",
        r"\hline",
        r"\textbf{Player} & \textbf{$\tau$-value} \\",
        r"\hline",
        r"{}[a] \& b & $-1/3$ \\",
        r"c & $1 \times 10^{30}$ \\",
        r"\hline",
        r"\end{tabular}",
    ]


@needs_pdflatex
@pytest.mark.parametrize("copies", [1, 5])
def test_a_table_of_awkward_names_and_numbers_compiles(copies, tmp_path):
    names = [*AWKWARD_NAMES, "[1]", "*", "Þórshöfn Kęty"] * copies
    rows = [(name, SHARES[k % 4], "a long reason " * 4) for k, name in enumerate(names)]
    latex = table_to_latex(Table(("Player", "50%", "Why"), rows))
    preamble = r"\usepackage{longtable}" if latex.startswith("% Needs") else ""
    assert bool(preamble) == (copies > 1)
    source = rf"\documentclass{{article}}{preamble}\begin{{document}}" + f"\n{latex}"
    assert "Output written" in compile_latex(source + r"\end{document}", tmp_path)


def test_a_csv_is_exact_though_the_page_rounds():
    table = Table(("Player", "Share"), [("=a", share) for share in SHARES], Notation.DECIMALS)
    _, *rows = csv.reader(io.StringIO(table_to_csv(table)))
    assert [(name, Fraction(text)) for name, text in rows] == [("'=a", share) for share in SHARES]


def test_a_report_for_excel_keeps_codes_and_runs_no_formula():
    cells = ["00412345", "1" * 16, "412345", "0.5", "x;=1+1", 'x;"@a', "=1", 7]
    (row,) = csv.reader(io.StringIO(excel_report([cells])))
    assert row == ['="00412345"', f'="{"1" * 16}"', *cells[2:4], "x;'=1+1", "x;'\"@a", "'=1", "7"]
