/**
 * NIF, any Spanish tax number: a DNI, an NIE, a CIF, or K, L or M with 7 digits and their DNI letter.
 * `dni.ts` and `cif.ts` have the sources, and the tests compare it with the stdnum package.
 */
import type { FormatDefinition } from "../../engine/types";
import { numberAt } from "../../text/digits";
import { CIF_SHAPE, checkCif, withoutCountry } from "./cif";
import { checkDni, checkLetter, explainDni, toNine } from "./dni";

export const nif: FormatDefinition = {
  name: "nif",
  explain: explainDni,
  tidy: (value) => toNine(withoutCountry(value)),
  check(text) {
    if (text.length !== 9) return "invalid";
    const first = text[0]!;
    if (first >= "K" && first <= "M") return checkLetter(text, numberAt(text, 1, 8));
    return first >= "A" && CIF_SHAPE.test(text) ? checkCif(text) : checkDni(text);
  },
};
