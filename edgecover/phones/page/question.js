// A question: answer it, see that the answer arrived, and get the verdict after the reveal.

function questionScreen(task, line) {
  const drafts = new Shelf("sessionStorage", "edgecover.draft.1", {});
  const sheet = `${line.code} ${task.number}`;
  const picture = new Picture(task.picture, task.spots, task.description);
  const editor = EDITORS[task.form](task, picture, edit);
  const status = html("p", { role: "status" });
  const isMine = (action) => action?.kind === "answer" && action.question === task.number;
  const handedIn = () => line.unsent.find(isMine)?.typed ?? line.view.own.sent;
  const whole = (texts) => texts.map((text) => text.trim() || (task.form === "number" ? "" : "0"));
  const isSame = (one, other) => JSON.stringify(whole(one)) === JSON.stringify(other);
  const draft = () => (drafts.get().sheet === sheet ? drafts.get().typed : null);
  const typed = () => draft() ?? handedIn() ?? task.items.map((item) => item.start);

  function edit(index, text) {
    drafts.set({ sheet, typed: typed().map((old, place) => (place === index ? text : old)) });
    line.refusal = null;
    update();
  }

  function send(texts) {
    drafts.set({ sheet, typed: texts, isSent: true }); // it stays, in case it is refused
    line.send({ kind: "answer", question: task.number, typed: whole(texts) });
  }

  const choices = ["1", "0"].map((text) => button(text === "1" ? "Yes" : "No", () => send([text]), { class: "wide" }));
  const buttons = task.form === "yes or no" ? choices : html("button", { class: "primary" }, "Send");
  const bar = html("div", { class: "bar" }, status, html("div", { class: "row" }, editor.summary, buttons));
  const form = html("form", {}, editor.content, bar);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    send(typed());
  });
  const asked = words(task.text, "asked");
  const result = html("div", { class: "result", role: "status" });
  const element = html("div", { class: `question form-${task.form.split(" ")[0]}` }, asked, picture.element, form, result);

  function showVerdict({ sent, echo, verdict }) {
    asked.hidden = form.hidden = true;
    scrollTo(0, 0);
    element.classList.add("revealed");
    if (verdict?.picture) element.querySelector("figure").replaceWith(new Picture(verdict.picture).element);
    result.replaceChildren(
      verdict ? words(verdict.text, verdict.right ? "good" : "bad") : words(sent ? "Your verdict is on its way." : "You sent no answer to this question.", "warn"),
      words(sent ? `You sent: ${echo}.` : ""),
      words("The next question will appear here.", "small"),
    );
  }

  let judged;
  function update() {
    const { own } = line.view;
    if (own.revealed) {
      if (judged !== own) showVerdict((judged = own));
      return;
    }
    const isOnItsWay = line.unsent.some(isMine);
    if (drafts.get().isSent && own.sent && !isOnItsWay && draft() && isSame(draft(), own.sent)) drafts.set({});
    editor.show(typed());
    choices.forEach((one, index) => one.setAttribute("aria-pressed", handedIn()?.[0] === `${1 - index}`));
    if (isMine(line.refusal)) say(status, `Not sent. ${line.refusal.error}`, "bad");
    else if (handedIn() && !isSame(typed(), handedIn())) say(status, "You changed your answer. Press Send, or the earlier one counts.", "warn");
    else if (isOnItsWay) say(status, "Sending…", "warn");
    else say(status, own.sent ? `✓ Received: ${own.echo}. You may change it until the reveal.` : "", "good");
    return isMine;
  }

  return { element, update, corner: line.code };
}
