/** A Spanish IBAN: `ES`, two check digits and a CCC of 20 digits.  */
import { finer } from "../../engine/fault";
import type { FormatDefinition } from "../../engine/types";
import { checkIbanDigits, tidyIban } from "../iban";

const LENGTH = 24;
const SHAPE = /^ES\d+$/;

export const ibanEs: FormatDefinition = {
  name: "ibanEs",
  tidy: tidyIban,
  explain: (_value, text) =>
    text.length !== LENGTH && SHAPE.test(text)
      ? finer("structure", "length", LENGTH, text.length)
      : undefined,
  check: (text) =>
    text.length === LENGTH && SHAPE.test(text) ? checkIbanDigits(text) : "structure",
};
