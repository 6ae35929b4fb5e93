// The browser's storage.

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
