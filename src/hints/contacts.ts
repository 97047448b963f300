/** The slips in email addresses, phones and identifiers. */
import type { Fault } from "../engine/types";
import { foreignInEmail } from "../symbols/email";
import { AMONG_WORDS } from "../symbols/spain/postalCode";
import { type Range, rangesOf } from "../text/ranges";
import type { FormatHint } from "./types";

/** What a mail program copies with an address: `Eva <…>`, `mailto:` and `;`. */
function bareAddress(text: string): string {
  const [, bracketed] = /^[^<>@]*<([^<>]+)>;?$/.exec(text) ?? [];
  return (bracketed ?? text).replace(/^mailto:|;$/gi, "");
}

export const emailSlips: FormatHint = {
  locate(value, { key }): Range[] {
    if (key === "innerSpace") return rangesOf(value, /\s/g);
    return key === "character" ? [[foreignInEmail(value), foreignInEmail(value) + 1]] : [];
  },
  repair: (text) =>
    bareAddress(text)
      .replace("@@", "@")
      .split("@")
      .map((part, index) => (index ? part.replaceAll(",", ".") : part).trim())
      .join("@"),
};

/** Where only digits can stand, the letter O is a zero. */
const withZeros = (text: string): string => text.replace(/o/gi, "0");

export const digitSlips: FormatHint = { repair: withZeros };

export const postalCodeSlips: FormatHint = {
  locate: (value, { key }) => (key === "onlyDigits" ? rangesOf(value, /\D+/g) : []),
  repair: (text) => AMONG_WORDS.exec(text.replace(/[ .]/g, ""))?.[1] ?? withZeros(text),
};

export const phoneSlips: FormatHint = { repair: (text) => withZeros(text.replace(/^tel:/i, "")) };

/**
 * Locates a wrong check character by its place among the letters and digits. It is not for a card or
 * an IBAN: in so long a number the slip is more likely anywhere else.
 */
function checkCharacters(value: string, { key }: Fault, start: number, end?: number): Range[] {
  const isToBlame = key === "finalLetter" || key === "control";
  return isToBlame ? rangesOf(value, /[a-z\d]/gi).slice(start, end) : [];
}

export const taxIdSlips: FormatHint = {
  locate: (value, fault) => checkCharacters(value, fault, -1),
};

export const nssSlips: FormatHint = {
  locate: (value, fault) => checkCharacters(value, fault, -2),
  repair: withZeros,
};

/** Its two check letters follow the country and 16 digits. */
export const cupsSlips: FormatHint = {
  locate: (value, fault) => checkCharacters(value, fault, 18, 20),
};
