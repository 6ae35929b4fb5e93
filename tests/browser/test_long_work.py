import psutil
import pytest
from playwright.sync_api import expect

from edgecover.drawing.model import View
from edgecover.formats import links
from tests.browser.driver import serving
from tests.support import drawing_of

CYCLE = [(i, (i + 1) % 19, 1) for i in range(19)]
WORKER_FLAG = "--multiprocessing-fork"
# Workers of this server never get to their work, so a job lasts for as long as a test needs.
STALLING = f"import sys, time\nif {WORKER_FLAG!r} in sys.orig_argv:\n    time.sleep(100)\n"


@pytest.fixture(scope="module")
def slow_server(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("stalling")
    (folder / "sitecustomize.py").write_text(STALLING)
    with serving(PYTHONPATH=str(folder)) as (address, server):
        yield address, psutil.Process(server.pid)


def at_work(tab, server):
    """The one worker, once the page shows its progress."""
    expect(tab.app.locator(".ec-progress")).to_contain_text("of at most 60")
    (worker,) = (child for child in server.children() if WORKER_FLAG in child.cmdline())
    return worker


def has_ended(worker):
    return not psutil.wait_procs([worker], timeout=8)[1]


def test_stop_try_again_and_a_page_change(visit, slow_server):
    address, server = slow_server
    tab = visit(f"/?g={links.pack(drawing_of(CYCLE, view=View.ALLOCATION))}", address)
    tab.control("Compare").click()
    worker = at_work(tab, server)
    tab.press("Stop").shows("You stopped this.")
    assert has_ended(worker)
    tab.control("Try again").click()
    worker = at_work(tab, server)
    tab.press("Proof").shows("Next")
    assert has_ended(worker)


def test_an_upload_can_be_stopped_or_outdated_by_another_graph(visit, slow_server, tmp_path):
    address, server = slow_server
    file = tmp_path / "long.txt"
    file.write_text("".join(f"{i} {i + 1} 1\n" for i in range(9_000)))
    tab = visit("/?sample=triangle", address)
    for ending, numbers in ((["Stop"], ["2", "3/2", "3/4"]), (["Samples", "K4"], ["2", "2", "1"])):
        tab.press("Upload").app.locator("input[type=file]").set_input_files(file)
        worker = at_work(tab, server)
        for name in ending:
            tab.control(name).click()
        assert has_ended(worker) and tab.settle().numbers() == numbers
