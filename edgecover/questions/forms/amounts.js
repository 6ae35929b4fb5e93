// A field and a slider for each player or edge.

const SLIDE_AFTER = 8; // pixels
const THUMB_WIDTH = 30;
const FEW_AMOUNTS = 5;

/**
 * A browser's own slider jumps to any finger that lands on it, also one that only scrolls.
 * So this one takes no touches itself, and follows a finger that taps or moves sideways.
 * @param {HTMLInputElement} slider
 */
function scrollSafe(slider) {
  /** @type {PointerEvent | null} */
  let start = null;
  let isSliding = false;
  /** @param {PointerEvent} event */
  function follow({ clientX }) {
    const { left, width } = slider.getBoundingClientRect();
    const [least, most] = [Number(slider.min), Number(slider.max)];
    slider.value = `${least + ((most - least) * (clientX - left - THUMB_WIDTH / 2)) / (width - THUMB_WIDTH)}`;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  }
  const track = html("span", { class: "ed-track" }, slider);
  track.onpointerdown = (event) => {
    [start, isSliding] = [event, event.pointerType === "mouse"];
    track.setPointerCapture(event.pointerId);
  };
  track.onpointermove = (event) => {
    if (!start) return;
    const [across, down] = [Math.abs(event.clientX - start.clientX), Math.abs(event.clientY - start.clientY)];
    if (!isSliding && down > Math.max(SLIDE_AFTER, across)) start = null;
    else if ((isSliding ||= across > SLIDE_AFTER)) follow(event);
  };
  track.onpointerup = (event) => {
    if (start) follow(event);
    start = null;
  };
  track.onpointercancel = () => (start = null);
  return track;
}

/**
 * What the shares add up to, in words and as a look.
 * @param {Fraction} sum
 * @param {Fraction | null} total
 * @param {(value: Fraction) => string} text
 */
function sumInWords(sum, total, text) {
  if (!total) return [`Total: ${text(sum)}`, ""];
  const left = minus(total, sum);
  if (left[0] > 0n) return [`${text(left)} left of ${text(total)}`, ""];
  if (left[0] < 0n) return [`${text(times(left, -1))} too much`, "ed-bad"];
  return [`All ${text(total)} shared`, "ed-good"];
}

EDITORS.amounts = (form, host) => {
  const [stepText, first, last] = form.slider;
  const step = parseNumber(stepText) ?? ZERO;
  const total = form.total ? parseNumber(form.total) : null;
  const summary = html("p", { class: "ed-sum", role: "status" });
  /** @type {(string | null)[]} */
  let rests = [];

  /** @param {number} index */
  const focus = (index) => rows[index].input.focus();

  /** @type {(start: number, event: ClipboardEvent) => void} */
  function pasteColumn(start, event) {
    const texts = (event.clipboardData?.getData("text") ?? "").trim().split(/\r?\n|\t/);
    if (texts.length < 2) return;
    event.preventDefault();
    const room = rows.length - start;
    if (texts.length > room) return say(summary, `You pasted ${texts.length} numbers, and there is room for ${room}`, "ed-sum ed-bad");
    texts.forEach((text, offset) => host.edit(start + offset, text.trim()));
  }

  const rows = form.fields.map(([label], index) => {
    const slid = () => host.edit(index, spell(times(step, slider.value), form.decimals));
    const slider = html("input", { type: "range", min: first, max: last, value: 0, "aria-label": `Slider for ${label}`, oninput: slid });
    const isLast = index === form.fields.length - 1;
    const input = field(`The ${form.noun} of ${label}`, {
      placeholder: "0",
      enterkeyhint: isLast ? "send" : "next",
      oninput: () => host.edit(index, input.value),
      onfocus: () => input.select(),
      onkeydown: onEnter(isLast ? host.submit : () => focus(index + 1)),
      onpaste: (event) => pasteColumn(index, event),
    });
    const giveRest = () => rests[index] !== null && host.edit(index, rests[index]);
    const rest = total && button("Rest", giveRest, { "aria-label": `Give the rest to ${label}` });
    const element = html("div", { class: "ed-amount" }, html("b", { "aria-hidden": true }, label), scrollSafe(slider), input, rest);
    return { slider, input, rest, element };
  });
  const readings = readingQuestion((index, text) => {
    host.edit(index, text);
    focus(index);
  });
  const group = html("div", { class: "ed-amounts", role: "group", "aria-label": "Your answer" }, rows.map((row) => row.element));
  group.classList.toggle("ed-long", form.fields.some(([label]) => label.length > 5));
  group.classList.toggle("ed-many", rows.length > FEW_AMOUNTS);

  /** @type {(typed: string[], values: (Fraction | null)[]) => void} */
  function sumUp(typed, values) {
    const inDecimals = form.decimals || typed.some(isDecimal);
    /** @param {Fraction} value */
    const text = (value) => spell(value, inDecimals);
    const known = values.map((value) => value ?? ZERO);
    const sum = known.reduce(plus, ZERO);
    const left = total && minus(total, sum);
    rests = known.map((value) => {
      const rest = left?.[0] ? plus(left, value) : null;
      return rest && (rest[0] >= 0n || first < 0) ? text(rest) : null;
    });
    const unread = values.indexOf(null);
    let [line, look] = form.sums ? sumInWords(sum, total, text) : ["", ""];
    if (unread >= 0) [line, look] = [`${form.fields[unread][0]}: ${faultOf(typed[unread])}`, "ed-bad"];
    say(summary, line, `ed-sum ${look}`);
  }

  return {
    element: html("div", {}, group, readings.element),
    summary,
    focus,
    show(typed) {
      const values = typed.map(parseNumber);
      sumUp(typed, values);
      readings.show(typed);
      rows.forEach(({ slider, input, rest }, index) => {
        if (input.value !== typed[index]) input.value = typed[index];
        input.setAttribute("aria-invalid", `${!values[index]}`);
        slider.value = `${roughRatio(values[index] ?? ZERO, step)}`;
        slider.setAttribute("aria-valuetext", typed[index] || "0");
        rest?.setAttribute("aria-disabled", `${rests[index] === null}`);
      });
    },
  };
};
