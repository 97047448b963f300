import { demand } from "./engine/arguments";
import { createSymbol } from "./engine/createSymbol";
import { validameConfig } from "./engine/registry";
import { PASS } from "./engine/userCode";
import { mergeLocale } from "./messages/addLocale";
import { multiReplace } from "./messages/multiReplace";
import type { Locale } from "./messages/types";

/** Helpers for writing rules, symbols and languages. */
export const validameUtils = {
  multiReplace,
  createSymbol,
  /** Merges a language into the registry. `es` and `en` are built in. */
  addLocale(locale: Locale): void {
    demand(locale?.language, "a locale with a language");
    mergeLocale(validameConfig, locale);
  },
  /** Returned by a rule or a symbol, it passes and skips the later rules. */
  PASS,
};
