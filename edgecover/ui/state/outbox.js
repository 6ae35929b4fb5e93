// Actions on their way to Python. Each is numbered, and kept until a checkpoint that includes it comes
// back. The checkpoint and the actions after it are the whole board, so the server may forget its copy.

const RESEND_AFTER = 2000;
// A second mail makes Streamlit throw away its answer to the first, so a swamped server gets ever longer.
const LEAST_PATIENCE = 5000;
const MOST_PATIENCE = 20000;
const REMIND_AFTER = 15000; // the server has the actions and is at work, unless it has died since
const SLOWEST_BYTES_PER_MS = 50;
const LONGEST_PRESS = 2000;

// The texts that a checkpoint names: its drawings and table games, and the file that was last opened.
function keysOf({ steps, games, upload }) {
  return [...steps.map(([key]) => key), ...(games?.keys ?? []), ...(upload ? [upload.key] : [])];
}

// Without the steps whose texts are lost, and with none if the game on show is.
function gamesHeld(games, texts) {
  if (!(games?.keys[games.at] in texts)) return undefined;
  const held = (keys) => keys.filter((key) => key in texts);
  return { keys: held(games.keys), at: held(games.keys.slice(0, games.at)).length };
}

class Outbox extends EventTarget {
  storage = new TabStorage();
  browser = browserToken();
  checkpoint = null;
  texts = {};
  pending = [];
  lacks = [];
  count = 0; // of actions
  mails = 0;
  received = 0;
  mustRebuild = false; // the server's copy is not this board
  mustSpeak = false;
  patience = LEAST_PATIENCE;

  async open() {
    const record = this.storage.record();
    const keyInAddress = new URLSearchParams(location.search).get("kept");
    if (record && !record.checkpoint) this.resume(record.actions);
    else if (record) await this.restore(record);
    if (keyInAddress && !this.checkpoint && !this.pending.length) {
      const texts = await this.storage.texts([keyInAddress]);
      this.add("reopen", [texts[keyInAddress] ?? ""]);
    }
    this.storage.forgetOldTexts();
    addEventListener("pagehide", () => this.leave());
    document.addEventListener("visibilitychange", () => (document.hidden ? this.leave() : this.flushIfDue()));
  }

  async restore({ checkpoint, actions, spare }) {
    const texts = { ...spare, ...(await this.storage.texts(keysOf(checkpoint))) };
    const now = checkpoint.steps[checkpoint.at];
    // The address then has the checkpoint's graph, and the actions go on from there.
    if (!(now[0] in texts)) return this.resume(actions.map((action, index) => ({ ...action, number: index + 1, seen: -1 })));
    const steps = checkpoint.steps.filter(([key]) => key in texts);
    this.checkpoint = { ...checkpoint, steps, at: steps.indexOf(now), games: gamesHeld(checkpoint.games, texts) };
    this.texts = texts;
    this.storage.keepTexts(texts); // they are in use, so they must not expire
    this.count = checkpoint.applied;
    this.mustRebuild = this.mustSpeak = true;
    this.resume(actions);
  }

  resume(actions) {
    this.pending = actions;
    this.count = actions.at(-1)?.number ?? this.count;
  }

  // Text that is still being typed goes first, since it was typed first.
  gather() {
    if (this.isGathering) return;
    this.isGathering = true;
    this.dispatchEvent(new Event("gather"));
    this.isGathering = false;
  }

  add(kind, args, gesture) {
    this.gather();
    this.pending.push({ number: ++this.count, kind, args, seen: this.checkpoint?.applied ?? -1, gesture });
    this.changed();
    this.flush();
    return this.count;
  }

  // While a button is held down nothing is sent, or the answer could move it from under the finger.
  hold(isHeld) {
    this.heldUntil = isHeld ? performance.now() + LONGEST_PRESS : 0;
    if (!isHeld && this.isHeldBack) this.flush();
  }

  flushIfDue() {
    if (this.pending.length || this.lacks.length || this.mustSpeak) this.flush();
  }

  flush() {
    this.isHeldBack = performance.now() < this.heldUntil;
    if (!this.send || this.isHeldBack) return this.flushIn(RESEND_AFTER);
    const { browser, checkpoint, texts, lacks } = this;
    const actions = this.pending.map(({ gesture, ...action }) => action);
    const mail = { count: ++this.mails, browser, story: checkpoint?.story ?? null, kept: checkpoint?.applied ?? 0, actions, lacks };
    if (this.mustRebuild) Object.assign(mail, { checkpoint, texts, stored: localStores.tell(checkpoint.stores ?? []) });
    this.send(mail);
    const isConnected = document.querySelector("[data-test-connection-state=CONNECTED]");
    this.flushIn((isConnected ? this.patience : RESEND_AFTER) + JSON.stringify(mail).length / SLOWEST_BYTES_PER_MS);
  }

  flushIn(delay) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.resend(), delay);
  }

  resend() {
    if (!this.isSettled) this.patience = Math.min(2 * this.patience, MOST_PATIENCE);
    this.flushIfDue();
  }

  isMine(story) {
    return !this.checkpoint || (story ?? this.checkpoint.story) === this.checkpoint.story;
  }

  // The start of a run: what the server has received, or what it asks for.
  hear({ story, received, asks }, send, line) {
    const isNewLine = line !== this.line; // each page has its own, and mail to the last one is lost
    Object.assign(this, { send, line });
    if (asks) {
      this.mustRebuild = Boolean(this.checkpoint);
      this.mustSpeak = true;
      this.heldUntil = 0;
      this.changed();
      return this.flush();
    }
    const isMine = this.isMine(story);
    if (isMine) this.mustRebuild = false;
    this.received = isMine ? received : -1;
    if (this.received >= this.count) this.flushIn(REMIND_AFTER);
    else if (isNewLine) this.flushIfDue();
  }

  // The end of a run: the page on screen is up to date with this checkpoint.
  confirm({ checkpoint, texts, writes = [], refused = [] }) {
    if (!this.isMine(checkpoint.story) || checkpoint.applied < this.checkpoint?.applied) return;
    Object.assign(this.texts, texts);
    this.storage.keepTexts(texts);
    const keys = keysOf(checkpoint);
    this.lacks = keys.filter((key) => !(key in this.texts));
    if (this.lacks.length) return this.flush();
    for (const write of writes) localStores.write(write);
    this.refused = refused;
    this.checkpoint = checkpoint;
    this.texts = Object.fromEntries(keys.map((key) => [key, this.texts[key]]));
    this.pending = this.pending.filter((action) => action.number > checkpoint.applied);
    this.mustSpeak = false;
    this.patience = LEAST_PATIENCE;
    this.changed();
    this.dispatchEvent(new Event("confirm"));
  }

  get isSettled() {
    return !this.pending.length && !this.mustSpeak;
  }

  leave() {
    this.gather();
    this.changed();
  }

  changed() {
    this.storage.keepRecord(this.checkpoint, this.pending, this.texts);
    this.dispatchEvent(new Event("change"));
  }
}

const outbox = new Outbox();

// What each kind of component does with its data. Other scripts add theirs.
const ROLES = {
  channel: ({ data, key, setStateValue }) => outbox.hear(data, (mail) => setStateValue("mail", mail), key),
  receipt: ({ data }) => outbox.confirm(data),
};
