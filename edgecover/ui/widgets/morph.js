// Brings a panel up to date by changing only what differs.

// What the user has typed, or sent and not yet had confirmed, outranks what the server says.
const isAhead = (element) => element.isDirty || element.sent > (outbox.checkpoint?.applied ?? 0);
const keyOf = (node) => `${node.nodeName} ${node.dataset?.key ?? node.dataset?.name ?? ""}`;

function morphChildren(old, fresh) {
  const wanted = [...fresh.childNodes];
  const spare = new Map();
  for (const node of old.childNodes) spare.set(keyOf(node), [...(spare.get(keyOf(node)) ?? []), node]);
  const partners = wanted.map((node) => spare.get(keyOf(node))?.shift());
  const left = [...spare.values()].flat();
  // A row that has changed its name is still the row that is being typed in.
  const renamed = left.filter((node) => node.dataset?.name);
  wanted.forEach((node, index) => node.dataset?.name && (partners[index] ??= renamed.shift()));
  for (const node of left) if (!partners.includes(node)) node.remove();
  let next = old.firstChild;
  wanted.forEach((node, index) => {
    const partner = partners[index];
    if (partner) morph(partner, node);
    else if (node.dataset?.name && old.isConnected) node.isNewRow = true;
    if (partner && partner === next) next = next.nextSibling;
    else old.insertBefore(partner ?? node, next);
  });
}

function morph(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  const wasRefused = old.matches("form") && outbox.refused?.includes(old.sent);
  if ((isAhead(old) || wasRefused) && old.dataset.do === fresh.dataset.do) return;
  if (old.matches("details")) fresh.open = old.open;
  old.isDirty = old.sent = undefined;
  const { value, checked } = fresh;
  for (const { name } of [...old.attributes]) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  morphChildren(old, fresh);
  if (!old.matches("input, textarea, select")) return;
  old.checked = checked;
  if (old.value === value) return;
  old.value = value;
  if (old === document.activeElement && old.type === "text") old.select(); // typing replaces it, as before
}

function showPanel(root, html = root.html) {
  if (!html && !root.firstChild) return;
  root.html = html;
  const fresh = Object.assign(document.createElement("template"), { innerHTML: html });
  const focused = document.activeElement;
  morphChildren(root, fresh.content);
  if (focused !== document.activeElement && focused?.isConnected) focused.focus({ preventScroll: true }); // it was moved
  root.dispatchEvent(new Event("morphed", { bubbles: true }));
}

ROLES.panel = ({ parentElement, data: { html } }) => {
  let root = parentElement.querySelector(".ec-panel");
  root ??= parentElement.appendChild(Object.assign(document.createElement("div"), { className: "ec-panel" }));
  showPanel(root, html);
};

// Once an action is confirmed, its control shows what the server made of it, even if that is no change.
const usedPanels = new Set();
outbox.addEventListener("confirm", () => {
  setTimeout(() => {
    for (const root of usedPanels) if (root.isConnected) showPanel(root);
    if (outbox.isSettled) usedPanels.clear();
  });
});
