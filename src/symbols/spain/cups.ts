/**
 * CUPS, the code of an energy supply point: `ES`, 16 digits, two check letters, and optionally a digit
 * and a letter for the metering point. The digits mod 529, written in base 23 with the DNI's letters,
 * are the check letters. Source: the scheme as python-stdnum documents it (`stdnum.es.cups`).
 */
import type { FormatDefinition } from "../../engine/types";
import { remainder } from "../../text/digits";
import { compact } from "../identifier";
import { CHECK_LETTERS } from "./checkLetters";

export const cupsEs: FormatDefinition = {
  name: "cupsEs",
  tidy: compact,
  check(text) {
    if (!/^ES\d{16}[A-Z]{2}(?:\d[FPRCXYZ])?$/.test(text)) return "invalid";
    const rest = remainder(text, 529, 2, 18);
    const valid =
      text[18] === CHECK_LETTERS[Math.floor(rest / 23)] && text[19] === CHECK_LETTERS[rest % 23];
    return valid ? undefined : "control";
  },
};
