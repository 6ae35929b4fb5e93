// A button for each option. Pressing one hands it in.

EDITORS.choice = (form, host) => {
  /** @type {[string, string][]} */
  const options = form.options;
  const buttons = options.map(([value, label]) => {
    const choose = () => {
      host.edit(0, value);
      host.submit();
    };
    return button(label, choose, { dir: "auto" });
  });
  const areShort = options.length <= 4 && options.every(([, label]) => label.length <= 5);
  return {
    element: html("div", { class: areShort ? "ed-choice ed-short" : "ed-choice", role: "group", "aria-label": form.fields[0][0] }, buttons),
    submitsItself: true,
    show([chosen]) {
      buttons.forEach((option, index) => option.setAttribute("aria-pressed", `${options[index][0] === chosen}`));
    },
  };
};
