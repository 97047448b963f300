/** `validame-ts/sets`: the built-ins in families, each with its Spanish and English, for `validameUtils.register`. */
import { setOf } from "./sets/create";
import * as en from "./sets/en";
import * as es from "./sets/es";
import * as basicsEntries from "./sets/basics";
import * as datesEntries from "./sets/dates";
import * as formatsEntries from "./sets/formats";
import * as formsEntries from "./sets/forms";
import * as numbersEntries from "./sets/numbers";
import * as spainEntries from "./sets/spain";
import * as textEntries from "./sets/text";
import * as typedEntries from "./sets/typed";

/** The everyday rules for text, the classes of characters, `email` and `name`. Every program needs it. */
export const basics = /* @__PURE__ */ setOf([basicsEntries, es.basics, en.basics]);

/** More rules for text: what it contains, its words and its patterns. */
export const text = /* @__PURE__ */ setOf([textEntries, es.text, en.text]);

/** Numbers, amounts and their bounds, with `as`. */
export const numbers = /* @__PURE__ */ setOf(
  [numbersEntries, es.numbers, en.numbers],
  [typedEntries, es.typed, en.typed],
);

/** Dates, ages and times of day, with `as`. */
export const dates = /* @__PURE__ */ setOf(
  [datesEntries, es.dates, en.dates],
  [typedEntries, es.typed, en.typed],
);

/** The Spanish identifiers. */
export const spain = /* @__PURE__ */ setOf([spainEntries, es.spain, en.spain]);

/** International identifiers, links and encodings. */
export const formats = /* @__PURE__ */ setOf([formatsEntries, es.formats, en.formats]);

/** Groups, lists, uploads, conditions and confirmations, with `as`. */
export const forms = /* @__PURE__ */ setOf(
  [formsEntries, es.forms, en.forms],
  [typedEntries, es.typed, en.typed],
);
