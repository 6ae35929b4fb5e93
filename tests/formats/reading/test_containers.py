"""Encodings and archives."""

import bz2
import gzip
import zipfile
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import AmbiguousFileError, Choices, Inquiry
from edgecover.formats.reading.intake.decoding import decode, naming_the_guess
from edgecover.formats.reading.intake.lines import all_lines
from tests.formats.reading.reading_support import edges, notes, read, zipped

TEXT = "from,to,cost\nKöln,Düren,2\n"
EDGE = "Köln|Düren|2"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_any_encoding_and_line_end(encoding, line_end):
    assert edges(TEXT.replace("\n", line_end).encode(encoding)) == EDGE


def test_a_guessed_code_page_is_told_and_can_be_changed():
    data = "Омск,Тверь,2".encode("cp1251")
    assert "windows-1251" in notes(data)
    assert "windows-1252" in read(data).options["encoding"]
    assert edges(data, encoding="windows-1252") == "Îìñê|Òâåðü|2"


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", "Köln Gießen Würzburg Düsseldorf München Nürnberg"),
        ("cp1250", "Łódź Gdańsk Wrocław Poznań Białystok Częstochowa"),
        ("cp1251", "Москва Тверь Омск Казань Самара Пермь"),
        ("cp1253", "Αθήνα Πάτρα Βόλος Λάρισα Ηράκλειο Θεσσαλονίκη"),
        ("gbk", "北京 上海 广州 成都 南京 天津"),
        ("shift_jis", "東京 大阪 名古屋 札幌 さくら たろう"),
        ("euc-kr", "서울 부산 대구 인천 광주 대전"),
    ],
)
def test_a_legacy_code_page_is_recognised(encoding, names):
    text = "".join(f"{u},{v},2\n" for u, v in pairwise(names.split()))
    reading = read(text.encode(encoding))
    assert reading.drawing.names == tuple(names.split())
    assert f"read as {reading.chosen.encoding};" in reading.notes[0]


@pytest.mark.parametrize(
    ("text", "encoding", "meant"),
    [
        ("A–D 4\nA–F 6", "windows-1252", "A|D|4 A|F|6"),  # chardet says cp932
        ("C–E 8\nC–D 5", "mac-roman", "C|E|8 C|D|5"),  # big5
        ("Bob,Cy,2½\nEve,Flo,7½", "windows-1252", "Bob|Cy|5/2 Eve|Flo|15/2"),  # windows-1250
    ],
)
def test_a_wrong_guess_never_changes_a_cost(text, encoding, meant):
    data = text.encode(encoding)
    with pytest.raises(AmbiguousFileError, match="the costs differ") as question:
        read(data)
    assert (question.value.choice, question.value.options[0]) == ("encoding", encoding)
    assert edges(data, encoding=encoding) == meant


def test_a_letter_that_is_a_dash_elsewhere_raises_no_question_if_the_costs_agree():
    assert edges("Ростов,Рязань,2\nРязань,Москва,3".encode("cp1251")).startswith("Ростов|Рязань|2")


@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16", "utf-32"])
def test_a_certain_encoding_needs_no_note(encoding):
    assert notes("a,b,2".encode(encoding)) == ""


def test_utf_16_without_its_mark_is_a_guess():
    assert "utf-16-le" in notes("from,to,cost\na,b,2\n".encode("utf-16-le"))


@pytest.mark.parametrize("first", ["BMW", "ID3", "GIF89a", "RIFF"])
def test_text_that_starts_like_another_kind_of_file_is_utf_8(first):
    assert edges(f"{first},Škoda,2") == f"{first}|Škoda|2"


def test_a_late_accent_is_still_utf_8():
    assert edges("a,b,1\n" * 40_000 + "a,Köln,2") == "a|b|1 a|Köln|2"


@pytest.mark.parametrize("trouble", [EdgeCoverError("No."), AmbiguousFileError("Is it?", "header")])
def test_a_refusal_or_question_names_only_a_guess(trouble):
    for asked, is_named in ((None, True), ("windows-1251", False)):
        inquiry = Inquiry(Choices(encoding=asked))
        decode("Омск,Тверь,2".encode("cp1251"), inquiry)
        told = naming_the_guess(trouble, inquiry)
        assert type(told) is type(trouble)
        assert ("windows-1251" in str(told)) == is_named


def test_a_byte_outside_the_chosen_encoding_is_told_by_its_line():
    with pytest.raises(EdgeCoverError, match=r"Line 2: .* encoding"):
        read(TEXT.encode("cp1252"), encoding="utf-8")


@given(st.lists(st.sampled_from(["a", " ", "\n", "b" * 5_000]), max_size=12).map("".join))
def test_lines_are_split_as_python_splits_them(text):
    assert list(all_lines(text)) == [line if line.strip() else "" for line in text.split("\n")]


def test_xml_may_declare_its_encoding():
    text = (
        '<?xml version="1.0" encoding="koi8-r"?><graphml><graph><node id="Омск"/></graph></graphml>'
    )
    assert read(text.encode("koi8-r")).drawing.names == ("Омск",)


@pytest.mark.parametrize("encoding", ["klingon", "rot13", "unicode_escape", "ascii"])
def test_an_encoding_that_cannot_apply_is_refused(encoding):
    with pytest.raises(EdgeCoverError, match="encoding"):
        read(TEXT, encoding=encoding)


@pytest.mark.parametrize(
    "pack",
    [gzip.compress, bz2.compress, lambda data: zipped({"g.csv": data, "__MACOSX/._g.csv": b"\0"})],
)
def test_an_archive_of_one_file_is_opened(pack):
    assert edges(pack(TEXT.encode())) == EDGE


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (gzip.compress(TEXT.encode())[:-9], "damaged"),
        (zipped({"a.csv": TEXT, "b.csv": TEXT}), "holds 2 files"),
        (zipped({"a.csv": TEXT}, zipfile.ZIP_LZMA), "unusual compression"),
        (zipped({"[Content_Types].xml": "<a/>"}), "not an .xlsx"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "damaged or locked"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
        (b" \n", "empty"),
    ],
    ids=range(7),
)
def test_other_files_get_a_sentence(data, message):
    with pytest.raises(EdgeCoverError, match=message):
        read(data)


def test_the_refusal_of_a_file_names_its_guessed_encoding():
    with pytest.raises(EdgeCoverError, match=r"Line 2.* read as windows-1251"):
        read("Омск,Тверь,2\nТверь,Москва,-1".encode("cp1251"))
