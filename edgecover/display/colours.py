"""The table of colours as CSS variables, such as `--ink` and `--blue`."""

from edgecover.drawing.scene import Colour


def variables() -> str:
    """For a page that is light or dark as the system is."""
    light, dark = (_rule({one: one.value[side] for one in Colour}) for side in (0, 1))
    return f"{light}@media (prefers-color-scheme:dark){{{dark}}}"


def variables_by_scheme() -> str:
    """For a page that chooses for itself, and says so with `color-scheme`."""
    return _rule({one: f"light-dark({','.join(one.value)})" for one in Colour})


def _rule(values: dict[Colour, str]) -> str:
    pairs = (f"--{colour.name.lower()}:{value}" for colour, value in values.items())
    return f":root{{{';'.join(pairs)}}}"
