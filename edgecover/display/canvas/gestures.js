// Turns a mouse, a pen or fingers into taps, vertex drags and moves of the camera. A mouse pans by
// vis-network. One finger scrolls the page, so the camera takes two.

const HOLD_TO_DRAG = 250;

function watchGestures(view, { onTap, onDrag, onDrop, canDrag, isHeld, onCamera, signal }) {
  const { surface } = view;
  let press = null;
  const reach = (event) => (event.pointerType === "touch" ? 10 : 4);

  surface.addEventListener(
    "pointerdown",
    (event) => {
      if (event.pointerType !== "mouse") event.stopPropagation();
      if (press && !event.isPrimary) {
        if (press.grabbed && press.moved) onDrop(false);
        press = null; // a second finger is a pinch, never a tap
        return;
      }
      if (event.button !== 0 || !event.isPrimary) return;
      const point = view.toScene(event);
      const dot = view.vertexAt(point, reach(event));
      press = { id: event.pointerId, x: event.clientX, y: event.clientY, at: event.timeStamp, point, moved: false };
      if (dot && canDrag()) {
        press.grabbed = { name: dot.name, dx: dot.x - point.x, dy: dot.y - point.y };
        event.stopPropagation();
        surface.setPointerCapture(event.pointerId);
      }
    },
    true,
  );

  // The browser leaves a sideways drag to us. One up or down scrolls, unless the vertex was held first.
  const keepDragging = (event) => {
    if (!press?.grabbed) return;
    press.isDeliberate ??= event.timeStamp - press.at > HOLD_TO_DRAG || Boolean(isHeld?.(press.grabbed.name));
    if (press.isDeliberate && event.cancelable) event.preventDefault();
  };
  surface.addEventListener("touchmove", keepDragging, { passive: false });
  surface.addEventListener("contextmenu", (event) => press?.grabbed && event.preventDefault());
  watchTwoFingers(view, onCamera);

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

// The point of the scene that was between the fingers stays between them.
function watchTwoFingers(view, onCamera) {
  const { surface } = view;
  let start = null;
  const follow = (event) => {
    if (event.touches.length !== 2) return void (start = null);
    if (event.cancelable) event.preventDefault();
    const [a, b] = event.touches;
    const middle = { clientX: (a.clientX + b.clientX) / 2, clientY: (a.clientY + b.clientY) / 2 };
    const apart = Math.max(1, Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY));
    start ??= { anchor: view.toScene(middle), scalePerPixel: view.camera.scale / apart };
    view.zoom((start.scalePerPixel * apart) / view.camera.scale);
    const [{ position, scale }, now] = [view.camera, view.toScene(middle)];
    view.camera = { scale, position: { x: position.x + start.anchor.x - now.x, y: position.y + start.anchor.y - now.y } };
    onCamera?.();
  };
  for (const type of ["touchstart", "touchmove", "touchend", "touchcancel"]) {
    surface.addEventListener(type, (event) => (type === "touchend" ? (start = null) : follow(event)), { passive: false });
  }
}
