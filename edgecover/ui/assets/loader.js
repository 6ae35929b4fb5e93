// Runs once a page, after vis-network and the canvas's own scripts, and hands them to `mount.js`.

export default function ({ data }) {
  window.edgecoverBoard ??= (root) => new Board(root, data);
  window.dispatchEvent(new Event("edgecover-loaded"));
}
