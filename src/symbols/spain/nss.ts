/**
 * Social security number: a province (2 digits), a number (8) and those two joined, mod 97 (2).
 * A number below 10,000,000 is joined as 7 digits. Besides the provinces 01 to 52, the codes 53 and
 * 66 are in use. The tests compare it with the stdnum package.
 */
import type { FormatDefinition } from "../../engine/types";
import { numberAt } from "../../text/digits";
import { compact } from "../identifier";

export const nssEs: FormatDefinition = {
  name: "nssEs",
  tidy(value) {
    const text = compact(value, "/");
    // The old form has a number of 7 digits.
    return text.length === 11 ? `${text.slice(0, 2)}0${text.slice(2)}` : text;
  },
  check(text) {
    if (!/^\d{12}$/.test(text)) return "invalid";
    const province = numberAt(text, 0, 2);
    const number = numberAt(text, 2, 10);
    if (!province || (province > 53 && province !== 66)) return "province";
    const shift = number < 1e7 ? 1e7 % 97 : 1e8 % 97;
    return (province * shift + number) % 97 === numberAt(text, 10, 12) ? undefined : "control";
  },
};
