"""The entry point. Streamlit imports it once for the server, and runs it as the Explore page."""

import streamlit as st

from edgecover import server
from edgecover.ui.explore import page as explore
from edgecover.ui.page import page

if __name__ == "__main__":
    with page("Explore") as board:
        explore.show(board)
else:
    app = st.App(
        __file__, routes=server.routes(), middleware=server.middleware(), lifespan=server.lifespan
    )
