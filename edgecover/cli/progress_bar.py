"""A line on the terminal that shows how long work is going, and is gone when it ends."""

from collections.abc import Iterator
from contextlib import contextmanager

from tqdm import tqdm

from edgecover.progress import Stage, watched_by

DELAY, REDRAW = 0.5, 0.1  # seconds
_WITH_BAR = "[{bar:20}] {percentage:3.0f}% {desc} ({elapsed})"
_WITHOUT_BAR = "{desc} ({elapsed})"


@contextmanager
def progress_bar() -> Iterator[None]:
    """Quick work, and standard error that is not a terminal, get none."""
    line = tqdm(total=1, delay=DELAY, mininterval=REDRAW, miniters=0, leave=False, disable=None)

    def draw(stage: Stage) -> None:
        line.bar_format = _WITHOUT_BAR if stage.done is None else _WITH_BAR
        line.set_description_str(stage, refresh=False)
        line.n = line.last_print_n = stage.done or 0  # a new stage starts over
        line.update(0)

    with line, watched_by(draw):
        yield
