// The last of the app's scripts. It starts the others, and then serves what `mount.js` has queued.

export default async function ({ data }) {
  if (window.edgecover) return; // a restarted server sends the scripts again
  window.edgecover = { outbox, ...data };
  document.head.append(Object.assign(document.createElement("style"), { textContent: data.css }));
  window.focus(); // in Cloud's frame, keys go nowhere until then
  await outbox.open();
  watchWaiting();
  watchControls();
  watchGrids();
  watchNavigation(data.routes);
  const push = (component) => ROLES[component.data.role](component);
  const queued = window.edgecoverMounts ?? [];
  window.edgecoverMounts = { push };
  queued.forEach(push);
}
