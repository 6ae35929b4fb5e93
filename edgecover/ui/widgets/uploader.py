"""Streamlit's own widget for taking a file in."""

from collections.abc import Callable

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.typing import UploadedFile


def uploader(label: str, key: str, take: Callable[[bytes, str], None]) -> None:
    """`take` gets the content and the name, before the next run of the page."""

    def hand_over() -> None:
        if isinstance(file := st.session_state.get(key), UploadedFile):
            take(file.getvalue(), file.name)
            if run := get_script_run_ctx():  # or Streamlit holds its copy until the tab closes
                run.uploaded_file_mgr.remove_session_files(run.session_id)

    st.file_uploader(label, key=key, on_change=hand_over)
