// The exported page: the same view, with vertices that can be dragged and nothing to send.

const { nodes, edges, legend, rings, styles } = JSON.parse(document.getElementById("scene").textContent);
const scene = {
  dots: nodes.map(({ label, x, y, mark, note }) => ({ name: label, x, y, mark, note })),
  lines: edges.map(({ from, to, label, stroke }) => ({ u: nodes[from].label, v: nodes[to].label, label, stroke })),
  rings,
};
const view = new SceneView(document.querySelector(".ec-surface"), styles);
view.show(scene);
showLegend(document.querySelector(".ec-legend"), legend, view);
watchGestures(view, {
  canDrag: () => true,
  onDrag({ name, spot: [x, y] }) {
    Object.assign(view.dots.get(name), { x, y });
    view.refresh();
  },
  onDrop() {},
  onTap() {},
});
new ResizeObserver(() => {
  view.resize();
  view.fit(document.querySelector(".ec-foot").offsetHeight + 6);
}).observe(view.surface);
