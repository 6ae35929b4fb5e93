"""A scene as one interactive PyVis page that needs no network."""

from pathlib import Path

from edgecover.display import colours
from edgecover.display.canvas.scripts import (
    legend_rows,
    look_name,
    styles,
    view_css,
    view_script,
    vis_network,
)
from edgecover.drawing.scene import Scene
from edgecover.paths import beside


def to_html(scene: Scene) -> str:
    from pyvis.network import Network

    page = Network()
    # PyVis's own template links Bootstrap on the internet, and lets names act as HTML.
    page.set_template_dir(str(Path(__file__).parent), "webpage.html")
    page.templateEnv.globals.update(
        css=colours.variables_by_scheme() + view_css(),
        script="\n".join([vis_network(), view_script(), beside(__file__, "webpage.js")]),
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
