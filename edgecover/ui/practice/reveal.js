// On a phone, what a button brings up lies below the fold.

export default function ({ parentElement }) {
  const remarks = parentElement.closest(".st-key-remarks");
  setTimeout(() => remarks.scrollIntoView({ block: "nearest", behavior: "smooth" }), 150);
}
