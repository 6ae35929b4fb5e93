// The controls that are too small for a finger, and whatever scrolls sideways.
() => {
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility());
  const name = (one) => one.ariaLabel ?? one.textContent.slice(0, 40);
  const isSmall = ({ width, height }) => Math.min(width, height) < 43.5;
  const controls = shown("[data-testid=stMain] :is(button, a:not(.ec-citation), select, textarea, input)");
  const wide = shown("[data-testid=stMain], .ec-rows, .ec-panel, [data-testid=stHtml]");
  return [
    ...controls.filter((one) => isSmall(one.getBoundingClientRect())).map((one) => `small: ${name(one)}`),
    ...wide.filter((one) => one.scrollWidth > one.clientWidth + 1).map((one) => `wide: ${name(one)}`),
  ];
};
