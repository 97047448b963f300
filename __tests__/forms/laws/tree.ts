/** Walks over definitions, bodies and outputs. */
const tagOf = (value) => Object.prototype.toString.call(value);

export const isRecord = (value) => tagOf(value) === "[object Object]";

export const isBlank = (value) =>
  value === undefined || value === null || value === "" || (Array.isArray(value) && !value.length);

export const entriesOf = (object) => Object.entries(object) as [string, never][];

export const mapValues = (object, map) =>
  Object.fromEntries(entriesOf(object).map(([key, value]) => [key, map(value, key)]));

export const without = (object, ...keys) =>
  Object.fromEntries(entriesOf(object).filter(([key]) => !keys.includes(key)));

export const at = (data, path) => path.reduce((value, key) => value?.[key], data);

/** A copy of plain data, in which dates and files stay the same objects. */
export function copy(data) {
  if (Array.isArray(data)) return data.map(copy);
  return isRecord(data) ? mapValues(data, copy) : data;
}

/** A text that two values share only if they are equal, whatever the order of their keys. */
export const print = (data) =>
  JSON.stringify(data, function (key, value) {
    if (this[key] instanceof Date) return `Date ${value}`;
    if (tagOf(value) === "[object File]") return `File ${value.name}`;
    return isRecord(value) ? sorted(value) : value;
  });

const sorted = (object) =>
  Object.fromEntries(entriesOf(object).sort(([a], [b]) => (a < b ? -1 : 1)));

export const isValue = (rules) => !rules.fields && !rules.each;

export const isOptional = (rules) => Boolean(rules.optional || rules.requiredIf);

/** Whether an empty field may give way: it is left out, `null`, or gets its default. */
export const mayBeEmpty = (rules) =>
  isOptional(rules) || Boolean(rules.nullable) || "default" in rules;

/** A definition with each rule set mapped, from the inside out. */
export function mapRules(rules, map) {
  const inner = { ...rules };
  if (rules.fields) inner.fields = mapValues(rules.fields, (field) => mapRules(field, map));
  if (rules.each) inner.each = mapRules(rules.each, map);
  return map(inner);
}

export const allRules = (rules) => [
  rules,
  ...(rules.each ? [rules.each] : Object.values(rules.fields ?? {})).flatMap(allRules),
];

/** A body with each declared input that it has mapped, from the inside out. */
export function mapInputs(rules, input, map, path: unknown[] = []) {
  const below = (inner, value, key) => mapInputs(inner, value, map, [...path, key]);
  if (rules.keys && isRecord(input))
    input = mapValues(input, (item, key) => below(rules.each, item, key));
  else if (rules.each && !rules.keys && Array.isArray(input))
    input = input.map((item, index) => below(rules.each, item, index));
  else if (rules.fields && isRecord(input))
    input = mapValues(input, (value, name) =>
      rules.fields[name] ? below(rules.fields[name], value, name) : value,
    );
  return map(input, rules, path);
}

function itemsIn({ keys }, value) {
  if (keys) return isRecord(value) ? entriesOf(value) : [];
  return Array.isArray(value) ? [...value.entries()] : [];
}

/**
 * Each declared field and item of a body or an output, be it there or not.
 * Each is `{ rules, value, path, name, parent, children }`.
 */
export function placesOf(rules, value, path: unknown[] = [], parent?) {
  const place = { rules, value, path, name: path.at(-1), parent, children: [] };
  const members = rules.each
    ? itemsIn(rules, value).map(([key, item]) => [key, rules.each, item])
    : entriesOf(rules.fields ?? {}).map(([name, field]) => [name, field, value?.[name]]);
  const below = members.map(([key, inner, item]) => placesOf(inner, item, [...path, key], place));
  Object.assign(place, { children: below.map(([child]) => child) });
  return [place, ...below.flat()];
}

/** A place and those around it, from the inside out. */
export const lineOf = (place) => (place ? [place, ...lineOf(place.parent)] : []);

export const childOf = (place, name) => place?.children.find((child) => child.name === name);

/** The group or the row that holds a place. A form holds itself. */
export const holderOf = (place) => lineOf(place.parent).find(({ rules }) => rules.fields) ?? place;

/** The field that a name means: among the siblings, and then outward. */
export function lookUp(from, name) {
  const keys = name.split(".");
  const scope = lineOf(from.parent).find(({ rules }) => rules.fields?.[keys[0]]);
  return keys.reduce(childOf, scope);
}
