// Undo and redo on a page that has no canvas. Text that is being typed keeps its own.

document.addEventListener("keydown", (event) => {
  const kind = { z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key?.toLowerCase()];
  const control = document.querySelector(`[data-history=${kind}]`);
  const isTyping = Reflect.get(event.target ?? {}, "isDirty");
  if (!(event.ctrlKey || event.metaKey) || isTyping || !(control instanceof HTMLElement)) return;
  event.preventDefault();
  control.click();
});
