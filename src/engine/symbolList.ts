/** Symbol lists: `"a A _ 1"`, `"dni cif"`, `"a 1 [.-_]"`. */
import { withLf } from "../text/lineBreaks";
import { stateless } from "../text/regex";
import { compose } from "../text/unicode";
import { demand, isA } from "./arguments";
import { builtInClasses } from "./builtIns";
import { remember } from "./cache";
import { Coverage } from "./coverage";
import { quoted, symbolName } from "./describe";
import { unknownName, unregistered } from "./errors";
import type { ValidameConfig } from "./registry";
import type { NamedSymbol, Run } from "./types";

export interface SymbolList {
  readonly symbols: readonly NamedSymbol[];
  readonly functions: readonly NamedSymbol[];
  /** The regex symbols and the literal sets. */
  readonly classes: readonly NamedSymbol[];
  readonly coverage: Coverage;
}

/** The names in a list. A literal set may hold spaces: it ends at a `]` that ends a word. */
function namesIn(list: string): string[] {
  const names: string[] = [];
  let open = "";
  for (const word of list.split(/(\s)/)) {
    open += word;
    if (open[0] !== "[" || word.endsWith("]")) {
      if (open.trim()) names.push(open);
      open = "";
    }
  }
  demand(!open, `a "]" to close "${open}"`);
  return [...new Set(names)];
}

const charactersOf = (set: string): string => compose(withLf(set.slice(1, -1)));

function findSymbol(name: string, config: ValidameConfig): NamedSymbol {
  const entry = config.symbols[name];
  const regex = entry?.regex;
  const known = entry ? typeof regex === "function" || isA("RegExp", regex) : /^\[../s.test(name);
  if (known) return { name, entry, regex, clean: entry?.clean };
  // A rule's name in a list of symbols is not mended by registering anything.
  return (config.rules[name] ? unknownName : unregistered)("symbol", name, config.symbols);
}

/** Whether the registry still has the very entries that the symbols were read from. */
export function areCurrent(symbols: readonly NamedSymbol[], config: ValidameConfig): boolean {
  for (let index = 0; index < symbols.length; index++) {
    const { name, entry, regex, clean } = symbols[index]!;
    if (config.symbols[name] !== entry || entry?.regex !== regex || entry?.clean !== clean) {
      return false;
    }
  }
  return true;
}

/** The source of a regex that is one class, such as `[a-f]`, `\d` or `[\w-]+`. */
const ONE_CLASS = /^(\[(\\.|[^\\[\]])+\]|\\[dsw])\+?$/;

/** Whether a class judges each character by itself, which a user's regex may not. */
function isSimple({ regex }: NamedSymbol): boolean {
  if (!regex || builtInClasses.has(regex)) return true;
  const { source, flags } = regex as RegExp;
  return ONE_CLASS.test(source) && !flags.includes("v");
}

/** A private global regex, so that a user's `lastIndex` is left alone. */
function regexOf(symbol: NamedSymbol): RegExp {
  const { source, flags } = (symbol.regex as RegExp | undefined) ?? {
    source: `[${charactersOf(symbol.name).replace(/[\\\]^-]/g, "\\$&")}]`,
    flags: "u",
  };
  // Ours take many characters in one match, but not so many as to fill the stack.
  const ours = !symbol.regex || builtInClasses.has(symbol.regex);
  return new RegExp(ours ? `(?:${source}){1,99}` : source, stateless(flags) + "g");
}

export function listOf(symbols: readonly NamedSymbol[]): SymbolList {
  const functions = symbols.filter(({ regex }) => typeof regex === "function");
  const classes = symbols.filter(({ regex }) => typeof regex !== "function");
  const coverage = new Coverage(classes.map(regexOf), classes.every(isSimple));
  return { symbols, functions, classes, coverage };
}

const lists = new Map<string, SymbolList>();

export function readSymbolList(argument: unknown, config: ValidameConfig): SymbolList {
  demand(typeof argument === "string" && argument.trim(), "a list of symbols");
  const known = lists.get(argument);
  if (known && areCurrent(known.symbols, config)) return known;
  const symbols = namesIn(argument).map((name) => findSymbol(name, config));
  return remember(lists, argument, listOf(symbols));
}

/** What messages call the symbols. */
export const namesOf = (symbols: readonly NamedSymbol[], run: Run): string[] =>
  symbols.map((symbol) =>
    symbol.entry ? symbolName(symbol, run) : quoted(charactersOf(symbol.name), run),
  );

/** `a, b and c`. */
export const joinNames = (names: readonly string[], last: string): string =>
  names.length > 1 ? names.slice(0, -1).join(", ") + last + names.at(-1) : names[0]!;
