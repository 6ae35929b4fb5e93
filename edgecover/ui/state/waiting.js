// Says so when an action stays unconfirmed, and marks the page so that its numbers are dimmed.

const A_MOMENT = 700;

function watchWaiting() {
  const page = document.documentElement;
  const banner = Object.assign(document.createElement("div"), { className: "ec-waiting" });
  banner.setAttribute("role", "status");
  document.body.append(banner);
  let timer, oldest;
  const show = (isWaiting) => {
    page.toggleAttribute("data-waiting", isWaiting);
    banner.textContent = isWaiting ? "Waiting for the server. What you did is kept, and the numbers will follow." : "";
  };
  const update = () => {
    page.dataset.settled = outbox.isSettled;
    const first = outbox.isSettled ? undefined : (outbox.pending[0]?.number ?? 0);
    if (first === oldest) return;
    oldest = first;
    clearTimeout(timer);
    if (outbox.isSettled) show(false);
    else timer = setTimeout(show, A_MOMENT, true);
  };
  outbox.addEventListener("change", update);
  update();
}
