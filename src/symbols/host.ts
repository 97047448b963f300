/** Host names. The platform's `URL` encodes international ones. */
import { compose } from "../text/unicode";

const MAX_HOST_LENGTH = 253;

/**
 * The `·` is Catalan's. DNS has names with `_`, which a link may use and an email address may not.
 * A top-level domain is letters, or the ASCII form of such a one.
 */
const LABELS = /^(?:[\p{L}\p{M}\w·-]{1,63}\.)+(?:[\p{L}\p{M}]{1,63}|[Xx][Nn]--[\w-]{1,59})$/u;
const HYPHEN_AT_AN_EDGE = /^-|\.-|-\.|-$/;
/** `URL` drops these or reads them as other letters. It keeps `ß` and `ς`. */
const MAPPED = /(?![ßς])\p{Changes_When_NFKC_Casefolded}/u;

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

/** The value is returned as typed, so it must be the name that `URL` reads, but for its case. */
const isAsRead = (host: string): boolean =>
  host.normalize("NFKC") === compose(host) && !MAPPED.test(host.toLowerCase());

/** The ASCII form of a name of two or more labels, or `""` for anything else. */
export function asciiDomain(host: string): string {
  const ascii = hasLabels(host) && isAsRead(host) ? parsedHost(`http://${host}`) : "";
  return ascii && hasLabels(ascii) ? ascii : "";
}
