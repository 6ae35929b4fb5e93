"""A thousand phones fetch the page, answer at their own pace, and change their minds."""

import asyncio
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, nullcontext
from fractions import Fraction
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from threading import Event, Thread
from time import sleep, time
from typing import NamedTuple

import psutil
from playwright.sync_api import Browser, sync_playwright

from benchmarks.crowd import Projector, bare_request_seconds, cpu_seconds, elsewhere, slow
from benchmarks.drawings import largest_file
from benchmarks.measuring import seconds_text, table, target, watching_memory
from edgecover.rooms.store import Store
from tests.browser.driver import TOUCH, Tab, launch, serving
from tests.phones.phone import Phone

STUDENTS, STUDENTS_ON_CLOUD = 1_000, 200
UPLOADERS = 5
SLOW_NETWORK = {"downloadThroughput": 200_000, "uploadThroughput": 90_000, "latency": 100}

_ARRIVING = 20  # seconds over which the phones come
_THINKING, _RETHINKING = (2, 15), (1, 6)
_ANSWERS = (1, 1, 1, 2, 2, 3)  # how many a student sends
_NICKNAMED = 0.3
_CLICK_EVERY = 5  # seconds between the lecturer's own actions
_SPLIT = ("", "sample=triangle", "ask_about_graph", "", 0, "split-cost")
_WEIGHTS = ("practice", "exercise=1.weights.2.1", "ask_exercise", "", 0)


class _Student(NamedTuple):
    joining: float  # from asking for the page until the question is there
    delays: list[float]  # from each Send to its confirmation
    first_confirmed: float
    last_answer: tuple[str, ...]
    judged: float
    downloaded: int


class _Lesson(NamedTuple):
    joining: float
    confirming: float
    behind: float
    clicking: float
    verdicts: float
    cpu: float  # for each student
    bare_cpu: float
    megabytes: float
    kilobytes: float
    is_whole: bool


def report() -> Iterator[str]:
    with sync_playwright() as playwright, TemporaryDirectory() as folder:
        kilobytes, seconds = _first_question(browser := launch(playwright), folder)
        uploads = _Uploads(browser, Path(folder))
        lessons = {
            "The triangle's split": (split := _lesson(_SPLIT)),
            "Weights, all different": (weights := _lesson(_WEIGHTS)),
            f"The split, with {UPLOADERS} uploads": (busy := _lesson(_SPLIT, uploads.start)),
            f"{STUDENTS_ON_CLOUD} students, a tenth of a core": _lesson(_SPLIT, is_held=True),
        }
    columns = ("Joining", "Confirming", "Count behind", "Lecturer's click", "Last verdict")
    yield table(
        ("Load", *columns, "CPU a student", "Peak memory"),
        (
            (
                name,
                *map(seconds_text, run[:5]),
                f"{run.cpu * 1000:.1f} ms",
                f"{run.megabytes:.0f} MB",
            )
            for name, run in lessons.items()
        ),
    )
    yield "\n".join(
        [
            f"- Chromium has the question after {kilobytes:.0f} KB and {seconds_text(seconds)}. "
            f"The whole lesson is {split.kilobytes:.0f} KB for a phone.",
            f"- A student costs as much as {split.cpu / split.bare_cpu:.0f} bare requests.",
            f"- Of the uploads, {', '.join(f'{n} {end}' for end, n in uploads.endings.items())}.",
            target("At most 25 KB and 1.5 s", kilobytes <= 25 and seconds <= 1.5),
            target("None is lost or counted twice", all(run.is_whole for run in lessons.values())),
            target("95 % are confirmed within 0.2 s", max(split[1], weights[1]) <= 0.2),
            target("The last verdict comes within 2 s", max(split[4], weights[4]) <= 2),
            target("A student costs at most 8 ms", split.cpu <= 0.008),
            target("Under 400 MB", max(split.megabytes, weights.megabytes) < 400),
            target("With the uploads, 95 % are confirmed within 1 s", busy.confirming <= 1),
        ]
    )


def _first_question(browser: Browser, folder: str) -> tuple[float, float]:
    with serving(EDGECOVER_DATA=folder) as (address, _):
        projector, phone = Projector(address, *_SPLIT), Tab(browser, address, **TOUCH)
        line, sizes = phone.context.new_cdp_session(phone.page), []
        line.on("Network.loadingFinished", lambda done: sizes.append(done["encodedDataLength"]))
        line.send("Network.enable")
        line.send("Network.emulateNetworkConditions", {"offline": False, **SLOW_NETWORK})
        with projector.watching(), closing(phone.context):
            began = time()
            phone.join(f"/join?room={projector.code}").page.wait_for_selector("figure svg")
            return sum(sizes) / 1000, time() - began


def _lesson(
    asking: tuple[str, str, *tuple[object, ...]],
    disturb: Callable[[str], Callable[[], None]] = lambda address: lambda: None,
    *,
    is_held: bool = False,
) -> _Lesson:
    """`disturb` prepares other work on the server, and gives a way to do it."""
    size = STUDENTS_ON_CLOUD if is_held else STUDENTS
    with TemporaryDirectory() as folder:
        answered = Path(folder) / "answered"
        with (
            serving(EDGECOVER_DATA=folder) as (address, server),
            watching_memory(server.pid) as peak,
        ):
            bare_cpu = bare_request_seconds(address, server.pid)
            projector, other_work = Projector(address, *asking), disturb(address)
            with (
                _a_tenth_of_the_time(server.pid) if is_held else nullcontext(),
                projector.watching(),
                elsewhere(_play, address, projector.code, size, answered) as crowd,
                ThreadPoolExecutor(1) as lecturer,
            ):
                before = cpu_seconds(server.pid)
                teaching = lecturer.submit(
                    _teach, projector, lambda: answered.exists() or crowd.done()
                )
                other_work()
                (clicks, revealed), everyone = teaching.result(), crowd.result()
                cpu = (cpu_seconds(server.pid) - before) / size
        # The server has been killed, so this is what the disk holds.
        with closing(Store(Path(folder), is_owner=True)) as store:
            asked = store.room(projector.code).question(1)
            stored = [reply.typed for reply in asked.replies(store)]
    return _Lesson(
        slow([student.joining for student in everyone]),
        slow([delay for student in everyone for delay in student.delays]),
        projector.behind([student.first_confirmed for student in everyone]),
        median(clicks),
        max(student.judged for student in everyone) - revealed,
        *(cpu, bare_cpu, peak.megabytes, median(student.downloaded for student in everyone) / 1000),
        sorted(stored) == sorted(student.last_answer for student in everyone),
    )


def _teach(
    projector: Projector, has_everyone_answered: Callable[[], bool]
) -> tuple[list[float], float]:
    """The seconds that each click took, and when Reveal was pressed."""
    clicks, due = [], time()
    while not has_everyone_answered():
        if time() > due:
            clicks.append(projector.tab.act("toggle_menu", f"Room {projector.code}"))
            due = time() + _CLICK_EVERY
        projector.tab.idle(0.2)
    projector.tab.idle(1)
    revealed = time()
    projector.tab.act("reveal_answers", projector.code, 1)
    return clicks, revealed


async def _play(address: str, code: str, size: int, answered: Path) -> list[_Student]:
    waiting = set(range(size))

    async def take_part(number: int) -> _Student:
        chance, phone, delays, confirmed = Random(number), Phone(address, code), [], []
        await asyncio.sleep(chance.uniform(0, _ARRIVING))
        began = time()
        await phone.join()
        joining = time() - began
        if chance.random() < _NICKNAMED:
            await phone.send("nickname", text=f"Ana {number}")
        for turn in range(chance.choice(_ANSWERS)):
            await asyncio.sleep(chance.uniform(*_RETHINKING if turn else _THINKING))
            typed, began = _answer(phone.view["task"], chance), time()
            assert not await phone.send("answer", question=1, typed=typed)
            confirmed.append(time())
            delays.append(time() - began)
        waiting.remove(number)
        if not waiting:
            answered.touch()
        await phone.until(lambda: "verdict" in phone.own)
        return _Student(joining, delays, confirmed[0], typed, time(), phone.downloaded)

    return await asyncio.gather(*map(take_part, range(size)))


def _answer(task: dict, chance: Random) -> tuple[str, ...]:
    """A split from the sliders, or weights that nobody else has."""
    form = task["form"]
    if not form.get("total"):
        return tuple(str(chance.randrange(100)) for _ in form["fields"])
    step, first, last = form["slider"]
    low, high = sorted(chance.randint(first, last) * Fraction(step) for _ in "ab")
    return str(low), str(high - low), str(Fraction(form["total"]) - high)


@contextmanager
def _a_tenth_of_the_time(pid: int) -> Iterator[None]:
    """The server runs for 10 ms in every 100, as under a container's quota."""
    server, done = psutil.Process(pid), Event()

    def hold() -> None:
        while not done.wait(0.01):
            server.suspend()
            sleep(0.09)
            server.resume()

    holder = Thread(target=hold)
    holder.start()
    try:
        yield
    finally:
        done.set()
        holder.join()


class _Uploads:
    """Five Chromium tabs, each with a file of its own."""

    def __init__(self, browser: Browser, folder: Path) -> None:
        self._browser, self.endings = browser, Counter[str]()
        self._files = [largest_file(folder, seed) for seed in range(UPLOADERS)]

    def start(self, address: str) -> Callable[[], None]:
        tabs = [Tab(self._browser, address).open().press("Upload") for _ in self._files]

        def upload() -> None:
            sleep(_ARRIVING / 3)
            for tab, file in zip(tabs, self._files, strict=True):
                tab.app.locator("input[type=file]").set_input_files(file)
            self.endings.update(map(ending, tabs))

        return upload


def ending(tab: Tab) -> str:
    """Waits for an upload to end."""
    is_taken = "!document.querySelector('input[type=file]') || document.querySelector('.ec-notice')"
    tab.app.wait_for_function(is_taken, timeout=600_000)  # a refusal may leave the menu open
    tab.app.wait_for_function(
        "document.documentElement.dataset.settled === 'true'", timeout=600_000
    )
    tab.app.locator("[data-test-script-state=notRunning]").wait_for(timeout=600_000)
    assert not tab.settle().faults, tab.faults
    if "no memory to spare" in tab.app.locator("body").inner_text():
        return "were refused for lack of memory"
    tab.shows("49,999 vertices")
    assert len(tab.numbers()) == 3
    return "were solved"
