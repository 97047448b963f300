/** The fields and items that a body has. */
import * as single from "./referenceValue";
import { entriesOf, isRecord, isValue, lineOf } from "./tree";

export const isNothing = (input) => input === undefined || input === null || input === "";

/** Without a multipart body, an untouched file input sends `""`. */
export function isSent({ each, keys }: { each?; keys? }, input) {
  const [first, ...more] = [input].flat();
  const isUntouched =
    each?.file && !keys && !more.length && (first === "" || single.isUntouchedFile(first));
  return input !== undefined && input !== null && !isUntouched;
}

/** The items that were sent for a list, each with its index. */
function itemsOf({ each, keys, split }, input) {
  if (keys) return isRecord(input) ? entriesOf(input) : [];
  if (isNothing(input) || !isSent({ each }, input)) return [];
  const isNoItem = (item) =>
    item === false && isValue(each) && !each.file && !/boolean|yesNo|unknown/.test(each.as);
  if (isNoItem(input)) return [];
  const spell = (item) => (isValue(each) && single.isText(each) ? single.asText(item) : item);
  const cut = (item) =>
    split && typeof item === "string" ? item.split(split).filter((piece) => piece.trim()) : [item];
  const items = [
    ...[input]
      .flat()
      .map((item) => spell(split && (isNothing(item) || isNoItem(item)) ? "" : item))
      .flatMap(cut)
      .entries(),
  ];
  const refusesBlank =
    each.oneOf && !each.oneOf.includes("") && !("default" in each) && !each.nullable;
  const saysReq = isValue(each) && each.req && !single.read(each, "").valid;
  const passesOver = refusesBlank || (items.length === 1 && each.as !== "unknown" && !saysReq);
  return items.filter(([, item]) => !(passesOver && item === ""));
}

/** Whether an input cannot be the group or the list that these rules describe. */
function isMisshapen({ fields, keys }, input) {
  if (keys && isRecord(input)) return Object.keys(input).some((key) => key.length > 256);
  return Boolean(fields || keys) && !isRecord(input) && !isNothing(input);
}

/** Whether a list of numbers has a text that may be one number or several. */
export function hasJoinedNumbers({ rules: { each, keys, split }, input, children }) {
  if (keys || each?.as !== "number") return false;
  if (split) return children.some((piece) => /^\d{3}( \d{3})+$/.test(`${piece.input}`.trim()));
  return typeof input === "string" && /^\d{3}([, ]\d{3})+$/.test(input);
}

/** Gives each item its `key` as it is returned, whether that is a `badKey`, and its earlier `namesakes`. */
function readKeys(rules, items) {
  for (const [index, item] of items.entries()) {
    const { valid, value } = single.read(rules, item.name);
    item.badKey = !valid || value === "__proto__";
    item.key = value;
    item.namesakes = items.slice(0, index).filter(({ key }) => key === value);
  }
}

function hasNoUpload({ each, keys }: { each?; keys? }, input) {
  if (!each?.file || (keys && !isRecord(input))) return false;
  const sent = keys ? Object.values(input) : [input].flat();
  return sent.length > 0 && sent.every((one) => one === "" || single.isUntouchedFile(one));
}

/** The tree of a body's fields. `partial` holds down to the first list. */
export function plant(rules, input, partial, parent?, name?) {
  const path = parent ? [...parent.path, name] : [];
  const lacking = partial && (input === undefined || hasNoUpload(rules, input));
  const misshapen = isMisshapen(rules, input);
  const place = { rules, input, partial, parent, name, path, lacking, misshapen };
  const children = rules.each
    ? itemsOf(rules, input).map(([index, item]) => plant(rules.each, item, false, place, index))
    : entriesOf(rules.fields ?? {}).map(([key, field]) =>
        plant(field, isRecord(input) ? input[key] : undefined, partial, place, key),
      );
  if (rules.keys) readKeys(rules.keys, children);
  return Object.assign(place, { children });
}

export const rootOf = (place) => lineOf(place).at(-1);
export const placesIn = (place) => [place, ...place.children.flatMap(placesIn)];

/** A question about a place that is answered once, until the `answers` of its form are replaced. */
export const remembered = (ask) => (place) => {
  const { answers } = rootOf(place);
  if (!answers.has(ask)) answers.set(ask, new Map());
  const known = answers.get(ask);
  if (!known.has(place)) known.set(place, ask(place));
  return known.get(place);
};

/** Notes that it is left open which other fields fail in this form, which fails anyway. */
export const doubt = (place) => void (rootOf(place).doubtful = true);
