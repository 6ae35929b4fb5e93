// The way to the students' page: under which address it answers, and leading a student there.

const CLOUD_FRAME = "/~/+";
const PROBE_AGAIN = 5000;

// True or false, or undefined where no server answered at all.
async function answersUnder(prefix) {
  const folder = location.pathname.replace(CLOUD_FRAME, "").replace(/[^/]*$/, "");
  const response = await fetch(`${prefix}${folder}join/ping`, { redirect: "manual", cache: "no-store" }).catch(() => null);
  if (!response || response.status >= 500) return undefined;
  return (await response.json().catch(() => null))?.edgecover === true;
}

async function findDoor() {
  const atRoot = await answersUnder("");
  if (atRoot) return "";
  const inFrame = await answersUnder(CLOUD_FRAME);
  if (inFrame) return CLOUD_FRAME;
  return inFrame === undefined ? undefined : false;
}

let door, isProbing;

ROLES.door = async ({ data: { key, known } }) => {
  if (isProbing) return;
  isProbing = true;
  while (typeof door !== "string") {
    door = await findDoor();
    if (door === false && known !== false) outbox.add("remember", [key, (known = false)]);
    if (typeof door !== "string") await pause(PROBE_AGAIN);
  }
  if (door !== known) outbox.add("remember", [key, door]);
  isProbing = false;
};

// What an earlier release's page left unsent goes first.
ROLES.forward = ({ data: { address } }) => {
  const go = () => outbox.isSettled && location.replace(address);
  outbox.addEventListener("confirm", go);
  go();
};
