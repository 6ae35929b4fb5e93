// A round of bargaining: the rules, then the student's own corner of the graph, then the result.

const ENDINGS = {
  settled: "Your table settled: no two neighbours could both pay less.",
  "within one step": "Your table came within one step of settling.",
  "not settled": "Your table did not settle: two neighbours could still both have paid less.",
};

function seatlessScreen(task, line) {
  return { element: html("div", {}, words(task.text, "warn"), words("What comes next will appear here.", "small")), update() {}, corner: line.code };
}

function roundScreen(task, line) {
  const step = parseNumber(task.step);
  const money = (steps) => spell(times(step, steps), true);
  const move = (kind, terms) => line.send({ kind, question: task.number, ...terms });
  const isMine = (action) => action?.question === task.number && action.kind !== "answer";
  const placeOf = (player) => task.neighbours.findIndex((one) => one.player === player);
  const nameOf = (player) => task.neighbours[placeOf(player)].name;
  const isComputer = (player) => line.view.own.neighbours[placeOf(player)].computer;
  const [maker, offers] = [offerMaker(task, money, move), offerList(money, move, nameOf, isComputer)];

  function choose(index) {
    cards.forEach((card, place) => card.querySelector("button").setAttribute("aria-pressed", place === index));
    maker.choose(index);
  }

  const cards = task.neighbours.map(({ name, price }, index) =>
    html(
      "div",
      { class: "neighbour" },
      button([html("b", {}, name), html("span"), html("small"), html("i", { hidden: "" }, "computer")], () => choose(index), { "aria-pressed": false }),
      html("div", { class: "road" }, html("span", {}, `price ${money(price)}`)),
    ),
  );
  const [paying, news, standing, clock] = [html("b"), html("p", { role: "status" }), html("span"), html("span", { class: "clock", role: "timer" })];
  const leave = button("Leave deal", () => move("leave", { other: line.view.own.partner }));
  const withdraw = button("Withdraw", () => move("withdraw"));
  const corner = html("div", { class: "corner" }, html("div", { class: "neighbours", role: "group", "aria-label": "Your neighbours", tabindex: 0 }, cards), html("div", { class: "me row" }, paying, leave));
  const offered = html("div", { class: "standing row" }, standing, withdraw);
  const play = html("div", { class: "play" }, news, maker.element, offered, offers.element);
  const rules = html("div", {}, html("ol", {}, task.rules.map((rule) => html("li", {}, rule))), words("", "hint"));
  const result = html("div", { class: "result", role: "status" });
  const who = words(`You are ${task.name}. Alone you pay ${money(task.alone)}.`, "lead");
  const element = html("div", { class: "round" }, who, words(task.notes, "small"), corner, play, rules, result);

  function showCorner(own) {
    own.neighbours.forEach(({ pays, alone, computer }, index) => {
      const isPartner = task.neighbours[index].player === own.partner;
      cards[index].classList.toggle("partner", isPartner);
      say(cards[index].querySelector("span"), `pays ${money(pays)}`);
      say(cards[index].querySelector("small"), isPartner ? "with you" : alone ? "alone" : "in a deal");
      cards[index].querySelector("i").hidden = !computer;
      cards[index].querySelector("button").disabled = own.phase !== "running";
    });
    say(paying, `You pay ${money(own.pays)}, ${own.partner === null ? "alone" : `with ${nameOf(own.partner)}`}`);
    leave.hidden = own.partner === null;
    corner.classList.toggle("paired", own.partner !== null);
  }

  function showPlay(own) {
    if (isMine(line.refusal) && line.refusal.news === undefined) line.refusal.news = own.news;
    if (isMine(line.refusal) && line.refusal.news === own.news) say(news, line.refusal.error, "news bad");
    else if (line.unsent.some(isMine)) say(news, "Sending…", "news");
    else say(news, own.news, own.news && own.partner === null ? "news warn" : "news");
    maker.update(own);
    if (cards.length === 1 && !element.querySelector("[aria-pressed=true]")) choose(0);
    say(standing, own.offer ? `You offer to pay ${money(own.offer.pays)} with ${nameOf(own.offer.other)}` : "");
    withdraw.hidden = !own.offer;
    offers.update(own);
  }

  function showResult(own) {
    const rows = new Map([[own.pays, 0], ...own.others]);
    const most = Math.max(...rows.values()) + 1;
    const bars = [...rows].sort(([a], [b]) => a - b).map(([pays, others]) => {
      const isOwn = pays === own.pays;
      const who = isOwn ? `you${others ? ` and ${others} more` : ""}` : `${others}`;
      return html("tr", { class: isOwn ? "own" : "" }, html("th", {}, money(pays)), html("td", {}, html("progress", { max: most, value: others + isOwn, "aria-hidden": true })), html("td", {}, who));
    });
    result.replaceChildren(
      words(`The round is over. You paid ${money(own.pays)}, ${own.partner === null ? "alone" : `with ${nameOf(own.partner)}`}.`, "lead"),
      words(ENDINGS[own.state] + (own.core_is_empty ? " No table could settle: the core is empty." : ""), own.state === "settled" ? "good" : "warn"),
      own.others.length ? html("table", {}, html("caption", {}, `What the students who played ${task.name} paid`), bars) : "",
      words("What comes next will appear here.", "small"),
    );
  }

  function tick() {
    const { phase, ends } = line.view.own;
    const left = Math.max(0, Math.ceil(ends - line.now));
    say(clock, phase === "running" && ends ? `${Math.floor(left / 60)}:${`${left % 60}`.padStart(2, "0")}` : "");
  }

  let ended;
  function update() {
    const { own } = line.view;
    [corner.hidden, play.hidden, rules.hidden] = [own.phase === "over", own.phase !== "running", own.phase === "over"];
    say(rules.lastChild, own.phase === "waiting" ? "Your lecturer will start the round." : "");
    rules.className = own.phase === "waiting" ? "" : "small";
    tick();
    if (own.phase === "over") {
      if (ended !== own) showResult((ended = own));
      return;
    }
    showCorner(own);
    showPlay(own);
    return isMine;
  }

  return { element, update, tick, corner: [`Table ${task.table} `, clock] };
}
