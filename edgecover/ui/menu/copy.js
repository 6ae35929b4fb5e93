// A link in a box, with a button that copies it.

export default function ({ parentElement, data }) {
  const box = parentElement.querySelector("input");
  const button = parentElement.querySelector("button");
  box.value = data;
  box.onfocus = () => box.select();
  button.textContent = "Copy link";
  button.onclick = async () => {
    box.select();
    let copied = true;
    try {
      await navigator.clipboard.writeText(data);
    } catch {
      // A classroom server on plain http has no clipboard API.
      copied = document.execCommand("copy");
    }
    button.textContent = copied ? "Copied" : "Press Ctrl+C";
  };
}
