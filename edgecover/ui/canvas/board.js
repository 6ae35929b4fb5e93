// The canvas in the app: the view, and its toolbar.

const WORDS_AFTER = 120; // ms; the picture and its numbers reach the screen first

class Board {
  closing = new AbortController();
  aim = [];

  constructor(root, styles) {
    this.root = root;
    this.view = new SceneView(root.querySelector(".ec-surface"), styles);
    this.editor = new Editor(this);
    const { view, editor } = this;
    view.surface.firstChild.removeAttribute("tabindex"); // vis-network's own, which no key uses
    for (const type of ["focus", "blur"]) root.addEventListener(type, () => this.data && this.focusMoved());
    watchGestures(view, {
      onTap: (point, reach) => editor.tap(point, reach),
      onDrag: (drag) => editor.dragTo(drag),
      onDrop: (finished) => editor.drop(finished),
      canDrag: () => editor.can("move_vertex"),
      isHeld: (name) => editor.selected?.length === 1 && editor.selected[0] === name,
      onCamera: () => this.cameraMoved(),
      signal: this.closing.signal,
    });
    const local = {
      edit: () => editor.startTyping(),
      remove: () => editor.remove(),
      smaller: () => this.zoom(1 / 1.4),
      larger: () => this.zoom(1.4),
      fit: () => this.fit([]),
    };
    for (const button of root.querySelectorAll(".ec-tools > button")) {
      const { action } = button.dataset;
      button.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the selection
      button.addEventListener("click", () => {
        if (button.ariaDisabled) return;
        if (action !== "remove" && action !== "edit") editor.stopTyping(true);
        if (local[action]) local[action]();
        else this.send(action);
      });
    }
    for (const moved of ["dragEnd", "zoom"]) view.network.on(moved, () => this.cameraMoved());
    // The theme can change without a rerun. The style sheet makes that fire this event.
    root.addEventListener("transitionend", () => this.redraw());
    this.sizes = new ResizeObserver(() => this.resized());
    this.sizes.observe(view.surface);
  }

  update(data) {
    const newFrame = data.frame !== this.data?.frame;
    const newFocus = String(data.focus) !== String(this.data?.focus ?? "");
    const newLegend = String(data.legend) !== String(this.data?.legend);
    const shown = this.view.dots;
    this.data = data;
    this.scene = unpackScene(data);
    showPanel(this.root.querySelector(".ec-all-edges"), data.switch);
    const tidy = this.root.querySelector(".ec-tidy");
    if (tidy.html !== data.tidy) showPanel(tidy, data.tidy);
    clearTimeout(this.wordsTimer);
    this.wordsTimer = setTimeout(() => this.showWords(), WORDS_AFTER);
    this.waiting = outbox.pending.filter((action) => action.number > data.seen);
    this.redraw();
    const strayed = this.scene.dots.some((dot) => !shown.has(dot.name) && !this.view.isVisible(dot));
    if (newFocus && data.focus.length) this.bringIntoView(data.focus);
    else if (newFrame || strayed || (newFocus && this.fitted)) this.fit([]);
    else if (newLegend) this.keepClearOfLegend();
  }

  showWords() {
    if (!this.root.isConnected) return;
    showPanel(this.root.previousElementSibling, this.data.words);
    this.root.querySelector("#ec-keys").textContent = this.editor.cursor.hint;
  }

  // What can be read already stays where it is.
  bringIntoView(names) {
    const { view } = this;
    const isLegible = view.detail.roomy || (view.detail.text && view.dots.size <= FEW_DOTS / 2);
    if (!(isLegible && names.every((name) => view.isVisible(view.dots.get(name))))) this.fit(names);
    if (!isTypedIn(document.activeElement)) this.root.scrollIntoView({ block: "nearest", behavior: "smooth" });
  }

  focusMoved() {
    this.showHint();
    if (this.editor.cursor.at) this.view.network.redraw();
  }

  // The page decides which action a gesture stands for.
  send(gesture, ...args) {
    this.fitted = false;
    const [kind, ...first] = JSON.parse(this.data.gestures[gesture]);
    outbox.add(kind, [...first, ...args], [gesture, ...args]);
    this.waiting = outbox.pending.filter((action) => action.number > this.data.seen);
    this.redraw();
  }

  redraw() {
    const { root, view, editor, data } = this;
    const theme = getComputedStyle(root);
    view.paper = theme.getPropertyValue("--st-background-color");
    const [red, green, blue] = theme.color.match(/[\d.]+/g) ?? [0, 0, 0];
    view.dark = Number(red) + Number(green) + Number(blue) > 384;
    root.style.setProperty("--paper", view.look("paper").colour);
    showLegend(root.querySelector(".ec-legend"), data.legend, view); // first, so that texts keep off it
    view.show(editor.foresee(foresee(this.scene, this.waiting)));
    editor.cursor.settle();
    this.showHint();
    root.dataset.pending = this.waiting.length;
    root.toggleAttribute("data-selected", Boolean(editor.selected));
    const waiting = this.waiting.length > 0;
    const usable = { undo: data.can_undo || waiting, redo: data.can_redo || waiting };
    for (const button of root.querySelectorAll(".ec-tools > button")) {
      const { action, needs } = button.dataset;
      button.hidden = Boolean(needs) && !editor.can(needs);
      button.ariaDisabled = action in usable && !usable[action] ? "true" : null;
    }
  }

  // On these vertices, or with none on all. A new size of the canvas keeps the choice.
  fit(names = this.aim) {
    this.aim = names.filter((name) => this.view.dots.has(name));
    const foot = this.root.querySelector(".ec-foot");
    const height = foot.offsetHeight;
    this.view.fit(height + 6, this.aim);
    this.fitted = true;
    this.redraw();
    this.footHeight = height;
    if (foot.offsetHeight > height) this.fit(); // the hint has grown by a line
  }

  // A legend that has grown must not cover a vertex that was in sight.
  keepClearOfLegend() {
    const { offsetHeight, offsetTop } = this.root.querySelector(".ec-foot");
    const [before, { view }] = [this.footHeight, this];
    this.footHeight = offsetHeight;
    if (!(offsetHeight > before)) return;
    const bottoms = [...view.boxes.values()].map(({ x, y, h }) => view.network.canvasToDOM({ x, y: y + h }).y);
    if (bottoms.some((y) => y > offsetTop && y <= offsetTop + offsetHeight - before)) this.fit();
  }

  zoom(factor) {
    this.view.zoom(factor);
    this.cameraMoved();
  }

  cameraMoved() {
    this.fitted = false;
    this.showHint();
  }

  showHint() {
    const [line, hint] = [this.root.querySelector(".ec-hint"), this.editor.hint()];
    if (line.textContent !== hint) line.textContent = hint;
  }

  resized() {
    if (!this.root.isConnected) {
      this.sizes.disconnect();
      this.closing.abort();
      this.view.network.destroy();
    } else if (this.view.surface.clientWidth) {
      this.view.resize();
      if (this.fitted) this.fit();
    }
  }
}

ROLES.canvas = ({ parentElement, data }) => {
  if (!parentElement.querySelector(".ec-board")) parentElement.insertAdjacentHTML("beforeend", edgecover.board);
  const root = parentElement.querySelector(".ec-board");
  if (!root.isConnected) return;
  root.board ??= new Board(root, edgecover.styles);
  root.board.update(data);
};
