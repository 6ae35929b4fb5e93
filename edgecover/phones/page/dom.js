// Elements, and the browser's storage. Text only ever becomes text nodes.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value);
  }
  element.append(...children.flat().filter((child) => child != null));
  return element;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}) => fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, []);
const words = (text, look = "") => html("p", { class: look }, text);
const button = (label, onclick, attributes = {}) => html("button", { type: "button", onclick, ...attributes }, label);
const field = (label, attributes = {}) =>
  html("input", { type: "text", "aria-label": label, autocomplete: "off", autocapitalize: "off", spellcheck: "false", ...attributes });

// A screen reader would read the same words out again.
function say(element, text, look = element.className) {
  if (element.textContent !== text) element.textContent = text;
  element.className = look;
}

// A browser may refuse its storage. The page then remembers until it is closed.
class Shelf {
  constructor(area, key, usual) {
    Object.assign(this, { area, key, value: usual });
  }

  get() {
    try {
      if (!this.isRefused) this.value = JSON.parse(window[this.area].getItem(this.key)) ?? this.value;
    } catch {}
    return this.value;
  }

  set(value) {
    this.value = value;
    try {
      window[this.area].setItem(this.key, JSON.stringify(value));
    } catch {
      this.isRefused = true;
    }
  }
}
