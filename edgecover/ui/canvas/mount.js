// Streamlit sends this again with every change of data, so it is all that stays outside the loader.

export default function ({ parentElement, data, setTriggerValue }) {
  const root = parentElement.querySelector(".ec-board");
  const show = () => {
    root.board ??= window.edgecoverBoard(root);
    root.board.update(data, (batch) => setTriggerValue("edits", batch));
  };
  if (window.edgecoverBoard) show();
  else window.addEventListener("edgecover-loaded", show, { once: true });
}
