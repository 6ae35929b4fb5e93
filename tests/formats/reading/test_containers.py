"""Encodings and archives."""

import bz2
import gzip
import zipfile
from itertools import pairwise

import pytest

from edgecover.errors import EdgeCoverError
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
        ("cp1252", "Köln Gießen Würzburg"),
        ("cp1252", "Zürich Tromsø Nîmes Málaga Guimarães Forlì"),
        ("cp1252", "Ísafjörður Þórshöfn Garðabær"),
        ("cp1252", "Œuvre Sète Besançon"),
        ("cp1252", "Äänekoski Jyväskylä Åbo"),
        ("cp1250", "Łódź Gdańsk Wrocław"),
        ("cp1250", "Plzeň Třebíč Kroměříž"),
        ("cp1250", "Győr Gödöllő Pécs"),
        ("cp1251", "Київ Львів Одеса"),
        ("cp1253", "Αθήνα Πάτρα Βόλος"),
        ("cp1254", "İzmir Muğla Eskişehir"),
        ("gbk", "北京 上海 广州 成都"),
        ("big5", "台北 高雄 花蓮 嘉義"),
        ("shift_jis", "東京 大阪 名古屋 札幌"),
        ("shift_jis", "さくら たろう ケン"),
        ("gbk", "张三 李四 王五"),
        ("cp1251", "А Б В Г"),
        ("cp1252", "Œuilly Nîmes Épinal"),
        ("euc-kr", "서울 부산 대구"),
    ],
)
def test_a_legacy_code_page_is_recognised(encoding, names):
    text = "".join(f"{u},{v},2\n" for u, v in pairwise(names.split()))
    assert read(text.encode(encoding)).drawing.names == tuple(names.split())


def test_one_stray_byte_does_not_garble_the_rest():
    assert edges("Köln,Düren,2\n".encode() + "Köln,x,1".encode("cp1252")) == f"{EDGE} Köln|x|1"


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
