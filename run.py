"""Set up everything in `.venv`, then open the app. `python run.py test` runs the tests instead.

`python run.py test --quick` leaves out the tests that need a browser, and `python run.py bench`
runs the benchmarks. Any other arguments go to the `edgecover` command.
"""

from __future__ import annotations  # so that an older Python gets as far as its message

import os
import signal
import subprocess
import sys
import venv
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parent
HOME = ROOT / ".venv"
PYTHON = HOME / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
UNFINISHED = HOME / "installing"
# An upgraded Python may still start, but it looks for packages under its new version's name.
FINDS_ITS_PACKAGES = (
    "import os, sys, sysconfig; "
    "sys.exit(sys.prefix == sys.base_prefix or not os.path.isdir(sysconfig.get_path('purelib')))"
)
TASKS = {
    # Work stealing, or one process would be left with all the slow browser tests.
    "test": ("[test]", ["pytest", "--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal"]),
    "bench": ("[dev]", ["benchmarks"]),
}


def mend_import_path() -> None:
    """Make the path from `.venv` to this folder relative, and so plain ASCII.

    pip writes it in UTF-8, but Python 3.11 reads it in the locale's encoding. In a folder such as
    Álvaro or 张三丰 on Windows, Python would then miss the package or not start at all.
    """
    for layout in ("Lib", "lib/python*"):
        for link in HOME.glob(f"{layout}/site-packages/*edgecover*.pth"):
            if not link.read_bytes().isascii():
                link.write_text(os.path.relpath(ROOT, link.parent) + "\n", encoding="ascii")


def works(*arguments: str) -> bool:
    """Whether the Python in `.venv` runs these without an error."""
    try:
        return subprocess.run([str(PYTHON), "-I", *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def build(extra: str, afresh: bool) -> bool:
    """False if what was in `.venv` turns out to be broken."""
    with suppress(subprocess.CalledProcessError):  # from a broken pip, which is noticed below
        venv.create(HOME, clear=afresh, with_pip=True, symlinks=os.name != "nt")
    if not works("-m", "pip", "--version"):
        return False
    UNFINISHED.touch()
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    status = subprocess.call([*pip, "--editable", f".{extra}"], cwd=ROOT)
    if status >= 0:  # pip ended by itself, so it left no package half written
        UNFINISHED.unlink()
    if status:
        sys.exit("The installation failed; pip's message is above. The first run needs a network.")
    mend_import_path()
    return works("-c", "import edgecover.notebook, streamlit")


def install(extra: str) -> None:
    """Does nothing, and needs no network, while `.venv` is sound and fits `pyproject.toml`."""
    wanted = (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    receipt = HOME / f"installed{extra}"
    mend_import_path()
    is_sound = not UNFINISHED.exists() and works("-c", FINDS_ITS_PACKAGES)
    if is_sound and receipt.exists() and receipt.read_bytes() == wanted:
        return
    if HOME.exists() and not is_sound:
        print("Python has changed, or an installation was cut short, so .venv is built again.")
    print("Installing edgecover into .venv. This takes a minute or two, once.", flush=True)
    if not ((is_sound and build(extra, afresh=False)) or build(extra, afresh=True)):
        sys.exit(f"A new .venv does not work with this Python, {sys.executable}. Try another.")
    for done in (receipt, HOME / "installed"):
        done.write_bytes(wanted)


def run_to_its_end(command: list[str], folder: Path | None) -> int:
    """Ctrl-C reaches the child too, and it gets the time to close its files."""
    before = signal.signal(signal.SIGINT, lambda *_: None)  # a child would inherit SIG_IGN
    try:
        return subprocess.call(command, cwd=folder)
    finally:
        signal.signal(signal.SIGINT, before)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this is what tells a user with an older one
        sys.exit("edgecover needs Python 3.11 or later.")
    is_task = bool(arguments) and arguments[0] in TASKS
    extra, module = TASKS[arguments.pop(0)] if is_task else ("", ["edgecover"])
    if module[0] == "pytest":
        arguments = ["--ignore=tests/browser" if word == "--quick" else word for word in arguments]
    install(extra)
    if is_task and not sys.stdout.isatty():
        os.environ["PYTHONIOENCODING"] = "utf-8"  # as the command does, for α and ℓ
    return run_to_its_end([str(PYTHON), "-m", *module, *arguments], ROOT if is_task else None)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
