"""Install the app as each kind of user would, and use it in Chromium: pages, samples and a room."""

import subprocess
import venv
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from playwright.sync_api import Browser, sync_playwright

from edgecover.formats.samples import samples
from edgecover.ui.menu.routes import PAGES
from tests.browser.driver import ROOT, TOUCH, Tab, launch, serving, streamlit


def use_everything(browser: Browser, command: list[str], folder: Path) -> None:
    with (
        TemporaryDirectory() as rooms,
        serving(command, folder, EDGECOVER_DATA=rooms, PYTHONPATH="") as (address, _),
    ):
        tab, phone = Tab(browser, address), Tab(browser, address, **TOUCH)
        assert tab.open("/?sample=triangle").numbers() == ["2", "3/2", "3/4"], tab.numbers()
        for title in [*PAGES, "Explore"]:
            tab.press(title)
            assert tab.page.title().endswith(f"{title} · edgecover"), tab.page.title()
        for drawing in samples().values():
            tab.press("Samples").press(drawing.title).shows(drawing.about)
        ask_and_answer(tab.open("/?sample=triangle"), phone)
        for visitor in (tab, phone):
            visitor.context.close()
            assert not visitor.faults, visitor.faults


def ask_and_answer(lecturer: Tab, phone: Tab) -> None:
    lecturer.press("Ask the class").press("Split the cost")
    code = lecturer.app.locator(".ec-code").inner_text()
    phone.join("/join").app.get_by_label("Room code").fill(code)
    phone.control("Join").tap()
    for player, share in zip("abc", "110", strict=True):
        phone.app.get_by_label(f"Share of {player}").fill(share)
    phone.control("Send").tap()
    phone.shows("Received: a pays 1, b pays 1")
    lecturer.press("Reveal").shows("The one split is not stable")


def check_contents(wheel: Path) -> None:
    """Scripts, styles, pages and schemas too, even those that no visit above reads."""
    tracked = subprocess.check_output(["git", "ls-files", "edgecover"], cwd=ROOT, text=True)
    with ZipFile(wheel) as archive:
        missing = set(tracked.splitlines()) - set(archive.namelist())
    assert tracked and not missing, missing


def main(browser: Browser, scratch: Path) -> None:
    venv.create(scratch / "venv", with_pip=True, symlinks=True)
    python = str(scratch / "venv/bin/python")
    command = [str(scratch / "venv/bin/edgecover"), "--no-browser", "--port"]

    def pip(*arguments: str) -> None:
        quietly = ["--quiet", "--disable-pip-version-check"]
        subprocess.run([python, "-m", "pip", *quietly, *arguments], check=True, cwd=scratch)

    pip("install", "--no-compile", "--requirement", str(ROOT / "requirements.txt"))
    use_everything(browser, streamlit("app.py", python), ROOT)
    print("From requirements.txt alone: every page and sample opens, and a room works.", flush=True)

    pip("wheel", "--no-deps", str(ROOT))
    check_contents(wheel := next(scratch.glob("*.whl")))
    for source in (str(wheel), f"git+{ROOT.as_uri()}"):
        pip("install", source)
        use_everything(browser, command, scratch)
        pip("uninstall", "--yes", "edgecover")
        print(f"From {source}: every page and sample opens, and a room works.", flush=True)


if __name__ == "__main__":
    with sync_playwright() as playwright, TemporaryDirectory() as folder:
        main(launch(playwright), Path(folder))
