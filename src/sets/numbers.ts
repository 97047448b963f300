/** Numbers, amounts and their bounds. */
import { formatEntry, ruleEntry } from "../engine/entries";
import * as rules from "../rules";
import * as symbols from "../symbols";

export const minValue = /* @__PURE__ */ ruleEntry(rules.minValue);
export const maxValue = /* @__PURE__ */ ruleEntry(rules.maxValue);
export const above = /* @__PURE__ */ ruleEntry(rules.above);
export const below = /* @__PURE__ */ ruleEntry(rules.below);
export const maxDecimals = /* @__PURE__ */ ruleEntry(rules.maxDecimals);
export const decimalMark = /* @__PURE__ */ ruleEntry(rules.decimalMark);

export const integer = /* @__PURE__ */ formatEntry(symbols.integer);
export const number = /* @__PURE__ */ formatEntry(symbols.number);
export const amount = /* @__PURE__ */ formatEntry(symbols.amount);
export const money = /* @__PURE__ */ formatEntry(symbols.money);
