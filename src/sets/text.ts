/** More rules for text: what it contains, its words and its patterns. */
import { ruleEntry } from "../engine/entries";
import * as rules from "../rules";

export const contain = /* @__PURE__ */ ruleEntry(rules.contain);
export const notMatch = /* @__PURE__ */ ruleEntry(rules.notMatch);
export const mask = /* @__PURE__ */ ruleEntry(rules.mask);
export const startsWith = /* @__PURE__ */ ruleEntry(rules.startsWith);
export const endsWith = /* @__PURE__ */ ruleEntry(rules.endsWith);
export const includes = /* @__PURE__ */ ruleEntry(rules.includes);
export const minWords = /* @__PURE__ */ ruleEntry(rules.minWords);
export const maxWords = /* @__PURE__ */ ruleEntry(rules.maxWords);
export const singleSpaces = /* @__PURE__ */ ruleEntry(rules.singleSpaces);
export const capitalized = /* @__PURE__ */ ruleEntry(rules.capitalized);
export const maxRepeat = /* @__PURE__ */ ruleEntry(rules.maxRepeat);
export const noSequence = /* @__PURE__ */ ruleEntry(rules.noSequence);
