// Fetches the app's scripts, which a browser then keeps. Failing that, it has Streamlit send them.

const ASK_AGAIN = 5000;

async function fetched(address) {
  const reply = await fetch(address);
  // Streamlit answers an address that it does not know with its page.
  if (!reply.headers.get("Content-Type")?.includes("javascript")) throw new Error(address);
  return reply.text();
}

export default async function load(component) {
  const { data, setStateValue } = component;
  if (window.edgecover) return; // a restarted server sends this again
  let { texts } = data;
  try {
    texts ??= await Promise.all(data.addresses.map(fetched));
  } catch {
    setStateValue("failed", Date.now());
    setTimeout(load, ASK_AGAIN, component);
    return;
  }
  const file = new Blob([texts.join("\n")], { type: "text/javascript" });
  await import(URL.createObjectURL(file));
}
