"""The entry point. Streamlit imports it once for the server, and runs it as the Explore page.

Each worker process runs it too, as `__mp_main__`, and stays small by importing nothing here.
"""

if __name__ == "__main__":
    from edgecover.ui.explore import page as explore
    from edgecover.ui.page import page

    with page("Explore") as board:
        explore.show(board)
elif __name__ != "__mp_main__":
    import streamlit as st

    import edgecover.ui.explore.page  # noqa: F401 - so that the first visitor does not wait for it
    from edgecover import server

    app = st.App(
        __file__, routes=server.routes(), middleware=server.middleware(), lifespan=server.lifespan
    )
