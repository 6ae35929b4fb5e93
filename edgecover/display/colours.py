"""The table of colours as CSS variables, such as `--ink` and `--blue`."""

from edgecover.drawing.scene import Colour


def variables() -> str:
    """For a page that is light or dark as the system is."""
    light, dark = (_rule({colour: colour.value[side] for colour in Colour}) for side in (0, 1))
    return f"{light}@media (prefers-color-scheme:dark){{{dark}}}{chart_rules()}"


def variables_by_scheme() -> str:
    """For a page that chooses for itself, and says so with `color-scheme`."""
    return (
        _rule({colour: f"light-dark({','.join(colour.value)})" for colour in Colour})
        + chart_rules()
    )


def chart_rules() -> str:
    """Gives a chart, whose attributes name the light colours, those of the page that it is on."""
    return "".join(
        f'svg [{paint}="{colour.light}"]{{{paint}:var(--{colour.name.lower()})}}'
        for colour in Colour
        for paint in ("fill", "stroke")
    )


def _rule(values: dict[Colour, str]) -> str:
    pairs = (f"--{colour.name.lower()}:{value}" for colour, value in values.items())
    return f":root{{{';'.join(pairs)}}}"
