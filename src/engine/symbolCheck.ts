/** The check of one function symbol. It returns the canonical form where that differs. */

import { trimmed } from "../text/spaces";
import { builtInFormats, createdSymbols } from "./builtIns";
import { allOf, isFault } from "./combine";
import { fault, finer } from "./fault";
import { notationFor, notationOf } from "./notation";
import type { SymbolFunction } from "./registry";
import type { Check, Fault, FormatDefinition, NamedSymbol, Result, Setup, Shortcut } from "./types";
import { entryCheck, userEntry } from "./userCode";

type Place = Pick<Setup, "name" | "rules" | "builtIns" | "inline">;

/** Where no separator is to blame, what else keeps an identifier from its canonical form. */
function explainSpelling(value: string, canonical: string): Fault | undefined {
  if (!/^\+?[a-z\d]+$/i.test(value) || !/^[A-Z\d]+$/.test(canonical)) return undefined;
  if (value.length === canonical.length) return finer("strict", "capitals");
  return finer("strict", value.length > canonical.length ? "prefix" : "zeros");
}

function faultOf(symbol: NamedSymbol, found: string | Fault): Fault {
  const own = typeof found === "string" ? fault(found) : found;
  own.symbol = symbol;
  return own;
}

function formatCheck(symbol: NamedSymbol, format: FormatDefinition, place: Place): Check {
  const { check, tidy, explain } = format;
  const written = notationOf(place);
  // A field that returns a number takes it again, though the currency is gone from it.
  const takesNumbers = format.name === "money" && place.builtIns.as === "number";
  const refuse = (found: string | Fault): Fault => faultOf(symbol, found);

  return (value, run) => {
    if (takesNumbers && typeof run.input === "number") return undefined;
    const notation = notationFor(run.input, written);
    // Most values come in the canonical form, so that is tried first.
    let found = check(value, notation);
    if (found === undefined) return undefined;
    const text = tidy ? tidy(value) : value;
    if (text !== value) found = check(text, notation);
    if (found === undefined)
      return run.strict ? refuse(explainSpelling(value, text) ?? "strict") : text;
    const inner = trimmed(value);
    const onlySpaces = inner !== value && !check(tidy ? tidy(inner) : inner, notation);
    if (onlySpaces) return refuse("spaces");
    const cause = explain?.(value, text, notation);
    return refuse(cause && cause.general === found ? cause : found);
  };
}

function userCheck(symbol: NamedSymbol, place: Place): Check {
  const { name, entry } = symbol;
  const regex = symbol.regex as SymbolFunction;
  const user = userEntry("symbols", name, entry!, place);
  const key = createdSymbols.has(regex) ? "invalid" : "";
  const claim = (result: Result): Result => (isFault(result) ? { ...result, key, symbol } : result);
  const check = entryCheck(user, (value, config) => {
    // The entry's messages are read as they are now, so its function must be too.
    const current = typeof entry!.regex === "function" ? entry!.regex : regex;
    return current.call(entry, value, config);
  });
  return (value, run) => {
    const result = check(value, run);
    return result instanceof Promise ? result.then(claim) : claim(result);
  };
}

/** Applies the entry's own `clean`, whose result is the form that `strict` demands. */
export function cleaningCheck(symbol: NamedSymbol): Check {
  return (value, run) => {
    const canonical = symbol.clean?.call(symbol.entry, value, run.config) ?? value;
    if (canonical === value) return undefined;
    return run.strict ? faultOf(symbol, "strict") : canonical;
  };
}

export const formatOf = (symbol: NamedSymbol): FormatDefinition | undefined =>
  builtInFormats.get(symbol.regex!)?.definition;

/** A value in the canonical form of an untouched built-in needs nothing else. */
export function formatShortcut(symbol: NamedSymbol, place: Place): Shortcut | undefined {
  const builtIn = builtInFormats.get(symbol.regex!);
  if (!builtIn || builtIn.clean !== symbol.clean) return undefined;
  const { check, isCommon } = builtIn.definition;
  const notation = notationOf(place);
  return { test: isCommon ?? ((value): boolean => check(value, notation) === undefined) };
}

export function symbolCheck(symbol: NamedSymbol, place: Place): Check {
  const builtIn = builtInFormats.get(symbol.regex!);
  if (!builtIn) {
    const check = userCheck(symbol, place);
    return symbol.clean ? allOf([check, cleaningCheck(symbol)]) : check;
  }
  const check = formatCheck(symbol, builtIn.definition, place);
  if (builtIn.clean === symbol.clean) return check;
  // The program has its own idea of the canonical form.
  const accepts: Check = (value, run) => {
    const result = check(value, { ...run, strict: false });
    return typeof result === "string" ? undefined : result;
  };
  return allOf([accepts, cleaningCheck(symbol)]);
}
