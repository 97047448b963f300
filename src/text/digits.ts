/** Arithmetic on the digits of a text, by character code. */

const ZERO = 48;
/** In an IBAN, `A` counts as 10. */
const LETTER_BASE = 55;
/** Up to here, two more digits still fit a small integer. */
const REDUCE_ABOVE = 1e7;

export const digitAt = (text: string, index: number): number => text.charCodeAt(index) - ZERO;

export function hasDigit(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const digit = digitAt(text, index);
    if (digit >= 0 && digit <= 9) return true;
  }
  return false;
}

/** The number that the characters from `start` to `end` spell, or -1 if one is no ASCII digit. */
export function numberAt(text: string, start: number, end: number): number {
  let number = 0;
  for (let i = start; i < end; i++) {
    const digit = digitAt(text, i);
    if (!(digit >= 0 && digit <= 9)) return -1;
    number = number * 10 + digit;
  }
  return number;
}

/** The remainder of a number of any length, in which capitals stand for 10 to 35. */
export function remainder(
  text: string,
  modulus: number,
  start = 0,
  end = text.length,
  rest = 0,
): number {
  for (let i = start; i < end; i++) {
    const digit = digitAt(text, i);
    rest = digit > 9 ? rest * 100 + text.charCodeAt(i) - LETTER_BASE : rest * 10 + digit;
    if (rest > REDUCE_ABOVE) rest %= modulus;
  }
  return rest % modulus;
}

/** The check digit that the Luhn formula appends to the digits from `start` to `end`. */
export function luhnDigit(text: string, start: number, end: number): number {
  let sum = 0;
  for (let i = end - 1, doubled = true; i >= start; i--, doubled = !doubled) {
    const digit = digitAt(text, i) * (doubled ? 2 : 1);
    sum += digit > 9 ? digit - 9 : digit;
  }
  return (sum * 9) % 10;
}
