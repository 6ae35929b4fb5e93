// Exact fractions, as pairs of BigInts. They only help the student: the server reads the text anew.

const ZERO = [0n, 1n];
const SPELLINGS = { ",": ".", "−": "-", "⁄": "/", "½": " 1/2", "⅓": " 1/3", "⅔": " 2/3", "¼": " 1/4", "¾": " 3/4" };

function reduced(top, bottom) {
  let [a, b] = [top < 0n ? -top : top, bottom];
  while (b) [a, b] = [b, a % b];
  return [top / a, bottom / a];
}

const plus = ([a, b], [c, d]) => reduced(a * d + c * b, b * d);
const minus = (one, [c, d]) => plus(one, [-c, d]);
const times = ([a, b], whole) => reduced(a * BigInt(whole), b);
const roughRatio = ([a, b], [c, d]) => Number((1000n * a * d) / (b * c)) / 1000;

// Null if it is no number. An empty field is 0.
function parseNumber(typed) {
  const text = [...typed].map((letter) => SPELLINGS[letter] ?? letter).join("").trim() || "0";
  const fraction = /^([+-]?\d+) *\/ *(0*[1-9]\d*)$/.exec(text);
  if (fraction) return reduced(BigInt(fraction[1]), BigInt(fraction[2]));
  const decimal = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i.exec(text);
  if (!decimal) return null;
  const [, sign, whole, part, exponent = 0] = decimal;
  const [digits, shift] = [BigInt(sign + whole + part), BigInt(exponent - part.length)];
  return shift < 0n ? reduced(digits, 10n ** -shift) : [digits * 10n ** shift, 1n];
}

// In decimals if they are wanted and they end.
function spell([top, bottom], inDecimals) {
  if (bottom === 1n) return `${top}`;
  const places = bottom.toString(2).length;
  const shifted = (top < 0n ? -top : top) * 10n ** BigInt(places);
  if (!inDecimals || shifted % bottom) return `${top}/${bottom}`;
  const digits = `${shifted / bottom}`.padStart(places + 1, "0");
  return `${top < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/0+$/, "");
}
