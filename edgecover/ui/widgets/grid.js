// Typing, moving and pasting in a table whose cells are fields, as in a spreadsheet.

const fieldsOf = (row) => [...row.querySelectorAll("input")];
const isCell = (element) => element?.matches?.("[data-cells] input");
const isBlankRow = (row) => row.dataset.key === "blank";

function sendBlock(field, block) {
  const row = field.closest("tr");
  const [index, key] = JSON.parse(field.typedInRow ?? row.dataset.row);
  field.typedInRow = undefined;
  const column = fieldsOf(row).indexOf(field);
  sendFrom(field, field.closest("table").dataset.cells, { index, key, column, block });
}

// The blank row is sent whole, since half an edge is no edge, and is then blank again for the next.
function sendCell(field) {
  const row = field.closest("tr");
  if (!isBlankRow(row)) return field.isDirty && sendBlock(field, [[field.value]]);
  const fields = fieldsOf(row);
  const texts = fields.map((one) => one.value);
  for (const one of fields) Object.assign(one, { value: "", isDirty: false });
  if (texts.join("").trim()) sendBlock(fields[0], [texts]);
}

function moveInGrid(event) {
  const field = event.target;
  const row = field.closest("tr");
  const [fields, rows] = [fieldsOf(row), [...row.parentElement.rows]];
  const column = fields.indexOf(field);
  const down = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  const [start, end] = [field.selectionStart, field.selectionEnd];
  let next;
  if (down) {
    sendCell(field);
    next = isBlankRow(row) && down > 0 ? fields[0] : fieldsOf(rows[rows.indexOf(row) + down] ?? row)[column];
  } else if (event.key === "ArrowLeft" && end === 0) next = fields[column - 1];
  else if (event.key === "ArrowRight" && start === field.value.length) next = fields[column + 1];
  else if (event.key === "Escape") Object.assign((next = field), { value: field.defaultValue, isDirty: false });
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
}

function pasteInGrid(event) {
  const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
  if (!/[\t\r\n]/.test(text)) return;
  event.preventDefault();
  sendBlock(event.target, text.split(/\r\n|\r|\n/).map((line) => line.split("\t")));
}

function watchGrids() {
  const on = (type, listener) => document.addEventListener(type, (event) => isCell(event.target) && listener(event));
  // Rows may shift while a cell is typed in, so it remembers the one that it belonged to.
  on("input", ({ target }) => (target.typedInRow ??= target.closest("tr").dataset.row));
  on("focusin", ({ target }) => target.select());
  // Safari sets the caret after the focus, which undoes that.
  on("pointerdown", ({ target }) => (target.isEntered = target !== document.activeElement));
  on("click", ({ target }) => target.isEntered && target.selectionStart === target.selectionEnd && target.select());
  on("focusout", ({ target, relatedTarget }) => {
    const row = target.closest("tr");
    if (!(isBlankRow(row) && row.contains(relatedTarget))) sendCell(target);
  });
  on("keydown", (event) => event.isComposing || moveInGrid(event));
  on("paste", pasteInGrid);
  outbox.addEventListener("gather", () => isCell(document.activeElement) && sendCell(document.activeElement));
}
