/** The everyday rules for text, the classes of characters, `email` and `name`. */
import { classEntries, formatEntry, ruleEntry } from "../engine/entries";
import * as rules from "../rules";
import * as symbols from "../symbols";
import { CLASSES } from "../symbols/characters";

export const req = /* @__PURE__ */ ruleEntry(rules.req);
export const min = /* @__PURE__ */ ruleEntry(rules.min);
export const max = /* @__PURE__ */ ruleEntry(rules.max);
export const minMax = /* @__PURE__ */ ruleEntry(rules.minMax);
export const allow = /* @__PURE__ */ ruleEntry(rules.allow);
export const allowOr = /* @__PURE__ */ ruleEntry(rules.allowOr);
export const disallow = /* @__PURE__ */ ruleEntry(rules.disallow);
export const password = /* @__PURE__ */ ruleEntry(rules.password);
export const passWith = /* @__PURE__ */ ruleEntry(rules.passWith);
export const failWith = /* @__PURE__ */ ruleEntry(rules.failWith);
export const optional = /* @__PURE__ */ ruleEntry(rules.optional);
export const trim = /* @__PURE__ */ ruleEntry(rules.trim);
export const lowerCase = /* @__PURE__ */ ruleEntry(rules.lowerCase);
export const upperCase = /* @__PURE__ */ ruleEntry(rules.upperCase);
export const notBlank = /* @__PURE__ */ ruleEntry(rules.notBlank);
export const match = /* @__PURE__ */ ruleEntry(rules.match);
export const oneOf = /* @__PURE__ */ ruleEntry(rules.oneOf);
export const equals = /* @__PURE__ */ ruleEntry(rules.equals);
export const check = /* @__PURE__ */ ruleEntry(rules.check);
export const label = /* @__PURE__ */ ruleEntry(rules.label);

/** The regex symbols, by name: `a`, `A`, `1`, `letter` and the others. */
export const characterClasses = /* @__PURE__ */ classEntries(CLASSES);

export const email = /* @__PURE__ */ formatEntry(symbols.email);
export const name = /* @__PURE__ */ formatEntry(symbols.name);
