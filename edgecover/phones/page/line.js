// The line to a room. An action is kept until the server confirms it, and a request waits for news.

const SEND_PATIENCE = 8000;
const WAIT_PATIENCE = 35000;
const WAIT_PATIENCE_IN_A_ROUND = 12000;
const NOT_ADMITTED = 423;
const FINAL_REFUSALS = [400, 403, 413, 414, 422];

// The lecturer's pages keep the token under the same name, so a student stays the same student.
function browserToken() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  let token = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  try {
    token = localStorage.getItem("edgecover.browser.1") ?? token;
    localStorage.setItem("edgecover.browser.1", token);
  } catch {
    // Where storage is blocked, the tab's history still outlives a reload.
    // That of the top page, since a reload makes Community Cloud's frame anew.
    token = top.history.state?.token ?? token;
    top.history.replaceState({ ...top.history.state, token }, "");
  }
  return token;
}

// A loop of requests, which can be told to drop what it waits for and ask at once.
class Loop {
  failures = 0;
  stopper = new AbortController();

  hurry() {
    this.stopper.abort();
  }

  async within(milliseconds, work) {
    const stopper = (this.stopper = new AbortController());
    const timer = milliseconds < Infinity && setTimeout(() => stopper.abort(), milliseconds);
    const result = await work(stopper.signal);
    clearTimeout(timer);
    return result;
  }

  pause(milliseconds) {
    return this.within(milliseconds, (signal) => new Promise((resolve) => signal.addEventListener("abort", resolve)));
  }

  // With jitter, or a whole class would come back in the same instant.
  backOff() {
    return this.pause(Math.min(400 * 2 ** this.failures++, 3000) * (0.5 + Math.random()));
  }
}

class Line {
  view = { version: "", at: 0 };
  trouble = ""; // why the server cannot be heard
  refusal = null; // the last action, if the server would not take it, with the reason
  listening = new Loop();
  sending = new Loop();

  constructor(code, token, changed) {
    Object.assign(this, { code, token, changed });
    this.outbox = new Shelf("localStorage", `edgecover.unsent.1.${code}`, []);
    const wake = () => [this.listening, this.sending].forEach((loop) => loop.hurry());
    document.addEventListener("visibilitychange", wake);
    addEventListener("online", wake);
    addEventListener("storage", ({ key }) => key === this.outbox.key && this.listening.hurry()); // another tab
    this.listen();
    this.deliver();
  }

  get unsent() {
    return this.outbox.get();
  }

  // The server's clock, in seconds.
  get now() {
    return this.view.at + (Date.now() - this.heard) / 1000;
  }

  // Numbers rise across tabs and reloads, even where the phone's clock is set back.
  send(fields) {
    const unsent = this.unsent;
    this.last = Math.max(Date.now(), ...[this.last, this.view.own?.action, ...unsent.map((one) => one.action)].map((n) => (n ?? 0) + 1));
    const isReplaced = (one) => one.kind === fields.kind && one.question === fields.question;
    this.outbox.set([...unsent.filter((one) => !isReplaced(one)), { ...fields, action: this.last }]);
    this.refusal = null;
    if (!this.isSending) this.sending.hurry();
    this.changed();
  }

  async listen() {
    let mayWait = false;
    while (!this.closed) {
      if (document.hidden && this.view.task) {
        await this.listening.pause(Infinity);
        mayWait = false;
        continue;
      }
      const isInRound = this.view.task?.screen === "round" && this.view.own.phase !== "over";
      const patience = !mayWait ? SEND_PATIENCE : isInRound ? WAIT_PATIENCE_IN_A_ROUND : WAIT_PATIENCE;
      const reply = await this.listening.within(patience, (signal) => this.ask("state", mayWait ? "&wait" : "", { signal }));
      const wasCutShort = mayWait && !reply.status && this.listening.stopper.signal.aborted;
      if (reply.status === 200) {
        if (mayWait) this.listening.failures = 0;
        if (mayWait && !reply.waited && !reply.task && !reply.own) await this.listening.pause(2000 + 2000 * Math.random());
      } else if (!wasCutShort) {
        // Where only requests that wait fail, the quick ones in between keep the page up to date.
        if (!mayWait && !this.closed) this.report(reply.error ?? "No connection. Trying again…");
        await this.listening.backOff();
      }
      mayWait = reply.status === 200;
    }
  }

  async deliver() {
    while (!this.closed) {
      const [next] = this.unsent;
      if (!next) {
        await this.sending.pause(Infinity);
        continue;
      }
      this.isSending = true;
      const confirm = ({ status, error }) => {
        if (status !== 200 && !FINAL_REFUSALS.includes(status)) return;
        this.outbox.set(this.unsent.filter((one) => one.action !== next.action));
        if (error) this.refusal = { ...next, error };
      };
      const request = { method: "POST", body: JSON.stringify(next) };
      const reply = await this.sending.within(SEND_PATIENCE, (signal) => this.ask("send", "", { ...request, signal }, confirm));
      this.isSending = false;
      if (this.unsent[0]?.action === next.action) {
        this.report(reply.error ?? "No connection. What you sent is kept, and goes out when it is back.");
        await this.sending.backOff();
      } else if (this.sending.failures) {
        this.sending.failures = 0;
        this.listening.hurry(); // its connection may have died unnoticed
      }
    }
  }

  // A reply leaves out the parts of the view that the phone had when it asked.
  async ask(route, query, request, confirm = () => {}) {
    const had = this.view;
    let reply;
    try {
      const address = `join/${route}?room=${encodeURIComponent(this.code)}&have=${had.version}${query}`;
      const response = await fetch(address, { ...request, headers: { "X-Edgecover-Token": this.token }, cache: "no-store" });
      reply = { ...(await response.json()), status: response.status };
    } catch {
      return {};
    }
    if (!reply.version && !reply.error) return {}; // a proxy or a login page has answered
    confirm(reply);
    if (reply.version) {
      this.trouble = "";
      if (reply.at >= this.view.at || had === this.view) {
        const keep = (part, index) => (reply.version.split(".")[index] === this.view.version.split(".")[index] ? this.view[part] : (reply[part] ?? had[part]));
        this.view = { version: reply.version, at: reply.at, task: keep("task", 0), own: keep("own", 1) };
        this.heard = Date.now();
      }
    } else if (reply.status === 404 && this.view.task) this.closed = `Room ${this.code} has been deleted, with its answers. If the class goes on, type the new code.`;
    else if (reply.status === NOT_ADMITTED || (reply.status < 500 && !this.view.task)) this.closed = reply.error;
    this.changed();
    return reply;
  }

  leave() {
    this.isLeft = this.closed = true;
    this.listening.hurry();
    const request = { method: "POST", headers: { "X-Edgecover-Token": this.token }, keepalive: true };
    fetch(`join/leave?room=${encodeURIComponent(this.code)}`, request).catch(() => {});
  }

  report(trouble) {
    this.trouble = trouble;
    this.changed();
  }
}
