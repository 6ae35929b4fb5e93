// What checked scripts use of `dom.js`.

declare class Shelf {
  constructor(area: string, key: string, usual: unknown);
  get(): any;
  set(value: unknown): void;
}
