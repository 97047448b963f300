/** Exact arithmetic on the readings of a number, such as `-123.45`. */

/** Below 0, 0 or above 0 as a reading is to a bound, exact beyond the precision of a double. */
export function compareReading(reading: string, bound: number): number {
  if (+reading !== bound || String(bound).includes("e")) return +reading - bound;
  const width = reading.length + String(bound).length;
  const aligned = (text: string): string => {
    const [whole = "", fraction = ""] = text.replace(/^[+-]/, "").split(".");
    return whole.padStart(width, "0") + fraction.padEnd(width, "0");
  };
  const [own, other] = [aligned(reading), aligned(String(bound))];
  if (own === other) return 0;
  const sign = reading.startsWith("-") ? -1 : 1;
  return own > other ? sign : -sign;
}

function withoutFinalZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

const significantDigits = (text: string): string =>
  withoutFinalZeros(text.replace(/\D/g, "")).replace(/^0+/, "");

/** Whether a double holds every digit of a reading. */
export const fitsDouble = (reading: string): boolean =>
  Number.isFinite(+reading) &&
  significantDigits((+reading).toExponential().split("e")[0]!) === significantDigits(reading);

/** The decimals of a reading or of a JavaScript number's text, without zeros at their end. */
export function countDecimals(reading: string): number {
  const [digits = "", exponent = 0] = reading.split("e");
  return withoutFinalZeros(digits.split(".")[1] ?? "").length - Number(exponent);
}
