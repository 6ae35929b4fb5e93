// Runs once a page, after vis-network and the canvas's own scripts, and hands them to `mount.js`.

// Streamlit adds a step to the browser's history for each edit, and Back would seem to do nothing.
const pushState = history.pushState.bind(history);
history.pushState = (state, unused, url) => {
  const samePage = new URL(url, location.href).pathname === location.pathname;
  (samePage ? history.replaceState.bind(history) : pushState)(state, unused, url);
};

export default function ({ data }) {
  window.edgecoverBoard ??= (root) => new Board(root, data);
  window.dispatchEvent(new Event("edgecover-loaded"));
}
