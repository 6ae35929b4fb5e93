// Another form's editor, and a button for the answer that there is none.

EDITORS.impossible = (form, host) => {
  const last = form.fields.length - 1;
  let isImpossible = false;
  const inner = createEditor(form.inner, {
    submit: host.submit,
    edit(index, text) {
      if (isImpossible) host.edit(last, "0");
      host.edit(index, text);
    },
  });
  const toggle = button(form.fields[last][0], () => host.edit(last, isImpossible ? "0" : "1"));
  return {
    ...inner,
    element: html("div", {}, inner.element, html("div", { class: "ed-picks ed-impossible" }, toggle)),
    show(typed) {
      isImpossible = typed[last] === "1";
      toggle.setAttribute("aria-pressed", `${isImpossible}`);
      inner.show(typed.slice(0, last));
      inner.element.classList.toggle("ed-set-aside", isImpossible);
      if (inner.summary) inner.summary.hidden = isImpossible;
    },
  };
};
