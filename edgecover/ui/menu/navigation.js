// Going to a page is an action like any other, so it cannot overtake an edit.

function watchNavigation(routes) {
  const here = () => Object.keys(routes).find((title) => routes[title] === location.pathname.split("/").pop());
  const pointLinks = () => {
    for (const link of document.querySelectorAll("a[data-page]")) {
      const address = `./${routes[link.dataset.page]}${location.search}`;
      if (link.getAttribute("href") !== address) link.href = address;
    }
  };
  outbox.addEventListener("change", pointLinks);
  document.addEventListener("morphed", pointLinks);
  document.addEventListener("click", (event) => {
    const link = closest(event, "a[data-page]");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    for (const other of link.parentElement.children) other.ariaCurrent = other === link ? "page" : null;
    sendFrom(link.parentElement, '["turn_to"]', link.dataset.page);
  });
  let lastTravel = 0; // the action that the last Back or Forward made
  // Streamlit asks for that page itself, and the run then asks for this. Sent now, it would lead back.
  addEventListener("popstate", () => {
    outbox.hold(true);
    if (here()) lastTravel = outbox.add("turn_to", [here()]);
  });

  // Streamlit's ⋮ belongs to the top row. Left in place, it would cover what scrolls under it.
  const followScroll = ({ target }) => {
    if (target.dataset?.testid === "stMain") document.querySelector("[data-testid=stHeader]").style.top = `${-target.scrollTop}px`;
  };
  document.addEventListener("scroll", followScroll, true);

  // Streamlit adds a step to the browser's history for each edit, and Back would seem to do nothing.
  const pushState = history.pushState.bind(history);
  history.pushState = (state, unused, url) => {
    const samePage = new URL(url, location.href).pathname === location.pathname;
    // A late answer to an earlier Back names a page that has been left, and would wipe out Forward.
    if (!samePage && lastTravel && lastTravel === outbox.count) return;
    (samePage ? history.replaceState.bind(history) : pushState)(state, unused, url);
  };
}
