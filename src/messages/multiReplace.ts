type Replacements = Readonly<Record<string, unknown>>;

/** One pass from left to right. Of two keys that start at one place, the longer wins. */
function replaceAtOnce(text: string, keys: readonly string[], values: readonly unknown[]): string {
  // Where each key occurs next. It is searched for again only once the pass has gone by.
  const places = keys.map((key) => (key ? text.indexOf(key) : -1));
  let result = "";
  let done = 0;
  for (;;) {
    let found = "";
    let value: unknown;
    let start = text.length;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      let place = places[index]!;
      if (place >= 0 && place < done) place = places[index] = text.indexOf(key, done);
      if (place >= 0 && (place < start || (place === start && key.length > found.length))) {
        found = key;
        value = values[index];
        start = place;
      }
    }
    result += text.slice(done, start);
    if (!found) return result;
    result += String(value);
    done = start + found.length;
  }
}

/**
 * Replaces every occurrence of each key. Keys and values are literal text.
 *
 * Without `sequence` it makes one pass, longest key first, and never scans a result again. With a
 * list of keys, or a function from the keys to such a list, it replaces one key after another.
 */
export function multiReplace(
  text: string,
  replacements: Replacements,
  sequence?: readonly string[] | ((keys: string[]) => readonly string[]),
): string {
  const keys = Object.keys(replacements);
  if (!sequence) return replaceAtOnce(text, keys, Object.values(replacements));
  let result = text;
  for (const key of typeof sequence === "function" ? sequence(keys.filter(Boolean)) : sequence) {
    if (keys.includes(key)) result = replaceAtOnce(result, [key], [replacements[key]]);
  }
  return result;
}

/** Fills `_%1` to `_%9` with the values. One that has no value stays as it is. */
export function fill(template: string, values: readonly unknown[]): string {
  let result = "";
  let done = 0;
  for (let at = template.indexOf("_%"); at >= 0; at = template.indexOf("_%", at + 1)) {
    const value = values[Number(template[at + 2]) - 1];
    if (value === undefined || value === null) continue;
    result += template.slice(done, at) + String(value);
    done = at + "_%1".length;
  }
  return result + template.slice(done);
}
