// An editor shows a list of texts, one for each field of its form, and reports the student's edits to its host.

/**
 * What `Form.editor` gives. Each field is its label, its first text, and whether it is offered.
 * @typedef {{name: string, fields: [string, string, boolean][], [setting: string]: any}} FormSpec
 */

/**
 * A phone or a page. It keeps the texts, and calls `show` whenever they change.
 * @typedef {object} EditorHost
 * @property {(index: number, text: string) => void} edit
 * @property {() => void} submit
 */

/**
 * @typedef {object} AnswerEditor
 * @property {HTMLElement} element
 * @property {(typed: string[]) => void} show
 * @property {HTMLElement} [summary] A line that its host keeps in view.
 * @property {(index: number) => void} [focus]
 * @property {boolean} [submitsItself] One press is the whole answer.
 */

/** @type {Record<string, (form: FormSpec, host: EditorHost) => AnswerEditor>} */
const EDITORS = {};

/** @type {(form: FormSpec, host: EditorHost) => AnswerEditor} */
const createEditor = (form, host) => EDITORS[form.name](form, host);

/**
 * Asks which number is meant by the first text that can be read in two ways.
 * @param {(index: number, text: string) => void} settle
 */
function readingQuestion(settle) {
  const element = html("div", { class: "ed-readings", role: "status" });
  let asked = "";
  /** @param {string[]} typed */
  function show(typed) {
    const index = typed.findIndex((text) => readingsOf(text).length);
    if (asked === (asked = `${index} ${typed[index]}`)) return;
    if (index < 0) return element.replaceChildren();
    const choices = readingsOf(typed[index]).map((reading) => button(reading, () => settle(index, reading)));
    element.replaceChildren(html("span", {}, `Which do you mean by ${typed[index]}?`), ...choices);
    element.scrollIntoView({ block: "nearest" });
  }
  return { element, show };
}

/** @type {(action: () => void) => (event: KeyboardEvent) => void} */
const onEnter = (action) => (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  event.preventDefault();
  action();
};
