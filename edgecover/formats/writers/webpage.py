"""A scene for PyVis: as one interactive page that works offline, or as a network to build on."""

from pathlib import Path
from typing import TYPE_CHECKING

from edgecover.display import colours
from edgecover.display.canvas.scripts import (
    legend_rows,
    look_name,
    styles,
    view_css,
    view_script,
    vis_network,
)
from edgecover.drawing.lettering import NAME_SIZE
from edgecover.drawing.scene import Colour, Scene
from edgecover.paths import beside

if TYPE_CHECKING:
    from pyvis.network import Network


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


def to_network(scene: Scene) -> "Network":
    """With vis-network's own options, so that it keeps our looks in any template."""
    from pyvis.network import Network

    # PyVis's default writes a folder of scripts into the working directory.
    network = Network(cdn_resources="in_line")
    network.toggle_physics(False)
    for name, x, y, mark, note in scene.dots:
        fill, ink = (mark.colour, Colour.PAPER) if mark.filled else (Colour.PAPER, Colour.INK)
        network.add_node(
            name,
            label=f"{scene.names.short(name)}\n{note}".rstrip(),
            shape="box" if mark.square else "ellipse",
            color={"background": fill.light, "border": mark.colour.light},
            font={"color": ink.light, "size": NAME_SIZE},
            borderWidth=2,
            shapeProperties={"borderDashes": mark.dashed},
            x=x,
            y=y,
        )
    for u, v, label, stroke, _ in scene.lines:
        looks = {"width": stroke.width, "dashes": list(stroke.dashes) or False, "smooth": False}
        network.add_edge(u, v, label=label, color=stroke.colour.light, **looks)
    return network
