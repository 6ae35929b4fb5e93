"""Files and pastes to graphs. A file passes once through intake, proposal, check and building."""

from edgecover.formats.reading.account import CHOICE_TITLES, Reading, answer_titles
from edgecover.formats.reading.choices import NO_WEIGHT, AmbiguousFileError, Choices
from edgecover.formats.reading.excerpt import NumberedText
from edgecover.formats.reading.intake.unpacking import read_limited
from edgecover.formats.reading.pipeline import (
    file_bytes,
    read_bytes,
    read_graph,
    read_path,
    read_typed_edges,
)
from edgecover.formats.reading.shares.allocation import read_allocation

__all__ = [
    "CHOICE_TITLES",
    "NO_WEIGHT",
    "AmbiguousFileError",
    "Choices",
    "NumberedText",
    "Reading",
    "answer_titles",
    "file_bytes",
    "read_allocation",
    "read_bytes",
    "read_graph",
    "read_limited",
    "read_path",
    "read_typed_edges",
]
