// Exact fractions, read as `exact.py` reads them. They only help the student: the server reads the text anew.

/** @typedef {[bigint, bigint]} Fraction */

/** @type {Fraction} */
const ZERO = [0n, 1n];

/** @type {(top: bigint, bottom: bigint) => Fraction} */
function reduced(top, bottom) {
  let [a, b] = [top < 0n ? -top : top, bottom];
  while (b) [a, b] = [b, a % b];
  return [top / a, bottom / a];
}

/** @type {(left: Fraction, right: Fraction) => Fraction} */
const plus = ([a, b], [c, d]) => reduced(a * d + c * b, b * d);
/** @type {(left: Fraction, right: Fraction) => Fraction} */
const minus = (left, [c, d]) => plus(left, [-c, d]);
/** @type {(value: Fraction, whole: number | string) => Fraction} */
const times = ([a, b], whole) => reduced(a * BigInt(whole), b);
/** @type {(value: Fraction, unit: Fraction) => number} */
const roughRatio = ([a, b], [c, d]) => Number((1000n * a * d) / (b * c)) / 1000;

/** @param {string} typed */
const inAscii = (typed) =>
  typed
    .replace(/[¼-¾⅐-⅞]/g, (part) => ` ${part.normalize("NFKC")}`)
    .replace(/[０-９＋-／\u3000\xa0]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace(/[。\u066b]/g, ".")
    .replace(/⁄/g, "/")
    .replace(/−/g, "-")
    .trim();

/**
 * Both ways to read a number such as 4,000, and none for any other text.
 * @param {string} typed
 */
function readingsOf(typed) {
  const text = inAscii(typed);
  if (!/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) return [];
  return [text.replace(",", ""), text.replace(",", ".").replace(/\.?0+$/, "")];
}

/**
 * Null if it is no number, or could be two. An empty field is 0.
 * @param {string} typed
 * @returns {Fraction | null}
 */
function parseNumber(typed) {
  if (readingsOf(typed).length) return null;
  const text = inAscii(typed).replace(/,/g, ".") || "0";
  const fraction = /^([+-]?\d+) *\/ *(0*[1-9]\d*)$/.exec(text);
  if (fraction) return reduced(BigInt(fraction[1]), BigInt(fraction[2]));
  const mixed = /^([+-]?)(\d*) +([1-9]\d{0,8})\/(\d{1,9})$/.exec(text);
  if (mixed) {
    const [whole, top, bottom] = mixed.slice(2).map(BigInt);
    return top < bottom ? times([whole * bottom + top, bottom], `${mixed[1]}1`) : null;
  }
  const decimal = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(text);
  if (!decimal) return null;
  const [, sign, whole, part, exponent = "0"] = decimal;
  if (Math.abs(Number(exponent)) > 400) return null;
  const [digits, shift] = [BigInt(sign + whole + part), BigInt(Number(exponent) - part.length)];
  return shift < 0n ? reduced(digits, 10n ** -shift) : [digits * 10n ** shift, 1n];
}

/** @param {string} typed Which `parseNumber` cannot read. */
const faultOf = (typed) => (readingsOf(typed).length ? "which number?" : "not a number");

/** @param {string} typed */
const isDecimal = (typed) => /[.,e]/i.test(inAscii(typed));

/**
 * In decimals if they are wanted and they end.
 * @param {Fraction} value
 * @param {boolean} inDecimals
 */
function spell([top, bottom], inDecimals) {
  if (bottom === 1n) return `${top}`;
  const places = bottom.toString(2).length;
  const shifted = (top < 0n ? -top : top) * 10n ** BigInt(places);
  if (!inDecimals || shifted % bottom) return `${top}/${bottom}`;
  const digits = `${shifted / bottom}`.padStart(places + 1, "0");
  return `${top < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/0+$/, "");
}
