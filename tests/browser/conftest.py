import os

import pytest
from playwright.sync_api import sync_playwright

from tests.browser.cloud import Cloud
from tests.browser.driver import Tab, find_chromium, launch, serving


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        if not find_chromium(playwright):
            reason = "no Chromium on PATH; set CHROMIUM, or run `playwright install chromium`"
            if os.environ.get("EDGECOVER_NEEDS_BROWSER"):
                pytest.fail(reason)
            pytest.skip(reason)
        yield launch(playwright)


@pytest.fixture(scope="session")
def address(browser):
    with serving() as (address, _):
        yield address


@pytest.fixture(scope="session")
def running_cloud(browser):
    with Cloud().running() as cloud:
        yield cloud


@pytest.fixture
def cloud(running_cloud):
    yield running_cloud
    running_cloud.heal()
    running_cloud.lag(0)


@pytest.fixture
def visit(browser, address):
    """Opens tabs. A script error or an outside request in any of them fails the test."""
    tabs = []

    def open_tab(path="/", address=address, **options):
        tabs.append(Tab(browser, address, **options))
        return tabs[-1].join(path) if "/join" in path else tabs[-1].open(path)

    yield open_tab
    for tab in tabs:
        tab.context.close()
    assert [fault for tab in tabs for fault in tab.faults] == []
