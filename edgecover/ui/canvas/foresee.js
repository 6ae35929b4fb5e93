// The canvas shows an action as done at once, while it is still on its way to Python.

function foresee(scene, actions) {
  const copy = { ...scene, dots: scene.dots.map((dot) => ({ ...dot })), lines: scene.lines.map((line) => ({ ...line })) };
  for (const { gesture: [kind, ...args] = [] } of actions) FORESEEN[kind]?.(copy, ...args);
  return copy;
}

const joins = (line, u, v) => edgeId(line.u, line.v) === edgeId(u, v);
const named = (scene, name) => scene.dots.find((dot) => dot.name === name);

const FORESEEN = {
  add_vertex(scene, name, [x, y]) {
    if (!named(scene, name)) scene.dots.push({ name, x, y, mark: "vertex idle", note: "" });
  },
  move_vertex(scene, name, [x, y]) {
    Object.assign(named(scene, name) ?? {}, { x, y });
  },
  rename_vertex(scene, old, name) {
    if (!name || named(scene, name) || !named(scene, old)) return;
    Object.assign(named(scene, old), { name, short: undefined });
    for (const line of scene.lines) [line.u, line.v] = [line.u, line.v].map((end) => (end === old ? name : end));
  },
  delete_vertex(scene, name) {
    scene.dots = scene.dots.filter((dot) => dot.name !== name);
    scene.lines = scene.lines.filter((line) => line.u !== name && line.v !== name);
  },
  add_edge(scene, u, v) {
    const isNew = named(scene, u) && named(scene, v) && !scene.lines.some((line) => joins(line, u, v));
    if (isNew) scene.lines.push({ u, v, label: "1", stroke: "edge plain" });
  },
  set_weight(scene, u, v, label) {
    Object.assign(scene.lines.find((line) => joins(line, u, v)) ?? {}, { label, weight: label });
  },
  delete_edge(scene, u, v) {
    scene.lines = scene.lines.filter((line) => !joins(line, u, v));
  },
  pick_vertex(scene, name) {
    const dot = named(scene, name) ?? {};
    dot.mark = dot.mark === "vertex member" ? "vertex plain" : "vertex member";
  },
  pick_edge(scene, u, v) {
    const line = scene.lines.find((one) => joins(one, u, v)) ?? {};
    line.stroke = line.stroke === "edge whole" ? "edge plain" : "edge whole";
  },
  clear(scene) {
    scene.dots = [];
    scene.lines = [];
  },
};
