"""A table game from a file or a paste: coalitions with their values, or a bare vector."""

from edgecover.formats.game_reading.pipeline import (
    GameReading,
    read_game,
    read_game_bytes,
)

__all__ = ["GameReading", "read_game", "read_game_bytes"]
