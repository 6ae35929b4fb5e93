// How large things are at each zoom, and where texts find room. No text covers another: what does
// not fit is left out until there is more zoom.

const MOST_ZOOM = 1.45;
const FONT_PIXELS = { wanted: 13.5, least: 11, far: 12 };
const THICK = 3;
const FEW_LINES = 30;
const SOME_LINES = 80; // up to so many, every weight that finds room is shown
const FEW_DOTS = 32;
const FEW_RINGS = 8;
const MANY_DOTS = 140;

const meet = (a, b, margin) => Math.abs(a.x - b.x) < a.w + b.w + margin && Math.abs(a.y - b.y) < a.h + b.h + margin;

// Boxes that are taken, filed by the cells of a grid.
class Room {
  cells = new Map();

  constructor(detail) {
    this.pitch = 60 * detail.font;
  }

  keys({ x, y, w, h }) {
    const keys = [];
    const [i, j] = [Math.floor((x - w) / this.pitch), Math.floor((y - h) / this.pitch)];
    const [across, down] = [w, h].map((half) => Math.floor((2 * half) / this.pitch) + 1);
    for (let a = 0; a <= across; a++) for (let b = 0; b <= down; b++) keys.push((i + a) * 1e5 + j + b);
    return keys;
  }

  take(box) {
    for (const key of this.keys(box)) {
      if (!this.cells.has(key)) this.cells.set(key, []);
      this.cells.get(key).push(box);
    }
    return box;
  }

  isFree(box, margin = 0, own = null) {
    const meets = (other) => other !== own && meet(box, other, margin);
    const keys = this.keys({ x: box.x, y: box.y, w: box.w + margin, h: box.h + margin });
    return !keys.some((key) => this.cells.get(key)?.some(meets));
  }
}

// Zoomed out, names grow for as long as nearly all vertices stay apart. Beyond that, vertices are
// bare dots with their names beside them. Zoomed far in, things stop growing, so that crowds open.
function detailAt(zoom, view) {
  const scale = 1.1 ** Math.round(Math.log(zoom) / Math.log(1.1));
  const natural = NAME_SIZE * scale;
  const roomy = natural >= FONT_PIXELS.wanted;
  // On a projector, a small graph is lettered for the back row.
  const forHall = view.dots.size <= FEW_DOTS ? Math.min(innerWidth / 72, innerHeight / 40) : 0;
  const wanted = Math.max(FONT_PIXELS.wanted, forHall) / natural;
  for (let font = wanted; roomy ? font > 1 : font * natural >= FONT_PIXELS.least; font /= 1.08) {
    for (const vertex of [font, font / 1.35]) {
      const detail = { text: true, vertex, edge: font, font, roomy };
      if (standApart(view, detail)) return detail;
    }
  }
  if (roomy) {
    const size = Math.min(1, (1.1 * MOST_ZOOM) / scale);
    return { text: true, vertex: size, edge: size, font: size, roomy };
  }
  const { size } = view.dots;
  const pixels = Math.min(6, Math.max(2.5, 60 / Math.sqrt(size)), Math.max(2.5, 30 * scale));
  const font = (size <= FEW_DOTS && scale > 0.3 ? FONT_PIXELS.wanted : FONT_PIXELS.far) / (NAME_SIZE - 1) / scale;
  return { text: false, vertex: pixels / RADIUS / scale, edge: (0.2 + pixels / 15) / scale, font, roomy: false };
}

function standApart({ dots, lines }, detail) {
  const room = new Room(detail);
  const boxes = new Map([...dots].map(([name, dot]) => [name, room.take(vertexBox(dot, detail))]));
  const crowded = [...boxes.values()].filter((box) => !room.isFree(box, 0, box));
  const swallowed = [...lines.values()].filter(({ u, v }) => meet(boxes.get(u), boxes.get(v), 22 * detail.font));
  return crowded.length <= dots.size / 20 && swallowed.length <= dots.size / 10;
}

const isShare = (note) => note.startsWith("pays ");
const briefly = (note) => (isShare(note) ? note.slice("pays ".length) : note);
const RANKS = { "vertex cycle": 0, "vertex alert": 0, "vertex member": 1, "vertex center": 2 };

// Where everything of a view stands: vertices, and then texts in order of importance.
class Labels {
  boxes = new Map();
  names = new Map(); // of bare vertices
  notes = new Map();
  weights = new Map();

  constructor(view, isInSight, brief = view.dots.size > FEW_DOTS) {
    Object.assign(this, { view, isInSight, detail: view.detail });
    this.room = new Room(this.detail);
    this.ink = new Room(this.detail); // thick edges, which texts keep off
    const lines = [...view.lines].sort(([, a], [, b]) => view.widthOf(b) - view.widthOf(a));
    this.around = new Map([...view.dots.keys()].map((name) => [name, []]));
    for (const [, line] of lines) this.addLine(line);
    const rank = (dot) => (view.focus.includes(dot.name) ? -1 : (RANKS[dot.mark] ?? 3));
    const degree = (dot) => this.around.get(dot.name).length;
    const dots = [...view.dots.values()].sort((a, b) => rank(a) - rank(b) || degree(b) - degree(a));
    this.placeVertices(dots);
    this.placeBeside(dots, brief);
    const isFew = lines.length <= SOME_LINES || (this.detail.text && dots.length <= FEW_DOTS);
    if (this.detail.roomy || isFew) this.placeWeights(lines);
    if (brief || !dots.some((dot) => isShare(dot.note))) return;
    // Shares drop their "pays" before anything is left out.
    const lacksShare = dots.some((dot) => isShare(dot.note) && !this.notes.has(dot.name));
    const lacksWeight = lines.length <= FEW_LINES && lines.some(([id, { label }]) => label && !this.weights.has(id));
    if (lacksShare || lacksWeight) return new Labels(view, isInSight, true);
  }

  addLine(line) {
    const [a, b] = this.view.endsOf(line);
    const thick = this.view.widthOf(line) > THICK;
    this.around.get(line.u).push({ turn: Math.atan2(b.y - a.y, b.x - a.x), thick });
    this.around.get(line.v).push({ turn: Math.atan2(a.y - b.y, a.x - b.x), thick });
    if (!thick) return;
    const steps = Math.min(60, Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / (14 * this.detail.font)));
    for (let step = 1; step < steps; step++) this.ink.take({ ...along(a, b, step / steps), w: 2, h: 2 });
  }

  placeVertices(dots) {
    const centres = new Room(this.detail);
    const bare = dots.map((dot) => centres.take(bareBox(dot, this.detail)));
    dots.forEach((dot, i) => {
      const box = vertexBox(dot, this.detail);
      const fits = this.detail.text && this.room.isFree(box) && centres.isFree(box, 0, bare[i]);
      this.boxes.set(dot.name, this.room.take(fits ? box : bare[i]));
    });
  }

  placeBeside(dots, brief) {
    const { text } = this.detail;
    const put = (map, dot, words, insist) => {
      const box = this.beside(dot, words, insist);
      if (box) map.set(dot.name, box);
    };
    // Far out, a share joins its name. Only a lone pair of captions stays, or those of a few odd cycles.
    const isPair = dots.filter(({ note }) => note && !isShare(note)).length <= 2;
    const isTold = (dot) => dot.note && (text || (isPair && !isShare(dot.note)) || (dot.mark === "vertex cycle" && this.view.rings.length <= FEW_RINGS));
    const notes = dots.filter(isTold).sort((a, b) => isShare(b.note) - isShare(a.note));
    for (const dot of notes) put(this.notes, dot, brief ? briefly(dot.note) : dot.note, text || isPair);
    for (const dot of dots.filter(({ name }) => !this.boxes.get(name).text)) {
      const share = !text && isShare(dot.note) ? `: ${briefly(dot.note)}` : "";
      const isHub = this.around.get(dot.name).filter(({ thick }) => thick).length > 2;
      put(this.names, dot, shortName(dot) + share, text || isHub || dots.length <= FEW_DOTS);
    }
  }

  // On the free side that is farthest from the vertex's edges, above for choice.
  beside(dot, words, insist) {
    const vertex = this.boxes.get(dot.name);
    const edges = this.around.get(dot.name);
    const crowding = (side) => Math.max(0.3, ...edges.map(({ turn, thick }) => Math.cos(turn - side) + 0.2 * thick));
    const sides = [-4, 4, 0, 8, -2, -6, 2, 6, -3, -5, 3, 5, -1, -7, 1, 7].map((step) => (step * Math.PI) / 8);
    const { w, h } = textBox(words, 0, 0, this.detail);
    const gap = 2 * this.detail.font;
    // In a throng, names keep their distance, or they would bury the picture.
    const margin = !this.detail.text && this.view.dots.size > MANY_DOTS && RANKS[dot.mark] !== 0 ? 3 * gap : 0;
    const boxes = sides
      .map((side) => [side, crowding(side)])
      .sort((a, b) => a[1] - b[1])
      .map(([side]) => {
        const [dx, dy] = [Math.cos(side), Math.sin(side)];
        // It touches one side of the vertex, and slides along that side, but not past the corner.
        const [across, down] = Math.abs(dx) > Math.abs(dy) + 0.1 ? [Math.sign(dx), 1.3 * dy] : [dx, Math.sign(dy)];
        return { x: dot.x + across * (vertex.w + w + gap), y: dot.y + down * (vertex.h + h + gap), w, h, text: words };
      })
      .filter((box) => this.room.isFree(box, margin, vertex) && (this.isInSight(box) || !this.isInSight(vertex)));
    const ring = this.view.rings.find((names) => names.includes(dot.name))?.map((name) => this.view.dots.get(name));
    const box = boxes.find((spot) => this.ink.isFree(spot) && !(ring && encloses(ring, spot))) ?? (insist ? boxes[0] : undefined);
    return box && this.room.take(box);
  }

  // A weight slides along its edge, off a middle that is shared, and at last to the edge's side.
  placeWeights(lines) {
    const { view, detail, room, ink } = this;
    const middle = (line) => Object.values(along(...view.endsOf(line), 0.5)).map((at) => Math.round(at / 24)).join();
    const shared = new Map();
    for (const spot of lines.map(([, line]) => middle(line))) shared.set(spot, shared.has(spot));
    for (const [id, line] of lines) {
      const thick = view.widthOf(line) > THICK;
      if (!line.label || !(thick || detail.roomy || lines.length <= SOME_LINES)) continue;
      const [a, b] = view.endsOf(line);
      const { w, h } = textBox(line.label, 0, 0, detail);
      const at = (part, aside = 0) => ({ ...along(a, b, part, aside), w, h, text: line.label });
      const near = shared.get(middle(line)) ? [0.22, 0.78, 0.32, 0.68] : [0.5, 0.38, 0.62, 0.28, 0.72];
      const on = [...near, 0.44, 0.56, 0.13, 0.87, 0.2, 0.8].map((part) => at(part));
      const clearance = (w * Math.abs(b.y - a.y) + h * Math.abs(b.x - a.x)) / Math.hypot(b.x - a.x, b.y - a.y);
      const aside = [1, -1].map((way) => at(0.5, way * (clearance + 5 * detail.edge)));
      const isClear = (box) => room.isFree(box) && ink.isFree(box);
      const corners = thick ? [0.3, 0.7].flatMap((part) => [1, -1].map((way) => at(part, way * (clearance + 5 * detail.edge)))) : [];
      const box =
        on.find((spot) => room.isFree(spot, 7 * detail.font) && (thick || ink.isFree(spot))) ??
        (thick || lines.length <= FEW_LINES / 2 ? aside.find(isClear) : undefined) ??
        (detail.roomy || lines.length <= (detail.text ? SOME_LINES : FEW_LINES) ? [...on, ...aside, ...corners].find((spot) => room.isFree(spot)) : undefined);
      if (box) this.weights.set(id, room.take(box));
    }
  }
}

function along(a, b, part, aside = 0) {
  const turn = aside / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
  return { x: a.x + part * (b.x - a.x) + turn * (b.y - a.y), y: a.y + part * (b.y - a.y) - turn * (b.x - a.x) };
}

function encloses(corners, { x, y }) {
  const crossed = corners.filter((a, i) => {
    const b = corners.at(i - 1);
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
  });
  return crossed.length % 2 === 1;
}
