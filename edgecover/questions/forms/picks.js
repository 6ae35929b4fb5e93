// A button for each edge or player.

EDITORS.picks = (form, host) => {
  /** @type {string[]} */
  let shown = [];
  const buttons = form.fields.map(([label], index) => {
    const toggle = () => host.edit(index, shown[index] === "1" ? "0" : "1");
    return button(label, toggle, { dir: "ltr", "aria-label": form.notes ? `${label}, ${form.notes[index]}` : label });
  });
  const offered = buttons.filter((_, index) => form.fields[index][2]);
  return {
    element: html("div", { class: "ed-picks", role: "group", "aria-label": form.title }, offered),
    show(typed) {
      shown = typed;
      buttons.forEach((pick, index) => pick.setAttribute("aria-pressed", `${typed[index] === "1"}`));
    },
  };
};
