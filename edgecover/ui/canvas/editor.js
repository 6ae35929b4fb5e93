// What taps, drags and keys mean: selecting, typing, and the edits they send.

function freshName(taken) {
  for (let number = 1; ; number++) {
    let name = "";
    for (let rest = number; rest; rest = Math.floor((rest - 1) / 26)) {
      name = String.fromCharCode(97 + ((rest - 1) % 26)) + name;
    }
    if (!taken.has(name)) return name;
  }
}

class Editor {
  selected = null; // [name] for a vertex, [u, v] for an edge
  newestEdge = null;
  drag = null;
  typingFor = null;

  constructor(board) {
    this.board = board;
    this.view = board.view;
    this.cursor = new CanvasCursor(this);
    this.box = board.root.querySelector("input");
    this.box.addEventListener("blur", () => this.stopTyping(true));
    outbox.addEventListener("gather", () => this.stopTyping(true), { signal: board.closing.signal });
    this.view.network.on("beforeDrawing", (ctx) => this.paintSelection(ctx));
    board.root.addEventListener("keydown", (event) => this.key(event));
    board.root.addEventListener("keyup", ({ key, target }) => {
      if (key !== "Tab" || target !== board.root) return;
      board.root.dataset.tabbedTo = true;
      board.showHint();
    });
    document.addEventListener("keydown", (event) => this.historyKey(event), { signal: board.closing.signal, capture: true });
  }

  // Undo and redo work from anywhere on the page, but text that is being typed keeps its own.
  historyKey(event) {
    const kind = { z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key?.toLowerCase()];
    const isTyping = isTypedIn(event.target) && (event.target.isDirty || event.target === this.box);
    if (!(event.ctrlKey || event.metaKey) || isTyping || !this.can(kind)) return;
    event.preventDefault();
    this.board.send(kind);
  }

  can(kind) {
    return kind in this.board.data.gestures;
  }

  select(selected) {
    this.selected = selected;
    this.newestEdge = null;
    this.board.redraw();
  }

  tap(point, reach) {
    const wasTyping = this.typingFor;
    this.cursor.at = null;
    delete this.board.root.dataset.tabbedTo;
    this.stopTyping(true);
    this.board.root.focus({ preventScroll: true });
    const dot = this.view.vertexAt(point, reach);
    if (dot) return this.tapVertex(dot.name);
    const weight = this.view.weightAt(point, reach);
    const line = weight ?? this.view.lineAt(point, reach + 5);
    if (line) return this.tapEdge([line.u, line.v], Boolean(weight));
    if (this.selected || wasTyping) return this.select(null);
    this.newestEdge = null;
    if (this.can("add_vertex")) {
      this.board.send("add_vertex", freshName(this.view.dots), [Math.round(point.x), Math.round(point.y)]);
    }
  }

  tapVertex(name) {
    if (this.can("pick_vertex")) return this.board.send("pick_vertex", name);
    if (!this.can("add_edge")) return;
    if (this.selected?.length !== 1) return this.select([name]);
    if (this.selected[0] === name) return this.startTyping();
    this.join(this.selected[0], name);
  }

  tapEdge(ends, onWeight) {
    if (this.can("pick_edge")) return this.board.send("pick_edge", ...ends);
    if (!this.can("set_weight")) return;
    this.select(ends);
    if (onWeight || !this.can("delete_edge")) this.startTyping();
  }

  join(u, v) {
    this.selected = null;
    this.newestEdge = [u, v];
    this.board.send("add_edge", u, v);
  }

  // Over another vertex, the dragged one goes home and an edge is offered.
  dragTo({ name, spot, onto }) {
    this.stopTyping(true);
    this.drag = { name, spot, onto: this.can("add_edge") ? onto : undefined };
    this.board.redraw();
  }

  drop(finished) {
    const { name, spot, onto } = this.drag ?? {};
    this.drag = null;
    this.board.root.focus({ preventScroll: true });
    if (!finished || name === undefined) this.board.redraw();
    else if (onto !== undefined) this.join(name, onto);
    else this.board.send("move_vertex", name, spot);
  }

  // The scene with the gesture in hand applied to it. A selection that is gone is dropped.
  foresee(scene) {
    const { name, spot, onto } = this.drag ?? {};
    if (onto !== undefined) FORESEEN.add_edge(scene, name, onto);
    else if (spot) FORESEEN.move_vertex(scene, name, spot);
    const [u, v] = this.selected ?? [];
    const exists = v === undefined ? named(scene, u) : scene.lines.some((line) => joins(line, u, v));
    if (!exists || !this.can(v === undefined ? "add_edge" : "set_weight")) this.selected = null;
    return scene;
  }

  remove() {
    const doomed = this.selected;
    const kind = doomed?.length === 1 ? "delete_vertex" : "delete_edge";
    if (!doomed || !this.can(kind)) return;
    this.stopTyping(false);
    this.board.send(kind, ...doomed);
  }

  startTyping(firstKey) {
    if (!this.selected) return;
    const [u, v] = (this.typingFor = this.selected);
    const [a, b] = [u, v ?? u].map((name) => this.view.dots.get(name));
    const line = v === undefined ? null : this.view.lines.get(edgeId(u, v));
    const middle = (line && this.view.weights.get(edgeId(u, v))) ?? { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    const { x, y } = this.view.network.canvasToDOM(middle);
    const { clientWidth, clientHeight } = this.view.surface;
    this.box.style.left = `${Math.min(Math.max(x, 60), clientWidth - 60)}px`;
    this.box.style.top = `${Math.min(Math.max(y, 60), clientHeight - 24)}px`;
    this.before = line ? (line.weight ?? line.label) : u;
    this.box.value = firstKey ?? this.before;
    this.box.ariaLabel = line ? `Weight of ${u} to ${v}` : `Name of ${u}`;
    this.box.hidden = false;
    this.box.focus({ preventScroll: true });
    if (!firstKey) this.box.select();
  }

  stopTyping(keep) {
    const target = this.typingFor;
    if (!target) return;
    this.typingFor = null;
    this.box.hidden = true;
    this.select(null);
    const text = this.box.value.trim();
    const gesture = target.length === 1 ? "rename_vertex" : "set_weight";
    if (keep && text !== this.before && this.can(gesture)) this.board.send(gesture, ...target, text);
  }

  key(event) {
    const { key } = event;
    if (event.target === this.box) {
      event.stopPropagation();
      if (event.isComposing || (key !== "Enter" && key !== "Escape")) return;
      this.stopTyping(key === "Enter");
      this.board.root.focus({ preventScroll: true });
    } else if (event.ctrlKey || event.metaKey || event.target.closest(".ec-panel")) return;
    else if (event.target === this.board.root && this.cursor.key(event)) event.stopPropagation();
    else if (key === "Delete" || key === "Backspace") this.remove();
    else if (key === "Escape") this.select(null);
    else if ((key === "Enter" || key === "F2") && event.target === this.board.root) this.startTyping();
    else if (/^[\d.,]$/.test(key) && (this.selected ?? this.newestEdge)?.length === 2) {
      this.select(this.selected ?? this.newestEdge);
      this.startTyping(key);
    } else return;
    event.preventDefault();
  }

  hint() {
    if (this.hasKeyboard) return this.cursor.hint;
    const advice = this.advice();
    return matchMedia("(pointer: coarse)").matches ? advice.replaceAll("Click", "Tap").replace("Drag one onto", "Tap one and then").replace(", or point,", ", or tap,") : advice;
  }

  get hasKeyboard() {
    return this.board.root.matches(":focus") && Boolean(this.cursor.at || this.board.root.dataset.tabbedTo);
  }

  advice() {
    if (this.selected?.length === 1) return "Click another vertex to join them, or this one to rename it.";
    if (this.selected && this.can("delete_edge")) return "Type its weight, or press Delete.";
    const { hint } = this.board.data;
    if (this.view.detail.text) return hint;
    // How to draw can wait, but the hint may say that this is only a part of the graph.
    return `${this.can("add_vertex") ? "" : hint} Zoom in, or point, to read more.`;
  }

  paintSelection(ctx) {
    this.paintHalo(ctx, this.selected, "edge whole", 0.3);
    if (this.hasKeyboard) this.paintHalo(ctx, this.cursor.at, "vertex plain", 0.5);
  }

  paintHalo(ctx, ends, look, opacity) {
    const [a, b] = (ends ?? []).map((name) => this.view.dots.get(name));
    if (!a) return;
    const { detail } = this.view;
    const { colour } = this.view.look(look);
    faintly(ctx, opacity, colour, () => {
      if (b) return paintEdge(ctx, [a, b], { colour, width: 22, dashes: [] }, detail.edge);
      const box = vertexBox(a, detail);
      outline(ctx, box, box.h, 10 * detail.edge);
      ctx.fill();
    });
  }
}
