"""What a user sees of long work: their place in line, its progress, Stop and Try again."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from html import escape
from time import monotonic

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from edgecover.ui.work import jobs
from edgecover.ui.work.caching import Visitor
from edgecover.wording import count

_CLOCK_AFTER = 2  # seconds. Work that comes as many short jobs would keep starting it again.


@contextmanager
def shown_in(box: DeltaGenerator) -> Iterator[None]:
    """Goes round all of a run. Drawing the progress is what lets an action interrupt a wait."""
    visitor: Visitor = st.session_state.setdefault("long work", Visitor())
    slot = cache(box.empty)

    @cache
    def words() -> DeltaGenerator:
        row = slot().container(key="progress", horizontal=True, vertical_alignment="center")
        text = row.empty()
        row.button("Stop", key="stop", on_click=visitor.stop)
        return text

    def display(job: jobs.Job | None) -> None:
        if job:
            value = "" if job.stage.done is None else f' value="{job.stage.done:.2f}"'
            status = f'{escape(describe(job))}<progress aria-label="Working"{value}></progress>'
            words().html(f'<div class="ec-progress" role="status">{status}</div>')
        else:
            st.session_state.get("long work")  # an outdated run ends here, and leaves the result

    with visitor.running(display):
        yield
        if words.cache_info().currsize:
            slot().empty()
    if visitor.unfinished:
        row = box.container(key="unfinished", horizontal=True, vertical_alignment="center")
        row.text("Some long work did not finish.")
        row.button("Try again", key="try again", on_click=visitor.try_again)


def describe(job: jobs.Job) -> str:
    if attempt := job.attempt:
        seconds = monotonic() - attempt.started
        clock = f" {seconds:.0f} s of at most {jobs.TIME_LIMIT}" if seconds >= _CLOCK_AFTER else ""
        return f"{job.stage}…{clock}"
    if job.ahead:
        return f"The server is busy. You are waiting behind {count(job.ahead, 'job')}…"
    return "Starting…"
