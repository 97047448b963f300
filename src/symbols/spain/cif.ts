/**
 * CIF, the tax number of an entity: a letter for its legal form, 7 digits, and their Luhn digit,
 * written as that digit or as a letter. Source: Orden EHA/451/2008, arts. 2 to 5.
 */
import type { FormatDefinition } from "../../engine/types";
import { digitAt, luhnDigit } from "../../text/digits";
import { compact, withoutPrefix } from "../identifier";

export const CIF_SHAPE = /^[A-HJNP-SUVW]\d{7}[\dA-Z]$/;
const CONTROL_LETTERS = "JABCDEFGHI";

export function checkCif(text: string): string | undefined {
  if (text.length !== 9) return "length";
  if (!CIF_SHAPE.test(text)) return "structure";
  const control = luhnDigit(text, 1, 8);
  return digitAt(text, 8) === control || text[8] === CONTROL_LETTERS[control]
    ? undefined
    : "control";
}

/** A VAT number is the tax number with `ES` in front. */
export const withoutCountry = (value: string): string => withoutPrefix(compact(value), "ES");

export const cif: FormatDefinition = { name: "cif", check: checkCif, tidy: withoutCountry };
