// A question: answer it, see that the answer arrived, and get the verdict after the reveal.

const LONGEST_ECHO = 70;
/** @type {Record<string, string>} */
const TAP_HINTS = {
  pick_edge: "Tap an edge to buy it, and again to drop it.",
  pick_vertex: "Tap a player to put it in the coalition, or take it out.",
};

/**
 * @typedef {object} QuestionView
 * @property {number} number
 * @property {string} text
 * @property {FormSpec} form
 * @property {string[][]} table
 * @property {PictureView} [picture]
 * @property {string} gesture
 * @property {number[][]} ends For each field, the vertices that stand for it.
 */

/** @param {string[][]} rows */
function factList([head, ...rows]) {
  if (!head) return null;
  const pairs = rows.map(([name, value]) => html("div", {}, html("dt", {}, name), html("dd", {}, value)));
  return html("div", {}, words(`${head[1]} of each ${head[0].toLowerCase()}`, "small"), html("dl", { class: "facts" }, pairs));
}

/**
 * A long answer can be unfolded.
 * @type {(start: string, echo: string) => HTMLElement}
 */
const echoed = (start, echo) =>
  echo.length <= LONGEST_ECHO ? words(`${start}: ${echo}`) : html("details", {}, html("summary", {}, `${start}. Show it`), words(echo));

/**
 * @param {QuestionView} task
 * @param {any} line
 */
function questionScreen(task, line) {
  const drafts = new Shelf("sessionStorage", "edgecover.draft.1", {});
  const sheet = `${line.code} ${task.number}`;
  /** @param {any} action */
  const isMine = (action) => action?.kind === "answer" && action.question === task.number;
  /** @type {() => string[] | undefined} */
  const handedIn = () => line.unsent.find(isMine)?.typed ?? line.view.own.sent;
  /** @type {() => string[] | undefined} */
  const draft = () => (drafts.get().sheet === sheet ? drafts.get().typed : undefined);
  const typed = () => draft() ?? handedIn() ?? task.form.fields.map(([, start]) => start);
  /** @type {(texts: string[], others?: string[]) => boolean} */
  const isSame = (texts, others) => texts.every((text, index) => (text.trim() || "0") === (others?.[index].trim() || "0"));
  const hasUnsent = () => Boolean(draft()) && !(handedIn() && isSame(typed(), handedIn()));

  /** @type {EditorHost["edit"]} */
  function edit(index, text) {
    drafts.set({ sheet, typed: typed().map((old, place) => (place === index ? text : old)) });
    line.refusal = null;
    update();
  }

  function submit() {
    drafts.set({ sheet, typed: typed(), isSent: true }); // it stays, in case it is refused
    line.send({ kind: "answer", question: task.number, typed: typed() });
  }

  const editor = createEditor(task.form, { edit, submit });
  const picture = task.picture && new Picture(task.picture);
  const tappable = task.ends?.map((ends, index) => (task.form.fields[index][2] ? ends : []));
  const tapHint = picture && TAP_HINTS[task.gesture];
  if (tapHint) picture.onTap(tappable, (index) => edit(index, typed()[index] === "1" ? "0" : "1"));
  else if (task.gesture && editor.focus) picture?.onTap(tappable, editor.focus);

  const status = html("div", { role: "status" });
  const send = editor.submitsItself ? null : button("Send", submit, { class: "primary" });
  const bar = html("div", { class: "bar" }, status, html("div", { class: "row" }, editor.summary, send));
  const form = html("div", {}, words(tapHint ?? "", "small"), html("div", { class: "ed" }, editor.element), bar);
  const asked = html("p", { class: "asked", dir: "auto" }, task.text);
  const shown = html("div", {}, picture?.element, factList(task.table));
  const result = html("div", { class: "result", role: "status" });
  const element = html("div", { class: `question form-${task.form.inner?.name ?? task.form.name}` }, asked, shown, form, result);

  /** @param {any} own */
  function showVerdict({ sent, echo, verdict }) {
    form.hidden = true;
    asked.hidden = Boolean(sent && picture);
    scrollTo(0, 0);
    element.classList.add("revealed");
    if (verdict?.picture) shown.querySelector("figure")?.replaceWith(new Picture(verdict.picture).element);
    const waiting = sent ? "Your verdict is on its way." : "You sent no answer to this question.";
    const unsent = sent ? "Your last change was not sent, so this is what counts." : "What you had entered was not sent.";
    result.replaceChildren(
      verdict ? words(verdict.text, verdict.tone) : words(waiting, "warn"),
      words(draft() && !(sent && isSame(typed(), sent)) ? unsent : ""),
      sent ? echoed("Your answer", echo) : "",
      words("The next question will appear here.", "small"),
    );
  }

  /** @returns {[string, string, string?]} Its look, its words, and the answer that it echoes. */
  function progress() {
    const { own } = line.view;
    if (isMine(line.refusal)) return ["bad", `Not sent. ${line.refusal.error}`];
    if (hasUnsent()) return ["warn", handedIn() ? "Your change is not sent. Press Send, or the earlier answer counts." : "Not sent yet. Press Send."];
    if (line.unsent.some(isMine)) return ["warn", "Sending…"];
    return own.sent ? ["good", "✓ Received", own.echo] : ["", ""];
  }

  let said = "";
  function showProgress() {
    const [look, text, echo] = progress();
    if (said === (said = `${text} ${echo}`)) return;
    status.className = look;
    status.replaceChildren(...(echo ? [echoed(text, echo), words("You may change it until the reveal.", "small")] : [words(text)]));
  }

  /** @type {unknown} */
  let judged;
  function update() {
    const { own } = line.view;
    if (own.revealed) {
      if (judged !== own) showVerdict((judged = own));
      return;
    }
    const hasArrived = drafts.get().isSent && own.sent && !line.unsent.some(isMine);
    if (hasArrived && draft() && isSame(typed(), own.sent)) drafts.set({});
    const texts = typed();
    editor.show(texts);
    if (tapHint) picture.showPicks(task.ends.filter((_, index) => texts[index] === "1"));
    else if (task.gesture) picture?.showWeights(task.ends, texts);
    showProgress();
    return isMine;
  }

  return { element, update, corner: line.code };
}
