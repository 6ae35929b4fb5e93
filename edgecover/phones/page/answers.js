// The ways to answer. Each shows a list of texts, one for each item, and reports the student's edits.

function picksEditor(task, picture, edit) {
  let picked = [];
  const toggle = (index) => edit(index, picked[index] ? "0" : "1");
  const buttons = task.items.map(({ label }, index) => button(label, () => toggle(index)));
  const isEdges = task.form === "edges";
  picture.onTap(task.items, toggle);
  return {
    content: [
      words(isEdges ? "Tap an edge to buy it, and again to drop it." : "Tap a player to put it in the coalition, or take it out.", "small"),
      html("div", { class: "picks", role: "group", "aria-label": "Your answer" }, buttons),
    ],
    show(typed) {
      picked = typed.map((text) => text === "1");
      buttons.forEach((one, index) => one.setAttribute("aria-pressed", picked[index]));
      picture.showPicks(task.items.filter((_, index) => picked[index]));
    },
  };
}

function numberEditor(task, picture, edit) {
  const input = field("Your answer", { placeholder: "Such as 7 or 5/2", enterkeyhint: "send", oninput: () => edit(0, input.value) });
  return {
    content: html("label", { class: "labelled" }, "Your answer", input),
    show([text]) {
      if (input.value !== text) input.value = text;
    },
  };
}

function slidersEditor(task, picture, edit) {
  const [step, total] = [parseNumber(task.step), task.total && parseNumber(task.total)];
  const noun = task.form === "weights" ? "Weight" : "Share";
  const summary = words("", "sum");
  let rests = [];
  const rows = task.items.map(({ label }, index) => {
    const slid = () => edit(index, spell(times(step, slider.value), task.decimals));
    const slider = html("input", { type: "range", max: task.stops, value: 0, "aria-label": `Slider for ${label}`, oninput: slid });
    const input = field(`${noun} of ${label}`, { placeholder: "0", oninput: () => edit(index, input.value), onfocus: () => input.select() });
    const rest = total && button("Rest", () => edit(index, rests[index]), { "aria-label": `Give the rest to ${label}` });
    return { slider, input, rest, element: html("div", { class: "share" }, html("b", {}, label), slider, input, rest || null) };
  });
  const hasLongNames = task.items.some(({ label }) => label.length > 5);
  const group = { class: hasLongNames ? "shares long" : "shares", role: "group", "aria-label": "Your answer" };
  if (task.form === "weights") picture.onTap(task.items, (index) => rows[index].input.focus());

  function sumUp(typed, values) {
    const inDecimals = task.decimals || typed.some((text) => /[.,e]/i.test(text));
    const sum = values.reduce((all, value) => plus(all, value ?? ZERO), ZERO);
    const left = total && minus(total, sum);
    const text = (value) => spell(value, inDecimals);
    rests = values.map((value) => total && plus(left, value ?? ZERO)).map((rest) => (rest && rest[0] >= 0n ? text(rest) : null));
    if (values.includes(null)) say(summary, `${task.items[values.indexOf(null)].label}: not a number`, "sum bad");
    else if (task.form === "weights") say(summary, "", "sum");
    else if (!total) say(summary, `Total: ${text(sum)}`, "sum");
    else if (left[0] > 0n) say(summary, `${text(left)} left of ${text(total)}`, "sum");
    else if (left[0] < 0n) say(summary, `${text(times(left, -1))} too much`, "sum bad");
    else say(summary, `All ${text(total)} shared`, "sum good");
    return !left?.[0];
  }

  return {
    content: html("div", group, rows.map((row) => row.element)),
    summary,
    show(typed) {
      const values = typed.map(parseNumber);
      const addsUp = sumUp(typed, values);
      rows.forEach(({ slider, input, rest }, index) => {
        if (input.value !== typed[index]) input.value = typed[index];
        input.setAttribute("aria-invalid", !values[index]);
        slider.value = roughRatio(values[index] ?? ZERO, step);
        slider.setAttribute("aria-valuetext", typed[index] || "0");
        if (rest) rest.disabled = addsUp || rests[index] === null;
      });
      if (task.form === "weights") picture.showWeights(task.items, typed);
    },
  };
}

const EDITORS = {
  edges: picksEditor,
  vertices: picksEditor,
  number: numberEditor,
  shares: slidersEditor,
  weights: slidersEditor,
  "yes or no": () => ({ show() {} }),
};
