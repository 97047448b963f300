/** Spanish. Its sentences stand with the sets, so that a bundle has those of its own sets only. */
import * as sentences from "../src/sets/es";
import { wholeLocale } from "../src/sets/whole";
import type { FullLocale } from "./en";

export const es: FullLocale = /* @__PURE__ */ wholeLocale("es", sentences);
