"""Edge cover games, solved exactly.

The names in ``__all__`` are the public interface. Every submodule is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from edgecover.errors import EdgeCoverError

if TYPE_CHECKING:
    from edgecover.formats.game_reading import read_game
    from edgecover.formats.reading import read_graph
    from edgecover.game import Game
    from edgecover.notebook import draw, sample
    from edgecover.table_games.game import TableGame

__all__ = ["EdgeCoverError", "Game", "TableGame", "draw", "read_game", "read_graph", "sample"]
__version__ = "0.1.0"

# Loaded on first use, so that `edgecover --help` starts without NumPy.
_HOMES = {
    "Game": "edgecover.game",
    "TableGame": "edgecover.table_games.game",
    "draw": "edgecover.notebook",
    "read_game": "edgecover.formats.game_reading",
    "read_graph": "edgecover.formats.reading",
    "sample": "edgecover.notebook",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'edgecover' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
