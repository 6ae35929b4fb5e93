// A scene on vis-network: it pans and zooms, and knows what is where.

const FOCUS_ZOOM = 0.9;
const LONGEST_TIP = 60;
const FIT_MARGIN = { side: 18, top: 52, bottom: 46 };

// vis-network keeps vertices in plain objects, where a name like "constructor" is taken.
const vertexId = (name) => `v${name}`;
const edgeId = (u, v) => JSON.stringify([u, v].sort());

// What `packed` in scripts.py wrote.
function unpackScene({ dots, lines, rings, focus }) {
  return {
    dots: dots.map(([name, x, y, mark, note, short]) => ({ name, x, y, mark: `vertex ${mark}`, note, short })),
    lines: lines.map(([u, v, label, stroke, weight]) => {
      return { u: dots[u][0], v: dots[v][0], label, stroke: `edge ${stroke}`, weight };
    }),
    rings,
    focus,
  };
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
  rings = [];
  focus = [];
  pointed = null; // the vertex's name or the edge's id under the pointer
  detail = detailAt(1, this);
  dark = false;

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
    this.placeTexts();
    this.network.on("beforeDrawing", (ctx) => this.paintUnderEdges(ctx));
    this.network.on("afterDrawing", (ctx) => this.paintOverEdges(ctx));
    this.network.on("dragEnd", () => this.refresh()); // texts keep within the canvas's sides
    this.network.on("zoom", () => this.adjustDetail());
    for (const type of ["pointermove", "pointerdown", "pointerleave"]) {
      surface.addEventListener(type, (event) => this.point(event), true);
    }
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
    const { rings = [], focus = [] } = scene;
    const isDrawn = (name) => this.dots.has(name);
    this.rings = rings.filter((ring) => ring.every(isDrawn));
    this.focus = focus.filter(isDrawn);
    this.refresh();
  }

  endsOf(line) {
    return [this.dots.get(line.u), this.dots.get(line.v)];
  }

  widthOf(line) {
    return this.styles[line.stroke].width;
  }

  refresh() {
    this.placeTexts();
    const { edge, text, font } = this.detail;
    const hairline = text ? 0 : 1.4 * font;
    // A crowd of thin edges fades, so that it does not become a wall.
    const sparse = Math.max(130, 1.3 * this.dots.size);
    const opacity = Math.min(1, Math.max(0.25, Math.round(4 * Math.sqrt(sparse / this.lines.size)) / 4));
    const nodes = [...this.dots.values()].map(({ name, x, y }) => {
      return { id: vertexId(name), x, y, look: `${x} ${y}` };
    });
    const edges = [...this.lines].map(([id, line]) => {
      const { colour, width, dashes } = this.look(line.stroke);
      return {
        id,
        from: vertexId(line.u),
        to: vertexId(line.v),
        color: { color: colour, opacity, inherit: false },
        width: Math.max(width * edge, hairline),
        dashes: dashes.length ? dashes.map((length) => length * edge) : false,
        look: `${line.stroke} ${colour} ${edge} ${hairline} ${opacity}`,
      };
    });
    sync(this.nodes, nodes);
    sync(this.edges, edges);
    this.network.redraw();
  }

  placeTexts() {
    const [left, right] = this.sides;
    const foot = this.surface.parentElement.querySelector(".ec-foot").offsetTop;
    const low = this.network.DOMtoCanvas({ x: 0, y: foot + 4 }).y;
    const isInSight = (box) => box.x - box.w >= left && box.x + box.w <= right && box.y + box.h <= low;
    const { boxes, names, notes, weights } = new Labels(this, isInSight);
    Object.assign(this, { boxes, names, notes, weights });
  }

  paintUnderEdges(ctx) {
    for (const ring of this.rings) {
      trace(ctx, ring.map((name) => this.dots.get(name)));
      faintly(ctx, this.detail.roomy ? 0.1 : 0.24, this.look("edge half").colour, () => ctx.fill());
    }
    ctx.beginPath();
    // Far out, a coalition's few members would be lost among the others.
    const members = [...this.dots.values()].filter(({ mark }) => mark === "vertex member").map(({ name }) => name);
    const areLost = !this.detail.text && members.length < this.dots.size / 4;
    for (const name of new Set([...this.focus, ...(areLost ? members : [])])) {
      const { x, y, w, h } = this.boxes.get(name);
      const margin = 12 * this.detail.font;
      ctx.roundRect(x - w - margin, y - h - margin, 2 * (w + margin), 2 * (h + margin), h + margin);
    }
    faintly(ctx, 0.18, this.look("vertex plain").colour, () => ctx.fill());
  }

  paintOverEdges(ctx) {
    const { detail } = this;
    const [paper, ink] = ["paper", "vertex plain"].map((name) => this.look(name).colour);
    const markOf = (name) => this.look(this.dots.get(name).mark);
    ctx.save();
    if (this.lines.size > FEW_LINES || !detail.text) this.repaintThickEdges(ctx, paper);
    for (const [id, box] of this.weights) {
      const { labelColours, dashes } = this.look(this.lines.get(id).stroke);
      paintText(ctx, box, labelColours[Number(this.dark)], paper, detail, { rimmed: dashes.length > 0 });
    }
    for (const [name, box] of this.boxes) paintVertex(ctx, box, markOf(name), paper, detail);
    const nameInk = this.dots.size > MANY_DOTS ? this.look("vertex idle").colour : ink;
    for (const box of this.names.values()) paintText(ctx, box, nameInk, paper, detail);
    for (const [name, box] of this.notes) {
      paintText(ctx, box, markOf(name).colour, paper, detail, { tinted: isShare(this.dots.get(name).note) });
    }
    const tip = this.tip();
    if (tip) paintText(ctx, tip, paper, ink, tip.detail);
    ctx.restore();
  }

  // vis-network draws edges in any order, and a crowd of thin ones would bury those that count.
  repaintThickEdges(ctx, paper) {
    for (const line of this.lines.values()) {
      const look = this.look(line.stroke);
      if (look.width <= THICK) continue;
      if (!this.detail.text) look.width = Math.max(look.width, 6); // far out, a ring needs the weight
      paintEdge(ctx, this.endsOf(line), { colour: paper, width: look.width + 2, dashes: [] }, this.detail.edge);
      paintEdge(ctx, this.endsOf(line), look, this.detail.edge);
    }
  }

  // What there was no room to say about the thing under the pointer. It stays within the canvas.
  tip() {
    const [dot, line] = [this.dots.get(this.pointed?.name), this.lines.get(this.pointed?.id)];
    let text;
    if (dot) {
      const name = cutTo(LONGEST_TIP, dot.name);
      const isNamed = this.boxes.get(dot.name).text === name;
      if (isNamed && (this.notes.get(dot.name)?.text ?? "") === dot.note) return null;
      text = [dot.short ? `\u2068${name}\u2069` : name, dot.note].filter(Boolean).join(isShare(dot.note) ? " " : ", ");
    } else if (line?.label && !this.weights.has(this.pointed.id)) {
      text = `${this.endsOf(line).map(shortName).join(" – ")}: ${line.label}`;
    } else return null;
    const { x, y, h = 0 } = dot ? this.boxes.get(dot.name) : along(...this.endsOf(line), 0.5);
    const detail = { text: true, font: 1.1 / this.network.getScale() };
    const box = textBox(text, x, y - h - 18 * detail.font, detail);
    const [left, right] = this.sides;
    return { ...box, x: Math.max(left + box.w, Math.min(x, right - box.w)), detail };
  }

  // A finger's tip stays after it lifts.
  point(event) {
    const isTouch = event.pointerType === "touch";
    if (isTouch && event.type !== "pointerdown") return;
    const at = event.type !== "pointerleave" && this.toScene(event);
    const dot = at && this.vertexAt(at, isTouch ? 10 : 4);
    const line = at && !dot && this.lineAt(at, isTouch ? 10 : 4);
    const before = this.tip()?.text;
    this.pointed = { name: dot?.name, id: line && edgeId(line.u, line.v) };
    if (this.tip()?.text !== before) this.network.redraw();
  }

  get sides() {
    return [0, this.surface.clientWidth].map((x) => this.network.DOMtoCanvas({ x, y: 0 }).x);
  }

  get camera() {
    return { position: this.network.getViewPosition(), scale: this.network.getScale() };
  }

  set camera(camera) {
    this.network.moveTo(camera);
    this.adjustDetail();
  }

  adjustDetail() {
    const detail = detailAt(this.network.getScale(), this);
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

  // Shows the named vertices, or all.
  fit(bottom = FIT_MARGIN.bottom, names = []) {
    const { side, top } = FIT_MARGIN;
    const width = this.surface.clientWidth - 2 * side;
    const height = this.surface.clientHeight - top - bottom;
    if (width <= 0 || height <= 0) return;
    if (!this.dots.size) {
      this.camera = { position: { x: 0, y: 0 }, scale: 1.2 };
      return;
    }
    const dots = names.length ? names.map((name) => this.dots.get(name)) : [...this.dots.values()];
    const mostZoom = names.length ? Math.max(FOCUS_ZOOM, this.camera.scale) : MOST_ZOOM;
    const frame = (boxes) => {
      const span = (middle, half) => [
        Math.min(...boxes.map((box) => box[middle] - box[half])),
        Math.max(...boxes.map((box) => box[middle] + box[half])),
      ];
      const [[left, right], [high, low]] = [span("x", "w"), span("y", "h")];
      const scale = Math.min(mostZoom, width / (right - left), height / (low - high));
      return { position: { x: (left + right) / 2, y: (high + low) / 2 - (top - bottom) / 2 / scale }, scale };
    };
    // Sizes depend on the zoom, so further passes settle it. The padding is room for texts.
    let camera = frame(dots.map(({ x, y }) => ({ x, y, w: RADIUS, h: RADIUS })));
    for (let pass = 0; pass < 2; pass++) {
      const detail = detailAt(camera.scale, this);
      const [across, down] = (detail.text ? [10, 20] : [30, 16]).map((room) => room * detail.font);
      const boxes = dots.map((dot) => vertexBox(dot, detail));
      camera = frame(boxes.map((box) => ({ ...box, w: box.w + across, h: box.h + down })));
    }
    this.network.moveTo(camera);
    this.detail = detailAt(camera.scale, this);
    this.refresh();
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
      (dot) => dot.name !== except && holds(this.boxes.get(dot.name), point, margin),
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
      const [a, b] = this.endsOf(line);
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1);
      const t = Math.min(1, Math.max(0, along));
      const distance = Math.hypot(a.x + t * dx - point.x, a.y + t * dy - point.y);
      if (distance < least) [nearest, least] = [line, distance];
    }
    return nearest;
  }
}
