/**
 * Web links. The platform's `URL` mends much that a person mistyped (`http:/a`, a
 * backslash, a tab), so a link must be well formed as written and be one that `URL` reads.
 */
import type { FormatDefinition } from "../engine/types";
import { asciiDomain, parsedHost } from "./host";
import { isIpv4 } from "./ip";

const FORBIDDEN = /[\s\p{C}\\]/u;
/** The scheme, and the host, which may be in brackets. Credentials do not fit. */
const OPENING = /^(https?:\/\/)?(\[[^\]@]{2,45}\]|[^/?#:@]{1,254})(:\d{0,5})?([/?#]|$)/i;

export function isLink(value: string): boolean {
  if (value.includes(" ") || FORBIDDEN.test(value)) return false;
  const [, scheme, host] = OPENING.exec(value) ?? [];
  if (!host) return false;
  // Without a scheme, `www.example` is a domain that lacks its end.
  const name = host.replace(/\.$/, "").slice(scheme ? 0 : "www.".length);
  const named = asciiDomain(name) || (scheme && (isIpv4(host) || /^(\[|localhost$)/i.test(host)));
  return !!named && !!parsedHost(scheme ? value : `http://${value}`);
}

/** The fast path: printable ASCII, at a plain domain, and too short to break a limit of it. */
const COMMON =
  /^(?:https?:\/\/|www\.)(?=[^/?#]{1,63}(?:[/?#]|$))(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z][a-z]+(?:[/?#][!-[\]-~]*)?$/;

const checkLink = (text: string, opening: RegExp): string | undefined =>
  opening.test(text) && (COMMON.test(text) || isLink(text)) ? undefined : "invalid";

const linkFormat = (name: string, opening: RegExp): FormatDefinition => ({
  name,
  isCommon: (text) => opening.test(text) && COMMON.test(text),
  check: (text) => checkLink(text, opening),
});

export const url = /* @__PURE__ */ linkFormat("url", /^(?:https?:\/\/|www\.)/i);
export const http = /* @__PURE__ */ linkFormat("http", /^http:\/\//i);
export const https = /* @__PURE__ */ linkFormat("https", /^https:\/\//i);
export const www = /* @__PURE__ */ linkFormat("www", /^www\./i);

const SCHEME = /^https?:\/\//i;

/** `www.example` stays, as it lacks its end with a scheme or without. */
export const withHttps = (value: string): string =>
  SCHEME.test(value) || /^www\.[^./]*(?:\/|$)/i.test(value) ? value : `https://${value}`;

/** A `url`, or the same without a scheme. */
export const website: FormatDefinition = {
  name: "website",
  check: (text) => checkLink(text, SCHEME),
  tidy: withHttps,
};
