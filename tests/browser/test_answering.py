"""Answering, on a phone and on the page: what only a browser shows."""

import random
import re
from contextlib import closing
from fractions import Fraction
from itertools import combinations

from playwright.sync_api import expect

from edgecover import EdgeCoverError, Game, TableGame
from edgecover.questions import SEEDED_KINDS, forms
from edgecover.questions.forms.form import read_number
from tests.browser.driver import TOUCH
from tests.browser.test_accessibility import tab_to
from tests.questions.question_support import NUMBERS
from tests.support import graph_of

LEAST_LEGIBLE = 11  # pixels


def by_python(text):
    try:
        return str(read_number(text))
    except EdgeCoverError:
        return None


def test_the_editors_read_numbers_as_the_server_does(browser):
    chance = random.Random(1)
    noise = (
        "".join(chance.choices("00112 ,./-+e½１／٣", k=chance.randint(1, 6))) for _ in range(5000)
    )
    texts = [
        *NUMBERS["read"],
        *NUMBERS["asked about"],
        *NUMBERS["refused"],
        *filter(str.strip, noise),
    ]
    reading = "(text) => [parseNumber(text) && spell(parseNumber(text), false), readingsOf(text)]"
    with closing(browser.new_page()) as page:
        found = page.evaluate(
            f"(texts) => {{ {forms.script()}\nreturn texts.map({reading}); }}", texts
        )
    read = dict(zip(texts, found, strict=True))
    assert {text: value for text, (value, _) in read.items()} == {t: by_python(t) for t in texts}
    assert {text: read[text][1] for text in NUMBERS["asked about"]} == NUMBERS["asked about"]


def middle(control):
    box = control.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_what_a_thumb_means_is_what_is_sent(visit):
    lecturer = visit("/?sample=towns-and-roads").press("Ask the class")
    link = lecturer.press("Raise as much as you can").app.locator("a.ec-qr").get_attribute("href")
    phone = visit(link, **TOUCH)
    picture, share = phone.app.get_by_role("img"), phone.app.get_by_label("The share of Brook")
    expect(picture).to_be_in_viewport(ratio=1)
    sizes = picture.locator("text").evaluate_all(
        "(all) => all.map((t) => parseFloat(getComputedStyle(t).fontSize) * t.getScreenCTM().a)"
    )
    assert min(sizes) >= LEAST_LEGIBLE

    x, y = middle(phone.app.get_by_label("Slider for Brook"))
    phone.touch(((x, y), (x + 6, y - 120)))
    phone.page.wait_for_function("scrollY > 50")
    expect(share).to_have_value("")

    share.fill("4,000")
    phone.shows("Which do you mean by 4,000?")
    phone.control("Send").click()
    phone.shows("Type 4000 or 4")
    phone.control("4000").click()
    phone.control("Send").click()
    phone.shows("Received")
    share.fill("1½")
    phone.shows("Total: 3/2")
    expect(phone.app.get_by_text("Your change is not sent")).to_be_in_viewport()

    lecturer.press("Reveal")
    phone.shows("Your last change was not sent")
    phone.shows("4000")
    expect(phone.app.locator("figcaption")).to_contain_text("its ends pay more than its weight")
    expect(phone.app.get_by_role("img", name="Brook (pays 4000)")).to_be_visible()
    lecturer.press("Worked solution")
    expect(lecturer.app.get_by_text("To reach that")).to_be_in_viewport(ratio=1)


def test_on_a_small_screen_a_slider_follows_only_a_sideways_thumb_and_a_new_exercise_shows(visit):
    tab = visit("/practice?exercise=1.game-split.2.2", **TOUCH)
    slider, share = (
        tab.app.get_by_label(f"{what} A", exact=True) for what in ("Slider for", "The share of")
    )
    x, y = middle(slider)
    tab.swipe(((x - 60, y), (x, y + 4)))
    expect(share).not_to_have_value("")
    slid = share.input_value()
    tab.swipe(((x + 40, y), (x + 44, y - 150)))
    assert share.input_value() == slid and middle(slider)[1] < y - 50
    tab.press("Another one")
    expect(tab.app.locator(".st-key-question .ec-lead").first).to_be_in_viewport(ratio=1)


def test_the_longest_answer_is_in_view_on_a_projector(visit):
    tab = visit("/practice?exercise=1.weights.3.1")
    fields = tab.app.get_by_role("textbox", name="The weight of").all()
    assert len(fields) > 12
    for control in (*fields, tab.control("Check")):
        expect(control).to_be_in_viewport(ratio=1)


class Listener:
    """A student who has the accessibility tree and a keyboard."""

    def __init__(self, tab):
        self.tab, self.tree = tab, tab.page.locator("body").aria_snapshot()
        self.edges = re.findall(r"(\w) to (\w) \((\d+)\)", self.tree)
        self.shares = {
            n: Fraction(x) for n, x in re.findall(r"(\w) \(?(?:pays|gets) ([\d/]+)", self.tree)
        }

    @property
    def game(self):
        if self.edges:
            return Game(graph_of((u, v, int(weight)) for u, v, weight in self.edges))
        rows = re.findall(r'term: "\{(.*)\}"\s+- definition: "(.*)"', self.tree)
        kind = re.search(r"(Cost|Profit) of each coalition", self.tree)[1].lower()
        return TableGame({tuple(names.split(", ")): value for names, value in rows}, kind)

    def press(self, name):
        tab_to(self.tab, "button", name)
        self.tab.page.keyboard.press("Enter")

    def type(self, name, number):
        tab_to(self.tab, "textbox", name)
        self.tab.page.keyboard.type(str(number))

    def split(self, rule):
        for name, share in self.game.allocation(rule).items():
            self.type(f"The share of {name}", share)

    def cover(self):
        bought = set(map(frozenset, self.game.cover().edges))
        for u, v, weight in self.edges:
            if {u, v} in bought:
                self.press(f"{u}–{v}, weight {weight}")

    def cost(self):
        members = re.findall(r"\b\w\b", re.search(r"consists of (.*?)\.", self.tree)[1])
        self.type("Your answer", self.game.cost(members))

    def walk_away(self):
        for name in sorted(self.game.check(self.shares).worst_coalition):
            self.press(name)

    def weights(self):
        pairs = {frozenset(edge[:2]) for edge in self.edges}
        trios = combinations(self.game.players, 3)
        triangle = next(t for t in trios if set(map(frozenset, combinations(t, 2))) <= pairs)
        for u, v, _ in self.edges:
            self.type(f"The weight of {u}–{v}", int(u in triangle or v in triangle))

    def shapley(self):
        player = re.search(r"Shapley value of (\w)", self.tree)[1]
        self.type("Your answer", self.game.allocation("shapley")[player])

    def collection(self):
        for row, (members, weight) in enumerate(self.game.balanced_collection().items(), 1):
            for name in members:
                self.press(f"{name} in coalition {row}")
            self.type(f"The weight of coalition {row}", weight)


WAYS = {
    "cover": Listener.cover,
    "cost": Listener.cost,
    "walk-away": Listener.walk_away,
    "split": lambda student: student.split("dual"),
    "core": lambda student: student.press("Yes" if student.game.ratio() < 1 else "No"),
    "weights": Listener.weights,
    "game-split": lambda student: student.split("nucleolus"),
    "game-walk-away": Listener.walk_away,
    "game-core": lambda student: student.press("Yes" if student.game.core_is_empty() else "No"),
    "game-shapley": Listener.shapley,
    "game-balanced": Listener.collection,
}


def test_each_kind_of_exercise_is_done_without_eyes_or_a_mouse(visit):
    tab = visit("/practice")
    for kind, title in SEEDED_KINDS.items():
        expect(tab.app.get_by_role("heading", name=title)).to_have_count(1)
        WAYS[kind](student := Listener(tab))
        if 'button "Check"' in student.tree:
            student.press("Check")
        expect(
            tab.settle().app.get_by_role("status").get_by_text(re.compile("^Right"))
        ).to_be_visible()
        tab_to(tab, "combobox", "Exercise")
        tab.page.keyboard.press("ArrowDown")
        tab.settle()
