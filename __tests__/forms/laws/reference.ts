/** What a form should do, said once more: plain, slow, and with nothing from the library's passes. */
import { isBroken } from "./referenceComparison";
import { doubt, placesIn, plant } from "./referencePlaces";
import { answerOf, assemble, failsByItself, isOn, isRefusedAtOnce } from "./referenceReading";
import { isDemanded, partsOf, readingOf, repeatsIn, returnedBy, standIn } from "./referenceReading";
import { hasBadKey, isLostEdit, isUndecided } from "./referenceReading";
import * as single from "./referenceValue";
import { askSchema } from "./schemas";
import { childOf, isRecord, isValue, lineOf, print } from "./tree";

const pathOf = ({ path }, below: unknown[] = []) => [...path, ...below].join(".");

/** The path that was sent for one that leads through the value that a check received. */
function sentPath(place, steps) {
  if (!steps.length || isValue(place.rules) || standIn(place)) return pathOf(place, steps);
  const [step, ...rest] = steps;
  const part = place.rules.keys
    ? place.children.find(({ key }) => key === step)
    : place.rules.each
      ? returnedBy(place)[step]
      : childOf(place, step);
  return part ? sentPath(part, rest) : pathOf(place, steps);
}

/** The paths that the `check` of a group or a list blames. */
const blamedBy = (place, value) =>
  [answerOf(place, place.rules.check, value)]
    .flat()
    .filter(single.isRefusal)
    .map(({ path = [] }) => sentPath(place, Array.isArray(path) ? path : `${path}`.split(".")));

function judgeValue(place, failed) {
  const { rules, input } = place;
  if (rules.schema) {
    const { value, paths } = askSchema(rules, input);
    failed.push(...paths.map((path) => pathOf(place, path)));
    return value;
  }
  const broken = single
    .comparisonsOf(rules)
    .filter(([key, argument]) => isBroken(place, key, argument))
    .map(([key]) => key);
  const answer = (fn, value) => answerOf(place, fn, value);
  const { valid, value } = single.judge(rules, input, answer, broken);
  if (valid) place.returned = { value };
  else failed.push(pathOf(place));
  return value;
}

/** Judges a field that is on, notes the paths that fail in it, and returns its value. */
function judge(place, failed) {
  const { rules } = place;
  const fail = (other = place) => void failed.push(pathOf(other));
  // It is left open whether a key clashes with that of an item which failed.
  const hasFailed = (other) => failed.some((path) => `${path}.`.startsWith(`${pathOf(other)}.`));
  if (place.namesakes?.some(hasFailed)) doubt(place);
  if (hasBadKey(place) || isLostEdit(place) || isDemanded(place)) return fail();
  if (isValue(rules)) return judgeValue(place, failed);
  const instead = standIn(place);
  if (instead?.short) fail();
  // A list that was emptied is an answer, and no default.
  if (instead?.emptied && !instead.short && rules.check)
    failed.push(...blamedBy(place, instead.value));
  if (instead) return instead.value;
  const before = failed.length;
  if (failsByItself(place)) fail();
  if (isRefusedAtOnce(place)) return undefined;
  // A required item fails although it would be left out.
  for (const item of rules.each ? partsOf(place) : [])
    if (!returnedBy(place).includes(item) && isDemanded(item)) fail(item);
  const value = assemble(place, (part) => judge(part, failed));
  const repeats = repeatsIn(place);
  // It is left open whether a value that failed for another reason can be repeated.
  if (repeats.length && failed.length > before) doubt(place);
  repeats.forEach((repeat) => fail(repeat));
  if (failed.length === before && rules.check) failed.push(...blamedBy(place, value));
  return value;
}

/** What a valid field returns, once every `transform` has run. */
function outputOf(place) {
  const { rules, input } = place;
  const instead = standIn(place);
  const isDefaulted = isValue(rules)
    ? single.isDefaulted(rules, input)
    : instead && instead.value === rules.default;
  const value = isValue(rules) || instead ? judge(place, []) : assemble(place, outputOf);
  if (!rules.transform || isDefaulted || value === undefined || value === null) return value;
  return answerOf(place, rules.transform, value);
}

/** The paths of the undeclared names in a group that are refused. */
function straysIn(place) {
  const { rules, input } = place;
  const line = lineOf(place);
  if (!rules.fields || !isRecord(input) || !line.some(({ rules }) => rules.undeclared)) return [];
  const names = Object.keys(input).filter((name) => !(name in rules.fields));
  if (!names.length || !line.every(isOn)) return [];
  // It is left open whether a check runs beside such a name, or what a refused list reports.
  const isOpen = (outer) => outer.rules.check || hasBadKey(outer) || isRefusedAtOnce(outer);
  if (line.some((outer) => isOpen(outer) || isDemanded(outer) || isLostEdit(outer))) doubt(place);
  return names.map((name) => pathOf(place, [name]));
}

/**
 * - `failed`: the sorted paths that fail. If `doubtful`, only the verdict is certain.
 * - `value`: the output of a valid form.
 * - `off`: the paths that are switched off.
 */
export function evaluate({ partial, body, ...form }) {
  const root = plant(form, body, partial);
  const places = placesIn(root);
  for (;;) {
    Object.assign(root, { answers: new Map() });
    const failed = places.flatMap(straysIn);
    judge(root, failed);
    const changed = places.filter(
      (place) => place.returned && print(place.returned) !== print(readingOf(place)),
    );
    for (const place of changed) place.reading = place.returned;
    if (changed.length) continue;
    return {
      failed: [...new Set(failed)].sort(),
      value: failed.length ? undefined : outputOf(root),
      doubtful: failed.length > 0 && "doubtful" in root,
      off: places
        .filter((place) => !isOn(place) && !lineOf(place).some(isUndecided))
        .map((place) => pathOf(place)),
    };
  }
}
