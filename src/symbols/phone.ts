/** An international telephone number: `+`, and 7 to 15 digits. No country's own plan is checked. */
import type { FormatDefinition } from "../engine/types";
import { compact } from "./identifier";

export const PHONE = /^\+[1-9]\d{6,14}$/;

export const phone: FormatDefinition = {
  name: "phone",
  check: (text) => (PHONE.test(text) ? undefined : "invalid"),
  tidy(value) {
    // In `+44 (0)20…` the zero is dialled only inside the country.
    const text = compact(value.replace("(0)", ""), "()/");
    return text.startsWith("00") ? `+${text.slice(2)}` : text;
  },
};
