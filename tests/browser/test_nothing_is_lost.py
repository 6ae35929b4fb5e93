"""Phones, lag, outages and restarts, through a stand-in for Community Cloud."""

import time
from random import Random
from urllib.parse import parse_qsl, urlsplit

import networkx as nx
import pytest
from playwright.sync_api import expect

from edgecover import questions
from edgecover.formats.links import from_query
from edgecover.formats.samples import sample
from edgecover.ui.state.board import Board
from tests.browser.driver import TOUCH, Tab
from tests.ui.page_support import acted
from tests.ui.random_actions import random_action

LARGE = ["4503", "9005/2", "9005/9006"]
# The tab's record, but without the drawing's text. Actions are then numbered from 1 again.
LOSE_THE_DRAWING = """{
  const { spare, ...record } = JSON.parse(sessionStorage["edgecover.tab.1"]);
  sessionStorage["edgecover.tab.1"] = JSON.stringify(record);
}"""


def retype(tab, u, v, text):
    tab.page.mouse.click(*tab.weight(u, v))
    tab.page.keyboard.type(text)


def reconnected(tab):
    tab.app.locator("[data-test-connection-state=CONNECTED]").wait_for(timeout=90_000)
    return tab.settle()


@pytest.mark.parametrize("lag", [0, 100])
def test_a_weight_typed_on_a_phone_arrives_with_a_tap_on_gap(visit, cloud, lag):
    tab = visit("/?sample=triangle", cloud.address, **TOUCH)
    cloud.lag(lag)
    tab.page.touchscreen.tap(*tab.weight("a", "b"))
    tab.page.keyboard.type("1/2")
    tab.control("Gap").tap()
    assert tab.settle().numbers() == ["3", "4/3", "4/3", "5/6"]
    assert urlsplit(tab.page.url).path == "/gap"


def test_a_typed_share_and_the_press_after_it_both_count_however_long_the_press(visit, cloud):
    tab = visit("/?sample=triangle", cloud.address).press("Who pays")
    for share, held in enumerate((0, 75, 180, 600), 2):
        tab.press("Who pays").cell(0, 0, 400).click()
        tab.page.keyboard.type(str(share))
        tab.control("Find the worst coalition").click(delay=held)
        tab.settle().shows(f"is asked for {2 * share + 1}/2")
        expect(tab.app.get_by_role("radio", name="Coalitions")).to_be_checked()


def test_eight_quick_arrow_keys_end_on_step_nine(visit, cloud):
    tab = visit("/proof", cloud.address)
    cloud.lag(100)
    for _ in range(8):
        tab.page.keyboard.press("ArrowRight")
        tab.page.wait_for_timeout(200)
    tab.settle().shows("Step 9 of")


def test_five_quick_picks_stay_picked(visit, cloud):
    tab = visit("/practice?exercise=1.cover.2.1", cloud.address)
    edges = [edge[:2] for edge in questions.seeded("cover", 2, 1).drawing.edges[:5]]
    spots = [tab.weight(*ends) for ends in edges]
    cloud.lag(100)
    for spot in spots:
        tab.page.mouse.click(*spot)
        tab.page.wait_for_timeout(150)
    lines = tab.settle().view("[...view.lines.values()]")
    assert [(line["u"], line["v"]) for line in lines if line["stroke"] == "edge whole"] == edges


def test_drawing_and_undo_go_on_after_the_server_has_forgotten_the_user(visit, cloud):
    tab = visit("/?sample=triangle", cloud.address)
    retype(tab, "a", "b", "1/2\n")
    tab.settle()
    cloud.forget_everyone()
    retype(reconnected(tab), "a", "c", "1/3\n")
    assert tab.settle().numbers() == ["5/6", "5/6", "1"]
    assert tab.press("Undo").press("Undo").numbers() == ["2", "3/2", "3/4"]


def test_a_graph_too_large_for_a_link_is_kept_by_this_browser_and_no_other(visit, cloud, tmp_path):
    graph = nx.disjoint_union_all([nx.cycle_graph(5), nx.path_graph(9000)])
    nx.write_edgelist(graph, tmp_path / "long.txt", data=False)
    tab = visit("/", cloud.address).upload(tmp_path / "long.txt")
    link = tab.page.url
    cloud.forget_everyone()
    assert reconnected(tab).press("Cheapest cover").numbers() == LARGE
    assert tab.reload().numbers() == LARGE
    expect(tab.app.get_by_role("radio", name="Cheapest cover")).to_be_checked()
    assert tab.press("Undo").numbers() == ["14", "12", "6/7"]

    visit(link, cloud.address).shows("this browser does not hold it")
    tab.page = tab.context.new_page()
    assert tab.open(link).numbers() == LARGE


def test_an_unconfirmed_edit_is_announced_dims_the_numbers_and_outlives_a_reload(visit, cloud):
    tab = visit("/?sample=triangle", cloud.address)
    cloud.lag(60_000)
    retype(tab, "a", "b", "1/2\n")
    tab.shows("Waiting for the server")
    expect(tab.app.get_by_test_id("stMetricValue").first).to_have_css("opacity", "0.3")
    cloud.cut()
    cloud.lag(0)
    cloud.heal()
    assert tab.reload().numbers() == ["3/2", "5/4", "5/6"]
    expect(tab.app.get_by_text("Waiting for the server")).to_have_count(0)


def test_unconfirmed_edits_outlive_a_reload_without_indexeddb(visit, cloud):
    def reloaded_after_typing(u, v):
        cloud.lag(60_000)
        retype(tab, u, v, "2\n")
        tab.shows("Waiting for the server")
        cloud.cut()
        cloud.lag(0)
        cloud.heal()
        return tab.reload()

    tab = visit("/?sample=triangle", cloud.address, script="delete window.indexedDB")
    assert reloaded_after_typing("a", "b").edges() == {"ab": "2", "ac": "1", "bc": "1"}
    tab.context.add_init_script(LOSE_THE_DRAWING)
    assert reloaded_after_typing("a", "c").edges() == {"ab": "2", "ac": "2", "bc": "1"}
    assert tab.app.evaluate("[typeof indexedDB, edgecover.outbox.count]") == ["undefined", 1]


def test_an_edit_that_is_confirmed_while_a_reload_is_under_way_stays(visit, cloud):
    def dawdle(route):
        time.sleep(1.5)  # the old page gets its answer, and with it another address
        cloud.lag(0)
        route.continue_()

    tab = visit("/?sample=triangle", cloud.address)
    tab.page.route(tab.page.url, dawdle, times=1)
    cloud.lag(300)
    retype(tab, "a", "b", "1/2\n")
    assert tab.reload().numbers() == ["3/2", "5/4", "5/6"]


def test_two_tabs_of_one_browser_do_not_disturb_each_other(visit, cloud, browser):
    first = visit("/?sample=triangle", cloud.address)
    second = Tab(browser, cloud.address)
    second.context.close()
    second.page = first.context.new_page()
    retype(second.open("/?sample=triangle"), "a", "b", "2\n")
    retype(first, "a", "b", "1/2\n")
    first.settle(), second.settle()
    cloud.forget_everyone()
    assert first.reload().edges()["ab"] == "1/2"
    assert reconnected(second).press("Cheapest cover").edges()["ab"] == "2"


def test_back_and_forward_turn_the_pages_and_keep_the_work(visit):
    tab = visit("/?sample=triangle").press("Gap")
    retype(tab, "a", "b", "1/2\n")
    steps = tab.settle().page.evaluate("history.length")
    tab.page.go_back()
    expect(tab.page).to_have_title("Explore · edgecover")
    assert tab.settle().numbers() == ["3/2", "5/4", "5/6"]
    tab.page.go_forward()
    expect(tab.page).to_have_title("Gap · edgecover")
    assert tab.settle().numbers()[3] == "5/6"
    assert tab.page.evaluate("history.length") == steps


@pytest.mark.parametrize("seed", [1, 2])
def test_random_actions_through_lag_cuts_and_restarts_give_the_board_of_their_order(
    visit, cloud, seed
):
    chance, board = Random(seed), Board.of(sample("triangle"))
    tab = visit("/?sample=triangle", cloud.address)

    def reload():
        cloud.heal()
        tab.page.reload()
        tab.app.locator("html[data-settled]").wait_for(state="attached")

    mishaps = [cloud.restart, cloud.forget_everyone, reload, cloud.cut, cloud.cut, cloud.heal]
    when = dict(zip(chance.sample(range(55), len(mishaps)), mishaps, strict=True))
    for turn in range(60):
        kind, *arguments = action = random_action(chance, board)
        board = acted(board, action)
        tab.app.evaluate("(sent) => edgecover.outbox.add(...sent)", [kind, arguments])
        tab.page.wait_for_timeout(chance.choice([0, 0, 30, 200]))
        cloud.lag(chance.choice([0, 50, 150]))
        when.get(turn, lambda: None)()
    cloud.heal()
    kept = reconnected(tab).app.evaluate("edgecover.outbox.checkpoint")
    assert [key for key, _ in kept["steps"]] == [step.key for step in board.steps]
    assert (kept["applied"], kept["at"], kept["place"]) == (60, board.at, board.place)
    assert from_query(dict(parse_qsl(urlsplit(tab.page.url).query))) == board.drawing
    assert tab.app.locator("a[aria-current]").inner_text() == board.page
