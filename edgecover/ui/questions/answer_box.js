// A form's editor on a page. An edit shows at once, and becomes an action when the typing pauses.

const ANSWER_PAUSE = 500; // milliseconds

/**
 * @typedef {object} AnswerBoxData
 * @property {FormSpec} form
 * @property {string[]} keys
 * @property {string[]} typed
 * @property {string} sheet
 * @property {boolean} checks Whether handing in asks for the verdict.
 * @property {number} seen The last action that `typed` reflects.
 */

class AnswerBox {
  /** @type {Map<number, {text: string, action: number}>} Edits that the server has not shown back. */
  ahead = new Map();
  timer = 0;

  /**
   * @param {HTMLElement} root
   * @param {AnswerBoxData} data
   */
  constructor(root, data) {
    this.data = data;
    this.editor = createEditor(data.form, { edit: (index, text) => this.edit(index, text), submit: () => this.submit() });
    root.replaceChildren(this.editor.element, this.editor.summary ?? "");
  }

  /** @param {AnswerBoxData} data */
  update(data) {
    this.data = data;
    for (const [index, { action }] of this.ahead) if (action <= data.seen) this.ahead.delete(index);
    this.editor.show(data.typed.map((text, index) => this.ahead.get(index)?.text ?? text));
  }

  /** @type {EditorHost["edit"]} */
  edit(index, text) {
    this.ahead.set(index, { text, action: Infinity });
    this.update(this.data);
    outbox.addEventListener("gather", this.send, { once: true });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => outbox.gather(), document.activeElement?.matches("input") ? ANSWER_PAUSE : 0);
  }

  // Before any other action, and before the page is left.
  send = () => {
    const unsent = [...this.ahead].filter(([, { action }]) => action === Infinity);
    const texts = Object.fromEntries(unsent.map(([index, { text }]) => [this.data.keys[index], text]));
    const action = outbox.add("edit_answer", [this.data.sheet, texts]);
    for (const [, edit] of unsent) edit.action = action;
  };

  submit() {
    if (this.data.checks) outbox.add("check_answer", [this.data.sheet]);
    else outbox.gather();
  }
}

/** @type {WeakMap<Element, AnswerBox>} */
const answerBoxes = new WeakMap();

/** @param {{parentElement: HTMLElement, data: AnswerBoxData}} component */
ROLES.editor = ({ parentElement, data }) => {
  /** @type {HTMLElement} */
  const root = parentElement.querySelector(".ed") ?? parentElement.appendChild(document.createElement("div"));
  root.className = "ed";
  let box = answerBoxes.get(root);
  if (box?.data.sheet !== data.sheet || JSON.stringify(box.data.form) !== JSON.stringify(data.form)) {
    box = new AnswerBox(root, data);
    answerBoxes.set(root, box);
  }
  box.update(data);
};
