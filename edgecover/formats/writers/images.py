"""An SVG image as a file for slides and print."""

from xml.etree.ElementTree import fromstring

_PNG_SCALE = 3
_MOST_PIXELS = 4_000  # along the longer side


def to_image(kind: str, svg: str) -> bytes:
    """`kind` is `svg`, `pdf` or `png`. Letters come from the fonts of this computer."""
    if kind == "svg":
        return svg.encode()
    import vl_convert  # it is large, and most runs never need it

    if kind == "pdf":
        return vl_convert.svg_to_pdf(svg)
    return vl_convert.svg_to_png(svg, scale=min(_PNG_SCALE, _MOST_PIXELS / _longer_side(svg)))


def _longer_side(svg: str) -> float:
    root = fromstring(svg)
    return max(float(root.attrib["width"]), float(root.attrib["height"]))
