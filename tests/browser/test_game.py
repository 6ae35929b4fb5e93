"""What only a browser shows of the Game page: keys, focus, and a reload."""

from playwright.sync_api import expect


def test_typing_undo_and_a_reload_keep_the_game_and_the_graph(visit):
    tab = visit("/?sample=triangle").press("Samples").press("The Talmud's estate")
    estate = tab.app.get_by_role("textbox", name="Estate")
    for amount, line in (("700", "nobody is bankrupt"), ("300", "the whole profit 300")):
        estate.fill(amount)
        estate.press("Enter")
        tab.settle().shows(line)
        expect(estate).to_be_focused()
    tab.reload().page.keyboard.press("Control+z")
    tab.settle().shows("nobody is bankrupt")
    assert tab.press("Explore").numbers() == ["2", "3/2", "3/4"]
