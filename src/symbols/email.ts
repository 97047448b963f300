/**
 * An email address: dot-separated ASCII words, at a domain that may be international. The limits are
 * those of RFC 5321, 4.5.3.1. `!` and a leading `-` are refused, as validame 4.0.3 refuses them.
 */
import { finer } from "../engine/fault";
import type { FormatDefinition } from "../engine/types";
import { asciiDomain } from "./host";

const MAX_LENGTH = 254;
const MAX_LOCAL_LENGTH = 64;
const LOCAL_PART = /^(?!-)[\w#$%&'*+/=?^`{|}~-]+(?:\.[\w#$%&'*+/=?^`{|}~-]+)*$/;
/** A character that cannot stand before the `@`, or after it. */
const FOREIGN = /^[\w#$%&'*+/=?^`{|}~.-]*(?:@[\p{L}\p{M}\d·.-]*)?([^]?)/u;

export function isEmail(value: string): boolean {
  const at = value.indexOf("@");
  if (at < 1 || at > MAX_LOCAL_LENGTH || value.length > MAX_LENGTH) return false;
  if (value.includes("@", at + 1)) return false;
  const domain = LOCAL_PART.test(value.slice(0, at)) && asciiDomain(value.slice(at + 1));
  // No top-level domain has one character.
  return !!domain && !/_|\..$/.test(domain) && at + domain.length < MAX_LENGTH;
}

/** The fast path: an address too short to break a limit, at a plain ASCII domain. */
const COMMON = /^\w[\w+'-]*(?:\.[\w+'-]+)*@(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z][a-z]+$/;
const isCommon = (text: string): boolean => text.length <= MAX_LOCAL_LENGTH && COMMON.test(text);

/** Where the first character stands that no address has there, or -1. */
export function foreignInEmail(value: string): number {
  if (value.length > MAX_LENGTH || !value.includes("@")) return -1;
  const [match, character] = FOREIGN.exec(value)!;
  return character && character !== "@" ? match.length - character.length : -1;
}

export const email: FormatDefinition = {
  name: "email",
  isCommon,
  check: (text) => (isCommon(text) || isEmail(text) ? undefined : "invalid"),
  explain(value) {
    const index = foreignInEmail(value);
    if (index < 0) return undefined;
    const character = String.fromCodePoint(value.codePointAt(index)!);
    return /\s/.test(character)
      ? finer("invalid", "innerSpace")
      : finer("invalid", "character", character);
  },
};
