// What every page gets for keyboards and screen readers: focus that follows menus and is never
// dropped, arrow keys in a choice, and new results read out.

const SHEETS = ".ec-sheet, .st-key-sheet, .ec-actions[data-open]";
const CONTROLS = "button:not([tabindex='-1']), input:not([type=hidden]), select, textarea, a[href]";
const ANNOUNCED = "[data-announce], .ec-numbers > div, .ec-title, .ec-lead, .ec-good, .ec-warn, .ec-bad";
const ANNOUNCE_AFTER = 350; // Streamlit draws its own elements a little after ours
/** @type {Record<string, number>} */
const ARROW_STEPS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

const liveRegion = Object.assign(document.createElement("div"), { className: "ec-unseen ec-live", ariaLive: "polite" });

/** Has a screen reader say this. @param {string} text */
function announce(text) {
  liveRegion.replaceChildren(Object.assign(document.createElement("p"), { textContent: text }));
}

/** @param {ParentNode} root @param {string} selector @returns {HTMLElement[]} */
function visibleIn(root, selector) {
  return [...root.querySelectorAll(selector)].filter((found) => found instanceof HTMLElement).filter((found) => found.getClientRects().length);
}

/** @param {Element} element */
function spokenText(element) {
  const copy = /** @type {Element} */ (element.cloneNode(true));
  for (const twin of copy.querySelectorAll("[aria-hidden=true], annotation, button")) twin.remove();
  for (const part of copy.querySelectorAll("dt, math, p")) part.append(" ");
  for (const fraction of copy.querySelectorAll("mfrac")) fraction.firstElementChild?.append(" over ");
  return (copy.textContent ?? "").replace(/\s+/g, " ").trim();
}

function watchResults() {
  /** @type {Set<string> | undefined} */
  let said;
  let timer = 0;
  const sayNews = () => {
    const shown = [...document.querySelectorAll(ANNOUNCED)].filter((element) => !element.closest(`${SHEETS}, [role=alert], [role=status]`));
    const texts = shown.map(spokenText).filter(Boolean);
    const news = texts.filter((text) => said && !said.has(text));
    said = new Set(texts);
    if (news.length) announce(news.map((text) => text.replace(/[^.?!]$/, "$&.")).join(" "));
  };
  outbox.addEventListener("confirm", () => {
    clearTimeout(timer);
    if (outbox.isSettled) timer = setTimeout(sayNews, ANNOUNCE_AFTER);
  });
}

class FocusKeeper {
  /** The control that has or last had the focus. @type {{control: HTMLElement, panel: Element | null, place: number} | null} */
  last = null;
  /** What opened the menus that are open, the innermost last. @type {HTMLElement[]} */
  openers = [];
  openSheet = "";

  /** @param {EventTarget | null} control */
  note(control) {
    if (!(control instanceof HTMLElement)) return;
    const panel = control.closest(".ec-panel");
    this.last = { control, panel, place: panel ? [...panel.querySelectorAll(CONTROLS)].indexOf(control) : 0 };
    if (control.matches("[aria-expanded]") && !this.openers.includes(control)) this.openers = [...this.openers.slice(-1), control];
  }

  update() {
    const sheet = visibleIn(document, SHEETS).at(0);
    const heading = sheet?.querySelector("h2");
    const name = sheet ? (heading?.textContent ?? sheet.className) : "";
    const hasChanged = name !== this.openSheet;
    this.openSheet = name;
    if (sheet && heading) Object.assign(sheet, { role: "dialog", ariaLabel: name });
    if (sheet && hasChanged && this.last) (heading ?? visibleIn(sheet, CONTROLS)[0])?.focus({ preventScroll: true });
    else if (document.activeElement === document.body) this.rescue(hasChanged);
  }

  /** Where the focused control has gone, the nearest one takes over. @param {boolean} hasSheetClosed */
  rescue(hasSheetClosed) {
    if (!this.last || this.last.control.getClientRects().length) return;
    const { panel, place } = this.last;
    const opener = hasSheetClosed ? [...this.openers].reverse().find((button) => button.getClientRects().length) : undefined;
    const near = panel?.isConnected ? [...panel.querySelectorAll(CONTROLS)] : [];
    const neighbour = near[Math.min(place, near.length - 1)];
    // A field would bring up a phone's keyboard.
    const successor = opener ?? (neighbour?.matches("button, a") ? neighbour : document.querySelector("h1"));
    if (successor instanceof HTMLElement) successor.focus({ preventScroll: true });
  }
}

/** The page's own keys, such as the proof's arrows, go first. @param {KeyboardEvent} event */
function moveInChoice(event) {
  const { target, key } = event;
  if (!(target instanceof HTMLElement && target.matches(".ec-choice > [role=radio]") && key in ARROW_STEPS)) return;
  if (event.altKey || document.querySelector(`[data-hotkey="${key}"]`)) return;
  event.preventDefault();
  const options = visibleIn(target.parentElement ?? target, "[role=radio]");
  const next = options.at((options.indexOf(target) + ARROW_STEPS[key]) % options.length);
  next?.focus();
  next?.click();
}

function watchAccessibility() {
  document.body.append(liveRegion);
  watchResults();
  const keeper = new FocusKeeper();
  document.addEventListener("focusin", ({ target }) => keeper.note(target));
  document.addEventListener("keydown", moveInChoice);
  // Streamlit takes a closed sheet away when the run has ended, which no event of ours marks.
  let timer = 0;
  new MutationObserver(() => {
    clearTimeout(timer);
    timer = setTimeout(() => keeper.update(), 30);
  }).observe(document.body, { childList: true, subtree: true, attributeFilter: ["data-open"] });
}
