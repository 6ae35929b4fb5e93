"""Serve every page as each kind of user would install them, and look in Chromium."""

import subprocess
import venv
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, sync_playwright

from edgecover.formats.samples import samples
from edgecover.ui.menu.routes import PAGES
from tests.browser.driver import ROOT, Tab, launch, serving, streamlit


def visit_everything(browser: Browser, command: list[str], folder: Path) -> None:
    with serving(command, folder) as (address, _):
        tab = Tab(browser, address).open("/?sample=triangle")
        assert tab.numbers() == ["2", "3/2", "3/4"], tab.numbers()
        for title in [*PAGES, "Explore"]:
            tab.press(title)
            assert tab.page.title().startswith(title), tab.page.title()
        tab.press("Samples")
        offered = tab.app.locator(".ec-pairs button").all_inner_texts()
        assert offered == [drawing.title for drawing in samples().values()], offered
        tab.context.close()
    assert not tab.faults, tab.faults


def main(browser: Browser, scratch: Path) -> None:
    venv.create(scratch / "venv", with_pip=True, symlinks=True)
    python = str(scratch / "venv/bin/python")
    command = [str(scratch / "venv/bin/edgecover"), "--no-browser", "--port"]

    def pip(*arguments: str) -> None:
        quietly = ["--quiet", "--disable-pip-version-check"]
        subprocess.run([python, "-m", "pip", *quietly, *arguments], check=True, cwd=scratch)

    pip("install", "--no-compile", "--requirement", str(ROOT / "requirements.txt"))
    visit_everything(browser, streamlit("app.py", python), ROOT)
    print("From requirements.txt alone: every page is served, with all samples.", flush=True)

    pip("wheel", "--no-deps", str(ROOT))
    for source in (str(next(scratch.glob("*.whl"))), f"git+{ROOT.as_uri()}"):
        pip("install", source)
        visit_everything(browser, command, scratch)
        pip("uninstall", "--yes", "edgecover")
        print(f"From {source}: every page is served, with all samples.", flush=True)


if __name__ == "__main__":
    with sync_playwright() as playwright, TemporaryDirectory() as folder:
        main(launch(playwright), Path(folder))
