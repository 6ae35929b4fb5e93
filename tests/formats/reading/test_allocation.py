import io
from fractions import Fraction

import openpyxl
import pytest

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.shares.allocation import read_allocation
from edgecover.formats.writers.cells import csv_text

SHARES = {"a": Fraction(1, 2), "b": Fraction(-3, 2)}
FILES = [
    "player,share\na,1/2\nb,-3/2",
    "a,0.5\nb,-1.5",
    "a 0,5\nb -1,5",
    "a\t0.5\nb\t-1.5\n\n",
    "Who pays;\n;\nSpieler;Anteil\na;0,5\nb;-1,5\nTotal;-1",
    ",name,amount\n0,a,0.5\n1,b,-1.5",
    ",who,what\n0,a,0.5\n1,b,-1.5",
    "1,a,0.5\n2,b,-1.5",
    ",0\na,0.5\nb,-1.5",
    '"x"\n"a" 0.5\n"b" -1.5',
    "SHARE,PLAYER\n0.5,a\n-1.5,b",
    "0.5,a\n-1.5,b",
    "player,share,decimal,alone\na,1/2,0.51,3\nb,'-3/2,-1.51,3",
    "a,b\n0.5,-1.5",
    ",a,b\n0,0.5,-1.5",
    "player,a,b\nshare,0.5,-1.5",
    "Spieler,a,b,Total\nAnteil,0.5,-1.5,-1",
    "# mine\na = 1/2\nb=-3/2",
    "Shares\na: 0,5\nb: −1,5",
    "a=0,5, b=-1.5",
    "{'a': 0.5, 'b': -1.5}",
    '{"a": 0.5, "b": "-3/2"}',
    '{"ratio": "3/4", "allocation": {"a": "1/2", "b": "-3/2"}}',
    '[{"player": "a", "share": 0.5}, {"share": -1.5, "player": "b"}]',
    '[["a", 0.5], ["b", -1.5]]',
    "```csv\nplayer,share\na,0.5\nb,-1.5\n```",
    'Here you are:\n```json\n{"a": 0.5, "b": -1.5}\n```',
]


@pytest.mark.parametrize("text", FILES)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_every_way_to_save_shares_reads_the_same(text, encoding):
    assert read_allocation(text.encode(encoding), ["a", "b"]) == SHARES


def test_the_sheet_with_the_players_is_used():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes", "none"])
    sheet = book.create_sheet()
    for row in (["player", "share"], ["a", 0.5], ["b", -1.5]):
        sheet.append(row)
    book.save(stream)
    assert read_allocation(stream.getvalue(), ["a", "b"]) == SHARES


@pytest.mark.parametrize("text", ["1,2\n2,1", "player,share\n1,2\n2,1", ",p,x\n0,1,2\n1,2,1"])
def test_players_may_be_called_by_numbers(text):
    assert read_allocation(text.encode(), ["1", "2"]) == {"1": 2, "2": 1}


def test_odd_names_read_back_from_a_results_table():
    names = ["=1+1", "a: b", "#1", "x, y", "share", "Total"]
    text = csv_text([("player", "share", "decimal"), *((name, "1/3", "0.33") for name in names)])
    assert read_allocation(text.encode(), names) == dict.fromkeys(names, Fraction(1, 3))


def test_names_with_spaces_need_no_quotes():
    assert read_allocation(b"New York 2\nRome 3", ["New York", "Rome"]) == {
        "New York": 2,
        "Rome": 3,
    }


def test_an_accent_stored_apart_still_names_the_player():
    assert read_allocation("e\u0301,1".encode(), ["é"]) == {"é": 1}


def test_a_stranger_is_passed_on_for_the_check_to_name():
    assert read_allocation(b"z,1\na,2", ["a", "b"]) == {"z": 1, "a": 2}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,1\nb,2\na,3", 'Line 3: "a" is given a second share'),
        ('{"a": 1, "a": 2}', "second share"),
        ("a,l0\nb,2", 'Line 1: the share "l0" is not a number'),
        ("player,share\na,\nb,2", "Line 2: the share is missing"),
        ("player,share\na,0,5\nb,1,5", "more cells"),
        ("a,1,2\nb,3,4", "could be in"),
        ("a = 1\nb 2", "Line 2: write a name and a share"),
        ("", "no names with shares"),
    ],
)
def test_a_bad_allocation_is_refused(text, message):
    with pytest.raises(EdgeCoverError, match=message):
        read_allocation(text.encode(), ["a", "b"])
