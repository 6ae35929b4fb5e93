// What `cursor.js` uses of `editor.js` and the view.

interface CanvasEditor {
  selected: string[] | null;
  view: {
    dots: Map<string, { name: string; x: number; y: number; mark: string; note: string }>;
    lines: Map<string, { u: string; v: string; label: string; stroke: string }>;
    isVisible(point: { x: number; y: number }): boolean;
  };
  board: {
    data: { legend: [string, string][] };
    send(gesture: string, ...args: unknown[]): void;
    redraw(): void;
    fit(names: string[]): void;
  };
  can(gesture: string): boolean;
  select(selected: string[] | null): void;
  tapVertex(name: string): void;
  tapEdge(ends: string[], onWeight: boolean): void;
  startTyping(firstKey?: string): void;
  remove(): void;
}
