// `<ec-tables>` draws the data of `tables.py`: as large as fits, and with as much lettering as can be read.

const TABLE_STRETCH = 1.5; // how far a graph may be pulled out of shape to fill its card
const TABLE_LETTER = 0.56; // the width of a letter, in heights
const TABLE_FONTS = [44, 38, 32, 28, 24, 21, 18, 16, 14, 13, 12, 11];

// Style sheets reach into the element's shadow by `part`.
function tablePart(name, part, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries({ part, ...attributes })) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

function extentOf(spots) {
  return [0, 1].map((axis) => {
    const values = spots.map((spot) => spot[axis]);
    return { low: Math.min(...values), span: Math.max(...values) - Math.min(...values) };
  });
}

// The grid in which the graph comes out largest.
function tableGrid(count, width, height, spots) {
  const [across, down] = extentOf(spots).map(({ span }) => span);
  const margin = Math.max(across, down, 1) / Math.sqrt(spots.length);
  let best = { scale: -1 };
  for (let columns = 1; columns <= count; columns++) {
    const cell = [width / columns, height / Math.ceil(count / columns)];
    const [wide, high] = [cell[0] / (across + margin), cell[1] / (down + margin)];
    const scale = Math.min(wide, high) * Math.min(Math.max(wide / high, high / wide), TABLE_STRETCH) ** 0.4;
    if (scale > best.scale) best = { scale, columns, cell };
  }
  return best;
}

// The spots, centred in a box and far enough from its sides for seats of this size.
function spotsWithin(box, seat, spots) {
  const extent = extentOf(spots);
  const scales = extent.map(({ span }, axis) => Math.max(0, box.size[axis] - seat[axis]) / (span || 1e-9));
  const most = TABLE_STRETCH * Math.min(...scales);
  return spots.map((spot) =>
    extent.map(({ low, span }, axis) => box.start[axis] + box.size[axis] / 2 + (spot[axis] - low - span / 2) * Math.min(scales[axis], most)),
  );
}

// Long names lose their middle, since they often differ only at the end.
function seatName(name, most) {
  const letters = [...name];
  if (letters.length <= most) return name;
  const tail = Math.floor((most - 1) / 2);
  return [...letters.slice(0, most - 1 - tail), "…", ...letters.slice(letters.length - tail)].join("");
}

function letteredSeats(plan, box, font, longest) {
  const names = longest ? plan.names.map((name) => seatName(name, longest)) : null;
  const height = font * (names ? 2.5 : 1.6);
  const widths = plan.names.map((_, player) => {
    const letters = Math.max(plan.letters, names ? 0.9 * [...names[player]].length : 0);
    return Math.max(height, font * (TABLE_LETTER * letters + 0.8));
  });
  const widest = Math.max(...widths);
  if (widest > box.size[0] || height > box.size[1]) return null;
  const spots = spotsWithin(box, [widest, height + font / 2], plan.spots);
  const roads = new Set(plan.roads.flatMap(([u, v]) => [`${u} ${v}`, `${v} ${u}`]));
  const collide = (u, v) => {
    const gap = font * (!roads.has(`${u} ${v}`) ? 0.2 : font >= 21 ? 2.4 : 0.7); // a deal must show between its ends
    return Math.abs(spots[u][0] - spots[v][0]) < (widths[u] + widths[v]) / 2 + gap && Math.abs(spots[u][1] - spots[v][1]) < height + gap;
  };
  if (spots.some((_, u) => spots.some((_, v) => v < u && collide(u, v)))) return null;
  return { spots, names, widths, height, font, stroke: font * 0.42 };
}

function bareSeats(plan, box) {
  const rough = spotsWithin(box, [0, 0], plan.spots);
  const nearest = rough.map(([x, y], u) => Math.min(...rough.map(([x2, y2], v) => (u === v ? Infinity : Math.hypot(x - x2, y - y2)))));
  const usual = nearest.sort((a, b) => a - b)[Math.floor(nearest.length / 3)];
  const height = Math.max(3, Math.min(0.42 * usual, 0.3 * Math.min(...box.size), 28));
  const spots = spotsWithin(box, [height, height], plan.spots);
  return { spots, widths: spots.map(() => height), height, font: 0, stroke: Math.max(2, 0.45 * height) };
}

// Whole names if they can be large, then shortened ones, then only what each pays, and else no letters.
function seatsWithin(plan, box, hasPayments) {
  const wishes = hasPayments ? [[24, 18], [12, 14], [7, 11], [0, 11]] : [];
  for (const [longest, smallest] of wishes) {
    for (const font of TABLE_FONTS.filter((size) => size >= smallest)) {
      const seats = letteredSeats(plan, box, font, longest);
      if (seats) return seats;
    }
  }
  return bareSeats(plan, box);
}

function tableLayout(plan, count, width, height, hasPayments) {
  const { columns, cell } = tableGrid(count, width, height, plan.spots);
  const gap = Math.min(10, 0.07 * Math.min(...cell));
  const card = cell.map((length) => length - gap);
  const side = Math.min(...card);
  const [inset, heading] = [Math.min(14, 0.12 * side), Math.max(11, Math.min(26, 0.11 * side))];
  const isHeaded = side > 75;
  const top = isHeaded ? 1.35 * heading : inset;
  const box = { start: [inset, top], size: [card[0] - 2 * inset, card[1] - top - inset] };
  return { columns, cell, gap, card, side, heading, isHeaded, ...seatsWithin(plan, box, hasPayments) };
}

function drawSeat(layout, player, { name, pays, isPerson, isPaired }) {
  const { height, font, names } = layout;
  const [[x, y], width] = [layout.spots[player], layout.widths[player]];
  const look = `${isPerson ? "student" : "computer"} ${isPaired ? "paired" : "alone"}`;
  const outline = { "stroke-width": Math.max(1, Math.min(3, height / 14)) };
  const shape = { x: x - width / 2, y: y - height / 2, width, height, rx: isPerson ? height / 2 : 0, ...outline };
  const parts = [tablePart("rect", `seat ${look}`, shape, tablePart("title", "", {}, name))];
  const aerial = Math.min(height / 4, 0.45 * (font || height));
  if (!isPerson && height > 9) parts.push(tablePart("path", `seat ${look}`, { d: `M${x} ${shape.y}v${-aerial}m${-aerial / 2} 0h${aerial}`, ...outline }));
  if (names) parts.push(tablePart("text", `letters ${look}`, { x, y: y - 0.55 * font, "font-size": 0.9 * font }, names[player]));
  if (font) parts.push(tablePart("text", `letters pays ${look}`, { x, y: y + (names ? 0.5 * font : 0), "font-size": font }, pays));
  return parts;
}

function drawPrices(plan, { spots, font }) {
  if (font < 21 || plan.roads.length > 20) return [];
  const taken = [];
  const isFree = ([x, y]) => taken.every(([x2, y2]) => Math.abs(x - x2) > 2 * font || Math.abs(y - y2) > font);
  return plan.roads.map(([u, v, price]) => {
    const stops = [0.5, 0.35, 0.65].map((part) => spots[u].map((start, axis) => start + part * (spots[v][axis] - start)));
    const [x, y] = stops.find(isFree) ?? stops[0];
    taken.push([x, y]);
    return tablePart("text", "letters price", { x, y, "font-size": 0.75 * font, "stroke-width": 0.3 * font }, price);
  });
}

function drawCard(layout, title, [look, sign]) {
  const { card, side, heading, isHeaded } = layout;
  const frame = { width: card[0], height: card[1], rx: Math.min(12, side / 8), "stroke-width": Math.min(4, layout.gap * 0.7) };
  const size = isHeaded ? 1.3 * heading : Math.max(9, 0.3 * side);
  return [
    tablePart("rect", `card ${look}`, frame),
    tablePart("text", "heading", { x: 0.5 * heading, y: 0.8 * heading, "font-size": heading }, isHeaded ? title : ""),
    tablePart("text", `letters sign-${look}`, { x: card[0] - 0.65 * size, y: 0.65 * size, "font-size": size }, sign),
  ];
}

function drawTable(plan, layout, title, [state, deals, people, paid], before) {
  const line = ([u, v]) => `M${layout.spots[u]}L${layout.spots[v]}`;
  const paired = new Set(deals.flat());
  // A new deal flashes. Among hundreds of tables that would keep the browser painting.
  const earlier = new Set((before && layout.font ? before[1] : deals).map(String));
  const thin = Math.max(0.6, layout.stroke / 5 / Math.max(1, plan.roads.length / plan.names.length / 3));
  return [
    ...drawCard(layout, title, plan.looks[state]),
    tablePart("path", "road", { d: plan.roads.map(line).join(""), "stroke-width": thin }),
    ...deals.map((deal) => tablePart("path", earlier.has(`${deal}`) ? "deal" : "deal new", { d: line(deal), "stroke-width": layout.stroke })),
    ...drawPrices(plan, layout),
    ...plan.names.flatMap((name, player) =>
      drawSeat(layout, player, { name, pays: paid[player], isPerson: people.includes(player), isPaired: paired.has(player) }),
    ),
  ];
}

class TablesElement extends HTMLElement {
  static observedAttributes = ["data-plan", "data-tables", "data-first", "data-own"];
  #sheet = tablePart("svg", "sheet", {});
  #watcher = new ResizeObserver(() => this.#draw());
  #shown = {};

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).append(this.#sheet);
  }

  connectedCallback() {
    this.#watcher.observe(this);
  }

  disconnectedCallback() {
    this.#watcher.disconnect();
  }

  attributeChangedCallback() {
    queueMicrotask(() => this.#draw()); // once all of them have changed
  }

  #draw() {
    const { clientWidth: width, clientHeight: height, dataset } = this;
    const tables = JSON.parse(dataset.tables);
    if (!width || !height || !tables.length) return;
    const key = [width, height, tables.length, dataset.first, dataset.own, dataset.plan].join();
    if (key !== this.#shown.key) this.#arrange(key, tables, width, height);
    const { plan, layout, tables: before } = this.#shown;
    tables.forEach((table, place) => {
      if (JSON.stringify(table) === JSON.stringify(before[place])) return;
      const number = Number(dataset.first) + place;
      const title = `${number}` === dataset.own ? "Your table" : `${layout.side > 130 ? "Table " : ""}${number}`;
      this.#sheet.children[place].replaceChildren(...drawTable(plan, layout, title, table, before[place]));
    });
    this.#shown.tables = tables;
  }

  #arrange(key, tables, width, height) {
    const plan = JSON.parse(this.dataset.plan);
    const layout = tableLayout(plan, tables.length, width, height, tables[0][3].length > 0);
    const { columns, cell, gap } = layout;
    const corners = tables.map((_, place) => [(place % columns) * cell[0] + gap / 2, Math.floor(place / columns) * cell[1] + gap / 2]);
    this.#sheet.replaceChildren(...corners.map((corner) => tablePart("g", "table", { transform: `translate(${corner})` })));
    this.#shown = { key, plan, layout, tables: [] };
  }
}

if (!customElements.get("ec-tables")) customElements.define("ec-tables", TablesElement);
