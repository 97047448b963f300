/**
 * A Spanish number plate: 4 digits and 3 consonants other than Ñ and Q, after a letter for trailers and
 * other special vehicles. From 1971 to 2000 it was a province, 4 digits and one or two letters, and
 * before that a province and up to 6 digits. Fewer than 5 are refused: that is far more often a plate
 * that lacks its letters.
 */
import type { FormatDefinition } from "../../engine/types";
import { compact } from "../identifier";

const NATIONAL = /^[CEHPRSTV]?\d{4}[B-DF-HJ-NPR-TV-Z]{3}$/;
const PROVINCIAL =
  /^(?:A[BLV]?|B[AIU]?|C[ACEORSU]?|G[CEIRU]|HU?|IB|J|L[EOU]?|M[ALU]?|NA|O[RU]?|P[MO]?|S[AEGOS]?|T[EFO]?|V[AI]?|ZA?)\d{4}(?:[A-PR-Z]{1,2}|\d\d?)$/;

export const plateEs: FormatDefinition = {
  name: "plateEs",
  tidy: compact,
  isCommon: (text) => NATIONAL.test(text),
  check: (text) => (NATIONAL.test(text) || PROVINCIAL.test(text) ? undefined : "invalid"),
};
