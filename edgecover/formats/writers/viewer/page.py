"""A scene as one interactive PyVis page that needs no network."""

from pathlib import Path

from edgecover.drawing.scene import Scene
from edgecover.formats.writers.viewer.scripts import (
    legend_rows,
    look_name,
    styles,
    viewer_css,
    viewer_script,
)
from edgecover.paths import beside


def to_html(scene: Scene) -> str:
    from pyvis.network import Network

    page = Network()
    # PyVis's own template links Bootstrap on the internet, and lets names act as HTML.
    page.set_template_dir(str(Path(__file__).parent), "standalone.html")
    page.templateEnv.globals.update(
        css=viewer_css(),
        script="\n".join([viewer_script(), beside(__file__, "standalone.js")]),
        legend=legend_rows(scene),
        rings=scene.rings,
        styles=styles(),
    )
    number = {dot.name: i for i, dot in enumerate(scene.dots)}
    for name, x, y, mark, note in scene.dots:
        page.add_node(number[name], label=name, x=x, y=y, mark=look_name(mark), note=note)
    for u, v, label, stroke, _ in scene.lines:
        page.add_edge(number[u], number[v], label=label, stroke=look_name(stroke))
    html: str = page.generate_html()
    return html
