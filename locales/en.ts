/** English. Its sentences stand with the sets, so that a bundle has those of its own sets only. */
import type { Complete } from "../src/messages/completeLocale";
import * as sentences from "../src/sets/en";
import { wholeLocale } from "../src/sets/whole";

export const en = /* @__PURE__ */ wholeLocale("en", sentences);

/** A language with every key. */
export type FullLocale = typeof en;

/** A whole language. A key that it may leave out falls back to a coarser one, or to English. */
export type CompleteLocale = Complete<FullLocale>;
