"""Which format a text is in."""

from edgecover.drawing.model import Drawing
from edgecover.formats.readers.choices import Inquiry
from edgecover.formats.readers.table_graph import read_text_table


def read_any_text(text: str, name: str, inquiry: Inquiry) -> Drawing:
    return read_text_table(text, inquiry)
