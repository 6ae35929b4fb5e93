"""Files and pastes to graphs. A file passes once through intake, proposal, check and building."""

from edgecover.formats.reading.account import CHOICE_TITLES, Reading, answer_titles
from edgecover.formats.reading.choices import AmbiguousFileError, Choices
from edgecover.formats.reading.intake.unpacking import read_limited
from edgecover.formats.reading.pipeline import (
    file_bytes,
    read_bytes,
    read_graph,
    read_path,
    read_stream,
    read_typed_edges,
)
from edgecover.formats.reading.shares.allocation import read_allocation

__all__ = [
    "CHOICE_TITLES",
    "AmbiguousFileError",
    "Choices",
    "Reading",
    "answer_titles",
    "file_bytes",
    "read_allocation",
    "read_bytes",
    "read_graph",
    "read_limited",
    "read_path",
    "read_stream",
    "read_typed_edges",
]
