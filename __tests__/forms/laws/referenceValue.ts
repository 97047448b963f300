/** One value or file. The library judges only its own rules for text. */
import { validameField, validameUtils } from "../../../src";
import { build } from "./functions";
import { entriesOf, isOptional, without } from "./tree";

export const isText = (rules) => !rules.file && (rules.as ?? "string") === "string";

export const isUntouchedFile = (input) => input instanceof File && !input.name && !input.size;

export function isEmpty(rules, input) {
  if (input === undefined || input === null || input === "") return true;
  if (rules.file) return isUntouchedFile(input);
  if (input === false) return isText(rules);
  const trims = rules.trim || !(isText(rules) || rules.as === "unknown");
  return trims && typeof input === "string" && !input.trim();
}

export const isDefaulted = (rules, input) =>
  "default" in rules && (rules.nullable ? input === undefined : isEmpty(rules, input));

export const asText = (input) => (typeof input === "boolean" ? (input ? "true" : "") : input);

/** The name of the field that a key compares with, if it does. */
export const comparedBy = (key, argument) => (key === "sameAs" ? argument : argument?.field);

export const comparisonsOf = (rules) =>
  entriesOf(rules).filter(([key, argument]) => comparedBy(key, argument));

/** The keys that the reference applies itself. */
const OF_THE_FORM = "when requiredIf default defaultAs optional nullable transform".split(" ");

function judgeFile({ file: { accept = "", maxSize = Infinity } }, input) {
  const fits =
    input instanceof File && input.name && input.name.endsWith(accept) && input.size <= maxSize;
  return { valid: fits, value: input };
}

/**
 * Runs the rules of a value in their order, and gives `{ valid, value }`.
 *
 * `answer(fn, value)` answers for each function of the user. The comparisons whose keys are
 * in `broken` fail in their place among the rules, and the others pass.
 */
export function judge(rules, input, answer, broken: string[] = []) {
  if (isEmpty(rules, input)) {
    if (isDefaulted(rules, input) && (rules.default ?? "") !== "")
      return { valid: !broken.length, value: rules.default };
    const valid = !broken.includes("sameAs");
    if (isDefaulted(rules, input)) return { valid, value: rules.default };
    if (rules.nullable) return { valid, value: input === undefined ? undefined : null };
    if (isOptional(rules)) return { valid, value: rules.as || rules.file ? undefined : "" };
  }
  if (rules.schema) return { valid: true, value: input };
  if (rules.file) {
    const { valid, value } = judgeFile(rules, input);
    return { valid: valid && !(rules.check && isRefusal(answer(rules.check, value))), value };
  }
  const local = entriesOf(without(rules, ...OF_THE_FORM)).flatMap(([key, rule]) => {
    if (!comparedBy(key, rule)) return [[key, rule]];
    return broken.includes(key) ? [["notMatch", /(?:)/]] : [];
  });
  const field = validameField(build(Object.fromEntries(local), { answer }));
  const { valid, value } = field.inspect(isText(rules) ? asText(input) : input);
  return { valid, value };
}

export const isRefusal = (result) => Boolean(result) && result !== validameUtils.PASS;

/** What the built-in rules and the `clean` members make of an input. */
export const read = (rules, input) => judge(rules, input, () => "");

/** The same, if the first function of the user passed the value at once. */
export const readWaived = (rules, input) => judge(rules, input, () => validameUtils.PASS);
