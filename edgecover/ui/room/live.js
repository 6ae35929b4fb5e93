// Keeps a panel of the projector up to date by asking `feed.py`, since a run of the page costs far more.

const LIVE_EVERY = 1000 / 3;
const STILL_EVERY = 2000;
const LIVE_PATIENCE = 8000;

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

async function keepLive(root) {
  let have = "";
  let told;
  while (root.isConnected) {
    const shown = root.live;
    const request = { headers: { "X-Edgecover-Token": outbox.browser }, signal: AbortSignal.timeout(LIVE_PATIENCE) };
    const reply = await fetch(`projector?${new URLSearchParams({ ...shown.query, have })}`, request)
      .then((response) => response.json())
      .catch(() => null);
    have = "";
    if (reply && shown === root.live) {
      if (reply.stage === shown.stage) {
        have = reply.version;
        if ("html" in reply) showPanel(root, reply.html);
      } else if (outbox.isSettled && told !== `${shown.stage} ${reply.stage}`) {
        told = `${shown.stage} ${reply.stage}`;
        outbox.add("look_again", []);
      }
    }
    const beat = root.live.still ? STILL_EVERY : LIVE_EVERY;
    await pause(beat - (performance.now() % beat)); // on the beat, so that a clock ticks evenly
    if (shown !== root.live) have = "";
  }
}

ROLES.live = (component) => {
  ROLES.panel(component);
  const root = component.parentElement.querySelector(".ec-panel");
  const isNew = !root.live;
  root.live = component.data;
  if (isNew) keepLive(root);
};
