/** The rules that take a list of symbols and compose their message from its names. */
import { allOf, anyOf, isFault, whenReady } from "../engine/combine";
import { COVERED, type Kind, UNCOVERED } from "../engine/coverage";
import { template } from "../engine/describe";
import { fault } from "../engine/fault";
import { cleaningCheck, formatOf, formatShortcut, symbolCheck } from "../engine/symbolCheck";
import { joinNames, namesOf, readSymbolList } from "../engine/symbolList";
import type { Check, Fault, NamedSymbol, RuleDefinition, Run, Setup } from "../engine/types";

interface ListRule {
  readonly combine: (checks: Check[]) => Check;
  /** What every character must be. A rule that wants them uncovered refuses its formats too. */
  readonly wanted: Kind;
  readonly key: string;
}

/** Composes `It's only allowed: lowercase, spaces and numbers.` anew only if one of its words changed. */
function composer(key: string, symbols: readonly NamedSymbol[], setup: Setup): (run: Run) => Fault {
  const namesIn = namesOf(symbols);
  let last: { opening: string; and: string; names: readonly string[]; fault: Fault } | undefined;
  return (run) => {
    const { messages } = setup.entry;
    const opening = template(messages, key, run);
    const and = template(messages, "and", run);
    const names = namesIn(run);
    if (last?.names !== names || last.opening !== opening || last.and !== and) {
      const list = joinNames(names, and);
      last = { opening, and, names, fault: fault(key, list) };
      last.fault.text = `${opening}${list}.`;
    }
    return last.fault;
  };
}

/** Fails if the check of the symbol accepts the value, in any spelling. */
function refusal(check: Check, symbol: NamedSymbol, setup: Setup): Check {
  const refuse = composer("notAllowed", [symbol], setup);
  return (value, run) =>
    whenReady(check(value, run.strict ? { ...run, strict: false } : run), (result) =>
      isFault(result)
        ? undefined
        : Object.assign(refuse(run), { symbol, key: "notFormat", general: "notAllowed" }),
    );
}

/** The function symbols, left to right, and then all the classes as one more check. */
function prepareList(argument: unknown, setup: Setup, { combine, wanted, key }: ListRule): Check {
  const { symbols, functions, classes, coverage } = readSymbolList(argument, setup.config);
  const refuse = composer(key, classes, setup);
  const classCheck: Check = (value, run) =>
    coverage.isAll(value, wanted) ? undefined : refuse(run);
  const build = (checkOf: (symbol: NamedSymbol) => Check): Check => {
    const checks = functions.map((symbol) =>
      wanted === COVERED ? checkOf(symbol) : refusal(checkOf(symbol), symbol, setup),
    );
    return combine(classes.length ? [...checks, classCheck] : checks);
  };

  setup.symbols = symbols;
  const { table } = coverage;
  if (table && !functions.length) {
    setup.shortcut = {
      test: (value): boolean => table.latinRun(value, wanted) === value.length,
      provesPlain: true,
    };
  } else if (symbols.length === 1 && wanted === COVERED) {
    setup.shortcut = formatShortcut(symbols[0]!, setup);
    setup.bounds = setup.shortcut && formatOf(symbols[0]!)?.bounds;
  }
  if (!functions.every(formatOf)) {
    setup.needsOwnRun = true;
    setup.local = build((symbol) =>
      formatOf(symbol) ? symbolCheck(symbol, setup) : cleaningCheck(symbol),
    );
  }
  return build((symbol) => symbolCheck(symbol, setup));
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
    prepareList(argument, setup, { combine: allOf, wanted: UNCOVERED, key: "notAllowed" }),
};
