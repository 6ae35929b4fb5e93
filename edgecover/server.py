"""What the server answers beside Streamlit's pages."""

from starlette.middleware import Middleware
from starlette.routing import BaseRoute


def routes() -> list[BaseRoute]:
    return []


def middleware() -> list[Middleware]:
    return []
