// Screens on which a student only looks: a slide, and a room in which nothing has begun.

/** @type {(markup: string, description: string) => HTMLElement} */
function chartFigure(markup, description) {
  const drawing = document.importNode(new DOMParser().parseFromString(markup, "image/svg+xml").documentElement, true);
  drawing.setAttribute("aria-hidden", "true");
  for (const control of drawing.querySelectorAll("[tabindex]")) control.removeAttribute("tabindex"); // the projector's
  const frame = html("div", { class: "window", role: "img", "aria-label": description, tabindex: 0 }, drawing);
  const zoom = button("Enlarge", () => say(zoom, figure.classList.toggle("large") ? "Show all" : "Enlarge"));
  const figure = html("figure", { class: "chart" }, frame, zoom);
  return figure;
}

/**
 * The server made the markup, and the page's policy would run no script in it.
 * @param {{ html: string, svg: string, words: string, graph: Omit<PictureView, "svg" | "words"> | null }} task
 * @param {{ code: string }} line
 */
function slideScreen(task, line) {
  const text = new DOMParser().parseFromString(task.html, "text/html").body;
  for (const link of text.querySelectorAll("a")) link.target = "_blank"; // the student stays in the room
  const { svg: markup, words: description, graph } = task;
  const picture = graph ? new Picture({ ...graph, svg: markup, words: description }).element : markup && chartFigure(markup, description);
  const element = html("div", { class: "slide" }, html("div", { class: "text" }, [...text.childNodes]), picture);
  return { element, update() {}, corner: line.code };
}

/**
 * @param {unknown} _task
 * @param {{ code: string }} line
 */
function emptyRoomScreen(_task, line) {
  const element = html("div", {}, words("Keep this page open. What your lecturer shows or asks will appear here.", "good"));
  return { element, update() {}, corner: line.code };
}
