/** Dates, ages and times of day. */
import { formatEntry, ruleEntry } from "../engine/entries";
import * as rules from "../rules";
import * as symbols from "../symbols";

export const date = /* @__PURE__ */ ruleEntry(rules.date);
export const minAge = /* @__PURE__ */ ruleEntry(rules.minAge);
export const maxAge = /* @__PURE__ */ ruleEntry(rules.maxAge);
export const past = /* @__PURE__ */ ruleEntry(rules.past);
export const future = /* @__PURE__ */ ruleEntry(rules.future);
export const notExpired = /* @__PURE__ */ ruleEntry(rules.notExpired);
export const minDate = /* @__PURE__ */ ruleEntry(rules.minDate);
export const maxDate = /* @__PURE__ */ ruleEntry(rules.maxDate);
export const after = /* @__PURE__ */ ruleEntry(rules.after);
export const before = /* @__PURE__ */ ruleEntry(rules.before);

export const time = /* @__PURE__ */ formatEntry(symbols.time);
export const time12 = /* @__PURE__ */ formatEntry(symbols.time12);
export const time24 = /* @__PURE__ */ formatEntry(symbols.time24);
