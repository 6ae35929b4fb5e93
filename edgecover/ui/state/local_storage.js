// The browser's side of `LocalStore`. An item is a JSON list of [name, value], the newest first.

/** @typedef {{number: number, item: string, entry: string, value: unknown, capacity: number}} Write */

class LocalStores {
  /** What the browser refused to keep. @type {Map<string, string>} */
  refused = new Map();
  /** Each item as the server knows it. @type {Map<string, string>} */
  told = new Map();
  /** The server repeats a write until a later action is confirmed. @type {Map<string, string>} */
  written = new Map();
  /** The components of the items that the page shows. @type {Map<string, {element: Element, isLoaded: boolean}>} */
  shown = new Map();

  /** @param {string} item @returns {string} */
  text(item) {
    return this.refused.get(item) ?? attempt(() => localStorage.getItem(item)) ?? "[]";
  }

  /** @param {string} item @returns {[string, unknown][]} */
  entries(item) {
    const parsed = attempt(() => JSON.parse(this.text(item)));
    return Array.isArray(parsed) ? parsed.filter(Array.isArray).map(([name, value]) => [name, value]) : [];
  }

  /** For a server that rebuilds the board. @param {string[]} items */
  tell(items) {
    for (const item of items) this.told.set(item, this.text(item));
    return Object.fromEntries(items.map((item) => [item, this.entries(item)]));
  }

  /** @param {Write} write */
  write(write) {
    const { item, entry, value, capacity } = write;
    const [place, stamp] = [`${item} ${entry}`, JSON.stringify(write)];
    if (this.written.get(place) === stamp) return;
    this.written.set(place, stamp);
    const others = this.entries(item).filter(([name]) => name !== entry);
    const text = JSON.stringify((value === null ? others : [[entry, value], ...others]).slice(0, capacity));
    if (this.told.get(item) === this.text(item)) this.told.set(item, text);
    try {
      localStorage.setItem(item, text);
      this.refused.delete(item);
    } catch {
      if (!this.refused.size) setTimeout(() => outbox.add("report_not_stored", []));
      this.refused.set(item, text);
    }
  }

  /** Sends what the page shows and the server lacks, once no write is on its way. */
  refresh() {
    for (const [item, use] of this.shown) {
      if (!use.element.isConnected || !outbox.isSettled || document.hidden) continue;
      if (use.isLoaded && this.told.get(item) === this.text(item)) continue;
      use.isLoaded = true;
      outbox.add("load_stored", [item, this.tell([item])[item]]);
    }
  }
}

const localStores = new LocalStores();

/** @param {{parentElement: Element, data: {item: string, isLoaded: boolean}}} component */
ROLES.stored = ({ parentElement, data: { item, isLoaded } }) => {
  localStores.shown.set(item, { element: parentElement, isLoaded });
  localStores.refresh();
};
outbox.addEventListener("confirm", () => localStores.refresh());
addEventListener("storage", () => localStores.refresh());
document.addEventListener("visibilitychange", () => localStores.refresh());
