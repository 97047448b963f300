/**
 * What fields see of each other.
 * Each question about a field is a function, which asks the others.
 */
import { BEHAVIOURS } from "./behaviours";
import { holdsFor, namesOf } from "./conditions";
import { Fn } from "./functions";
import { doubt, hasJoinedNumbers, isSent, remembered, rootOf } from "./referencePlaces";
import * as single from "./referenceValue";
import { at, childOf, holderOf, isBlank, isOptional, isRecord, isValue } from "./tree";
import { lineOf, lookUp, mayBeEmpty, print } from "./tree";

function entryHolds(place, condition, name) {
  const other = lookUp(place, name);
  const { value, refused, gone, tainted, untyped } = see(place, other);
  // The reading of a list lacks its refused items, which does not make it empty.
  if (tainted && other.rules.each && condition[name] === null) return false;
  const isUnknown = other.partial && value === undefined && (gone || other.lacking);
  if (isUnknown || refused) return false;
  const isUnticked =
    other.rules.as === "boolean" &&
    !other.partial &&
    isBlank(value) &&
    (!gone || (untyped && !other.rules.when));
  return (
    holdsFor(condition, name, value, other.rules) ||
    (isUnticked && holdsFor(condition, name, false, other.rules))
  );
}

export const holds = (place, condition) =>
  condition instanceof Fn
    ? answerOf(place, condition)
    : namesOf(condition).every((name) => entryHolds(place, condition, name));

const whenHolds = remembered((place) => holds(place, place.rules.when));

/** Whether a `when` fails only for want of fields that an update lacks. */
export const isUndecided = remembered((place) => {
  const { when } = place.rules;
  if (!lineOf(place).some(({ partial }) => partial) || whenHolds(place)) return false;
  const failing = namesOf(when).filter((name) => !entryHolds(place, when, name));
  return failing.length > 0 && failing.every((name) => namesUnsaid(place, name));
});

function isEdit({ rules, input, lacking, misshapen, children }) {
  if (lacking || input === undefined) return false;
  if (rules.nullable || misshapen) return true;
  if (isValue(rules)) return !single.isEmpty(rules, input);
  return rules.each ? isSent(rules, input) : children.some(isEdit);
}

/** Such a field is on, and fails. */
export const isLostEdit = (place) => isEdit(place) && isUndecided(place);

export const isOn = (place) => whenHolds(place) || isLostEdit(place);

export const partsOf = (place) => place.children.filter((child) => !child.lacking && isOn(child));

const hasOnlyBooleans = (rules) =>
  rules.fields ? Object.values(rules.fields).every(hasOnlyBooleans) : rules.as === "boolean";

const hasClearable = (rules) =>
  rules.nullable || rules.each || Object.values(rules.fields ?? {}).some(hasClearable);

const clearsInPart = (item) => (!mayBeEmpty(item) || "default" in item) && hasClearable(item);

function hasTick(rules, given) {
  if (!given) return false;
  if (rules.each) return Object.values(given).some((item) => hasTick(rules.each, item));
  if (!rules.fields) return rules.as === "boolean";
  return Object.keys(rules.fields).some((name) => hasTick(rules.fields[name], given[name]));
}

const isTickingList = ({ rules }) => rules.each && !rules.nullable && hasTick(rules, rules.default);

/** How much was answered in a field that is on: `"empty"`, `"false"`, `"cleared"` or `"filled"`. */
const stateOf = remembered((place) => {
  const { rules, input, parent } = place;
  if (isValue(rules)) {
    if (single.isEmpty(rules, input)) return "empty";
    const isFalse = rules.as === "boolean" && single.read({ as: "boolean" }, input).value === false;
    return isFalse ? "false" : "filled";
  }
  const states = partsOf(place).map(stateOf);
  if (place.misshapen || states.includes("filled")) return "filled";
  const clearsKey =
    rules.keys &&
    (rules.each.nullable || (place.partial && clearsInPart(rules.each))) &&
    partsOf(place).some(({ input }) => input !== undefined);
  if (clearsKey || states.includes("cleared")) return "cleared";
  if (!states.includes("false")) return "empty";
  if (rules.each) return "false";
  const isValid = () => !rules.req && partsOf(place).every(isAccepted);
  if (lineOf(place).some(({ partial }) => partial)) {
    const mayBeSpare =
      parent?.rules.each && isOptional(rules) && !rules.nullable && !("default" in rules);
    return !mayBeSpare || isValid() ? "false" : "empty";
  }
  const isUnderDefault = lineOf(place).some((outer) => "default" in outer.rules);
  const counts = mayBeEmpty(rules) ? "default" in rules : isUnderDefault || parent?.rules.keys;
  const isSpareRow = parent?.rules.each && !counts && !hasOnlyBooleans(rules);
  if (!isSpareRow && !mayBeEmpty(rules) && lineOf(place).some(isTickingList)) return "false";
  if (!isSpareRow && defaultsAt(place).some((given) => hasTick(rules, given))) return "false";
  return !isSpareRow && isValid() ? "false" : "empty";
});

/** Whether the built-in rules accept a group or a list that does not give way. */
const acceptsAsItStands = (place) => !failsByItself(place) && partsOf(place).every(isAccepted);

function isAccepted(place) {
  if (isValue(place.rules)) return single.read(place.rules, place.input).valid;
  if (standIn(place)) return !standIn(place)?.short;
  return acceptsAsItStands(place);
}

/**
 * `{ value }` for an empty group or list that gives way to something else, or to nothing.
 * It is `short` if it is a `[]` that `minItems` refuses.
 */
export const standIn = remembered((place) => {
  const { rules, input, partial } = place;
  if (isValue(rules) || !mayBeEmpty(rules) || stateOf(place) !== "empty") return undefined;
  if (!partial && defaultsAt(place).some((given) => refills(place, given)))
    return rules.each ? emptied(place) : undefined;
  if (rules.nullable) return standInForNullable(place);
  if (rules.fields && "default" in rules && isRecord(input) && lacksSome(place)) return undefined;
  if (partial && rules.fields && acceptsAsItStands(place) && returnedBy(place).length)
    return undefined;
  const sent = isSent(rules, input);
  if (!rules.each || !sent) return { value: rules.default };
  const isCleared = partial || ("default" in rules && !returnedBy(place).length);
  return isCleared ? emptied(place) : { value: rules.default };
});

/** Whether something is filled in that no condition can switch off. */
const isSurelyFilled = (place) =>
  isValue(place.rules)
    ? stateOf(place) === "filled"
    : place.misshapen || place.children.some((child) => !child.rules.when && isSurelyFilled(child));

/** The field's own default, and what those of the unfilled groups around it have for it. */
function defaultsAt({ rules, parent, name }) {
  const outer = parent?.rules.fields && !isSurelyFilled(parent) ? defaultsAt(parent) : [];
  return [rules.nullable ? null : rules.default, ...outer.map((given) => given?.[name])];
}

function refills(place, given, isInRow = false) {
  const { rules, input } = place;
  if (isValue(rules))
    return (
      !isInRow &&
      rules.nullable &&
      input !== undefined &&
      single.isEmpty(rules, input) &&
      (given ?? "") !== ""
    );
  if (!given) return false;
  if (rules.fields)
    return partsOf(place).some((child) => refills(child, given[child.name], isInRow));
  if (!isSent(place.rules, place.input)) return false;
  const items = returnedBy(place);
  return Object.values(given).some(
    (each) => !items.length || items.some((item) => refills(item, each, true)),
  );
}

const emptied = ({ rules }) => ({
  value: rules.keys ? {} : [],
  emptied: true,
  short: !isOptional(rules) && Boolean(rules.minItems || rules.req),
});

/** Whether an update sends only some of the fields of a group. */
const lacksSome = ({ children }) => children.some(isUnsaid);

function namesUnsaid(place, name) {
  const around = lineOf(place.parent);
  const steps = lineOf(lookUp(place, name)).filter((step) => !around.includes(step));
  const end = steps.findLast((step) => step.lacking || !isOn(step) || standIn(step));
  return end && (end.lacking || !isOn(end)) && isUnsaid(end);
}

function isUnsaid(place) {
  const { rules, input, partial, lacking } = place;
  if (!whenHolds(place))
    return partial && namesOf(rules.when).some((name) => namesUnsaid(place, name));
  const keepsFile = rules.file && isOptional(rules) && !rules.nullable && !("default" in rules);
  if (lacking || (partial && keepsFile && stateOf(place) === "empty")) return true;
  return rules.fields && isRecord(input) && lacksSome(place);
}

function standInForNullable(place) {
  const { rules, input } = place;
  if (input === undefined) return { value: rules.default };
  if (rules.fields) return isRecord(input) && lacksSome(place) ? undefined : { value: null };
  return isSent(rules, input) && !returnedBy(place).length ? emptied(place) : { value: null };
}

/** Whether an item is left out for being empty. */
function isSpare(item) {
  const { rules, input } = item;
  const isKept = "default" in rules || (rules.nullable && input !== undefined);
  return isOptional(rules) && !isKept && stateOf(item) === "empty";
}

/** Whether the key of an item is refused, or is cleaned into that of an earlier one that counts. */
export function hasBadKey(item) {
  if (!item.parent?.rules.keys || isSpare(item)) return false;
  return item.badKey || item.namesakes.some((other) => isOn(other) && !isSpare(other));
}

/** The parts of a group or a list that are not left out. */
export const returnedBy = remembered((place) => {
  const parts = partsOf(place).filter((part) => {
    if (place.rules.each && isSpare(part)) return false;
    const { value, refused } = readingOf(part);
    return refused || value !== undefined;
  });
  const { each, keys } = place.rules;
  const isLoneBlank =
    each && parts.length === 1 && readingOf(parts[0]).value === "" && isAccepted(parts[0]);
  return isLoneBlank && !keys && each.as !== "unknown" ? [] : parts;
});

const hasTooFew = (place) =>
  place.rules.minItems && returnedBy(place).length < place.rules.minItems;
const hasTooMany = (place) =>
  place.rules.maxItems && returnedBy(place).length > place.rules.maxItems;

/** Whether something is filled in or ticked. */
const meetsReq = (place) =>
  (isValue(place.rules) ? [place] : partsOf(place)).map(stateOf).includes("filled");

/** Whether a field fails its `requiredIf`. Others see it as optional. */
export const isDemanded = (place) =>
  Boolean(place.rules.requiredIf) && !meetsReq(place) && holds(place, place.rules.requiredIf);

function failsReq(place) {
  const { req, requiredIf, fields } = place.rules;
  if (!req || meetsReq(place)) return false;
  return !(requiredIf && fields) || stateOf(place) !== "empty";
}

/** Such a group or list is refused as a whole, and nothing in it is checked. */
export const isRefusedAtOnce = (place) =>
  place.misshapen ||
  failsReq(place) ||
  (hasJoinedNumbers(place) && partsOf(place).length > 0) ||
  hasTooMany(place);

export const failsByItself = (place) => isRefusedAtOnce(place) || hasTooFew(place);

/** The fields that repeat an earlier one under `unique`. */
export function repeatsIn(list) {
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

export function assemble(place, valueOf) {
  const entries = (place.rules.each ? returnedBy(place) : partsOf(place))
    .map((part) => [part.key ?? part.name, valueOf(part)])
    .filter(([, value]) => value !== undefined);
  const isList = place.rules.each && !place.rules.keys;
  return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** What others see of a field that is on: `{ value }`, or `{ refused }`. */
export function readingOf(place) {
  if (hasBadKey(place)) return { refused: true };
  if (isValue(place.rules)) return (place.reading ??= readValue(place));
  if (standIn(place)) return { ...standIn(place), tainted: standIn(place)?.short };
  if (place.misshapen) return { refused: true };
  const isTainted = (part) => readingOf(part).refused || readingOf(part).tainted;
  const tainted = failsByItself(place) || partsOf(place).some(isTainted);
  return { value: assemble(place, (part) => readingOf(part).value), tainted };
}

export function readValue({ rules, input }) {
  const { valid, value } = single.read(rules, input);
  if (valid) return { value };
  const waived = single.readWaived(rules, input);
  return waived.valid ? { value: waived.value, tainted: true } : { refused: true };
}

/** What one field sees of another. The groups around both count as being there. */
export function see(from, other) {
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

/** What a function of the user at this place answers for a value. */
export function answerOf(place, { does, reads, from }, value?) {
  const start = from === "group" ? holderOf(place) : rootOf(place);
  return BEHAVIOURS[does](value, reads && see(place, reads.reduce(childOf, start)).value);
}
