// How vertices and texts are measured and painted. `scripts.py` puts the sizes in front.

const FONT = '"Source Sans", "Source Sans Pro", system-ui, sans-serif';
const ruler = document.createElement("canvas").getContext("2d");
const widths = new Map();

function textWidth(text, size) {
  if (!widths.has(text)) {
    ruler.font = `600 100px ${FONT}`;
    widths.set(text, ruler.measureText(text).width / 100);
  }
  return widths.get(text) * size;
}

function cutTo(longest, name) {
  const letters = [...name.trimEnd()];
  return letters.length > longest ? letters.slice(0, longest).join("") + "…" : letters.join("");
}

// The server cuts names so that they differ. A name that was just typed has not been there yet.
const shortName = (dot) => dot.short ?? cutTo(LONGEST_NAME + MOST_PRIMES, dot.name);

// A box is its centre and half its width and height. A vertex's holds its name, unless it is bare.
function vertexBox(dot, detail) {
  if (!detail.text) return bareBox(dot, detail);
  const [h, text] = [RADIUS * detail.vertex, shortName(dot)];
  const w = textWidth(text, NAME_SIZE * detail.font) / 2 + 8 * detail.vertex;
  return { x: dot.x, y: dot.y, w: Math.max(h, w), h, text };
}

function bareBox({ x, y }, detail) {
  const radius = RADIUS * detail.vertex * (detail.text ? 0.45 : 1);
  return { x, y, w: radius, h: radius };
}

function textBox(text, x, y, detail) {
  const w = (textWidth(text, NAME_SIZE - 1) / 2 + (detail.text ? 4 : 2)) * detail.font;
  return { x, y, w, h: (detail.text ? 11 : 9) * detail.font, text };
}

function holds(box, point, margin = 0) {
  return Math.abs(point.x - box.x) <= box.w + margin && Math.abs(point.y - box.y) <= box.h + margin;
}

function outline(ctx, box, corner, margin = 0) {
  const [w, h] = [box.w + margin, box.h + margin];
  ctx.beginPath();
  ctx.roundRect(box.x - w, box.y - h, 2 * w, 2 * h, corner + margin);
}

function trace(ctx, points) {
  ctx.beginPath();
  for (const { x, y } of points) ctx.lineTo(x, y);
}

function write(ctx, box, size, colour) {
  ctx.font = `600 ${size}px ${FONT}`;
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.fillStyle = colour;
  ctx.fillText(box.text, box.x, box.y + size / 18);
}

function paintVertex(ctx, box, mark, paper, detail) {
  const pen = Math.min(detail.edge, box.h / 8);
  const dashed = mark.dashed && box.text !== undefined;
  outline(ctx, box, mark.square ? box.h / 3 : box.h);
  ctx.fillStyle = mark.filled ? mark.colour : paper;
  ctx.fill();
  ctx.lineWidth = 2.5 * pen;
  ctx.strokeStyle = mark.filled && dashed ? paper : mark.colour;
  ctx.lineCap = "butt";
  ctx.setLineDash(dashed ? [6 * pen, 3.5 * pen] : []);
  ctx.stroke();
  if (box.text) write(ctx, box, NAME_SIZE * detail.font, mark.filled ? paper : mark.colour);
}

// A rim keeps the stubs of dashes from reading as punctuation. A tint tells a share from a weight.
function paintText(ctx, box, colour, paper, detail, { rimmed, tinted } = {}) {
  outline(ctx, box, box.h / 2);
  ctx.fillStyle = paper;
  ctx.fill();
  if (tinted) faintly(ctx, 0.13, colour, () => ctx.fill());
  if (rimmed) {
    Object.assign(ctx, { strokeStyle: colour, lineWidth: detail.font });
    ctx.setLineDash([]);
    ctx.stroke();
  }
  write(ctx, box, (NAME_SIZE - 1) * detail.font, colour);
}

function paintEdge(ctx, ends, { colour, width, dashes }, zoom) {
  trace(ctx, ends);
  Object.assign(ctx, { strokeStyle: colour, lineWidth: width * zoom, lineCap: "round" });
  ctx.setLineDash(dashes.map((length) => length * zoom));
  ctx.stroke();
}

function faintly(ctx, opacity, colour, paint) {
  ctx.save();
  Object.assign(ctx, { globalAlpha: opacity, fillStyle: colour, strokeStyle: colour });
  paint();
  ctx.restore();
}
