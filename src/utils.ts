import { createRule, createSymbol } from "./engine/create";
import { addLocale, register } from "./engine/register";
import { PASS } from "./engine/userCode";
import { multiReplace } from "./messages/multiReplace";

/** Helpers for writing rules, symbols and languages. */
export const validameUtils = {
  multiReplace,
  createRule,
  createSymbol,
  /** Merges a language into the registry. `es` and `en` are built in. */
  addLocale,
  /** Registers sets from `validame-ts/sets`, single entries, and languages. */
  register,
  /** Returned by a rule or a symbol, it passes and skips the later rules. */
  PASS,
};
