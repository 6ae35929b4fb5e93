// The lesson's strip: its keys, and how much of the screen it leaves to the step.

/** @type {Record<string, string>} */
const TURNS = { PageDown: "next", PageUp: "back", ArrowRight: "next", ArrowLeft: "back" };
const USES_ARROWS = "input, textarea, select, [role=radio]";

/** @param {KeyboardEvent} event */
function turnByKey(event) {
  const control = document.querySelector(`[data-turns="${TURNS[event.key]}"]`);
  if (!(control instanceof HTMLElement) || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat) control.click(); // a clicker's button that is held down turns once
}

// A clicker's keys go first, whatever has the focus. The arrows go last.
addEventListener("keydown", (event) => event.key?.startsWith("Page") && turnByKey(event), true);
addEventListener("keydown", (event) => {
  const isTaken = event.defaultPrevented || (event.target instanceof Element && event.target.matches(USES_ARROWS));
  if (event.key?.startsWith("Arrow") && !isTaken) turnByKey(event);
});

/** @param {Element} strip */
function measureStrip(strip) {
  if (strip.isConnected) document.documentElement.style.setProperty("--strip", `${strip.clientHeight}px`);
}

const stripSizes = new ResizeObserver((entries) => entries.forEach(({ target }) => measureStrip(target)));
let stepOnScreen = "";

/** @param {{parentElement: Element, data: {html: string, step: string}}} component */
ROLES.strip = (component) => {
  ROLES.panel(component);
  const strip = component.parentElement.querySelector(".ec-panel");
  if (!strip) return;
  measureStrip(strip); // at once, so that the picture below is drawn at its size
  stripSizes.observe(strip);
  if (component.data.step !== stepOnScreen) document.querySelector("[data-testid=stMain]")?.scrollTo(0, 0);
  stepOnScreen = component.data.step;
};
