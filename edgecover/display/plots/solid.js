// Dragging turns a solid about its plot's centre. It stays turned when the page is drawn anew.

function watchSolids() {
  let [turn, tilt] = [0, 0];
  const show = (plot) => {
    const middle = plot.style.getPropertyValue("--height") / 2;
    const seen = ([x, y, z]) => {
      const depth = z * Math.cos(turn) - (x - 50) * Math.sin(turn);
      const across = (x - 50) * Math.cos(turn) + z * Math.sin(turn);
      return [50 + across, middle + (y - middle) * Math.cos(tilt) + depth * Math.sin(tilt)];
    };
    for (const part of plot.querySelectorAll("[data-deep]")) {
      const spots = part.dataset.deep.split(" ").map((spot) => seen(spot.split(",").map(Number)));
      if (part.hasAttribute("points")) part.setAttribute("points", spots.join(" "));
      else ["--x", "--y"].forEach((name, axis) => part.style.setProperty(name, spots[0][axis]));
    }
  };
  document.addEventListener("morphed", ({ target }) => target.querySelectorAll(".ec-solid").forEach(show));
  document.addEventListener("pointerdown", (start) => {
    const plot = start.target.closest?.(".ec-solid");
    if (!plot) return;
    const [firstTurn, firstTilt] = [turn, tilt];
    plot.setPointerCapture(start.pointerId);
    plot.onlostpointercapture = () => (plot.onpointermove = null);
    plot.onpointermove = ({ clientX, clientY }) => {
      turn = firstTurn + (4 * (clientX - start.clientX)) / plot.clientWidth;
      tilt = firstTilt + (4 * (clientY - start.clientY)) / plot.clientWidth;
      show(plot);
    };
  });
}
