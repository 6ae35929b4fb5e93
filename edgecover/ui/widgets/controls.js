// Turns the use of any control with `data-do` into an action.

const TYPING_PAUSE = 250;

const isTypedIn = (element) => element.matches?.("textarea, input:not([type=checkbox], [type=range])");
const closest = (event, selector) => event.target.closest?.(selector);

// `shown` keeps what the user made of it until the action is confirmed.
function sendFrom(shown, what, ...values) {
  shown.isDirty = false;
  const [kind, ...args] = JSON.parse(what);
  shown.sent = outbox.add(kind, [...args, ...values]);
  const panel = shown.closest(".ec-panel");
  if (panel) usedPanels.add(panel);
}

function press(control) {
  const group = control.closest("[role=radiogroup]");
  if (group) {
    for (const option of group.children) option.setAttribute("aria-checked", option === control);
    sendFrom(group, group.dataset.do, control.value);
  } else if (control.matches("[role=switch]")) {
    const isOn = control.getAttribute("aria-checked") !== "true";
    control.setAttribute("aria-checked", isOn);
    sendFrom(control, control.dataset.do, isOn);
  } else sendFrom(control, control.dataset.do);
}

function slide(track, isFinal) {
  const [value, words] = [track.dataset.values, track.dataset.words].map((all) => all.split("\t")[track.value]);
  const label = track.parentElement;
  label.querySelector("output").textContent = words;
  track.setAttribute("aria-valuetext", words);
  // The picture follows the thumb as fast as the server can, and no queue builds up.
  if (isFinal || outbox.isSettled) sendFrom(label, track.dataset.do, value);
  label.isDirty = !isFinal;
}

function sendTyped(field) {
  if (field?.isDirty && field.dataset.do && isTypedIn(field)) sendFrom(field, field.dataset.do, field.value);
}

function submit(form) {
  const fields = [...form.elements].filter((field) => field.name);
  const values = fields.map((field) => [field.name, field.type === "checkbox" ? field.checked : field.value]);
  for (const field of fields) field.isDirty = false;
  sendFrom(form, form.dataset.do, Object.fromEntries(values));
}

function pressKey(event) {
  const { target, key, ctrlKey, metaKey, altKey } = event;
  if (event.isComposing) return;
  if (key === "Enter" && isTypedIn(target) && (target.matches("input") || ctrlKey || metaKey)) {
    sendTyped(target);
    if (target.dataset.then) sendFrom(target, target.dataset.then);
    if (target.matches("textarea")) target.form?.requestSubmit();
  } else if (key === "Escape") closePopup();
  else if (!ctrlKey && !metaKey && !altKey && !target.matches?.("input, textarea, select")) {
    const control = [...document.querySelectorAll("[data-hotkey]")].find((one) => one.dataset.hotkey === key);
    if (!control) return;
    event.preventDefault();
    press(control);
  }
}

function closePopup() {
  const opener = document.querySelector(".ec-panel [data-do][aria-expanded=true]");
  if (!opener) return false;
  opener.setAttribute("aria-expanded", false);
  press(opener);
  return true;
}

function beginPress(event) {
  outbox.hold(Boolean(closest(event, "button, a")));
  if (closest(event, ".ec-sheet, .st-key-sheet, .ec-actions, [aria-expanded]")) return;
  if (closePopup() && closest(event, ".ec-surface")) event.stopPropagation(); // that adds no vertex
}

// On a phone, what a button brings up may lie below the fold.
function bringIntoSight({ target }) {
  for (const element of target.querySelectorAll("[data-in-sight]")) {
    if (element.textContent === element.broughtUp) continue;
    element.broughtUp = element.textContent;
    if (element.textContent) element.scrollIntoView({ block: "nearest", behavior: "smooth" });
  }
}

function watchControls() {
  const on = (type, listener) => document.addEventListener(type, listener);
  on("click", (event) => {
    const control = closest(event, "button[data-do], [role=radiogroup][data-do] > button");
    if (control && !(event.detail > 1 && "once" in control.dataset)) press(control);
  });
  on("input", ({ target }) => {
    if (!target.closest(".ec-panel")) return;
    if (target.type === "range") slide(target, false);
    else if (!target.matches("select[data-do]")) target.isDirty = true;
    if (!("live" in target.dataset)) return;
    clearTimeout(target.pause);
    target.pause = setTimeout(sendTyped, TYPING_PAUSE, target);
  });
  on("change", ({ target }) => {
    if (target.matches("select[data-do]")) sendFrom(target, target.dataset.do, target.value);
    else if (target.matches("[type=range][data-do]")) slide(target, true);
  });
  on("submit", (event) => {
    if (!event.target.dataset.do) return;
    event.preventDefault();
    submit(event.target);
  });
  on("focusout", ({ target }) => sendTyped(target));
  on("keydown", pressKey);
  on("morphed", bringIntoSight);
  outbox.addEventListener("gather", () => sendTyped(document.activeElement));

  document.addEventListener("pointerdown", beginPress, true);
  for (const end of ["pointerup", "pointercancel"]) on(end, () => setTimeout(() => outbox.hold(false)));
}
