// Brings a panel up to date by changing only what differs.

// What the user has typed, or sent and not yet seen answered, outranks what the server says.
const isAhead = (element, seen) => element.isDirty || element.sent > seen;
const keyOf = (node) => `${node.nodeName} ${node.dataset?.key ?? ""}`;

function morphChildren(old, fresh, seen) {
  const wanted = [...fresh.childNodes];
  const spare = new Map();
  for (const node of old.childNodes) spare.set(keyOf(node), [...(spare.get(keyOf(node)) ?? []), node]);
  const partners = wanted.map((node) => spare.get(keyOf(node))?.shift());
  for (const node of [...spare.values()].flat()) node.remove();
  let next = old.firstChild;
  wanted.forEach((node, index) => {
    const partner = partners[index];
    if (partner) morph(partner, node, seen);
    if (partner && partner === next) next = next.nextSibling;
    else old.insertBefore(partner ?? node, next);
  });
}

function morph(old, fresh, seen) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if (isAhead(old, seen) && old.dataset.do === fresh.dataset.do) return;
  old.isDirty = old.sent = undefined;
  const { value, checked } = fresh;
  for (const { name } of [...old.attributes]) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  morphChildren(old, fresh, seen);
  if (!old.matches("input, textarea, select")) return;
  old.checked = checked;
  if (old.value === value) return;
  old.value = value;
  if (old === document.activeElement && old.type === "text") old.select(); // typing replaces it, as before
}

ROLES.panel = ({ parentElement, data: { html, seen } }) => {
  let root = parentElement.querySelector(".ec-panel");
  root ??= parentElement.appendChild(Object.assign(document.createElement("div"), { className: "ec-panel" }));
  if (root.html === html && !root.wasUsed) return;
  const fresh = Object.assign(document.createElement("template"), { innerHTML: html });
  morphChildren(root, fresh.content, seen);
  root.html = html;
  root.wasUsed &&= seen < outbox.count;
  root.dispatchEvent(new Event("morphed", { bubbles: true }));
};
