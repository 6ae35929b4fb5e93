import re
import sys

import pytest

from edgecover.cli import main, progress_bar


@pytest.fixture
def solve(tmp_path, monkeypatch, capsys):
    file = tmp_path / "path.csv"
    file.write_text("source,target,weight\na,b,1\nb,c,2\nc,d,3\n", encoding="utf-8")

    def run(delay, is_terminal):
        monkeypatch.setattr(progress_bar, "DELAY", delay)
        monkeypatch.setattr(progress_bar, "REDRAW", 0)
        monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
        assert main(["solve", str(file), "--rule", "nucleon"]) == 0
        return capsys.readouterr()

    return run


def test_slow_work_draws_a_bar_on_a_terminal_and_wipes_it(solve):
    out, err = solve(1e-9, is_terminal=True)
    *lines, wiped, rest = err.split("\r")
    assert any(re.match(r"\[.{20}\]  33% Settling level 2", line) for line in lines)
    assert (wiped, rest) == (" " * len(lines[-1].rstrip()), "")
    assert "Nucleon" in out and "Settling" not in out


@pytest.mark.parametrize(("delay", "is_terminal"), [(999, True), (0, False)])
def test_quick_work_and_a_log_get_no_bar(solve, delay, is_terminal):
    assert solve(delay, is_terminal).err == ""
