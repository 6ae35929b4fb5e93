// A scene on vis-network: it pans and zooms, and knows what is where.

const MOST_ZOOM = 1.45;
const FIT_MARGIN = { side: 18, top: 52, bottom: 46 };

// vis-network keeps vertices in plain objects, where a name like "constructor" is taken.
const vertexId = (name) => `v${name}`;
const edgeId = (u, v) => JSON.stringify([u, v].sort());

// Zoomed out, a small graph's text grows to stay legible. A large graph's would collide, so it goes.
function detailAt(scale, vertices = 0) {
  const [mostGrowth, leastScale] = vertices <= 30 ? [1.7, 0.2] : [1, 0.42];
  const stepped = (size) => 1.2 ** Math.round(Math.log(size) / Math.log(1.2));
  if (scale < leastScale) {
    const vertex = stepped(Math.min(1.7, 0.36 / scale));
    return { text: false, vertex, edge: stepped(Math.min(2.5, 0.6 / scale)), font: stepped(0.8 / scale) };
  }
  const size = stepped(Math.min(mostGrowth, Math.max(1, 0.75 / scale)));
  return { text: true, vertex: size, edge: size, font: size };
}

function sync(dataSet, items) {
  const wanted = new Set(items.map((item) => item.id));
  const gone = dataSet.getIds().filter((id) => !wanted.has(id));
  const changed = items.filter((item) => dataSet.get(item.id)?.look !== item.look);
  if (gone.length) dataSet.remove(gone);
  if (changed.length) dataSet.update(changed);
}

class SceneView {
  dots = new Map();
  lines = new Map();
  weights = new Map();
  notes = new Map();
  detail = detailAt(1);
  dark = false;
  fitting = false;

  constructor(surface, styles) {
    this.surface = surface;
    this.styles = styles;
    this.nodes = new vis.DataSet();
    this.edges = new vis.DataSet();
    this.network = new vis.Network(
      surface,
      { nodes: this.nodes, edges: this.edges },
      {
        autoResize: false,
        physics: false,
        layout: { improvedLayout: false },
        interaction: { dragNodes: false, selectable: false, zoomSpeed: 0.6 },
        nodes: { shape: "dot", size: 1 }, // painted over, in `paintOverEdges`
        edges: { smooth: false, chosen: false },
      },
    );
    this.network.on("afterDrawing", (ctx) => this.paintOverEdges(ctx));
    this.network.on("zoom", () => this.adjustDetail());
    document.fonts.ready.then(() => {
      widths.clear();
      if (surface.isConnected) this.refresh();
    });
  }

  look(name) {
    const style = this.styles[name];
    if (name === "paper" && this.paper) return { colour: this.paper };
    return { ...style, colour: style.colours[Number(this.dark)] };
  }

  show(scene) {
    this.dots = new Map(scene.dots.map((dot) => [dot.name, dot]));
    this.lines = new Map(scene.lines.map((line) => [edgeId(line.u, line.v), line]));
    this.refresh();
  }

  refresh() {
    this.placeTexts();
    const { edge } = this.detail;
    const nodes = [...this.dots.values()].map(({ name, x, y }) => {
      return { id: vertexId(name), x, y, look: `${x} ${y}` };
    });
    const edges = [...this.lines].map(([id, line]) => {
      const { colour, width, dashes } = this.look(line.stroke);
      return {
        id,
        from: vertexId(line.u),
        to: vertexId(line.v),
        color: { color: colour, inherit: false },
        width: width * edge,
        dashes: dashes.length ? dashes.map((length) => length * edge) : false,
        look: `${line.stroke} ${colour} ${edge}`,
      };
    });
    sync(this.nodes, nodes);
    sync(this.edges, edges);
    this.network.redraw();
  }

  placeTexts() {
    this.weights.clear();
    this.notes.clear();
    const room = new Room();
    const [left, right] = [0, this.surface.clientWidth].map((x) => this.network.DOMtoCanvas({ x, y: 0 }).x);
    const isInSight = (box) => this.fitting || (box.x - box.w >= left && box.x + box.w <= right);
    const around = new Map([...this.dots.keys()].map((name) => [name, []]));
    for (const { u, v } of this.lines.values()) {
      around.get(u).push(this.dots.get(v));
      around.get(v).push(this.dots.get(u));
    }
    for (const dot of this.dots.values()) {
      room.take(vertexBox(dot, this.detail));
      // Far out, only odd cycles keep their notes: they are few, and are what one looks for.
      if (dot.note && (this.detail.text || dot.mark === "vertex cycle")) {
        this.notes.set(dot.name, placeNote(dot, around.get(dot.name), room, this.detail, isInSight));
      }
    }
    if (!this.detail.text) return;
    const ends = (line) => [this.dots.get(line.u), this.dots.get(line.v)];
    const middle = ([a, b]) => `${Math.round((a.x + b.x) / 24)} ${Math.round((a.y + b.y) / 24)}`;
    const sharing = new Map();
    for (const spot of [...this.lines.values()].map(ends).map(middle)) sharing.set(spot, sharing.has(spot));
    const thickness = ([, line]) => this.styles[line.stroke].width;
    for (const [id, line] of [...this.lines].sort((a, b) => thickness(b) - thickness(a))) {
      const crossed = sharing.get(middle(ends(line)));
      const box = line.label && placeWeight(line, ends(line), crossed, room, this.detail);
      if (box) this.weights.set(id, box);
    }
  }

  // In a crowd, what matters most lies on top: vertices, then the weights that were placed first.
  paintOverEdges(ctx) {
    const paper = this.look("paper").colour;
    for (const [id, box] of [...this.weights].reverse()) {
      const { labelColours, dashes } = this.look(this.lines.get(id).stroke);
      paintText(ctx, box, labelColours[Number(this.dark)], paper, this.detail, dashes.length > 0);
    }
    for (const dot of this.dots.values()) paintVertex(ctx, dot, this.look(dot.mark), paper, this.detail);
    for (const [name, box] of this.notes) {
      paintText(ctx, box, this.look(this.dots.get(name).mark).colour, paper, this.detail);
    }
  }

  get camera() {
    return { position: this.network.getViewPosition(), scale: this.network.getScale() };
  }

  set camera(camera) {
    this.network.moveTo(camera);
    this.adjustDetail();
  }

  adjustDetail() {
    const detail = detailAt(this.network.getScale(), this.dots.size);
    if (JSON.stringify(detail) === JSON.stringify(this.detail)) return;
    this.detail = detail;
    this.refresh();
  }

  zoom(factor) {
    this.camera = { ...this.camera, scale: Math.min(8, Math.max(1e-3, this.camera.scale * factor)) };
  }

  resize() {
    const camera = this.camera;
    this.network.setSize("100%", "100%");
    this.camera = camera;
  }

  fit(bottom = FIT_MARGIN.bottom) {
    const { side, top } = FIT_MARGIN;
    const width = this.surface.clientWidth - 2 * side;
    const height = this.surface.clientHeight - top - bottom;
    if (width <= 0 || height <= 0) return;
    if (!this.dots.size) {
      this.camera = { position: { x: 0, y: 0 }, scale: 1.2 };
      return;
    }
    // Sizes depend on the zoom, so a second pass settles it. The padding is room for notes.
    this.fitting = true;
    for (let pass = 0; pass < 2; pass++) {
      this.placeTexts();
      const boxes = [...this.dots.values()].map((dot) => vertexBox(dot, this.detail));
      const padded = [...boxes.map((box) => ({ ...box, w: box.w + 14, h: box.h + 28 })), ...this.notes.values()];
      const span = (middle, half) => [
        Math.min(...padded.map((box) => box[middle] - box[half])),
        Math.max(...padded.map((box) => box[middle] + box[half])),
      ];
      const [[left, right], [high, low]] = [span("x", "w"), span("y", "h")];
      const scale = Math.min(MOST_ZOOM, width / (right - left), height / (low - high));
      const position = { x: (left + right) / 2, y: (high + low) / 2 - (top - bottom) / 2 / scale };
      this.camera = { position, scale };
    }
    this.fitting = false;
  }

  toScene(event) {
    const frame = this.surface.getBoundingClientRect();
    return this.network.DOMtoCanvas({ x: event.clientX - frame.left, y: event.clientY - frame.top });
  }

  isVisible(point) {
    const { x, y } = this.network.canvasToDOM(point);
    return x >= 0 && y >= 0 && x <= this.surface.clientWidth && y <= this.surface.clientHeight;
  }

  vertexAt(point, reach = 0, except = null) {
    const margin = reach / this.network.getScale();
    const near = [...this.dots.values()].filter(
      (dot) => dot.name !== except && holds(vertexBox(dot, this.detail), point, margin),
    );
    const distance = (dot) => Math.hypot(dot.x - point.x, dot.y - point.y);
    return near.sort((a, b) => distance(a) - distance(b))[0];
  }

  weightAt(point, reach) {
    const margin = reach / this.network.getScale();
    const found = [...this.weights].find(([, box]) => holds(box, point, margin));
    return found && this.lines.get(found[0]);
  }

  lineAt(point, reach) {
    let [nearest, least] = [undefined, reach / this.network.getScale()];
    for (const line of this.lines.values()) {
      const [a, b] = [this.dots.get(line.u), this.dots.get(line.v)];
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1);
      const t = Math.min(1, Math.max(0, along));
      const distance = Math.hypot(a.x + t * dx - point.x, a.y + t * dy - point.y);
      if (distance < least) [nearest, least] = [line, distance];
    }
    return nearest;
  }
}
