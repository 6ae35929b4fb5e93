"""What can be exported, by the names that `--to` takes. Listing them loads no other library."""

from typing import NamedTuple


class Format(NamedTuple):
    title: str
    ending: str  # of the file's name
    mime: str


IMAGES = {
    "svg": Format("SVG", ".svg", "image/svg+xml"),
    "pdf": Format("PDF", ".pdf", "application/pdf"),
    "png": Format("PNG", ".png", "image/png"),
}
PICTURES = IMAGES | {
    "tikz": Format("TikZ", ".tex", "application/x-tex"),
    "html": Format("Interactive HTML", ".html", "text/html"),
}
RESULTS = {
    "csv": Format("CSV", "-shares.csv", "text/csv"),
    "json": Format("JSON", "-results.json", "application/json"),
}
GRAPHS = {
    "saved": Format("edgecover file", ".json", "application/json"),
    "edgelist": Format("Edge list", "-edges.csv", "text/csv"),
    "graphml": Format("GraphML", ".graphml", "application/xml"),
}
COSTS = {
    "costs-by-size": Format("Size-first order", "-costs-by-size.txt", "text/plain"),
    "costs-binary": Format("Binary order", "-costs-binary.txt", "text/plain"),
}
FORMATS = PICTURES | RESULTS | GRAPHS | COSTS
GAMES = {"saved": GRAPHS["saved"], "csv": Format("Every coalition (CSV)", ".csv", "text/csv")}
"""For a table game in the app."""
TABLES = {
    "csv": Format("CSV", ".csv", "text/csv"),
    "latex": Format("LaTeX", ".tex", "application/x-tex"),
}
"""For a table on a page."""
