/** Other ways to send the body of a case. */
import { flatBodies, formData } from "../../support/bodies";
import { isUntouchedFile } from "./referenceValue";
import { entriesOf, isRecord, isValue, mapInputs } from "./tree";

/** As much of a body as flat names can say: texts and files, and nothing that is hollow. */
export function sendable(input) {
  if (input === undefined || input === null) return undefined;
  if (input instanceof File) return input;
  if (typeof input !== "object") return String(input);
  const entries = entriesOf(input)
    .map(([key, member]) => [key, sendable(member)])
    .filter(([, member]) => member !== undefined);
  if (!entries.length) return undefined;
  if (isRecord(input)) return Object.fromEntries(entries);
  // A repeated name cannot stand between two rows.
  const items = entries.map(([, item]) => item);
  const rows = items.filter((item) => isRecord(item) || Array.isArray(item));
  if (rows.length) return rows;
  // One name with nothing in it is both of these.
  return items.length === 1 && (items[0] === "" || isUntouchedFile(items[0])) ? items[0] : items;
}

/** The sendable body of a case, without what flat names would give another meaning. */
export function unambiguous({ fields, body }) {
  const mended = mapInputs({ fields }, sendable(body) ?? {}, (input, rules, path) => {
    // Flat names cannot tell an index from a key.
    if (rules.keys && Array.isArray(input)) return "bad";
    // At the top, a field without `as` or `default` is read by its exact flat name alone.
    const isExact =
      path.length === 1 && isValue(rules) && !rules.as && !rules.file && !("default" in rules);
    return isExact && typeof input === "object" ? "bad" : input;
  });
  return sendable(mended) ?? {};
}

/** The entries of a sendable body, with dots. */
export const entriesIn = (body) => [
  ...(Object.fromEntries(flatBodies(body))["dots in FormData"] as Iterable<
    [string, File | string]
  >),
];

const hasFile = (entries) => entries.some(([, value]) => value instanceof File);

/** A sendable body under flat names of each style, in each carrier that can hold it. */
export const flatSpellings = (body) =>
  flatBodies(body).filter(([name]) => !(/URL/.test(name) && hasFile(entriesIn(body))));

/** Entries whose names differ, in each carrier. */
export const carriersOf = (entries) => [
  formData(entries),
  Object.fromEntries(entries),
  ...(hasFile(entries) ? [] : [new URLSearchParams(entries)]),
];

/**
 * The entries of a sendable body, with the item `i` of each list at the index `10 * i + 9`.
 * The pieces of a list with `split` have no index of their own.
 */
export const entriesWithGaps = (fields, body) =>
  entriesIn(
    mapInputs({ fields }, body, (input, rules) =>
      rules.each && !rules.split && Array.isArray(input)
        ? Object.fromEntries(input.map((item, index) => [10 * index + 9, item]))
        : input,
    ),
  );

/** The path that one of `entriesWithGaps` had before. */
export const withoutGaps = (path) => path.replace(/\d*9/g, (index) => (index - 9) / 10);
