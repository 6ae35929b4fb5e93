"""The app's scripts reach a browser as files, or else through Streamlit."""

from edgecover.ui.scripts import FOLDER
from tests.browser.driver import serving


def test_a_page_starts_although_the_files_cannot_be_fetched(visit):
    tab = visit("/gap")
    tab.context.route(f"**/{FOLDER}/*", lambda route: route.fulfill(content_type="text/html"))
    tab.reload().press("Explore").shows("Who pays")


def types_of_our_files(tab):
    types = []
    tab.page.on(
        "response",
        lambda reply: FOLDER in reply.url and types.append(reply.headers["content-type"]),
    )
    tab.reload().press("Explore").reload()
    return types


def test_the_files_are_found_below_a_base_path_and_in_clouds_frame(visit, cloud):
    scripts = ["text/javascript; charset=utf-8"] * 4
    assert types_of_our_files(visit("/gap", cloud.address)) == scripts
    with serving(STREAMLIT_SERVER_BASE_URL_PATH="course/games") as (address, _):
        assert types_of_our_files(visit("/course/games/gap", address)) == scripts
