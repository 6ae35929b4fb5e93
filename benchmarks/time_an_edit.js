// Milliseconds from an edit until the frame that shows both its acknowledgement and a new number.
async (root, edit) => {
  const number = () => document.querySelector("[data-testid=stMetricValue]").textContent;
  const [before, began] = [number(), performance.now()];
  root.board.send(...edit);
  while (number() === before || root.dataset.pending !== "0") await new Promise(requestAnimationFrame);
  return performance.now() - began;
};
