/**
 * An email address: the dot-string of RFC 5321, 4.1.2, narrowed to the characters that providers
 * issue, at a domain that may be international (RFC 5890). The limits are those of RFC 5321, 4.5.3.1.
 */
import type { FormatDefinition } from "../engine/types";
import { asciiDomain } from "./host";

const MAX_LENGTH = 254;
const MAX_LOCAL_LENGTH = 64;
const LOCAL_PART = /^\w[\w+'-]*(\.[\w+'-]+)*$/;

export function isEmail(value: string): boolean {
  const at = value.indexOf("@");
  if (value.length > MAX_LENGTH || at > MAX_LOCAL_LENGTH) return false;
  const domain = at > 0 && LOCAL_PART.test(value.slice(0, at)) && asciiDomain(value.slice(at + 1));
  // No top-level domain has one character.
  return !!domain && !/_|\..$/.test(domain) && at + domain.length < MAX_LENGTH;
}

/** The fast path: an address too short to break a limit, at a plain ASCII domain. */
const COMMON = /^\w[\w+'-]*(?:\.[\w+'-]+)*@(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z][a-z]+$/;

export const email: FormatDefinition = {
  name: "email",
  check: (text) =>
    (text.length <= MAX_LOCAL_LENGTH && COMMON.test(text)) || isEmail(text) ? undefined : "invalid",
};
