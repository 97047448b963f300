/**
 * IBAN: a country, two check digits from 02 to 98, and an account number in that country's structure.
 * With its first four characters moved to the end it leaves 1 mod 97. Source: python-stdnum, `stdnum.iban`.
 */
import { finer } from "../engine/fault";
import type { FormatDefinition } from "../engine/types";
import { numberAt, remainder } from "../text/digits";
import { IBAN_REGISTRY } from "./ibanRegistry";
import { compact, withoutPrefix } from "./identifier";
import { hasValidCcc } from "./spain/ccc";

interface Country {
  readonly length: number;
  readonly shape: RegExp;
}

const CLASSES: Record<string, string> = { n: "\\d", a: "[A-Z]", c: "[A-Z\\d]" };
/** The country code and the check digits. */
const HEAD = 4;

function readRow(row: string): [string, Country] {
  let length = HEAD;
  const account = row.slice(2).replace(/(\d\d?)(\D)/g, (_, count: string, kind: string) => {
    length += +count;
    return `${CLASSES[kind]}{${count}}`;
  });
  const shape = new RegExp(`^..\\d\\d${account}$`);
  return [row.slice(0, 2), { length, shape }];
}

let countries: Map<string, Country> | undefined;

const countryOf = (text: string): Country | undefined =>
  (countries ??= new Map(IBAN_REGISTRY.trim().split(" ").map(readRow))).get(text.slice(0, 2));

/** Checks the digits of an IBAN that has the right shape. */
export function checkIbanDigits(text: string): string | undefined {
  const check = numberAt(text, 2, HEAD);
  const valid =
    check >= 2 &&
    check <= 98 &&
    remainder(text, 97, 0, HEAD, remainder(text, 97, HEAD)) === 1 &&
    (!text.startsWith("ES") || hasValidCcc(text));
  return valid ? undefined : "invalid";
}

export function tidyIban(value: string): string {
  const text = compact(value);
  return text.startsWith("IBAN") ? withoutPrefix(text.slice("IBAN".length), ":") : text;
}

export const iban: FormatDefinition = {
  name: "iban",
  tidy: tidyIban,
  check(text) {
    const country = countryOf(text);
    if (!country) return "country";
    if (text.length !== country.length) return "length";
    return country.shape.test(text) ? checkIbanDigits(text) : "structure";
  },
  explain(_value, text) {
    const length = countryOf(text)?.length;
    if (!length || text.length === length) return undefined;
    const count = text.replace(/[^\p{L}\p{N}]+/gu, "").length;
    // With the right count, a separator that is not one of ours is to blame.
    return finer("length", count === length ? "strict" : "length", length, count);
  },
};
