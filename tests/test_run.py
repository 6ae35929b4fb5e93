"""`run.py`, with real virtual environments and a stand-in for pip, which would need a network."""

import asyncio
import os
import runpy
import shutil
import signal
import subprocess
import sys
import venv
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.browser.driver import EDGECOVER, serving
from tests.phones.phone import Phone
from tests.support import ROOT


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """A clone after its first run. `pip` is what the next installation exits with, or raises."""
    (tmp_path / "pyproject.toml").write_text("")
    script = runpy.run_path(shutil.copy(ROOT / "run.py", tmp_path))
    clone = SimpleNamespace(root=tmp_path, home=tmp_path / ".venv", pip=0, commands=[])
    create = venv.create

    def add(module):
        path = next(clone.home.rglob("site-packages")) / module
        path.parent.mkdir(exist_ok=True)
        path.touch()  # as pip does, it takes what is there for installed

    def create_quickly(home, with_pip, **options):
        create(home, **options)
        add("pip.py")

    def call(command, cwd):
        clone.commands.append(command[2:])
        if command[2] != "pip":
            return 0
        if clone.pip is KeyboardInterrupt:
            raise KeyboardInterrupt
        for module in ("edgecover/notebook.py", "streamlit.py"):
            add(module)
        return clone.pip

    def run(*arguments):
        """What happened to `.venv`."""
        clone.commands.clear()
        witness = clone.home / "witness"
        script["main"](list(arguments))
        is_kept, installs = witness.exists(), clone.commands[0][0] == "pip"
        witness.touch()
        return ("updated" if is_kept else "rebuilt") if installs else "used"

    monkeypatch.setattr(venv, "create", create_quickly)
    monkeypatch.setattr(subprocess, "call", call)
    clone.run, clone.python = run, script["PYTHON"]
    run()
    return clone


def test_a_sound_venv_is_kept_even_if_pip_has_no_network(clone):
    assert clone.run() == "used"
    clone.pip = 1
    with pytest.raises(SystemExit, match="needs a network"):
        clone.run("test")
    assert clone.run() == "used"
    clone.pip = 0
    assert clone.run("test", "--quick") == "updated"
    assert clone.commands[-1][0] == "pytest" and clone.commands[-1][-1] == "--ignore=tests/browser"


def python_moved(clone):
    clone.python.unlink()
    clone.python.symlink_to(clone.root / "gone")


def python_upgraded(clone):
    folder = next(clone.home.rglob("site-packages")).parent
    folder.rename(folder.with_name("python3.10"))


def install_interrupted(clone):
    clone.pip = KeyboardInterrupt
    with pytest.raises(KeyboardInterrupt):
        clone.run("test")
    clone.pip = 0


def half_written(name):
    def damage(clone):
        next(clone.home.rglob(name)).write_text("def half(")
        Path(clone.home, "installed").unlink()

    return damage


@pytest.mark.parametrize(
    "damage",
    [
        python_moved,
        python_upgraded,
        install_interrupted,
        half_written("pip.py"),
        half_written("streamlit.py"),
    ],
)
def test_a_stale_venv_is_built_again(clone, damage):
    damage(clone)
    assert (clone.run(), clone.run()) == ("rebuilt", "used")


@pytest.mark.skipif(os.name == "nt", reason="Windows has no process groups to signal")
def test_ctrl_c_lets_the_app_finish_and_leaves_the_rooms_in_one_file(tmp_path):
    start = "import sys, run;sys.exit(run.run_to_its_end([sys.executable, *sys.argv[1:]], None))"
    # A terminal signals the whole group, so the launcher gets one of its own.
    command = [sys.executable, "-c", f"import os; os.setsid(); {start}", *EDGECOVER[1:]]
    with serving(command, EDGECOVER_DATA=str(tmp_path)) as (address, launcher):
        try:
            asyncio.run(Phone(address, "").request("/join/state?room=BCDFGH"))
            assert (tmp_path / "rooms.sqlite3-wal").exists()
        finally:
            os.killpg(launcher.pid, signal.SIGINT)
        assert launcher.wait(20) == 0
    assert sorted(file.name for file in tmp_path.iterdir()) == ["rooms.sqlite3", "server.lock"]
