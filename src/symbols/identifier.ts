/** What identifiers share: all are compacted, then checked for their shape and their check digit. */

/** Spaces, dots, dashes, and the invisible characters that come with a pasted number. */
const SEPARATORS = /[\p{Zs}.\p{Dash}\p{DI}]+/u;
/** No identifier is typed in so many groups, and the rest of such a text need not be read. */
const MAX_GROUPS = 64;

/** Drops the separators. Only ASCII goes to upper case: `ſ` and `ı` must not become `S` and `I`. */
export function compactAnyText(value: string, signs: string): string {
  const groups = value.split(SEPARATORS, MAX_GROUPS);
  let text = groups.length < MAX_GROUPS ? groups.join("") : value;
  for (const sign of signs) text = text.replaceAll(sign, "");
  return /[^ -~]/.test(text) ? text : text.toUpperCase();
}

const SPACE = 0x20;
const HYPHEN = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const UPPER_A = 0x41;
const UPPER_Z = 0x5a;
const LOWER_A = 0x61;
const LOWER_Z = 0x7a;
const TILDE = 0x7e;

/**
 * `compactAnyText`, with a fast path for short, printable ASCII.
 *
 * @param signs The further separators that this identifier is written with.
 */
export function compact(value: string, signs = ""): string {
  if (value.length >= MAX_GROUPS - 1) return compactAnyText(value, signs);
  let text = "";
  let start = 0;
  let hasLowerCase = false;
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if ((code >= ZERO && code <= NINE) || (code >= UPPER_A && code <= UPPER_Z)) continue;
    if (code >= LOWER_A && code <= LOWER_Z) hasLowerCase = true;
    else if (code < SPACE || code > TILDE) return compactAnyText(value, signs);
    else if (code === SPACE || code === HYPHEN || code === DOT || signs.includes(value[index]!)) {
      text += value.slice(start, index);
      start = index + 1;
    }
  }
  text = start ? text + value.slice(start) : value;
  return hasLowerCase ? text.toUpperCase() : text;
}

export const withoutPrefix = (text: string, prefix: string): string =>
  text.startsWith(prefix) ? text.slice(prefix.length) : text;
