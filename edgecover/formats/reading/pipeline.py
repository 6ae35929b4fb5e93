"""The one reader behind upload, paste, `read_graph` and the command."""

import gc
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import IO, Any

import networkx as nx

from edgecover import progress
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.exact import require_one_reading, tidy_number
from edgecover.formats.reading import limits
from edgecover.formats.reading.account import Reading
from edgecover.formats.reading.builder import build
from edgecover.formats.reading.check import check
from edgecover.formats.reading.choices import NO_CHOICES, AmbiguousFileError, Choices, Inquiry
from edgecover.formats.reading.free_text.edges import stated_edges
from edgecover.formats.reading.graph_formats.saved_state import LINK
from edgecover.formats.reading.intake.lines import data_lines
from edgecover.formats.reading.intake.unpacking import read_limited
from edgecover.formats.reading.proposal import Naming, Proposal
from edgecover.formats.reading.source import Source
from edgecover.formats.reading.spelling.notation import edges_in
from edgecover.wording import clean_name, quote


@contextmanager
def _collecting_later() -> Iterator[None]:
    """The garbage collector would spend a third of the time on edges, which form no cycles."""
    resume = gc.enable if gc.isenabled() else gc.disable
    gc.disable()
    try:
        yield
    finally:
        resume()


@_collecting_later()
def read_graph(
    path: str | os.PathLike[str] | IO[str] | IO[bytes],
    weight: str | None = None,
    *,
    source: str | None = None,
    target: str | None = None,
    sheet: str | None = None,
    layout: str | None = None,
    header: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    trust: str | None = None,
    lines: str | None = None,
) -> nx.Graph:
    """Read a file or an open stream in any known format, with a Fraction `weight` on each edge.

    `weight` names the column or attribute that holds the weights; "none" makes them all 1.
    The other arguments settle what a file leaves open, and an error names the one it needs.
    `graph.graph["notes"]` tells what was merged, dropped or guessed.
    """
    given = (weight, source, target, sheet, layout, header, decimal, encoding, trust, lines)
    try:
        choices = Choices(*(None if value is None else str(value) for value in given))
        reading = read_path(path, choices)
    except AmbiguousFileError as error:
        advice = f" Pass it as the argument {error.choice}=."
        raise AmbiguousFileError(error.question, error.choice, error.options, advice) from None
    graph = reading.drawing.graph()
    graph.graph["notes"] = list(reading.notes)
    return graph


def read_path(path: str | os.PathLike[str] | IO[Any], choices: Choices = NO_CHOICES) -> Reading:
    if isinstance(path, str) and LINK.match(path):
        return read_bytes(path.encode(), "", choices)
    if isinstance(path, str | os.PathLike):
        return read_bytes(file_bytes(path), Path(path).name, choices)
    try:
        if isinstance(path.read(0), bytes):
            data = read_limited(path)
        else:  # already decoded
            data = str(path.read(limits.MAX_BYTES + 1)).encode(errors="replace")
            choices = replace(choices, encoding=None)
    except EdgeCoverError:
        raise
    except (AttributeError, OSError, ValueError) as error:
        raise EdgeCoverError(f"Cannot read the stream: {clean_name(str(error))}.") from None
    return read_bytes(data, str(getattr(path, "name", "")), choices)


def file_bytes(path: str | os.PathLike[str]) -> bytes:
    """The content of a file, within the size limit."""
    try:
        with Path(path).open("rb") as stream:
            return read_limited(stream)
    except EdgeCoverError:
        raise
    except (OSError, ValueError) as error:
        cause = str(getattr(error, "strerror", "no file has such a name")).lower()
        raise EdgeCoverError(f'Cannot open "{clean_name(os.fspath(path))}": {cause}.') from None


def read_bytes(data: bytes, name: str = "", choices: Choices = NO_CHOICES) -> Reading:
    """The content decides the format. The name only helps where content cannot."""
    progress.report("Reading the file")
    source = Source(data, name, choices)
    del data
    return source.read()


def read_typed_edges(text: str) -> Drawing:
    """The app's text box: always an edge list, in which nothing is dropped or merged."""
    limits.check_bytes(len(text))
    text = re.sub("\r\n?", "\n", text.removeprefix("\ufeff")).replace("\0", " ")
    proposal = Proposal(Inquiry(Choices(trust="yes")), Naming.LOOSE)
    first_lines: dict[frozenset[str], int] = {}
    for number, edge in stated_edges(data_lines(text, proposal.inquiry), edges_in, proposal):
        if edge.u == edge.v:
            raise EdgeCoverError(f"Line {number}: an edge needs two different vertices.")
        if (ends := frozenset((edge.u, edge.v))) in first_lines:
            repeated = f"the edge {quote(edge.u)} – {quote(edge.v)}"
            raise EdgeCoverError(
                f"Line {number}: {repeated} is on line {first_lines[ends]} already."
            )
        first_lines[ends] = number
        require_one_reading(edge.weight or "1", f"Line {number}")
        proposal.edge(edge.u, edge.v, tidy_number(edge.weight or "1"), number)
    check(proposal, text)
    return build(proposal)
