"""Short ways to say what a file should read as, and drawings with awkward names."""

import io
import zipfile
from itertools import combinations

from hypothesis import strategies as st

from edgecover.drawing.model import Drawing, Edge, Vertex
from edgecover.formats.reading import read_bytes
from edgecover.formats.reading.choices import AmbiguousFileError, Choices


def read(content, name="", **choices):
    data = content.encode() if isinstance(content, str) else content
    return read_bytes(data, name, Choices(**choices))


def edges(content, name="", **choices):
    """The edges in one line, such as 'a|b|3 b|c|4'."""
    return " ".join("|".join(edge) for edge in read(content, name, **choices).drawing.edges)


def notes(content, name="", **choices):
    return " ".join(read(content, name, **choices).notes)


def weights(content, name="", **choices):
    return {edge.ends: edge.value for edge in read(content, name, **choices).drawing.edges}


def outcomes(content, name="", **choices):
    """The graph, or else every graph that the answers on offer lead to."""
    try:
        return [weights(content, name, **choices)]
    except AmbiguousFileError as asked:
        answers = ({**choices, asked.choice: option} for option in asked.options)
        return [graph for answer in answers for graph in outcomes(content, name, **answer)]


def zipped(files, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


NAMES = st.one_of(
    st.text(st.characters(exclude_categories=["Cc", "Cs", "Zl", "Zp", "Cn"]), min_size=1),
    st.text("ab1 \"'#%/-=+,;:|<>&{}[]()*\\", min_size=1, max_size=4),
    st.sampled_from(["source", "target", "weight", "NA", "0", "1", "01", "graph", "p", "-1"]),
)
WEIGHTS = st.sampled_from(["0", "1", "7", "0.5", "1.234", "1/3", "1e-18", "9007199254740993"])


@st.composite
def drawings(draw, names=NAMES):
    chosen = draw(st.lists(names, min_size=1, max_size=5, unique=True))
    pairs = [pair for pair in combinations(chosen, 2) if draw(st.booleans())]
    place = st.none() | st.tuples(st.floats(-1e3, 1e3), st.floats(-1e3, 1e3))
    places = draw(st.lists(place, min_size=len(chosen), max_size=len(chosen), unique=True))
    return Drawing(
        tuple(map(Vertex, chosen, places)), tuple(Edge(u, v, draw(WEIGHTS)) for u, v in pairs)
    )


# Files drop the spaces around a name, and a byte-order mark wherever it stands.
FILE_NAMES = NAMES.map(lambda name: name.replace("\ufeff", "").strip() or "a")
