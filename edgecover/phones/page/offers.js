// In a round: making an offer, and taking one. Every amount is a whole number of steps.

const TOO_NEW = 600; // milliseconds for which an offer that has just come, or moved, takes no tap

// What a share would change, against what is paid now.
function difference(share, now, money) {
  return share === now ? "as now" : `${money(Math.abs(share - now))} ${share < now ? "less" : "more"}`;
}

const toneOf = (share, now) => (share < now ? "gain" : share > now ? "loss" : "");

function offerMaker(task, money, move) {
  let chosen, own;
  const [mine, theirs] = [html("p"), html("p")];
  const slider = html("input", { type: "range", "aria-label": "Your share", oninput: () => show() });
  const nudge = (label, name, by) => button(label, () => show(Number(slider.value) + by), { "aria-label": name });
  const send = () => move("offer", { other: task.neighbours[chosen].player, pays: Number(slider.value) });
  const hint = words(task.neighbours.length ? "Tap a neighbour to offer a deal." : "No deal would save you anything.", "hint");
  const controls = html(
    "div",
    { hidden: "" },
    html("div", { class: "split" }, mine, theirs),
    html("div", { class: "row" }, nudge("−", "Pay less", -1), slider, nudge("+", "Pay more", 1), button("Offer", send, { class: "primary" })),
  );

  function show(pays = Number(slider.value)) {
    if (chosen === undefined) return;
    slider.value = pays;
    const { name, price } = task.neighbours[chosen];
    const share = Number(slider.value);
    // A long name gives way, and an amount never does.
    const side = (element, who, verb, amount, now) =>
      element.replaceChildren(
        html("small", {}, html("span", {}, who), ` ${verb} `),
        html("b", {}, `${money(amount)} `),
        html("span", { class: toneOf(amount, now) }, difference(amount, now, money)),
      );
    side(mine, "You", "would pay", share, own.pays);
    side(theirs, name, "would pay", price - share, own.neighbours[chosen].pays);
    slider.setAttribute("aria-valuetext", `You would pay ${money(share)}, and ${name} ${money(price - share)}`);
  }

  return {
    element: html("div", { class: "maker" }, hint, controls),
    // The thumb starts where both would gain alike.
    choose(index) {
      const { least, price } = task.neighbours[(chosen = index)];
      Object.assign(slider, { min: least, max: task.alone });
      [hint.hidden, controls.hidden] = [true, false];
      show(Math.floor((own.pays + price - own.neighbours[index].pays) / 2));
    },
    update(latest) {
      own = latest;
      show();
    },
  };
}

// A row stands for one offer on fixed terms. Other terms get a new row, so a tap never means them.
function offerList(money, move, nameOf, isComputer) {
  const element = html("div", { class: "offers", role: "log", "aria-label": "Offers to you", tabindex: -1 });
  let touched;
  element.addEventListener("pointerdown", ({ target }) => (touched = target.disabled ? null : target), true);

  function rowFor(offer) {
    const answer = (kind) => (event) => (event.detail === 0 || touched === event.target) && move(kind, offer);
    const which = `the offer from ${nameOf(offer.other)}: you pay ${money(offer.pays)}`;
    const about = { "aria-describedby": `offer-${offer.other}`, disabled: "" };
    const buttons = [
      button("Accept", answer("accept"), { class: "primary", "aria-label": `Accept ${which}`, ...about }),
      button("✕", answer("decline"), { "aria-label": `Decline ${which}`, ...about }),
    ];
    setTimeout(() => buttons.forEach((one) => (one.disabled = false)), TOO_NEW);
    const who = html("small", {}, html("span", {}, nameOf(offer.other)), " offers: ");
    const terms = html("p", { id: `offer-${offer.other}` }, who, html("b", {}, `you pay ${money(offer.pays)} `), html("span"));
    return html("div", { class: "offer row" }, terms, buttons, html("i", {}, "computer"));
  }

  return {
    element,
    update({ offers, pays }) {
      const hadFocus = element.contains(document.activeElement);
      offers.forEach((offer, place) => {
        const terms = `${offer.other} ${offer.pays}`;
        let row = element.children[place];
        if (row?.dataset.terms !== terms) {
          const fresh = rowFor(offer);
          row ? row.replaceWith(fresh) : element.append(fresh);
          (row = fresh).dataset.terms = terms;
        }
        say(row.querySelector("p > span"), difference(offer.pays, pays, money), toneOf(offer.pays, pays));
        row.querySelector("i").hidden = !isComputer(offer.other);
      });
      while (element.children.length > offers.length) element.lastChild.remove();
      if (hadFocus && !element.contains(document.activeElement)) element.focus({ preventScroll: true });
    },
  };
}
