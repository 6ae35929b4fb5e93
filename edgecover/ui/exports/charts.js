// A chart's buttons are SVG groups, which a browser does not press by itself.

/** @param {Event} event */
function pressChartButton(event) {
  const button = event.target instanceof Element ? event.target.closest("g[role=button][data-do]") : null;
  if (!button) return;
  event.preventDefault();
  const [kind, ...values] = JSON.parse(button.getAttribute("data-do") ?? "");
  outbox.add(kind, values);
}

document.addEventListener("click", pressChartButton);
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" || event.key === " ") pressChartButton(event);
});
