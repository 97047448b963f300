/**
 * DNI, the identity number of a Spaniard: 8 digits and a letter chosen by their remainder mod 23.
 * NIE, that of a foreigner: X, Y or Z, which count as 0, 1 and 2, then 7 digits and the same letter.
 * Real Decreto 255/2025, art. 12, puts the number and its letter on the card, and does not give the
 * rule for the letter. That is from python-stdnum, `stdnum.es.dni`.
 */
import { finer } from "../../engine/fault";
import type { Fault, FormatDefinition } from "../../engine/types";
import { numberAt } from "../../text/digits";
import { compact } from "../identifier";
import { CHECK_LETTERS } from "./checkLetters";

const LENGTH = 9;

/** Checks nine characters whose last is the letter of this number. A negative one is no number. */
export function checkLetter(text: string, number: number): string | undefined {
  if (text.length !== LENGTH || number < 0) return "invalid";
  if (text.charCodeAt(8) === CHECK_LETTERS.charCodeAt(number % 23)) return undefined;
  return text[8]! >= "A" && text[8]! <= "Z" ? "finalLetter" : "invalid";
}

function checkNie(text: string): string | undefined {
  if (text.length !== LENGTH) return "invalid";
  const series = "XYZ".indexOf(text[0]!);
  const number = numberAt(text, 1, 8);
  return series < 0 || number < 0 ? "invalid" : checkLetter(text, series * 1e7 + number);
}

export function checkDni(text: string): string | undefined {
  if (text.length !== LENGTH) return "invalid";
  const number = numberAt(text, 0, 8);
  return number < 0 ? checkNie(text) : checkLetter(text, number);
}

/** Pads a short DNI with zeros, and shortens an old NIE. */
export function toNine(text: string): string {
  if (text.length === LENGTH) return text;
  return /^\d{5,7}\D$/.test(text)
    ? text.padStart(LENGTH, "0")
    : text.replace(/^X0(?=\d{7}\D$)/, "X");
}

const tidy = (value: string): string => toNine(compact(value));

export function explainDni(value: string, text: string): Fault | undefined {
  if (text.length === LENGTH - 1) {
    if (/^[\dK-MX-Z]\d{7}$/.test(text)) return finer("invalid", "noLetter");
    return /^[K-MX-Z]\d{6}[A-Z]$/.test(text) ? finer("invalid", "fewDigits") : undefined;
  }
  const wasPadded = text.startsWith("0") && !compact(value).endsWith(text);
  return wasPadded ? finer("finalLetter", "fewDigits") : undefined;
}

export const dni: FormatDefinition = { name: "dni", check: checkDni, tidy, explain: explainDni };

export const nie: FormatDefinition = {
  name: "nie",
  check: checkNie,
  tidy,
  explain: (value, text) => (text >= "X" ? explainDni(value, text) : undefined),
};
