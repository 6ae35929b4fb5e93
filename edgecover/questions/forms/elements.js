// Elements. Text only ever becomes text nodes.

/** @typedef {Record<string, string | number | boolean | ((event: any) => void)>} Attributes */
/** @typedef {Node | string | null | undefined} Child */

/**
 * An attribute whose name starts with "on" is a listener.
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, `${value}`);
  }
  element.append(...children.flat().filter((child) => child !== null && child !== undefined));
  return element;
}

/** @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes?: Attributes, ...children: (Child | Child[])[]) => HTMLElementTagNameMap[Tag]} */
const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

/** @type {(text: string, look?: string) => HTMLElement} */
const words = (text, look = "") => html("p", { class: look }, text);

/** @type {(label: string, onclick: () => void, attributes?: Attributes) => HTMLButtonElement} */
const button = (label, onclick, attributes = {}) => html("button", { type: "button", onclick, ...attributes }, label);

/** @type {(label: string, attributes?: Attributes) => HTMLInputElement} */
const field = (label, attributes = {}) =>
  html("input", { type: "text", "aria-label": label, autocomplete: "off", autocapitalize: "off", spellcheck: "false", ...attributes });

/**
 * Changes nothing that is the same, since a screen reader would read it out again.
 * @param {Element} element
 * @param {string} text
 */
function say(element, text, look = element.className) {
  if (element.textContent !== text) element.textContent = text;
  element.className = look;
}
