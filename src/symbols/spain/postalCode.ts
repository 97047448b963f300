/**
 * A Spanish postal code: 5 digits, of which the first two are the province, 01 to 52.
 * Source: python-stdnum, `stdnum.es.postal_code`.
 */
import { finer } from "../../engine/fault";
import type { FormatDefinition } from "../../engine/types";
import { numberAt } from "../../text/digits";
import { compact } from "../identifier";

/** `E-28001` or `28001 Madrid`. */
export const AMONG_WORDS = /^\D*(\d{5})\D*$/;

export const postalCodeEs: FormatDefinition = {
  name: "postalCodeEs",
  tidy: compact,
  check(text) {
    if (text.length !== 5) return "digits";
    const code = numberAt(text, 0, 5);
    return code >= 1000 && code < 53000 ? undefined : "invalid";
  },
  explain: (_value, text) => (AMONG_WORDS.test(text) ? finer("digits", "onlyDigits") : undefined),
};
