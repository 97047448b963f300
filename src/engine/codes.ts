/** What a failure is called, for a program that words it itself. */
import { builtInFormats, createdRules, createdSymbols, definitionOf } from "./builtIns";
import { isSymbolsRefusal } from "./fault";
import type { RuleEntry, SymbolEntry, ValidameConfig } from "./registry";
import type { Coded, Param } from "./ruleSet";
import type { Failure } from "./types";

/** The shared messages that a failure can have. The others are finer ones, or parts of a sentence. */
const SHARED_CODES = [
  "notText",
  "tooLong",
  "invalid",
  "strict",
  "spaces",
  "useComma",
  "usePoint",
  "unchecked",
  "tooManyValues",
  "undeclared",
] as const;
export type SharedCode = (typeof SHARED_CODES)[number];

const isShared = (key: string): boolean => SHARED_CODES.includes(key as SharedCode);

/** The keys of the built-ins that are finer messages or parts of a sentence. */
const NO_CODE =
  /\.(name|and|or|one|\w+One|oneYear|notFormat|unlisted|kinds|image|video|audio|text)$|^(card|ibanEs|phone)\.length$/;

/** `min.error`, `dni.finalLetter`, `tooLong` or `check`. */
export function codeOf({ step, fault }: Failure): string {
  const owner = isSymbolsRefusal(fault) ? fault.symbol : step;
  const key = fault.general ?? fault.key;
  if (!owner) return key;
  if (!key) return owner.name;
  if (isShared(key) && !owner.entry?.messages?.[key]) return key;
  // `requiredIf` fails with the message of `req`.
  return `${step?.definition?.name === "requiredIf" ? "req" : owner.name}.${key}`;
}

/** A value as JSON can hold it, and as a template shows it. What has no text to show is `null`. */
export function paramOf(value: unknown): Param {
  if (typeof value === "boolean" || Number.isFinite(value)) return value as Param;
  const hasText = value !== null && value !== undefined && typeof value !== "function";
  return hasText && "toString" in Object(value) ? String(value) : null;
}

export function coded(failure: Failure): Coded {
  const params = failure.fault.values.map(paramOf);
  while (params.at(-1) === null) params.pop();
  return { code: codeOf(failure), params };
}

/** Whether `createRule` or `createSymbol` has made this entry. */
export const isCreated = (entry: RuleEntry | SymbolEntry): boolean =>
  "fnc" in entry ? createdRules.has(entry.fnc) : createdSymbols.has(entry.regex);

function codesOf(name: string, entry: RuleEntry | SymbolEntry | undefined): string[] {
  if (typeof entry !== "object") return [];
  const isRule = "fnc" in entry;
  const hasKeys =
    isCreated(entry) || (isRule ? definitionOf(entry) : builtInFormats.has(entry.regex));
  if (!hasKeys) return isRule || typeof entry.regex === "function" ? [name] : [];
  const codes = Object.keys(entry.messages ?? {}).map((key) => `${name}.${key}`);
  return codes.filter((code) => !NO_CODE.test(code));
}

/** The codes of the rule and of the symbol that a code names. */
export function codesLike(code: string, { rules, symbols }: ValidameConfig): string[] {
  if (isShared(code)) return [code];
  const name = code.replace(/\.\w*$/, "");
  return [...codesOf(name, rules[name]), ...codesOf(name, symbols[name])];
}
