/** The rules that take a list of symbols and compose their message from its names. */
import { allOf, anyOf, isFault, whenReady } from "../engine/combine";
import { COVERED, type Kind, UNCOVERED } from "../engine/coverage";
import { template } from "../engine/describe";
import { fault } from "../engine/fault";
import { cleaningCheck, formatOf, formatShortcut, symbolCheck } from "../engine/symbolCheck";
import { joinNames, namesOf, readSymbolList } from "../engine/symbolList";
import type {
  Check,
  Fault,
  NamedSymbol,
  Prepared,
  RuleDefinition,
  Run,
  Setup,
} from "../engine/types";

interface ListRule {
  readonly combine: (checks: Check[]) => Check;
  /** What every character must be. */
  readonly wanted: Kind;
  /** Turns the check of a format around, for a rule that refuses what it lists. */
  readonly invert?: (check: Check, symbol: NamedSymbol, setup: Setup) => Check;
  readonly key: string;
}

/** Composes `It's only allowed: lowercase, spaces and numbers.` */
function composed(key: string, symbols: readonly NamedSymbol[], { entry }: Setup, run: Run): Fault {
  const list = joinNames(namesOf(symbols, run), template(entry.messages, "and", run));
  const found = fault(key, list);
  found.text = `${template(entry.messages, key, run)}${list}.`;
  return found;
}

/** Fails if the check of the symbol accepts the value, in any spelling. */
function refusal(check: Check, symbol: NamedSymbol, setup: Setup): Check {
  return (value, run) =>
    whenReady(check(value, run.strict ? { ...run, strict: false } : run), (result) =>
      isFault(result)
        ? undefined
        : {
            ...composed("notAllowed", [symbol], setup, run),
            symbol,
            key: "notFormat",
            general: "notAllowed",
          },
    );
}

/** The function symbols, left to right, and then all the classes as one more check. */
function prepareList(
  argument: unknown,
  setup: Setup,
  { combine, wanted, invert, key }: ListRule,
): Prepared {
  const { symbols, functions, classes, coverage } = readSymbolList(argument, setup.config);
  const classCheck: Check = (value, run) =>
    coverage.isAll(value, wanted) ? undefined : composed(key, classes, setup, run);
  const build = (checkOf: (symbol: NamedSymbol) => Check): Check => {
    const checks = functions.map((symbol) =>
      invert ? invert(checkOf(symbol), symbol, setup) : checkOf(symbol),
    );
    return combine(classes.length ? [...checks, classCheck] : checks);
  };

  const prepared = { symbols, check: build((symbol) => symbolCheck(symbol, setup)) };
  const { table } = coverage;
  if (table && !functions.length) {
    const test = (value: string): boolean => table.latinRun(value, wanted) === value.length;
    return { ...prepared, shortcut: { test, provesPlain: true } };
  }
  if (!functions.every(formatOf)) {
    const local = build((symbol) =>
      formatOf(symbol) ? symbolCheck(symbol, setup) : cleaningCheck(symbol),
    );
    return { ...prepared, local, needsOwnRun: true };
  }
  const shortcut =
    symbols.length === 1 &&
    wanted === COVERED &&
    functions[0] &&
    formatShortcut(functions[0], setup);
  return shortcut ? { ...prepared, shortcut, bounds: formatOf(functions[0]!)!.bounds } : prepared;
}

export const allow: RuleDefinition = {
  name: "allow",
  cleans: true,
  prepare: (argument, setup) =>
    prepareList(argument, setup, { combine: allOf, wanted: COVERED, key: "itsOnlyAllowed" }),
};

export const allowOr: RuleDefinition = {
  name: "allowOr",
  cleans: true,
  prepare: (argument, setup) =>
    prepareList(argument, setup, { combine: anyOf, wanted: COVERED, key: "itsOnlyAllowed" }),
};

export const disallow: RuleDefinition = {
  name: "disallow",
  prepare: (argument, setup) =>
    prepareList(argument, setup, {
      combine: allOf,
      wanted: UNCOVERED,
      invert: refusal,
      key: "notAllowed",
    }),
};
