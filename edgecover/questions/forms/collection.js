// A row for each coalition: a button for each player, and a weight. An empty row follows the last that is used.

const LEAST_ROWS = 2;

EDITORS.collection = (form, host) => {
  /** @type {string[]} */
  const players = form.players;
  /** @type {string[]} */
  let shown = [];
  /** @type {(row: number, player: number) => boolean} */
  const isMember = (row, player) => Boolean((Number(shown[2 * row]) >> player) & 1);

  const rows = Array.from({ length: form.fields.length / 2 }, (_, row) => {
    const [[title], [weightLabel]] = form.fields.slice(2 * row);
    const picks = players.map((name, player) => {
      const toggle = () => host.edit(2 * row, `${Number(shown[2 * row]) ^ (1 << player) || ""}`);
      return button(name, toggle, { "aria-label": `${name} in ${title.toLowerCase()}` });
    });
    const oninput = () => host.edit(2 * row + 1, input.value);
    const input = field(weightLabel, { placeholder: "weight", enterkeyhint: "send", oninput, onkeydown: onEnter(host.submit) });
    const element = html("div", { class: "ed-coalition", role: "group", "aria-label": title }, html("div", { class: "ed-picks" }, picks), input);
    return { picks, input, element };
  });
  const readings = readingQuestion((index, text) => {
    host.edit(index, text);
    rows[index >> 1].input.focus();
  });
  const summary = html("p", { class: "ed-sum ed-loads", role: "status" });

  /** @param {(Fraction | null)[]} weights */
  function sumUp(weights) {
    const unread = weights.indexOf(null);
    if (unread >= 0) return say(summary, `Weight ${unread + 1}: ${faultOf(shown[2 * unread + 1])}`, "ed-sum ed-bad");
    const inDecimals = shown.some(isDecimal);
    const loads = players.map((_, player) => weights.map((weight, row) => (isMember(row, player) && weight) || ZERO).reduce(plus));
    if (loads.every(([top, bottom]) => top === bottom)) return say(summary, "Each player's weights add up to 1", "ed-sum ed-loads ed-good");
    say(summary, `Sums: ${players.map((name, player) => `${name} ${spell(loads[player], inDecimals)}`).join(", ")}`, "ed-sum ed-loads");
  }

  return {
    element: html("div", {}, html("div", { class: "ed-coalitions" }, rows.map((row) => row.element)), readings.element),
    summary,
    show(typed) {
      shown = typed;
      const weights = rows.map((_, row) => parseNumber(typed[2 * row + 1]));
      const used = Math.ceil((typed.map(Boolean).lastIndexOf(true) + 1) / 2);
      rows.forEach(({ picks, input, element }, row) => {
        element.hidden = row > Math.max(used, LEAST_ROWS - 1) && !element.matches(":focus-within");
        picks.forEach((pick, player) => pick.setAttribute("aria-pressed", `${isMember(row, player)}`));
        if (input.value !== typed[2 * row + 1]) input.value = typed[2 * row + 1];
        input.setAttribute("aria-invalid", `${!weights[row]}`);
      });
      readings.show(typed);
      sumUp(weights);
    },
  };
};
