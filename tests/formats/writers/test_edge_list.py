import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover.drawing.model import Drawing, Edge, Vertex
from edgecover.formats.reading import read_typed_edges
from edgecover.formats.writers.cells import csv_text
from edgecover.formats.writers.edge_list import to_csv, to_text
from tests.formats.reading.reading_support import FILE_NAMES, drawings, read

PATH = Drawing(tuple(map(Vertex, ["a", "old mill", "c"])), (Edge("a", "old mill", "1/3"),))


def test_what_the_two_forms_look_like():
    assert to_text(PATH) == 'a "old mill" 1/3\nc'
    assert to_csv(PATH) == "source,target,weight\na,old mill,1/3\nc,,\n"
    assert to_csv(PATH, for_excel=True) == 'source,target,weight\na,old mill," 1/3"\nc,,\n'


@given(drawings())
def test_text_reads_back_equal(drawing):
    again = read_typed_edges(to_text(drawing))
    assert (again.edges, set(again.names)) == (drawing.edges, set(drawing.names))


@given(drawings(FILE_NAMES | st.sampled_from(["1/2", "1-2", "May 3"])), st.booleans())
def test_csv_reads_back_equal(drawing, for_excel):
    again = read(to_csv(drawing, for_excel)).drawing
    assert (again.edges, set(again.names)) == (drawing.edges, set(drawing.names))


@pytest.mark.parametrize("text", ["=1+1", "+a", "-a", "@a", " =a", "\t1", "-1+1", "'=a"])
def test_no_cell_runs_as_a_formula(text):
    assert next(csv.reader(io.StringIO(csv_text([[text]])))) == ["'" + text]


def test_a_negative_number_stays_a_number_and_a_semicolon_starts_no_cell():
    assert csv_text([[-1.5, "a;=1"]]) == '-1.5,"a;=1"\n'


@pytest.mark.parametrize("text", ["1/2", "12/31", "1-2", "3:15", "MARCH1", "2-Sep"])
def test_no_cell_turns_into_a_date(text):
    assert csv_text([[text, "0.5"]]) == f'" {text}",0.5\n'


def test_accents_come_with_the_mark_that_excel_needs():
    assert csv_text([["Köln"]]).encode() == "Köln\n".encode("utf-8-sig")


@pytest.mark.parametrize(
    "rows",
    [
        "source,,\ntarget,,",
        "a,b,1\nkm,,\n4,,",
        "```,１,2",
        "a,b,1\nb,a and b,2\nThis is the end.,,",
    ],
)
def test_an_export_means_each_name_as_it_stands(rows):
    text = f"source,target,weight\n{rows}\n"
    assert to_csv(read(text).drawing) == text


def test_a_negative_fraction_shows_in_excel_as_it_is():
    assert csv_text([["-1/2"]]) == '" -1/2"\n'
    assert csv_text([["-1/2"]], for_excel=False) == "'-1/2\n"
