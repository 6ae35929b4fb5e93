// A graph that the server has drawn, with its legend and the student's own marks.

const A_FINGER = 26; // pixels
const LEAST_LEGIBLE = 0.62; // of the size at which it was drawn

/**
 * @typedef {object} PictureView
 * @property {string} svg
 * @property {[number, number][]} spots
 * @property {string} words
 * @property {[string, Attributes, string][]} legend
 * @property {string} remark
 */

/** @type {(tag: string, attributes: Attributes, ...children: Child[]) => SVGElement} */
const svg = (tag, attributes, ...children) => fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

class Picture {
  /** @param {PictureView} view */
  constructor(view) {
    this.spots = view.spots;
    const parsed = new DOMParser().parseFromString(view.svg, "image/svg+xml").documentElement;
    this.drawing = /** @type {SVGSVGElement} */ (/** @type {Element} */ (document.importNode(parsed, true)));
    fill(this.drawing, { role: "img", "aria-label": view.words }, []);
    this.vertices = this.drawing.querySelectorAll("rect[stroke]");
    this.marks = svg("g", { class: "marks" });
    this.drawing.insertBefore(this.marks, this.drawing.querySelector("rect ~ rect")); // over edges, under names
    this.zoom = button("Enlarge", () => this.enlarge(), { class: "zoom", hidden: "" });
    this.window = html("div", { class: "window" }, this.drawing);
    const legend = view.legend.map(([tag, look, meaning]) => html("span", {}, svg("svg", { width: 30, height: 18, "aria-hidden": true }, svg(tag, look)), meaning));
    this.element = html("figure", {}, this.window, html("figcaption", {}, legend, html("span", {}, view.remark), this.zoom));
    requestAnimationFrame(() => this.makeLegible());
  }

  get scale() {
    return this.drawing.getScreenCTM()?.a ?? 1;
  }

  // It first takes more of the screen. Only a graph that is still too small offers to be enlarged.
  makeLegible() {
    if (this.scale < LEAST_LEGIBLE + 0.1) this.element.classList.add("tall");
    this.zoom.hidden = this.scale >= LEAST_LEGIBLE;
  }

  enlarge() {
    const isLarge = this.element.classList.toggle("large");
    this.zoom.textContent = isLarge ? "Show all" : "Enlarge";
    this.window.tabIndex = isLarge ? 0 : -1; // so that keys can scroll it
    // The middle of a ring is empty, so it starts at a vertex.
    if (isLarge) this.vertices[0]?.scrollIntoView({ block: "center", inline: "center" });
  }

  /**
   * An item is a vertex or an edge, by the places of its one or two ends.
   * @param {number[]} ends
   */
  corners(ends) {
    return [...this.spots[ends[0]], ...this.spots[ends[ends.length - 1]]];
  }

  /**
   * The nearest item counts, so no target is too thin for a finger.
   * @param {number[][]} items
   * @param {(index: number) => void} tapped
   */
  onTap(items, tapped) {
    this.drawing.classList.add("tappable");
    this.drawing.addEventListener("click", ({ clientX, clientY }) => {
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.drawing.getScreenCTM()?.inverse());
      const distances = items.map((ends) => {
        if (!ends.length) return Infinity;
        const [x1, y1, x2, y2] = this.corners(ends);
        const [dx, dy] = [x2 - x1, y2 - y1];
        const along = Math.min(1, Math.max(0, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1)));
        return Math.hypot(x1 + along * dx - x, y1 + along * dy - y);
      });
      const least = Math.min(...distances);
      if (least < A_FINGER / this.scale + A_FINGER / 2) tapped(distances.indexOf(least));
    });
  }

  /** @param {number[][]} items */
  showPicks(items) {
    const lines = items.filter((ends) => ends.length === 2).map((ends) => this.corners(ends));
    this.marks.replaceChildren(...lines.map(([x1, y1, x2, y2]) => svg("line", { x1, y1, x2, y2 })));
    const members = items.filter((ends) => ends.length === 1).flat();
    this.vertices.forEach((vertex, place) => vertex.classList.toggle("member", members.includes(place)));
  }

  /** @type {(items: number[][], texts: string[]) => void} */
  showWeights(items, texts) {
    const labels = items.flatMap((ends, index) => {
      if (!ends.length) return [];
      const [x1, y1, x2, y2] = this.corners(ends);
      // Off the middle, where two diagonals would cross.
      return svg("text", { x: 0.56 * x1 + 0.44 * x2, y: 0.56 * y1 + 0.44 * y2 + 7 }, texts[index] || "0");
    });
    this.marks.replaceChildren(...labels);
  }
}
