// The keyboard's place on the canvas: a vertex, or one of its edges. Keys do there what a click would.

const CURSOR_HINT = "← → go to a vertex, ↑ ↓ to its edges.";
const NUDGE = 20;
/** @type {Record<string, [number, number]>} */
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

class CanvasCursor {
  /** [vertex], or [vertex, the other end of an edge]. @type {string[] | null} */
  at = null;
  /** Of the vertex among all, so that the cursor outlasts a change of name. */
  place = 0;

  /** @param {CanvasEditor} editor */
  constructor(editor) {
    this.editor = editor;
  }

  get hint() {
    const { editor } = this;
    if (editor.can("pick_vertex") || editor.can("pick_edge")) return `${CURSOR_HINT} Space picks.`;
    if (editor.can("add_edge")) return `${CURSOR_HINT} Enter edits, Space joins two, Shift+arrow moves.`;
    return editor.can("set_weight") ? `${CURSOR_HINT} Enter edits a weight.` : CURSOR_HINT;
  }

  /** @param {string} name */
  edgesOf(name) {
    return [...this.editor.view.lines.values()].filter(({ u, v }) => u === name || v === name);
  }

  /** @param {string} name */
  neighbours(name) {
    return this.edgesOf(name).map(({ u, v }) => (u === name ? v : u));
  }

  /** After a change of the scene. */
  settle() {
    if (!this.at) return;
    const names = [...this.editor.view.dots.keys()];
    const name = names.includes(this.at[0]) ? this.at[0] : names[Math.min(this.place, names.length - 1)];
    if (name === undefined) this.at = null;
    else this.at = this.neighbours(name).includes(this.at[1]) ? [name, this.at[1]] : [name];
  }

  /** @param {KeyboardEvent} event @returns {boolean} whether the key was ours */
  key({ key, shiftKey, altKey }) {
    const { editor, at } = this;
    if (altKey || !editor.view.dots.size) return false;
    if (key in DIRECTIONS) {
      if (shiftKey) return this.nudge(DIRECTIONS[key]);
      if (document.querySelector(`[data-hotkey="${key}"]`)) return false;
      this.step(DIRECTIONS[key]);
    } else if (!at) return false;
    else if (key === " ") this.press(at);
    else if (key === "Enter" || key === "F2") this.edit(at, key);
    else if (key === "Delete" || key === "Backspace") {
      editor.select(at);
      editor.remove();
    } else return false;
    return true;
  }

  /** @param {[number, number]} direction */
  step([across, down]) {
    const { view, board } = this.editor;
    const names = [...view.dots.keys()];
    const [name, other] = this.at ?? [];
    if (name === undefined || across) {
      this.place = name === undefined ? 0 : (names.indexOf(name) + across + names.length) % names.length;
      this.at = [names[this.place]];
    } else {
      const stops = [[name], ...this.neighbours(name).map((end) => [name, end])];
      this.at = stops.at((stops.findIndex((stop) => stop[1] === other) + down) % stops.length) ?? null;
    }
    const ends = this.at ?? [];
    if (ends.some((end) => !view.isVisible(view.dots.get(end) ?? { x: 0, y: 0 }))) board.fit(ends);
    board.redraw();
    this.say();
  }

  /** @param {[number, number]} direction */
  nudge([across, down]) {
    const dot = this.at && this.editor.view.dots.get(this.at[0]);
    if (!dot || !this.editor.can("move_vertex")) return false;
    this.editor.board.send("move_vertex", dot.name, [Math.round(dot.x + NUDGE * across), Math.round(dot.y + NUDGE * down)]);
    return true;
  }

  /** @param {string[]} at */
  press(at) {
    if (at.length === 1) this.editor.tapVertex(at[0]);
    else this.editor.tapEdge(at, false);
    this.say();
  }

  /** @param {string[]} at @param {string} key */
  edit(at, key) {
    if (key === "Enter" && this.editor.can(at.length === 1 ? "pick_vertex" : "pick_edge")) return this.press(at);
    if (!this.editor.can(at.length === 1 ? "rename_vertex" : "set_weight")) return;
    this.editor.select(at);
    this.editor.startTyping();
  }

  say() {
    const { view, board, selected } = this.editor;
    const [name, other] = this.at ?? [];
    const meanings = new Map(board.data.legend);
    const dot = view.dots.get(name);
    if (!dot) return;
    const line = this.edgesOf(name)[this.neighbours(name).indexOf(other)];
    const isSelected = String(selected) === String(this.at);
    const parts = line ? [`Edge ${name} to ${other}`, line.label, meanings.get(line.stroke)] : [`Vertex ${name}`, dot.note, meanings.get(dot.mark)];
    announce([...parts, isSelected && "selected"].filter(Boolean).join(", "));
  }
}
