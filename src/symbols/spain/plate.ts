/**
 * A Spanish number plate: 4 digits and 3 consonants other than Ñ and Q or, from 1971 to 2000, a
 * province, 4 digits and one or two letters. Source: Reglamento General de Vehículos, annex XVIII.
 */
import type { FormatDefinition } from "../../engine/types";
import { compact } from "../identifier";

const NATIONAL = /^\d{4}[B-DF-HJ-NPR-TV-Z]{3}$/;
const PROVINCIAL =
  /^(?:A[BLV]?|B[AIU]?|C[ACEORSU]?|G[CEIRU]|HU?|IB|J|L[EOU]?|M[ALU]?|NA|O[RU]?|P[MO]?|S[AEGOS]?|T[EFO]?|V[AI]?|ZA?)\d{4}[A-PR-Z]{1,2}$/;

export const plateEs: FormatDefinition = {
  name: "plateEs",
  tidy: compact,
  check: (text) => (NATIONAL.test(text) || PROVINCIAL.test(text) ? undefined : "invalid"),
};
