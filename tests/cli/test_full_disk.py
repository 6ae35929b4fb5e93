import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_output_that_cannot_be_written_gives_one_line():
    command = [sys.executable, "-m", "edgecover", "solve", "sample_graphs/triangle.json"]
    with Path("/dev/full").open("w") as full:
        ended = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, cwd=ROOT)
    assert ended.stderr == "edgecover: Cannot write the output: no space left on device.\n"
    assert ended.returncode == 2
