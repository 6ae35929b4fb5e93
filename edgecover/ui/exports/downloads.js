// Saves the files that a run has made, each once, and tells the server that it may forget them.

/** @typedef {{id: string, name: string, mime?: string, base64?: string, refusal?: string}} Parcel */

// A browser reads the file only once the user has said where it goes.
const KEEP_FILE_MS = 120000;
/** @type {Set<string>} */
const savedParcels = new Set();

/** @param {Parcel} parcel */
function saveParcel({ name, mime, base64 = "" }) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const href = URL.createObjectURL(new Blob([bytes], { type: mime }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
}

/** @param {{data: {parcels: Parcel[]}}} component */
ROLES.downloads = ({ data }) => {
  for (const parcel of data.parcels) {
    if (savedParcels.has(parcel.id)) continue;
    savedParcels.add(parcel.id);
    if (!parcel.refusal) saveParcel(parcel);
    outbox.add("end_download", [parcel.name, parcel.refusal ?? ""]);
  }
};
