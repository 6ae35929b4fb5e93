// A graph that the server has drawn, with the student's own marks on it.

const A_FINGER = 26; // pixels
const TOO_SMALL = 0.55; // of the size at which it was drawn

class Picture {
  constructor(markup, spots = [], description = "The graph, marked as the verdict says") {
    this.spots = spots;
    this.drawing = document.importNode(new DOMParser().parseFromString(markup, "image/svg+xml").documentElement, true);
    this.drawing.setAttribute("role", "img");
    this.drawing.setAttribute("aria-label", description);
    this.marks = svg("g", { class: "marks" });
    this.drawing.insertBefore(this.marks, this.drawing.querySelector("rect ~ rect")); // over edges, under names
    this.zoom = button("Enlarge", () => this.enlarge(), { class: "zoom", hidden: "" });
    this.window = html("div", { class: "window" }, this.drawing);
    this.element = html("figure", {}, this.window, this.zoom);
    requestAnimationFrame(() => (this.zoom.hidden = !(this.scale < TOO_SMALL)));
  }

  get scale() {
    return this.drawing.getScreenCTM()?.a;
  }

  enlarge() {
    const isLarge = this.element.classList.toggle("large");
    this.zoom.textContent = isLarge ? "Show all" : "Enlarge";
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = this.window;
    this.window.scrollTo((scrollWidth - clientWidth) / 2, (scrollHeight - clientHeight) / 2);
  }

  // An item is a vertex or an edge, by its one or two ends.
  corners({ ends }) {
    return [ends[0], ends[ends.length - 1]].map((end) => this.spots[end]);
  }

  // The nearest item counts, so no target is too thin for a finger.
  onTap(items, tapped) {
    this.drawing.classList.add("tappable");
    this.drawing.addEventListener("click", ({ clientX, clientY }) => {
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.drawing.getScreenCTM().inverse());
      const distances = items.map((item) => {
        const [[x1, y1], [x2, y2]] = this.corners(item);
        const [dx, dy] = [x2 - x1, y2 - y1];
        const along = Math.min(1, Math.max(0, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1)));
        return Math.hypot(x1 + along * dx - x, y1 + along * dy - y);
      });
      const least = Math.min(...distances);
      if (least < A_FINGER / this.scale + A_FINGER / 2) tapped(distances.indexOf(least));
    });
  }

  showPicks(items) {
    const lines = items.filter(({ ends }) => ends.length > 1).map((item) => this.corners(item));
    this.marks.replaceChildren(...lines.map(([[x1, y1], [x2, y2]]) => svg("line", { x1, y1, x2, y2 })));
    const members = items.filter(({ ends }) => ends.length === 1).map(({ ends }) => ends[0]);
    this.drawing.querySelectorAll("rect[stroke]").forEach((vertex, place) => vertex.classList.toggle("member", members.includes(place)));
  }

  showWeights(items, texts) {
    const labels = items.map((item, index) => {
      const [[x1, y1], [x2, y2]] = this.corners(item);
      // Off the middle, where two diagonals would cross.
      return fill(svg("text"), { x: 0.56 * x1 + 0.44 * x2, y: 0.56 * y1 + 0.44 * y2 + 7 }, [texts[index] || "0"]);
    });
    this.marks.replaceChildren(...labels);
  }
}
