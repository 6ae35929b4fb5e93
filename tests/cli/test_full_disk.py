import subprocess
import sys
from pathlib import Path

import pytest

from edgecover.cli import main
from tests.support import ROOT


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_output_that_cannot_be_written_gives_one_line():
    command = [sys.executable, "-m", "edgecover", "solve", "sample_graphs/triangle.json"]
    with Path("/dev/full").open("w") as full:
        ended = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, cwd=ROOT)
    assert ended.stderr == "edgecover: Cannot write the output: no space left on device.\n"
    assert ended.returncode == 2


def test_a_closed_output_gives_no_traceback(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "stdout", None)
    graph, file = ROOT / "sample_graphs/triangle.json", tmp_path / "a.svg"
    assert main(["export", str(graph), "--to", "svg", "-o", str(file)]) == 0 and file.exists()
    sys.stdout.close()
