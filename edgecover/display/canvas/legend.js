// The legend: a small sample of each look, and what it means.

function showLegend(element, entries, view) {
  const shown = JSON.stringify([entries, view.dark]);
  if (element.shown === shown) return; // or each edit would lay the page out again
  element.shown = shown;
  element.replaceChildren(
    ...entries.map(([name, meaning]) => {
      const entry = document.createElement("span");
      if (name) entry.append(legendSample(view.look(name)));
      entry.append(meaning);
      return entry;
    }),
  );
}

function legendSample(look) {
  const sample = document.createElement("i");
  if (look.width) {
    const pattern = !look.dashes.length ? "solid" : look.dashes[0] > 2 ? "dashed" : "dotted";
    sample.style.width = "28px";
    sample.style.borderTop = `${Math.max(2, look.width - 1)}px ${pattern} ${look.colour}`;
  } else {
    sample.style.width = sample.style.height = "15px";
    sample.style.border = `2px ${look.dashed ? "dashed" : "solid"} ${look.colour}`;
    sample.style.borderRadius = look.square ? "3px" : "50%";
    sample.style.background = look.filled ? `padding-box ${look.colour}` : "none";
  }
  return sample;
}
