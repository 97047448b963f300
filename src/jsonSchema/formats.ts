/** What a schema can say of the built-in function symbols. It knows no check digit. */
import { BASE64, BINARY } from "../symbols/encodings";
import { PHONE } from "../symbols/phone";
import { TIME_24 } from "../symbols/time";
import type { JsonSchema } from "./keywords";

const matching = (regex: RegExp): JsonSchema => ({ pattern: regex.source });

const HAS_A_DIGIT = matching(/\d/);
const HTTP = "[Hh][Tt][Tt][Pp]";
const WWW = "[Ww]{3}\\.";

/** The canonical form of each format. One that has other spellings is only this in the output. */
export const CANONICAL: Record<string, JsonSchema | undefined> = {
  dni: matching(/^[\dXYZ]\d{7}[A-Z]$/),
  nie: matching(/^[XYZ]\d{7}[A-Z]$/),
  cif: matching(/^[A-W]\d{7}[\dA-J]$/),
  nif: matching(/^[\dA-Z]\d{7}[\dA-Z]$/),
  ibanEs: matching(/^ES\d{22}$/),
  iban: matching(/^[A-Z]{2}\d\d[\dA-Z]{11,30}$/),
  card: matching(/^\d{12,19}$/),
  phoneEs: matching(/^[6-9]\d{8}$/),
  mobileEs: matching(/^[67]\d{8}$/),
  phone: matching(PHONE),
  postalCodeEs: matching(/^(?:0[1-9]|[1-4]\d|5[0-2])\d{3}$/),
  nssEs: matching(/^\d{12}$/),
  plateEs: matching(/^[A-Z]{0,2}\d{4,6}[A-Z]{0,3}$/),
  cupsEs: matching(/^ES\d{16}[A-Z]{2}(?:\d[A-Z])?$/),
  // The format `email` has no international domains.
  email: { anyOf: [{ format: "email" }, matching(/^[!-?A-~]{1,64}@[!-~]{0,253}[^!-~]/)] },
  name: matching(/^[^\d@]+$/),
  // A JavaScript number is returned as its text, which may have an exponent.
  integer: matching(/^[+−-]?\d+$|^-?\d(?:\.\d+)?e\+\d+$/),
  number: matching(/^[+−-]?(?:\d+(?:[.,]\d+)?|[.,]\d+)(?:e[+-]\d+)?$/),
  amount: HAS_A_DIGIT,
  money: HAS_A_DIGIT,
  url: { pattern: `^(?:${HTTP}[Ss]?://|${WWW})\\S+$` },
  http: { pattern: `^${HTTP}://\\S+$` },
  https: { pattern: `^${HTTP}[Ss]://\\S+$` },
  www: { pattern: `^${WWW}\\S+$` },
  website: { pattern: `^${HTTP}[Ss]?://\\S+$` },
  ip: { anyOf: [{ format: "ipv4" }, { format: "ipv6" }] },
  ipv4: { format: "ipv4" },
  ipv6: { format: "ipv6" },
  time: matching(/^\d\d?:[0-5]\d/),
  time12: matching(/^\d\d?:[0-5]\d.{1,7}[Mm]\.?$/),
  time24: matching(TIME_24),
  base64: matching(BASE64),
  binary: matching(BINARY),
  uuid: { format: "uuid" },
};

/** What all spellings of a format have, where it has several. */
export const anySpelling = (format: string): JsonSchema =>
  format === "website" ? matching(/^\S+$/) : HAS_A_DIGIT;
