/** Minimum counts of kinds of characters, anywhere in the value. */
import { demand, isString, readCount, readList } from "../engine/arguments";
import { allOf } from "../engine/combine";
import { fault } from "../engine/fault";
import { type SymbolList, namesOf, readSymbolList } from "../engine/symbolList";
import type { Check, Fault, RuleDefinition } from "../engine/types";
import { CharacterTable } from "../text/characterTable";
import { LAST_SINGLE_UNIT } from "../text/unicode";

function atLeast({ functions, classes, coverage }: SymbolList, least: number): Check {
  demand(!functions.length, `classes of characters, not "${functions[0]?.name}"`);
  const namesIn = namesOf(classes);
  let last: { names: readonly string[]; fault: Fault } | undefined;
  return (value, run) => {
    if (coverage.count(value) >= least) return undefined;
    const names = namesIn(run);
    if (last?.names !== names) last = { names, fault: fault("error", least, names.join(", ")) };
    return last.fault;
  };
}

export const contain: RuleDefinition = {
  name: "contain",
  prepare(argument, setup) {
    const pairs = isString(argument)
      ? readSymbolList(argument, setup.config).symbols.map(({ name }) => [name, 1])
      : readList(argument);
    const checks = pairs.map((pair) => {
      demand(Array.isArray(pair) && pair.length === 2, "[symbols, count] pairs");
      const list = readSymbolList(pair[0], setup.config);
      setup.symbols = [...setup.symbols, ...list.symbols];
      return atLeast(list, readCount(pair[1]));
    });
    return allOf(checks);
  },
};

const UPPER = 1;
const LOWER = 2;
const DIGIT = 3;
const SPECIAL = 4;
const OTHER = 5;

const PASSWORD_KINDS = /* @__PURE__ */ new CharacterTable((character) => {
  if (/\p{Lu}/u.test(character)) return UPPER;
  if (/\p{Ll}/u.test(character)) return LOWER;
  if (/\d/.test(character)) return DIGIT;
  // `º` and `ª` are in the `!` set.
  return /[\p{P}\p{S}ºª]/u.test(character) ? SPECIAL : OTHER;
});

function hasAtLeast(value: string, kind: number, least: number): boolean {
  let missing = least;
  for (let index = 0; missing > 0 && index < value.length; index++) {
    const code = value.codePointAt(index)!;
    if (code > LAST_SINGLE_UNIT) index++;
    if (PASSWORD_KINDS.kindOf(code) === kind) missing--;
  }
  return missing === 0;
}

export const password: RuleDefinition = {
  name: "password",
  prepare(argument) {
    const counts = readList(argument);
    demand(counts.length === 3 || counts.length === 4, "[upper, lower, digits, special?]");
    const need = (key: string, kind: number, count: unknown): [number, number, Fault] => {
      const least = readCount(count);
      return [kind, least, fault(key, least)];
    };
    const needs = [
      need("lower", LOWER, counts[1]),
      need("upper", UPPER, counts[0]),
      need("number", DIGIT, counts[2]),
      need("special", SPECIAL, counts[3] ?? 0),
    ];
    return (value) => {
      for (const each of needs) if (!hasAtLeast(value, each[0], each[1])) return each[2];
      return undefined;
    };
  },
};
