// Asks for the code, and then shows whatever the room is doing.

const SCREENS = { question: questionScreen, round: roundScreen, seatless: seatlessScreen, slide: slideScreen, empty: emptyRoomScreen };
const [trouble, main, footer] = ["#trouble", "main", "footer"].map((name) => document.querySelector(name));
const token = browserToken();
const tidy = (code) => code.replace(/[^\p{L}\p{N}]/gu, "").toUpperCase().slice(0, 20);
// In Community Cloud's frame, a reload goes back to the address that was typed.
const lastRoom = new Shelf("sessionStorage", "edgecover.room.1", "");

function entrance(code = "", refusal = "") {
  lastRoom.set("");
  const input = field("Room code", { class: "code", value: code, placeholder: "6 letters", autocapitalize: "characters", enterkeyhint: "go" });
  const alert = html("p", { class: "bad", role: "alert" }, refusal);
  const onsubmit = (event) => {
    event.preventDefault();
    if (!tidy(input.value)) return say(alert, "Type the code that is on the projector.");
    history.replaceState(history.state, "", `?room=${tidy(input.value)}`);
    join(tidy(input.value));
  };
  const form = html("form", { class: "row", onsubmit }, input, html("button", { class: "primary" }, "Join"));
  main.replaceChildren(html("div", { class: "entrance" }, html("h1", {}, "Join a class"), words("Type the code that is on the projector."), form, alert));
  footer.replaceChildren();
  input.focus();
}

function seat(line) {
  const onchange = () => line.send({ kind: "nickname", text: nickname.value });
  const nickname = field("Nickname", { placeholder: "Nickname, if you like", maxlength: 30, onchange });
  const onclick = (event) => {
    event.preventDefault();
    line.leave();
    history.replaceState(history.state, "", location.pathname);
    say(trouble, "");
    entrance();
  };
  const leave = html("a", { href: "join", onclick }, "Leave");
  const about = `You are student ${line.view.own.student}. Your lecturer sees your answers and nickname, and may show them.`;
  footer.replaceChildren(html("div", { class: "row" }, nickname, leave), words(about, "small"));
  return () => {
    if (document.activeElement !== nickname) nickname.value = line.unsent.find((one) => one.kind === "nickname")?.text ?? line.view.own.nickname;
  };
}

function join(code) {
  let task, screen, showNickname, wasRevealed;
  const line = new Line(code, token, () => {
    if (line.isLeft) return;
    if (line.closed) {
      line.isLeft = true;
      say(trouble, "");
      return entrance(code, line.closed);
    }
    const isOpenAgain = wasRevealed && !line.view.own.revealed;
    wasRevealed = line.view.own?.revealed;
    if (line.view.task !== task || isOpenAgain) {
      const isNext = task && (task.number !== line.view.task.number || task.heading !== line.view.task.heading);
      task = line.view.task;
      screen = SCREENS[task.screen](task, line);
      const title = html("h1", { tabindex: -1 }, task.heading);
      main.replaceChildren(html("header", { class: "row" }, title, html("span", { class: "aside" }, screen.corner)), screen.element);
      document.title = `${task.heading} · edgecover`;
      showNickname ??= seat(line);
      if (isNext) {
        title.focus();
        scrollTo(0, 0);
      }
      lastRoom.set(code);
    }
    // A screen tells which refusals it shows itself.
    const isShown = screen?.update();
    showNickname?.();
    if (line.refusal && isShown?.(line.refusal)) line.refusal.wasShown = true;
    const stray = line.refusal && !line.refusal.wasShown && `Not sent. ${line.refusal.error}`;
    if (stray) line.refusal.forgetting ??= setTimeout(forget, 6000, line.refusal);
    say(trouble, line.trouble || stray || "");
  });
  const forget = (refusal) => {
    if (line.refusal === refusal) line.refusal = null;
    line.changed();
  };
  const ticking = setInterval(() => (line.isLeft ? clearInterval(ticking) : screen?.tick?.()), 250);
  main.replaceChildren(words(`Joining room ${code}…`, "hint"));
}

const asked = tidy(new URLSearchParams(location.search).get("room") ?? "") || (window.top === window ? "" : lastRoom.get());
asked ? join(asked) : entrance();
