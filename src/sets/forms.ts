/** The keys that need a form: groups, lists, uploads, conditions and confirmations. */
import { ruleEntry } from "../engine/entries";
import * as rules from "../rules";

export const fields = /* @__PURE__ */ ruleEntry(rules.fields);
export const each = /* @__PURE__ */ ruleEntry(rules.each);
export const keys = /* @__PURE__ */ ruleEntry(rules.keys);
export const split = /* @__PURE__ */ ruleEntry(rules.split);
export const minItems = /* @__PURE__ */ ruleEntry(rules.minItems);
export const maxItems = /* @__PURE__ */ ruleEntry(rules.maxItems);
export const unique = /* @__PURE__ */ ruleEntry(rules.unique);
export const file = /* @__PURE__ */ ruleEntry(rules.file);
export const when = /* @__PURE__ */ ruleEntry(rules.when);
export const requiredIf = /* @__PURE__ */ ruleEntry(rules.requiredIf);
export const sameAs = /* @__PURE__ */ ruleEntry(rules.sameAs);
