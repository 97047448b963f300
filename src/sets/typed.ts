/** The keys that say what a field returns. Each of `numbers`, `dates` and `forms` brings them. */
import { ruleEntry } from "../engine/entries";
import * as rules from "../rules";

export const as = /* @__PURE__ */ ruleEntry(rules.as);
export default /* @__PURE__ */ ruleEntry(rules.defaultValue);
export const nullable = /* @__PURE__ */ ruleEntry(rules.nullable);
export const transform = /* @__PURE__ */ ruleEntry(rules.transform);
