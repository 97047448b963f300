/**
 * CIF, the tax number of an entity: a letter for its legal form, 7 digits, and their Luhn digit,
 * written as that digit or as a letter. Orden EHA/451/2008, arts. 2 to 5, gives the shape and the
 * letters, and python-stdnum (`stdnum.es.cif`) the control.
 */
import type { FormatDefinition } from "../../engine/types";
import { digitAt, luhnDigit } from "../../text/digits";
import { compact, withoutPrefix } from "../identifier";

export const CIF_SHAPE = /^[A-HJNP-SUVW]\d{7}[\dA-Z]$/;
const CONTROL_LETTERS = "JABCDEFGHI";

/** Sources disagree on the other legal forms, which take either. */
const END_IN_A_LETTER = "NPQRSW";
const END_IN_A_DIGIT = "H";

export function checkCif(text: string): string | undefined {
  if (text.length !== 9) return "length";
  if (!CIF_SHAPE.test(text)) return "structure";
  const control = luhnDigit(text, 1, 8);
  if (digitAt(text, 8) === control)
    return END_IN_A_LETTER.includes(text[0]!) ? "control" : undefined;
  return text[8] === CONTROL_LETTERS[control] && text[0] !== END_IN_A_DIGIT ? undefined : "control";
}

/** A VAT number is the tax number with `ES` in front. */
export const withoutCountry = (value: string): string => withoutPrefix(compact(value), "ES");

export const cif: FormatDefinition = { name: "cif", check: checkCif, tidy: withoutCountry };
