"""What Windows does with its code pages, reproduced with a legacy locale."""

import io
import os
import runpy
import shutil
import subprocess
import sys
import venv

import pytest

from edgecover.cli import main
from tests.support import ROOT


@pytest.fixture
def locale(request, tmp_path):
    """The environment of a user with this locale. Windows's file names are Unicode in any case."""
    language, encoding = request.param.split(".")
    command = ["localedef", "-i", language, "-f", encoding, str(tmp_path / request.param)]
    if not shutil.which("localedef") or subprocess.run(command, capture_output=True).returncode:
        pytest.skip("localedef cannot make the locale")
    clean = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    return clean | {"LOCPATH": str(tmp_path), "LC_ALL": request.param, "PYTHONUTF8": "1"}


@pytest.mark.parametrize(
    ("folder", "locale"), [("Álvaro", "es_ES.CP1252"), ("张三丰", "zh_CN.GBK")], indirect=["locale"]
)
def test_run_py_works_in_any_folder(folder, locale, tmp_path):
    root = tmp_path / folder
    (root / "edgecover").mkdir(parents=True)
    (root / "edgecover/__main__.py").write_text("print('started')")
    (root / "pyproject.toml").write_text("")
    script = shutil.copy(ROOT / "run.py", root)
    # An installation as pip leaves it, made by hand since pip needs a network.
    venv.create(root / ".venv", symlinks=True)
    (packages,) = root.glob(".venv/lib/*/site-packages")
    (packages / "_editable_impl_edgecover.pth").write_text(str(root), encoding="utf-8")
    (root / ".venv/installed").write_bytes(bytes(root))

    def output_of(*command):
        return subprocess.run(command, cwd=tmp_path, env=locale, capture_output=True).stdout

    if sys.version_info < (3, 12):
        assert output_of(root / ".venv/bin/python", "-m", "edgecover") == b""
    assert output_of(sys.executable, script) == b"started\n"


def test_run_py_mends_what_pip_has_just_written(tmp_path, monkeypatch):
    root = tmp_path / "Álvaro"
    link = root / ".venv/Lib/site-packages/_editable_impl_edgecover.pth"
    link.parent.mkdir(parents=True)
    (root / "pyproject.toml").write_text("")

    def pip(*_, **__):
        link.write_text(str(root), encoding="utf-8")
        return 0

    monkeypatch.setattr(venv, "create", lambda *_, **__: None)
    monkeypatch.setattr(subprocess, "call", pip)
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: subprocess.CompletedProcess([], 0))
    runpy.run_path(shutil.copy(ROOT / "run.py", root))["install"]("")
    assert (link.parent / link.read_text(encoding="ascii").strip()).resolve() == root.resolve()


@pytest.mark.parametrize("code_page", ["cp1252", "gbk"])
def test_redirected_output_keeps_its_letters(code_page, monkeypatch):
    def run(stream, *arguments):
        monkeypatch.setattr(sys, stream, redirected := io.TextIOWrapper(io.BytesIO(), code_page))
        main(arguments)
        redirected.flush()
        return redirected.buffer.getvalue().decode()

    monkeypatch.chdir(ROOT)
    assert "α" in run("stdout", "solve", "sample_graphs/triangle.json")
    assert "ℓ" in run("stdout", "gap", "sample_graphs/triangle.json")
    assert '"ℓ.csv"' in run("stderr", "gap", "ℓ.csv")
