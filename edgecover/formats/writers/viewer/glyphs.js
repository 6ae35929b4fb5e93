// How vertices, notes and weights are painted, and where they find room.

const RADIUS = 19;
const FONT = '"Source Sans", "Source Sans Pro", system-ui, sans-serif';
const NAME_SIZE = 18;
const LONGEST_NAME = 18;
const ruler = document.createElement("canvas").getContext("2d");
const widths = new Map();

function textWidth(text, size) {
  if (!widths.has(text)) {
    ruler.font = `600 100px ${FONT}`;
    widths.set(text, ruler.measureText(text).width / 100);
  }
  return widths.get(text) * size;
}

function shortName(name) {
  const letters = [...name.trimEnd()];
  return letters.length > LONGEST_NAME ? letters.slice(0, LONGEST_NAME).join("") + "…" : name;
}

// A box is its centre and half its width and height.
function vertexBox(dot, detail) {
  const h = RADIUS * detail.vertex;
  const text = detail.text ? textWidth(shortName(dot.name), NAME_SIZE) / 2 + 10 : 0;
  return { x: dot.x, y: dot.y, w: Math.max(h, text * detail.vertex), h };
}

function textBox(text, x, y, detail) {
  const w = (textWidth(text, NAME_SIZE - 1) / 2 + 4) * detail.font;
  return { x, y, w, h: 11 * detail.font, text };
}

function holds(box, point, margin = 0) {
  return Math.abs(point.x - box.x) <= box.w + margin && Math.abs(point.y - box.y) <= box.h + margin;
}

function outline(ctx, box, corner, margin = 0) {
  const [w, h] = [box.w + margin, box.h + margin];
  ctx.beginPath();
  ctx.roundRect(box.x - w, box.y - h, 2 * w, 2 * h, corner + margin);
}

function write(ctx, text, box, size, colour) {
  ctx.font = `600 ${size}px ${FONT}`;
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.fillStyle = colour;
  ctx.fillText(text, box.x, box.y + size / 18);
}

function paintVertex(ctx, dot, mark, paper, detail) {
  const box = vertexBox(dot, detail);
  ctx.save();
  outline(ctx, box, mark.square ? box.h / 3 : box.h);
  ctx.fillStyle = mark.filled ? mark.colour : paper;
  ctx.fill();
  ctx.lineWidth = 2.5 * detail.edge;
  ctx.strokeStyle = mark.filled && mark.dashed ? paper : mark.colour;
  ctx.lineCap = "butt";
  ctx.setLineDash(mark.dashed ? [6 * detail.edge, 3.5 * detail.edge] : []);
  ctx.stroke();
  const ink = mark.filled ? paper : mark.colour;
  if (detail.text) write(ctx, shortName(dot.name), box, NAME_SIZE * detail.vertex, ink);
  ctx.restore();
}

// Among dashes a text gets a rim, or their stubs would read as punctuation.
function paintText(ctx, box, colour, paper, detail, rimmed = false) {
  outline(ctx, box, box.h / 2);
  ctx.fillStyle = paper;
  ctx.fill();
  if (rimmed) {
    Object.assign(ctx, { strokeStyle: colour, lineWidth: detail.edge });
    ctx.setLineDash([]);
    ctx.stroke();
  }
  write(ctx, box.text, box, (NAME_SIZE - 1) * detail.font, colour);
}

// Remembers which patches of the page are taken, on a coarse grid.
class Room {
  taken = new Set();

  static cells(box) {
    const cells = [];
    const [w, h] = [Math.min(box.w, 200), Math.min(box.h, 50)]; // far out, boxes are vast
    for (let i = Math.floor((box.x - w) / 10); i <= (box.x + w) / 10; i++) {
      for (let j = Math.floor((box.y - h) / 10); j <= (box.y + h) / 10; j++) {
        cells.push(i * 1e7 + j);
      }
    }
    return cells;
  }

  take(box) {
    for (const cell of Room.cells(box)) this.taken.add(cell);
    return box;
  }

  // The part of the box that is taken.
  crowding(box) {
    const cells = Room.cells(box);
    return cells.filter((cell) => this.taken.has(cell)).length / cells.length;
  }
}

// A weight slides along its edge until it is clear of the others, and off a middle that is shared.
// An unused edge's gives up in a crowd, since 875 half hidden would read as 87.
function placeWeight(line, [from, to], crossed, room, detail) {
  const near = crossed ? [0.22, 0.78, 0.32, 0.68] : [0.5, 0.38, 0.62, 0.28, 0.72];
  let [best, least] = [null, line.stroke === "edge unused" ? 0.2 : Infinity];
  for (const t of [...near, 0.13, 0.87, 0.44, 0.56, 0.2, 0.8]) {
    const box = textBox(line.label, from.x + t * (to.x - from.x), from.y + t * (to.y - from.y), detail);
    const crowding = room.crowding(box);
    if (crowding < least) [best, least] = [box, crowding];
    if (!crowding) break;
  }
  return best && room.take(best);
}

// A note goes on the side of its vertex that is farthest from the edges, above for choice.
function placeNote(dot, neighbours, room, detail, isInSight) {
  const vertex = vertexBox(dot, detail);
  const edges = neighbours.map((other) => Math.atan2(other.y - dot.y, other.x - dot.x));
  const crowding = (turn) => Math.max(0.3, ...edges.map((edge) => Math.cos(edge - turn)));
  const sides = [-2, 2, 0, 4, -1, -3, 1, 3].map((eighth) => (eighth * Math.PI) / 4);
  sides.sort((a, b) => crowding(a) - crowding(b));
  const { w, h } = textBox(dot.note, 0, 0, detail);
  const boxes = sides.map((side) => {
    const [dx, dy] = [Math.cos(side), Math.sin(side)];
    const reach = 1 / Math.max(Math.abs(dx) / (vertex.w + w + 2), Math.abs(dy) / (vertex.h + h + 3));
    return textBox(dot.note, dot.x + reach * dx, dot.y + reach * dy, detail);
  });
  return room.take(boxes.find(isInSight) ?? boxes[0]);
}
