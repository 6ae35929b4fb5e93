// The last of the app's scripts. It starts the others, and then serves what `mount.js` has queued.

async function start(data) {
  if (window.edgecover) return; // they arrived twice
  window.edgecover = { outbox, ...data };
  document.head.append(Object.assign(document.createElement("style"), { textContent: data.css }));
  window.focus(); // in Cloud's frame, keys go nowhere until then
  await outbox.open();
  watchWaiting();
  watchControls();
  watchGrids();
  watchAccessibility();
  watchNavigation(data.routes);
  const push = (component) => ROLES[component.data.role](component);
  const queued = window.edgecoverMounts ?? [];
  window.edgecoverMounts = { push };
  queued.forEach(push);
}
