// The button that copies the link in the box beside it.

document.addEventListener("click", async (event) => {
  const button = closest(event, ".ec-copy button");
  if (!button) return;
  const box = button.previousElementSibling;
  box.select();
  let copied = true;
  try {
    await navigator.clipboard.writeText(box.value);
  } catch {
    // A classroom server on plain http has no clipboard API.
    copied = document.execCommand("copy");
  }
  button.textContent = copied ? "Copied" : "Press Ctrl+C";
});
