/** A Spanish IBAN: `ES`, two check digits and a CCC of 20 digits. Source: ISO 13616-1. */
import type { FormatDefinition } from "../../engine/types";
import { checkIbanDigits, tidyIban } from "../iban";

export const ibanEs: FormatDefinition = {
  name: "ibanEs",
  tidy: tidyIban,
  check: (text) =>
    text.length === 24 && /^ES\d+$/.test(text) ? checkIbanDigits(text) : "structure",
};
