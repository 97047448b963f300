/** What each built-in rule demands of a text, as far as a schema can say it. */
import { readCount, readLimit, readList } from "../engine/arguments";
import { COVERED, UNCOVERED } from "../engine/coverage";
import { textOf } from "../engine/run";
import { listOf, readSymbolList } from "../engine/symbolList";
import type { Step } from "../engine/types";
import { PASSWORD_CLASSES } from "../rules/contain";
import { readFormats } from "../rules/dateReader";
import { maskSource, readRegex } from "../rules/pattern";
import { ISO_FORMAT } from "../text/isoDate";
import { escapeRegex } from "../text/regex";
import { allOfKind, someCharacter, someCovered } from "./classes";
import { type JsonSchema, type JsonSchemaTarget, UNUSUAL, allOf, anyOf } from "./keywords";

/** `isPlain` says that another rule keeps out every `UNUSUAL` character. */
type Describe = (step: Step, isPlain: boolean, target: JsonSchemaTarget) => JsonSchema;

/** A text that means the same to a schema: it has no line break, and no half of a surrogate pair. */
const isLiteral = (text: string): boolean => !/[\r\n\p{Cs}]/u.test(text);

/** The texts of a list rule, or `undefined` if one has several spellings. */
export function listedTexts(argument: unknown): string[] | undefined {
  const texts = [...new Set([argument].flat().map((item) => textOf(item)!))];
  return texts.every(isLiteral) ? texts : undefined;
}

function among({ argument }: Step): JsonSchema {
  const texts = typeof argument === "function" ? undefined : listedTexts(argument);
  return texts ? { enum: texts } : {};
}

function atMost(most: number, isPlain: boolean): JsonSchema {
  if (most === Infinity) return {};
  return isPlain ? { maxLength: most } : anyOf([{ maxLength: most }, { pattern: UNUSUAL }]);
}

const around = (text: string, start: string, end: string): JsonSchema =>
  isLiteral(text) ? { pattern: start + escapeRegex(text) + end } : {};

/** OpenAPI 3.0 names ECMAScript 5.1, which has no properties, lookbehinds, named groups or code points. */
export const AFTER_ES5 = /\\[pPu]\{|\(\?[<ims-]|\\k<|[\ud800-\udfff]/;

/** A schema's pattern has the flag `u` and no other. */
function portableSource(argument: unknown, target: JsonSchemaTarget): string | undefined {
  const { source, flags } = readRegex(argument);
  if (target === "openapi-3.0" && AFTER_ES5.test(source)) return undefined;
  if (/[imsv]/.test(flags) || (!flags.includes("u") && /\\[pP]|\\u\{/.test(source)))
    return undefined;
  try {
    return new RegExp(source, "u").source;
  } catch {
    return undefined;
  }
}

/** Whether a regex can match a line break, or half of a surrogate pair. */
const seesUnusual = (source: string): boolean =>
  /\\[sDWnrtuxpPc0SB]|\[\^|(?<!\\)\.|[^ -\u02ff]/.test(source);

export const TEXT_RULES: Record<string, Describe | undefined> = {
  notBlank: () => ({ pattern: "\\S" }),
  min: ({ argument }) => ({ minLength: readCount(argument) }),
  max: ({ argument }, isPlain) => atMost(readLimit(argument), isPlain),
  minMax: ({ argument }, isPlain) => ({
    minLength: readCount(argument),
    ...atMost(readCount(argument), isPlain),
  }),
  oneOf: among,
  equals: among,
  failWith({ argument }) {
    // A listed `null` refuses no text.
    const texts = listedTexts([argument].flat().filter((item) => item !== null));
    return texts?.length ? { not: { enum: texts } } : {};
  },
  startsWith: ({ argument }) => around(argument as string, "^", ""),
  endsWith: ({ argument }) => around(argument as string, "", "$"),
  includes: ({ argument }) =>
    allOf(
      readList(argument).map((item) =>
        around((item as { text?: string }).text ?? (item as string), "", ""),
      ),
    ),
  mask: ({ argument }) =>
    isLiteral(argument as string) ? { pattern: maskSource(argument as string) } : {},
  match({ argument }, isPlain, target) {
    const source = portableSource(argument, target);
    if (source === undefined) return {};
    return { pattern: isPlain || !seesUnusual(source) ? source : `${source}|${UNUSUAL}` };
  },
  notMatch({ argument }, isPlain, target) {
    const source = portableSource(argument, target);
    if (source === undefined) return {};
    const without = { not: { type: "string", pattern: source } };
    return isPlain || !seesUnusual(source) ? without : anyOf([without, { pattern: UNUSUAL }]);
  },
  disallow: ({ symbols }) => allOfKind(listOf(symbols).classes, UNCOVERED),
  contain({ argument, symbols, config }) {
    const pairs =
      typeof argument === "string"
        ? symbols.map(({ name }) => [name, 1])
        : (argument as unknown[][]);
    const needed = pairs.filter(([, count]) => readCount(count) > 0);
    return allOf(needed.map(([list]) => someCovered(readSymbolList(list, config).coverage)));
  },
  password: ({ argument }) =>
    allOf(
      PASSWORD_CLASSES.filter((_, index) => Number((argument as unknown[])[index]) > 0).map(
        (kind) => someCharacter((character) => kind.test(character)),
      ),
    ),
  date: ({ argument }) =>
    readFormats(argument).every(({ pattern }) => pattern === ISO_FORMAT) ? { format: "date" } : {},
};

export const allowedClasses = ({ symbols }: Step): JsonSchema =>
  allOfKind(listOf(symbols).classes, COVERED);
