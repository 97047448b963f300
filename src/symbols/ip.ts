/** IP addresses: IPv4 in dotted decimal, and IPv6 in every text form. The tests compare them with `node:net`. */
import type { FormatDefinition } from "../engine/types";

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
/** Groups of hex digits, of which `::` may stand for one run. */
const HEX_GROUPS = /^(?:::)?(?:[\da-f]{1,4}::?){0,7}(?:[\da-f]{1,4})?$/i;
const GROUPS = 8;
const MAX_IPV6_LENGTH = 45;
const COLON = 0x3a;

export const isIpv4 = (text: string): boolean => IPV4.test(text);

function isIpv6(text: string): boolean {
  if (text.length > MAX_IPV6_LENGTH) return false;
  if (!HEX_GROUPS.test(text)) {
    // An IPv4 address may stand for the last two groups.
    const end = text.lastIndexOf(":") + 1;
    return end > 0 && isIpv4(text.slice(end)) && isIpv6(text.slice(0, end) + "0:0");
  }
  let groups = 0;
  let gaps = 0;
  let afterColon = true;
  for (let index = 0; index < text.length; index++) {
    const isColon = text.charCodeAt(index) === COLON;
    if (afterColon && !isColon) groups++;
    if (afterColon && isColon && index > 0) gaps++;
    afterColon = isColon;
  }
  if (afterColon && !text.endsWith("::")) return false;
  return gaps === 0 ? groups === GROUPS : gaps === 1 && groups < GROUPS;
}

export const ipv4: FormatDefinition = {
  name: "ipv4",
  check: (text) => (isIpv4(text) ? undefined : "invalid"),
};

export const ipv6: FormatDefinition = {
  name: "ipv6",
  check: (text) => (isIpv6(text) ? undefined : "invalid"),
};

export const ip: FormatDefinition = {
  name: "ip",
  check: (text) => (isIpv4(text) || isIpv6(text) ? undefined : "invalid"),
};
