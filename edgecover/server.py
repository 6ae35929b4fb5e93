"""What the server answers beside Streamlit's pages."""

from starlette.middleware import Middleware
from starlette.routing import BaseRoute

from edgecover.ui.static import KeptFiles


def routes() -> list[BaseRoute]:
    return []


def middleware() -> list[Middleware]:
    return [Middleware(KeptFiles)]
