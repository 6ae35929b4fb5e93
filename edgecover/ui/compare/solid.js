// Dragging turns the shapes of a solid at once. Python then draws it from that side, with its words.

const SOLID_CENTRE = [50, 40];
const RADIANS_ACROSS_SOLID = 4;

/**
 * Where a spot of the solid is seen after a turn about the solid's own axis, and a new tilt.
 * @param {string} deep its place across, down and in depth
 * @param {number} tilted
 * @param {number} turn
 * @param {number} tilt
 */
function turnedSpot(deep, tilted, turn, tilt) {
  const [across, down, depth] = deep.split(",").map(Number);
  const [x, seenY] = [across - SOLID_CENTRE[0], down - SOLID_CENTRE[1]];
  const y = seenY * Math.cos(tilted) - depth * Math.sin(tilted);
  const z = seenY * Math.sin(tilted) + depth * Math.cos(tilted);
  const turnedZ = z * Math.cos(turn) - x * Math.sin(turn);
  return [
    SOLID_CENTRE[0] + x * Math.cos(turn) + z * Math.sin(turn),
    SOLID_CENTRE[1] + y * Math.cos(tilt) + turnedZ * Math.sin(tilt),
  ];
}

/**
 * @param {Element} solid
 * @param {(deep: string) => number[]} seen
 */
function redrawSolid(solid, seen) {
  solid.toggleAttribute("data-turning", true);
  for (const shape of solid.querySelectorAll("[data-deep]")) {
    const spots = (shape.getAttribute("data-deep") ?? "").split(" ").map(seen);
    if (shape.hasAttribute("points")) shape.setAttribute("points", spots.join(" "));
    else ["cx", "cy"].forEach((name, axis) => shape.setAttribute(name, String(spots[0][axis])));
  }
}

document.addEventListener("pointerdown", (start) => {
  const chart = start.target instanceof Element ? start.target.closest(".ec-turnable .ec-figure") : null;
  const solid = chart?.parentElement;
  if (!(chart instanceof HTMLElement) || !solid) return;
  const [tilted, steepest] = [Number(solid.dataset.tilt), Number(solid.dataset.steepest)];
  let [turn, tilt] = [0, tilted];
  chart.setPointerCapture(start.pointerId);
  chart.onpointermove = ({ clientX, clientY }) => {
    const perPixel = RADIANS_ACROSS_SOLID / chart.clientWidth;
    turn = (clientX - start.clientX) * perPixel;
    tilt = Math.max(-steepest, Math.min(tilted + (clientY - start.clientY) * perPixel, steepest));
    redrawSolid(solid, (deep) => turnedSpot(deep, tilted, turn, tilt));
  };
  chart.onlostpointercapture = () => {
    chart.onpointermove = null;
    if (turn || tilt !== tilted) outbox.add("turn_solid", [turn, tilt - tilted]);
    else solid.removeAttribute("data-turning");
  };
});
