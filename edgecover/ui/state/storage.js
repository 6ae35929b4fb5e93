// What outlives a reload. A tab's checkpoint and unconfirmed actions are in its sessionStorage. The
// packed drawings can be megabytes, so they are in IndexedDB, under keys that describe their content.
// A browser may refuse either; the outbox then still holds everything until the tab closes.

const RECORD = "edgecover.tab.1";
const EARLIER = "edgecover.earlier.1";
const MOST_EARLIER = 5;
const BROWSER = "edgecover.browser.1";
const KEEP_TEXTS_FOR = 14 * 24 * 3600 * 1000;
const STORAGE_PATIENCE = 5000;
const LONGEST_SPARE = 200000;

function attempt(call) {
  try {
    return call();
  } catch {
    return undefined;
  }
}

function browserToken() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  const fresh = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  const token = attempt(() => localStorage.getItem(BROWSER)) ?? fresh;
  attempt(() => localStorage.setItem(BROWSER, token));
  return token;
}

function currentAddress() {
  const query = new URLSearchParams(location.search);
  query.sort();
  return `${location.pathname}?${query}`;
}

class TabStorage {
  database = new Promise((resolve, reject) => {
    const request = indexedDB.open("edgecover", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("texts", { keyPath: "key" }).createIndex("used", "used");
    request.onsuccess = () => resolve(request.result);
    request.onerror = reject;
    setTimeout(reject, STORAGE_PATIENCE);
  }).catch(() => null);

  // At another address the user has followed a link, and wants what that holds. But a reload may come
  // back to an earlier address: an answer can change it meanwhile, and Cloud's outer one lags behind.
  record() {
    const record = attempt(() => JSON.parse(sessionStorage.getItem(RECORD)));
    const cameBy = (type) => [window, top].some((page) => attempt(() => page.performance.getEntriesByType("navigation")[0].type === type));
    if (record?.address === currentAddress() || cameBy("reload")) return record;
    // The work that a link replaces waits for Back.
    const earlier = attempt(() => [...JSON.parse(sessionStorage.getItem(EARLIER))]) ?? [];
    const wanted = cameBy("back_forward") ? earlier.find((old) => old?.address === currentAddress()) : null;
    const waiting = [record, ...earlier].filter((old) => old && old !== wanted);
    attempt(() => sessionStorage.setItem(EARLIER, JSON.stringify(waiting.slice(0, MOST_EARLIER))));
    return wanted ?? null;
  }

  // The drawing and the table game on show go along if they are small, for a browser without IndexedDB.
  keepRecord(checkpoint, actions, texts) {
    const keys = [checkpoint?.steps[checkpoint.at][0], checkpoint?.games?.keys[checkpoint.games.at]];
    const spare = Object.fromEntries(keys.filter((key) => texts[key]?.length < LONGEST_SPARE).map((key) => [key, texts[key]]));
    const record = { address: currentAddress(), checkpoint, actions, spare };
    attempt(() => sessionStorage.setItem(RECORD, JSON.stringify(record)));
  }

  async store(mode) {
    const database = await this.database;
    return attempt(() => database.transaction("texts", mode).objectStore("texts"));
  }

  async texts(keys) {
    const store = await this.store("readonly");
    const found = (key) =>
      new Promise((resolve) => {
        const request = store.get(key);
        request.onsuccess = request.onerror = () => resolve(request.result);
      });
    const rows = store ? await Promise.all(keys.map(found)) : [];
    return Object.fromEntries(rows.filter(Boolean).map(({ key, text }) => [key, text]));
  }

  async keepTexts(texts) {
    if (!Object.keys(texts).length) return;
    const store = await this.store("readwrite");
    for (const [key, text] of Object.entries(texts)) store?.put({ key, text, used: Date.now() });
  }

  async forgetOldTexts() {
    const store = await this.store("readwrite");
    const request = store?.index("used").getAllKeys(IDBKeyRange.upperBound(Date.now() - KEEP_TEXTS_FOR));
    request?.addEventListener("success", () => request.result.forEach((key) => store.delete(key)));
  }
}
