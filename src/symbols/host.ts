/** Host names: RFC 1035, 2.3 and RFC 1123, 2.1. The platform's `URL` encodes international ones. */

const MAX_HOST_LENGTH = 253;

/** The `·` is Catalan's. DNS has names with `_`, which a link may use and an email address may not. */
const LABELS = /^(?:[\p{L}\p{M}\w·-]{1,63}\.)+[\p{L}\p{M}\w·-]{1,63}$/u;
const HYPHEN_AT_AN_EDGE = /^-|\.-|-\.|-$/;

/** The host of a link as the platform reads it, in ASCII, or `""` if it cannot read the link. */
export function parsedHost(link: string): string {
  try {
    return new URL(link).hostname;
  } catch {
    return "";
  }
}

const hasLabels = (host: string): boolean =>
  host.length <= MAX_HOST_LENGTH && LABELS.test(host) && !HYPHEN_AT_AN_EDGE.test(host);

/** The ASCII form of a name of two or more labels, or `""` for anything else. */
export function asciiDomain(host: string): string {
  const ascii = hasLabels(host) ? parsedHost(`http://${host}`) : "";
  // `URL` reads `1.2.3` and `0x7f.1` as IP addresses.
  return ascii && hasLabels(ascii) && !/\.\d{1,3}$/.test(ascii) ? ascii : "";
}
