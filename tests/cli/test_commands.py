import asyncio
import csv
import io
import json
import signal
import subprocess
import sys
from contextlib import closing

import pytest

from edgecover import read_graph
from edgecover.cli import arguments, launch, main
from edgecover.drawing.model import View
from edgecover.formats.catalog import FORMATS, GRAPHS
from edgecover.phones.handlers import WAIT_SECONDS
from edgecover.rooms.store import Store
from tests.browser.driver import serving
from tests.phones.phone import Phone
from tests.rooms.room_support import opened
from tests.support import DATA, ROOT

SMALL = DATA / "small-inputs"
TRIANGLE = ROOT / "sample_graphs" / "triangle.json"


@pytest.fixture
def run(capsys, monkeypatch):
    def run_command(*argv, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        return main([str(word) for word in argv]), *capsys.readouterr()

    return run_command


def test_solve_prints_json_with_exact_strings(run):
    status, out, _ = run("solve", "-", "--json", stdin="a b\nb c\na c\na a\nalone\n")
    document = json.loads(out)
    assert status == 0
    assert (document["vertices"], document["edges"], document["ratio"]) == (3, 3, "3/4")
    assert (document["cover"]["cost"], document["fractional"]["cost"]) == ("2", "3/2")
    assert document["allocation"] == dict.fromkeys("abc", "1/2")
    assert document["core_is_empty"] is True
    assert '"alone" has no edge' in document["notes"][-1]
    assert "loop" in " ".join(document["notes"])


def test_solve_reads_well_and_keeps_decimals_decimal(run):
    _, out, _ = run("solve", SMALL / "excel-europe.csv", "--rule", "nucleolus")
    assert "at most 3.5 of the cost 4 can be shared" in out
    assert "cycle 1  Köln, Düren and Jülich, for 3.5" in out
    assert "Nucleolus:\n  Köln    13/6" in out


def test_an_estimate_is_labelled_as_one(run):
    cycle = "".join(f"v{i} v{(i + 1) % 23}\n" for i in range(23))
    status, _, err = run("solve", "-", "--rule", "shapley", stdin=cycle)
    assert status == 2
    assert "--estimate" in err
    assert "Shapley value, estimated from" in run("solve", "-", "--estimate", stdin=cycle)[1]


@pytest.mark.parametrize(
    ("shares", "status", "sentence"),
    [
        ("a = 1/2\nb = 0,5\nc = 0.5", 0, "Stable: no group walks away"),
        ("a,1\nb,0.5\nc,0", 1, "{a, b} would walk away. It is asked for 3/2, and would pay 1 on"),
        ('{"a": -1, "b": 0, "c": 0}', 1, 'no share may be negative, as it is for "a"'),
    ],
)
def test_check_exits_with_its_verdict(run, shares, status, sentence):
    result = run("check", TRIANGLE, "-", stdin=shares)
    assert result[0] == status
    assert sentence in result[1]


@pytest.mark.parametrize("command", [("solve", "--json"), ("export", "--to=csv")])
@pytest.mark.parametrize("name", ["markup-names.csv", "names-like-numbers.csv", "thirds.txt"])
def test_check_accepts_what_we_wrote(run, command, name):
    shares = run(*command, SMALL / name)[1]
    assert json.loads(run("check", SMALL / name, "-", "--json", stdin=shares)[1])["stable"] is True


def test_check_takes_shares_that_are_longer_than_any_weight(run):
    over = f"{10**900 // 2 + 1}/{10**900}"
    status, out, _ = run("check", TRIANGLE, "-", "--json", stdin=f"a {over}\nb 1/2\nc 0\n")
    assert (status, json.loads(out)["worst_coalition"]) == (1, ["a", "b"])


def test_gap_tells_the_bound_from_the_exact_value(run):
    path = ROOT / "sample_graphs" / "hidden-five-cycle.json"
    document = json.loads(run("gap", path, "--json")[1])
    assert (document["odd_girth"], document["bound"], document["exact"]) == (3, "4/3", "6/5")
    assert "Exact gap           6/5" in run("gap", path)[1]


@pytest.mark.parametrize("kind", FORMATS)
def test_names_stay_text_in_every_export(run, kind, tmp_path):
    path = tmp_path / f"out{FORMATS[kind].ending}"
    assert run("export", SMALL / "markup-names.csv", "--to", kind, "-o", path)[0] == 0
    if kind in ("pdf", "png"):
        assert kind.upper().encode() in path.read_bytes()[:4]
        return
    text = path.read_text(encoding="utf-8")
    if kind in ("svg", "html", "graphml"):
        assert "<b>a</b>" not in text
    elif path.suffix in (".csv", ".txt"):
        assert not any(
            cell.startswith("=") for row in csv.reader(io.StringIO(text)) for cell in row
        )
    if kind in GRAPHS:
        assert read_graph(path).adj == read_graph(SMALL / "markup-names.csv").adj


@pytest.mark.parametrize(
    ("kind", "lines"),
    [
        ("edgelist", ["source,target,weight", "Köln,1-2,1/2"]),
        (
            "csv",
            [
                "player,share,decimal,cheapest cover,fractional cover",
                "Köln,1/4,0.25,star 1,star 1",
                "1-2,1/4,0.25,star 1,star 1",
            ],
        ),
    ],
)
def test_programs_get_plain_utf_8_and_plain_numbers(run, kind, lines, tmp_path):
    argv, graph = ("export", "-", "--to", kind), "from,to,cost\nKöln,1-2,1/2\n"
    run(*argv, "-o", tmp_path / "out", stdin=graph)
    expected = "\n".join([*lines, ""])
    assert run(*argv, stdin=graph)[1] == expected
    assert (tmp_path / "out").read_bytes() == expected.encode()


def test_a_picture_shows_the_view_and_rule_asked_for(run):
    out = run("export", TRIANGLE, "--to=svg", "--view=allocation", "--rule=shapley")[1]
    assert out.count("pays 2/3") == 3
    assert list(View) == list(arguments.VIEWS)


@pytest.mark.parametrize(
    ("argv", "cause"),
    [
        (["solve", SMALL / "negative.csv"], "Line 3"),
        (["solve", SMALL / "which-weight.csv"], "--weight"),
        (["solve", SMALL / "absurd-exponent.txt"], "limit"),
        (["solve", SMALL / "missing.csv"], "Cannot open"),
        (["solve", SMALL], "Cannot open"),
        (["solve", "-"], "empty"),
        (["solve", TRIANGLE, "--rule", "fair"], "invalid choice"),
        (["solve", TRIANGLE, "--rule", "nucleon", "--estimate"], "goes with"),
        (["check", "-", "-"], "standard input"),
        (["export", TRIANGLE, "--to", "svg", "-o", SMALL], "Cannot write"),
        (["--port", "99999"], "1 to 65535"),
    ],
)
def test_bad_input_gets_one_line_and_status_2(run, argv, cause):
    status, out, err = run(*argv)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_a_port_in_use_gets_a_sentence(run):
    with launch.socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, err = run("--port", taken.getsockname()[1])
    assert status == 2
    assert "Cannot listen on 127.0.0.1, port" in err


def test_the_app_listens_on_loopback_unless_asked():
    options = arguments.parse([])
    assert "--server.address=127.0.0.1" in launch.streamlit_arguments(options.host, 8501, False)
    assert "--server.address=0.0.0.0" in launch.streamlit_arguments("0.0.0.0", 8501, True)


@pytest.mark.parametrize(
    ("argv", "unwanted"),
    [
        (["--help"], {"numpy", "scipy", "networkx", "pandas", "streamlit"}),
        (["solve", str(TRIANGLE)], {"streamlit", "pyvis", "pandas"}),
        (["export", str(TRIANGLE), "--to=svg"], {"streamlit", "pyvis", "vl_convert"}),
    ],
)
def test_commands_load_only_what_they_need(argv, unwanted):
    command = [sys.executable, "-X", "importtime", "-m", "edgecover", *argv]
    log = subprocess.run(command, capture_output=True, text=True, check=True, cwd=ROOT).stderr
    loaded = {line.split("|")[-1].strip() for line in log.splitlines()}
    assert "edgecover.cli" in loaded
    assert not loaded & unwanted


def test_the_text_tells_what_was_understood(tmp_path, capsys):
    (tmp_path / "roads.txt").write_text("Here is my graph:\n- a - b: 3\n- b - c: 4")
    assert main(["solve", str(tmp_path / "roads.txt")]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines[0].startswith("3 vertices, 2 edges, weights from")
    assert {"Edges: a – b: 3; b – c: 4", "Unused: Line 1: Here is my graph:"} <= set(lines)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows sends no such signal")
def test_ctrl_c_ends_the_app_without_waiting_for_a_phone(tmp_path):
    with closing(Store(tmp_path)) as store:
        code = opened(store)

    async def wait_for_news(address, server):
        phone = Phone(address, code)
        await phone.join()
        await phone.send("nickname", text="Ana")
        server.send_signal(signal.SIGINT)
        return await asyncio.to_thread(server.wait, WAIT_SECONDS - 5)

    with serving(EDGECOVER_DATA=str(tmp_path)) as started:
        assert asyncio.run(wait_for_news(*started)) == 0


RELEASED = json.loads((DATA / "command-v1.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("command", RELEASED["outputs"])
def test_programs_get_the_bytes_that_the_release_wrote(run, command):
    assert run(*command.split(), stdin=RELEASED["input"])[:2] == (0, RELEASED["outputs"][command])
