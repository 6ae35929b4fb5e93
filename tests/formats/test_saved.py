"""Saved files and links: today's round trips, and frozen examples that must open for ever."""

import json
from dataclasses import replace
from fractions import Fraction
from urllib.parse import parse_qsl, urlencode

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover import EdgeCoverError
from edgecover.allocations.rules import RULES
from edgecover.drawing.generators import generate
from edgecover.drawing.model import Drawing, Edge, Vertex, View
from edgecover.formats import links, saved
from edgecover.formats.reading import read_path
from edgecover.formats.samples import samples
from edgecover.questions import KINDS, LEVELS
from edgecover.wording import clean_name
from tests.formats.reading.reading_support import read
from tests.support import DATA, ROOT

FROZEN_LINKS = json.loads((DATA / "links-v1.json").read_text(encoding="utf-8"))
FROZEN = Drawing(
    (
        Vertex("Köln", (0, -100)),
        Vertex("1", (-90.5, 60)),
        Vertex("=a, <b>", (90, 60)),
        Vertex("01"),
    ),
    (Edge("Köln", "1", "1/3"), Edge("=a, <b>", "1", "0.50"), Edge("Köln", "=a, <b>", "1e-18")),
    title="Frozen",
    about="Every field of version 1.",
    view=View.COALITION,
    decimals=True,
    rule="nucleon",
    shares=(("1", "-1/7"), ("Köln", "0.25")),
    coalitions=(("Köln", "1"), (), ("stranger",)),
    shown_coalition=2,
)
NUMBERS = st.sampled_from(["0", "7", "1/3", "0.10", "1e22", "9007199254740993"])


@st.composite
def drawings(draw):
    names = draw(
        st.lists(st.text(min_size=1).map(clean_name).filter(bool), max_size=6, unique=True)
    )
    spots = st.none() | st.tuples(st.integers(-999, 999), st.floats(-999, 999))
    pairs = [pair for pair in nx.complete_graph(names).edges if draw(st.booleans())]
    some = st.lists(st.sampled_from(names), unique=True) if names else st.just([])
    return Drawing(
        tuple(Vertex(name, draw(spots)) for name in names),
        tuple(Edge(u, v, draw(NUMBERS)) for u, v in pairs),
        view=draw(st.sampled_from(View)),
        decimals=draw(st.booleans()),
        rule=draw(st.sampled_from([None, *RULES])),
        shares=tuple((name, draw(NUMBERS)) for name in draw(some)),
        coalitions=tuple(map(tuple, draw(st.lists(some, max_size=3)))),
    )


def test_the_frozen_file_of_version_1_opens_whole():
    assert read_path(DATA / "saved-v1.json").drawing == FROZEN


def test_the_frozen_links_of_version_1_open_whole():
    query = dict(parse_qsl(FROZEN_LINKS["graph"]))
    assert links.from_query(query) == FROZEN
    assert list(links.parse_start(query["start"], FROZEN).values()) == [Fraction(1, 2), 0, 1]
    assert links.ExerciseCode.parse(query["exercise"], KINDS, LEVELS) == ("walk-away", 3, 17, True)


@pytest.mark.parametrize("slug", FROZEN_LINKS["samples"])
def test_a_link_to_a_sample_keeps_its_graph(slug):
    drawing = links.from_query({"sample": slug})
    assert " ".join("-".join(edge) for edge in drawing.edges) == FROZEN_LINKS["samples"][slug]


@given(drawings())
def test_files_and_links_read_back_equal(drawing):
    assert read(saved.to_json(drawing)).drawing == drawing
    assert links.from_query(dict(parse_qsl(urlencode(links.to_query(drawing, {}))))) == drawing


def test_a_large_drawing_has_a_file_but_no_link():
    large = generate("Random", [400, 2500], random_weights=True, seed=1)
    assert links.to_query(large, {}) is None
    assert read(saved.to_json(large)).drawing == large


def test_only_an_unchanged_sample_is_linked_by_name():
    triangle = samples()["triangle"]
    assert links.to_query(triangle, {"step": "3"}) == {"sample": "triangle", "step": "3"}
    assert list(links.to_query(replace(triangle, decimals=True), {})) == ["g"]


def test_a_link_cut_anywhere_says_so():
    token = links.to_query(FROZEN, {})["g"]
    for length in range(len(token)):
        with pytest.raises(EdgeCoverError, match="cut off"):
            links.from_query({"g": token[:length]})


def test_newer_versions_are_named_as_such():
    with pytest.raises(EdgeCoverError, match="newer edgecover"):
        links.from_query({"g": "2.abcd"})
    with pytest.raises(EdgeCoverError, match="newer edgecover"):
        read('{"format": "edgecover", "version": 2}')
    with pytest.raises(EdgeCoverError, match="no quotes"):
        read('{"format": "edgecover", "version": "1"}')


JUNK = st.recursive(
    st.none()
    | st.booleans()
    | st.integers(-1, 4)
    | st.floats()
    | st.sampled_from(["", "1", "Köln"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from("1x"), inner),
    max_leaves=6,
)


@given(st.data())
def test_a_damaged_document_gives_a_sound_drawing_or_a_sentence(data):
    document = saved.to_document(FROZEN, by_number=True) | {"version": 1}
    for key in list(document):
        try:
            drawing = saved.from_document(document | {key: data.draw(JUNK)})
        except EdgeCoverError as error:
            assert "\n" not in str(error)
        else:
            assert read(saved.to_json(drawing)).drawing == drawing


@pytest.mark.parametrize("path", sorted((ROOT / "sample_graphs").iterdir()), ids=lambda p: p.stem)
def test_every_sample_has_a_title_a_lesson_and_a_layout(path):
    drawing = read_path(path).drawing
    assert drawing == samples()[path.stem]
    assert all((drawing.title, drawing.about, *(vertex.position for vertex in drawing.vertices)))


def test_a_saved_file_honours_the_choice_of_weight():
    text = saved.to_json(samples()["path"])
    assert {edge.weight for edge in read(text, weight="none").drawing.edges} == {"1"}
    assert read(text, weight="Weight").drawing == samples()["path"]
    with pytest.raises(EdgeCoverError, match='No edge has "km"'):
        read(text, weight="km")


@pytest.mark.parametrize(
    ("line", "slip", "cause"),
    [
        (1, "// mine\n@", "no comment"),
        (4, "@ // mine", "no comment"),
        (4, "# mine\n@", "no comment"),
        (4, "@,", "expecting property name"),
        (4, "'about': 'x',\n@", "expecting property name"),
    ],
)
def test_a_slip_in_a_saved_file_is_told_its_line(line, slip, cause):
    lines = saved.to_json(FROZEN).split("\n")
    lines[line - 1] = slip.replace("@", lines[line - 1])
    with pytest.raises(EdgeCoverError, match=f"^Line {line}, column .*{cause}"):
        read("\n".join(lines))


@pytest.mark.parametrize(
    "spelling",
    [
        "https://edgecover.example/?@",
        " <http://localhost:8501/proof?hide=all&@&step=3#top>\n",
        "edgecover.example/~/+/gap?@",
    ],
)
def test_a_link_is_read_like_a_file(spelling):
    assert read(spelling.replace("@", FROZEN_LINKS["graph"])).drawing == FROZEN
    assert read(spelling.replace("@", "sample=path")).drawing == samples()["path"]


def test_a_link_may_be_broken_into_lines():
    link = f"https://edgecover.example/?{FROZEN_LINKS['graph']}"
    assert read("\r\n".join(link[at : at + 72] for at in range(0, len(link), 72))).drawing == FROZEN


@pytest.mark.parametrize(
    ("query", "cause"), [("g=1.eJyr", "cut off"), ("kept=ab", "saved file"), ("sample=x", "sample")]
)
def test_a_link_without_its_graph_says_why(query, cause):
    with pytest.raises(EdgeCoverError, match=cause):
        read(f"https://edgecover.example/?{query}")


def test_addresses_may_still_be_names():
    assert len(read("from,to\nhttps://a.example/?g=1,b", trust="yes").drawing.edges) == 1


def test_a_link_says_what_to_hide_before_it_names_the_graph():
    assert list(links.to_query(FROZEN, {"step": "3", "hide": "all"})) == ["hide", "g", "step"]


def test_any_other_address_is_not_fetched():
    with pytest.raises(EdgeCoverError, match="fetches nothing"):
        read("https://x.example/roads.csv\n")
    assert read("http://a.example,http://b.example").drawing.edges[0].v == "http://b.example"
