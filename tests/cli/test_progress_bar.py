import sys
from itertools import count

import pytest

from edgecover.cli import main, progress_bar


@pytest.fixture
def solve(tmp_path, monkeypatch, capsys):
    file = tmp_path / "path.csv"
    file.write_text("source,target,weight\na,b,1\nb,c,2\nc,d,3\n", encoding="utf-8")

    def run(seconds_a_step, is_terminal):
        monkeypatch.setattr(progress_bar, "monotonic", count(step=seconds_a_step).__next__)
        monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
        assert main(["solve", str(file), "--rule", "nucleon"]) == 0
        return capsys.readouterr()

    return run


def test_slow_work_draws_a_bar_on_a_terminal_and_wipes_it(solve):
    out, err = solve(1, is_terminal=True)
    *lines, wiped, rest = err.split("\r")
    assert any(line.startswith("[#######-------------]  33% Settling level 2") for line in lines)
    assert (wiped, rest) == (" " * max(map(len, lines)), "")
    assert "Nucleon" in out and "Settling" not in out


@pytest.mark.parametrize(("seconds_a_step", "is_terminal"), [(0.001, True), (1, False)])
def test_quick_work_and_a_log_get_no_bar(solve, seconds_a_step, is_terminal):
    assert solve(seconds_a_step, is_terminal).err == ""
