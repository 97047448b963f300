/**
 * A form as docs/forms.md describes it: plain, slow, and with nothing from the library's passes.
 * Each question about a field is a function, which asks the others anew.
 */
import { BOUNDS, matches } from "./conditions";
import { BEHAVIOURS, Fn } from "./functions";
import * as single from "./referenceValue";
import { at, childOf, entriesOf, isBlank, isRecord, isValue } from "./tree";
import { lineOf, lookUp, mayBeEmpty, print } from "./tree";

const isNothing = (input) => input === undefined || input === null || input === "";

/** Without a multipart body, an untouched file input sends `""`. */
function isSent({ each }, input) {
  const [first, ...more] = [input].flat();
  const isUntouched = each?.file && !more.length && (first === "" || single.isUntouchedFile(first));
  return input !== undefined && input !== null && !isUntouched;
}

/** The items that were sent for a list, each with its index. */
function itemsOf({ each }, input) {
  if (isNothing(input) || !isSent({ each }, input)) return [];
  if (input === false && isValue(each) && !each.file && !/boolean|unknown/.test(each.as)) return [];
  const spell = (item) => (isValue(each) && single.isText(each) ? single.asText(item) : item);
  const items = [...[input].flat().map(spell).entries()];
  const refusesBlank = each.oneOf && !each.oneOf.includes("") && !("default" in each);
  const passesOver = refusesBlank || (items.length === 1 && each.as !== "unknown");
  return items.filter(([, item]) => !(passesOver && item === ""));
}

/** The tree of a body's fields. `partial` holds down to the first list. */
function plant(rules, input, partial, parent?, name?) {
  const path = parent ? [...parent.path, name] : [];
  const lacking = partial && input === undefined;
  const misshapen = Boolean(rules.fields) && !isRecord(input) && !isNothing(input);
  const place = { rules, input, partial, parent, name, path, lacking, misshapen };
  const children = rules.each
    ? itemsOf(rules, input).map(([index, item]) => plant(rules.each, item, false, place, index))
    : entriesOf(rules.fields ?? {}).map(([key, field]) =>
        plant(field, isRecord(input) ? input[key] : undefined, partial, place, key),
      );
  return Object.assign(place, { children });
}

const rootOf = (place) => lineOf(place).at(-1);
const placesIn = (place) => [place, ...place.children.flatMap(placesIn)];

/** Notes that the docs leave open which other fields fail in this form, which fails anyway. */
const doubt = (place) => void (rootOf(place).doubtful = true);

function isOn(place) {
  const { when } = place.rules;
  if (!when) return true;
  if (when instanceof Fn) return BEHAVIOURS[when.does](undefined, dataAt(place, when.reads));
  return entriesOf(when).every(([name, expected]) => {
    const other = lookUp(place, name);
    const { value, refused, gone, tainted } = see(place, other);
    // The reading of a list lacks its refused items, which does not make it empty.
    if (tainted && other.rules.each && expected === null) return false;
    const isUnknown = other.partial && value === undefined && (gone || other.lacking);
    return !isUnknown && !refused && matches(expected, value, other.rules);
  });
}

const partsOf = (place) => place.children.filter((child) => !child.lacking && isOn(child));

const hasOnlyBooleans = (rules) =>
  rules.fields ? Object.values(rules.fields).every(hasOnlyBooleans) : rules.as === "boolean";

/** How much was answered in a field that is on: `"empty"`, `"false"` or `"filled"`. */
function stateOf(place) {
  const { rules, input, parent } = place;
  if (isValue(rules)) {
    if (single.isEmpty(rules, input)) return "empty";
    const isFalse = rules.as === "boolean" && single.read({ as: "boolean" }, input).value === false;
    return isFalse ? "false" : "filled";
  }
  const states = partsOf(place).map(stateOf);
  if (place.misshapen || states.includes("filled")) return "filled";
  if (!states.includes("false")) return "empty";
  if (rules.each) return "false";
  const isSpareRow = parent?.rules.each && !("default" in rules) && !hasOnlyBooleans(rules);
  return !isSpareRow && acceptsAsItStands(place) ? "false" : "empty";
}

/** Whether the built-in rules accept a group or a list that does not give way. */
const acceptsAsItStands = (place) => !failsByItself(place) && partsOf(place).every(isAccepted);

function isAccepted(place) {
  if (isValue(place.rules)) return single.read(place.rules, place.input).valid;
  if (standIn(place)) return !standIn(place)?.short;
  return acceptsAsItStands(place) && !repeatsIn(place).length;
}

/**
 * `{ value }` for an empty group or list that gives way to something else, or to nothing.
 * It is `short` if it is a `[]` that `minItems` refuses.
 */
function standIn(place) {
  const { rules, input, partial } = place;
  if (isValue(rules) || !mayBeEmpty(rules) || stateOf(place) !== "empty") return undefined;
  if (partial && rules.fields && acceptsAsItStands(place) && returnedBy(place).length)
    return undefined;
  const sent = isSent(rules, input);
  if (!rules.each || !sent) return { value: rules.default };
  if ("default" in rules && !returnedBy(place).length) return undefined;
  if (!partial) return { value: rules.default };
  return { value: [], short: "default" in rules && rules.minItems > 0 };
}

/** The parts of a group or a list that are not left out. */
function returnedBy(place) {
  const parts = partsOf(place).filter((part) => {
    const { value, refused } = readingOf(part);
    if (place.rules.each && part.rules.optional && isValue(part.rules))
      return stateOf(part) !== "empty";
    return refused || value !== undefined;
  });
  const { each } = place.rules;
  const isLoneBlank =
    each && parts.length === 1 && readingOf(parts[0]).value === "" && isAccepted(parts[0]);
  return isLoneBlank && each.as !== "unknown" ? [] : parts;
}

const hasTooFew = (place) =>
  place.rules.minItems && returnedBy(place).length < place.rules.minItems;
const hasTooMany = (place) =>
  place.rules.maxItems && returnedBy(place).length > place.rules.maxItems;

const failsReq = (place) => place.rules.req && !partsOf(place).map(stateOf).includes("filled");

/** Such a group or list is refused as a whole, and nothing in it is checked. */
const isRefusedAtOnce = (place) => place.misshapen || failsReq(place) || hasTooMany(place);

const failsByItself = (place) => isRefusedAtOnce(place) || hasTooFew(place);

/** The fields that repeat an earlier one under `unique`. */
function repeatsIn(list) {
  const { unique } = list.rules;
  if (!unique) return [];
  const seen = new Set();
  return returnedBy(list)
    .map((item) => (unique === true ? item : childOf(item, unique)))
    .filter((field) => {
      const { value, refused } = see(list, field);
      if (refused) doubt(list);
      return !isBlank(value) && seen.size === seen.add(print(value)).size;
    });
}

function assemble(place, valueOf) {
  const entries = (place.rules.each ? returnedBy(place) : partsOf(place))
    .map((part) => [part.name, valueOf(part)])
    .filter(([, value]) => value !== undefined);
  return place.rules.each ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** What others see of a field that is on: `{ value }`, or `{ refused }`. */
function readingOf(place) {
  if (isValue(place.rules)) return (place.reading ??= readValue(place));
  if (standIn(place)) return standIn(place);
  if (place.misshapen) return { refused: true };
  const isTainted = (part) => readingOf(part).refused || readingOf(part).tainted;
  const tainted = failsByItself(place) || partsOf(place).some(isTainted);
  return { value: assemble(place, (part) => readingOf(part).value), tainted };
}

function readValue({ rules, input }) {
  const { valid, value } = single.read(rules, input);
  if (valid) return { value };
  const waived = single.readWaived(rules, input);
  return waived.valid ? { value: waived.value, tainted: true } : { refused: true };
}

/** What one field sees of another. The groups around both count as being there. */
function see(from, other) {
  const around = lineOf(from.parent).concat(from.rules.unique ? from : []);
  const steps = lineOf(other)
    .filter((step) => step === other || !around.includes(step))
    .reverse();
  for (const step of steps) {
    if (!isOn(step)) return { gone: true };
    if (step.lacking) return { gone: step !== other || "when" in step.rules };
    if (step === other) break;
    const instead = standIn(step);
    if (instead) {
      const value = at(instead.value, other.path.slice(step.path.length));
      return { value, gone: value === undefined, untyped: true };
    }
    if (failsByItself(step)) doubt(from);
  }
  const reading = readingOf(other);
  if (reading.tainted) doubt(from);
  return reading;
}

const dataAt = (from, path) => path && see(from, path.reduce(childOf, rootOf(from))).value;

function isBroken(place, key, argument) {
  const other = lookUp(place, single.comparedBy(key, argument));
  const theirs = see(place, other);
  const ours = readValue(place);
  if (key !== "sameAs") {
    // A function of the user may pass the value after the comparison and before the refusal.
    const { value } = ours.refused || ours.tainted ? readBare(place) : ours;
    return !isBlank(value) && !isBlank(theirs.value) && !BOUNDS[key](value, theirs.value);
  }
  if (theirs.gone || ours.value === null) return false;
  if (theirs.refused) doubt(place);
  if (print(ours.value ?? "") === print(theirs.value ?? "")) return false;
  return theirs.untyped || !isTypedAlike(place, other);
}

function readBare({ rules, input }) {
  const { valid, value } = single.read({ as: rules.as }, input);
  return { value: valid ? value : undefined };
}

function isTypedAlike(...places) {
  const [ours, theirs] = places.map(({ rules, input }) => {
    if (single.isEmpty(rules, input) && "default" in rules) return `${rules.default ?? ""}`;
    return isNothing(input) || input === false ? "" : `${input}`;
  });
  return ours === theirs;
}

/** Judges a field that is on, notes what fails in it, and returns its value. */
function judge(place, failed) {
  const { rules, input } = place;
  const answer = (fn, value) => BEHAVIOURS[fn.does](value, dataAt(place, fn.reads));
  if (isValue(rules)) {
    const broken = single
      .comparisonsOf(rules)
      .filter(([key, argument]) => isBroken(place, key, argument))
      .map(([key]) => key);
    const { valid, value } = single.judge(rules, input, answer, broken);
    if (valid) place.returned = { value };
    else failed.add(place);
    return value;
  }
  const instead = standIn(place);
  if (instead?.short) failed.add(place);
  if (instead) return instead.value;
  const before = failed.size;
  if (failsByItself(place)) failed.add(place);
  if (isRefusedAtOnce(place)) return undefined;
  const value = assemble(place, (part) => judge(part, failed));
  const repeats = repeatsIn(place);
  // The docs do not say whether a value that failed for another reason can be repeated.
  if (repeats.length && failed.size > before) doubt(place);
  for (const repeat of repeats) failed.add(repeat);
  if (failed.size === before && rules.check && single.isRefusal(answer(rules.check, value)))
    failed.add(place);
  return value;
}

/**
 * - `failed`: the sorted paths that fail. If `doubtful`, only the verdict is certain.
 * - `value`: the output of a valid form.
 * - `off`: the paths that are switched off.
 */
export function evaluate({ fields, partial, body }) {
  const root = plant({ fields }, body, partial);
  const places = placesIn(root);
  const pathOf = ({ path }) => path.join(".");
  for (;;) {
    const failed = new Set<{ path }>();
    const value = judge(root, failed);
    const changed = places.filter(
      (place) => place.returned && print(place.returned) !== print(readingOf(place)),
    );
    for (const place of changed) place.reading = place.returned;
    if (changed.length) continue;
    return {
      failed: [...failed].map(pathOf).sort(),
      value: failed.size ? undefined : value,
      doubtful: failed.size > 0 && "doubtful" in root,
      off: places.filter((place) => !isOn(place)).map(pathOf),
    };
  }
}
