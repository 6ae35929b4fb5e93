// One field.

EDITORS.number = (form, host) => {
  const [[label]] = form.fields;
  const oninput = () => host.edit(0, input.value);
  const input = field(label, { placeholder: "Such as 7 or 5/2", enterkeyhint: "send", oninput, onkeydown: onEnter(host.submit) });
  const readings = readingQuestion((index, text) => {
    host.edit(index, text);
    input.focus();
  });
  return {
    element: html("div", {}, html("label", { class: "ed-number" }, label, input), readings.element),
    show(typed) {
      if (input.value !== typed[0]) input.value = typed[0];
      readings.show(typed);
    },
  };
};
