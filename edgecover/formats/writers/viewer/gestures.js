// Turns a mouse, a pen or fingers into taps and vertex drags. Panning and pinching are left to
// vis-network.

function watchGestures(view, { onTap, onDrag, onDrop, canDrag, signal }) {
  const { surface } = view;
  let press = null;
  const reach = (event) => (event.pointerType === "touch" ? 10 : 4);

  surface.addEventListener(
    "pointerdown",
    (event) => {
      if (press && !event.isPrimary) {
        press.moved = true; // a second finger is a pinch, never a tap
        return;
      }
      if (event.button !== 0) return;
      const point = view.toScene(event);
      const dot = view.vertexAt(point, reach(event));
      press = { id: event.pointerId, x: event.clientX, y: event.clientY, point, moved: false };
      if (dot && canDrag()) {
        press.grabbed = { name: dot.name, dx: dot.x - point.x, dy: dot.y - point.y };
        event.stopPropagation();
        surface.setPointerCapture(event.pointerId);
      }
    },
    true,
  );

  surface.addEventListener("pointermove", (event) => {
    if (press?.id !== event.pointerId) {
      if (!press) surface.title = view.vertexAt(view.toScene(event))?.name ?? "";
      return;
    }
    press.moved ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > reach(event) + 2;
    if (press.moved && press.grabbed) {
      const { name, dx, dy } = press.grabbed;
      const point = view.toScene(event);
      const spot = [Math.round(point.x + dx), Math.round(point.y + dy)];
      onDrag({ name, spot, onto: view.vertexAt(point, reach(event), name)?.name });
    }
  });

  const release = (event) => {
    if (press?.id !== event.pointerId) return;
    const { moved, grabbed, point } = press;
    press = null;
    const finished = event.type === "pointerup";
    if (moved && grabbed) onDrop(finished);
    else if (!moved && finished) onTap(point, reach(event));
  };
  for (const type of ["pointerup", "pointercancel"]) window.addEventListener(type, release, { signal });

  // The wheel scrolls the page. With Ctrl, which a touchpad pinch also sends, it zooms.
  surface.addEventListener("wheel", (event) => event.ctrlKey || event.stopPropagation(), true);
  // After a touch the browser imitates a mouse, which would take the focus from a fresh text box.
  surface.addEventListener("mousedown", (event) => event.preventDefault());
}
