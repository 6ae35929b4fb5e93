"""Makes the README's picture: `python -m docs.make_picture`, with the `test` extra and Chromium.

Scripted phones bargain on the triangle, and one of them is a browser.
"""

import asyncio
from io import BytesIO
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from threading import Thread

from PIL import Image, ImageOps
from playwright.sync_api import sync_playwright

from tests.browser.driver import TOUCH, Tab, launch, serving
from tests.phones.phone import Phone

STUDENTS, MOVES = 36, 8
_FRAME, _GAP, _INK = 10, 24, "#1f2937"


async def play(address: str, code: str, seed: int) -> None:
    """Takes an offer that saves something, and when alone undercuts a neighbour's deal."""
    phone, chance = Phone(address, code), Random(seed)
    await phone.join()
    await phone.until(lambda: phone.own["phase"] == "running")
    for _ in range(MOVES):
        await asyncio.sleep(chance.uniform(0.3, 1))
        own, task = phone.own, phone.view["task"]
        if better := [offer for offer in own["offers"] if offer["pays"] < own["pays"]]:
            await phone.send("accept", question=1, **better[0])
        elif own["partner"] is None:
            place = chance.randrange(len(task["neighbours"]))
            other, now = task["neighbours"][place], own["neighbours"][place]
            pays = min(other["price"] - now["pays"] + chance.randint(2, 9), task["alone"])
            await phone.send("offer", question=1, other=other["player"], pays=pays)
    phone.leave()


async def fill_the_hall(address: str, code: str) -> None:
    await asyncio.gather(*(play(address, code, seed) for seed in range(1, STUDENTS)))


def side_by_side(*tabs: Tab) -> Image.Image:
    shots = (Image.open(BytesIO(tab.page.screenshot())) for tab in tabs)
    projector, phone = (ImageOps.expand(shot, _FRAME, _INK) for shot in shots)
    whole = Image.new("RGBA", (projector.width + _GAP + phone.width, projector.height))
    whole.paste(projector)
    whole.paste(phone, (projector.width + _GAP, projector.height - phone.height))
    return whole


def main() -> None:
    with (
        sync_playwright() as playwright,
        TemporaryDirectory() as folder,
        serving(EDGECOVER_DATA=folder) as (address, _),
    ):
        browser = launch(playwright)
        lecturer = Tab(browser, address).open("/?sample=triangle")
        code = lecturer.press("Ask the class").press("Bargain").page.url[-6:]
        phone = Tab(browser, address, **TOUCH).join(f"/join?room={code}")
        phone.shows("Alone you pay")
        hall = Thread(target=asyncio.run, args=[fill_the_hall(address, code)])
        hall.start()
        lecturer.shows(f"{STUDENTS} seated")
        lecturer.press("Start").page.mouse.move(0, 0)
        hall.join()
        phone.page.locator(".neighbour button").first.tap()
        side_by_side(lecturer, phone).save(Path(__file__).with_name("class.png"), optimize=True)


if __name__ == "__main__":
    main()
