/**
 * CCC, the Spanish account code inside an IBAN: bank and branch (8 digits), two check digits, and the
 * account (10 digits). Each check digit is mod 11 of one part, weighted by the powers of two.
 * Source: python-stdnum, `stdnum.es.ccc`.
 */
import { digitAt } from "../../text/digits";

/** The digit for the characters before `end`. */
function checkDigit(iban: string, start: number, end: number): number {
  // The weights 1, 2, 4, 8, 5, 10, 9, 7, 3, 6 are 2⁰ to 2⁹ mod 11, and end at the last digit.
  let sum = 0;
  for (let i = start; i < end; i++) sum += digitAt(iban, i) << (10 - end + i);
  const digit = (11 - (sum % 11)) % 11;
  return digit === 10 ? 1 : digit;
}

export const hasValidCcc = (iban: string): boolean =>
  checkDigit(iban, 4, 12) === digitAt(iban, 12) && checkDigit(iban, 14, 24) === digitAt(iban, 13);
