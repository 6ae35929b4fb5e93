// Typing, moving and pasting in a table whose cells are fields, as in a spreadsheet.

const fieldsOf = (row) => [...row.querySelectorAll("input")];
const isCell = (element) => element?.matches?.("[data-cells] input");
const isBlankRow = (row) => row.dataset.key === "blank";

function sendBlock(field, block) {
  const row = field.closest("tr");
  const { index, key, renamed } = field.typedInRow ?? identify(row);
  field.typedInRow = undefined;
  const column = fieldsOf(row).indexOf(field);
  const later = [...row.parentElement.rows].slice(row.sectionRowIndex + 1, row.sectionRowIndex + block.length);
  const below = later.filter((other) => !isBlankRow(other)).map((other) => JSON.parse(other.dataset.row));
  sendFrom(field, field.closest("table").dataset.cells, { index, key, renamed, below, column, block });
  if (!("namesRow" in field.dataset)) return;
  const name = [...row.querySelectorAll("[data-names-row]")].map((part) => part.value.trim());
  row.renaming = { from: row.dataset.name, to: [name, ...renamed] };
}

// Until the server has answered, a row is also known by what was typed over its name.
function identify(row) {
  const [index, key] = JSON.parse(row.dataset.row);
  return { index, key, renamed: row.renaming && row.renaming.from === row.dataset.name ? row.renaming.to : [] };
}

// The blank row is sent whole, since half an edge is no edge, and is then blank again for the next.
function sendCell(field, isInsisting = false) {
  const row = field.closest("tr");
  if (!isBlankRow(row)) return field.isDirty && sendBlock(field, [[field.value]]);
  const fields = fieldsOf(row);
  const texts = fields.map((one) => one.value);
  if (row.refusedTexts === texts.join("\t") && !isInsisting) return;
  emptyRow(row);
  if (!texts.join("").trim()) return;
  sendBlock(fields[0], [texts]);
  sentRows.push({ row, texts, number: outbox.count });
}

function emptyRow(row) {
  row.refusedTexts = undefined;
  for (const field of fieldsOf(row)) Object.assign(field, { value: "", isDirty: false, ariaInvalid: null });
}

// A new row that is refused comes back, to be mended.
let sentRows = [];
function returnRefusedRows() {
  for (const { row, texts, number } of sentRows) {
    const fields = fieldsOf(row);
    if (!outbox.refused.includes(number) || fields.some((field) => field.value)) continue;
    fields.forEach((field, at) => Object.assign(field, { value: texts[at], isDirty: true, ariaInvalid: "true" }));
    row.refusedTexts = texts.join("\t");
  }
  sentRows = sentRows.filter(({ number }) => number > outbox.checkpoint.applied);
}

// A new row that is chosen, or else the field below it, comes into sight.
function showNewRows({ target }) {
  const added = [...target.querySelectorAll("tr[data-name]")].filter((row) => row.isNewRow);
  for (const row of added) row.isNewRow = false;
  const isTypedInto = isCell(document.activeElement) && added[0]?.parentElement.contains(document.activeElement);
  const wanted = isTypedInto ? document.activeElement : added.find((row) => row.ariaCurrent);
  wanted?.scrollIntoView({ block: "nearest" });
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
    sendCell(field, event.key === "Enter");
    next = isBlankRow(row) && down > 0 ? fields[0] : fieldsOf(rows[rows.indexOf(row) + down] ?? row)[column];
  } else if (event.key === "ArrowLeft" && end === 0) next = fields[column - 1];
  else if (event.key === "ArrowRight" && start === field.value.length) next = fields[column + 1];
  else if (event.key === "Escape" && isBlankRow(row)) emptyRow(row);
  else if (event.key === "Escape") Object.assign((next = field), { value: field.defaultValue, isDirty: false, typedInRow: undefined });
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
  on("input", ({ target }) => (target.typedInRow ??= identify(target.closest("tr"))));
  on("focusin", ({ target }) => target.select());
  // Safari sets the caret after the focus, which undoes that.
  on("pointerdown", ({ target }) => {
    target.isEntered = !target.wasPressed && !target.isDirty;
    target.wasPressed = true;
  });
  // A field that the keys have reached is selected already, and a click in it would place the caret.
  on("mousedown", (event) => event.target.isEntered && event.target === document.activeElement && event.preventDefault());
  on("click", ({ target }) => target.isEntered && target.selectionStart === target.selectionEnd && target.select());
  on("focusout", ({ target, relatedTarget }) => {
    const row = target.closest("tr");
    target.wasPressed = false;
    if (!(isBlankRow(row) && row.contains(relatedTarget))) sendCell(target);
  });
  on("keydown", (event) => event.isComposing || moveInGrid(event));
  on("paste", pasteInGrid);
  document.addEventListener("morphed", showNewRows);
  outbox.addEventListener("confirm", returnRefusedRows);
  outbox.addEventListener("gather", () => isCell(document.activeElement) && sendCell(document.activeElement));
}
