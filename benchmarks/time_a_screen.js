// Milliseconds from a click until the frame that shows the new screen, with the click confirmed.
async ([control, sign]) => {
  const began = performance.now();
  document.querySelector(control).click();
  while (!document.querySelector(sign) || !edgecover.outbox.isSettled) await new Promise(requestAnimationFrame);
  return performance.now() - began;
};
