/** Minimum counts of kinds of characters, anywhere in the value. */
import { demand, isString, readCount, readList } from "../engine/arguments";
import { allNeeds } from "../engine/combine";
import { countCovered } from "../engine/coverage";
import { finerWording } from "../engine/describe";
import { counting } from "../engine/fault";
import { type SymbolList, joinNames, namesOf, readSymbolList } from "../engine/symbolList";
import type { Check, Fault, RuleDefinition, Setup } from "../engine/types";
import { CharacterTable } from "../text/characterTable";
import { LAST_SINGLE_UNIT } from "../text/unicode";

function atLeast({ functions, classes, coverage }: SymbolList, least: number, setup: Setup): Check {
  demand(!functions.length, `classes of characters, not "${functions[0]?.name}"`);
  return (value, run) => {
    if (countCovered(coverage, value) >= least) return undefined;
    const or = finerWording(setup.entry.messages, "or", "error", run) || ", ";
    return counting("error", "one", least, joinNames(namesOf(classes, run), or));
  };
}

export const contain: RuleDefinition = {
  name: "contain",
  prepare(argument, setup) {
    const pairs = isString(argument)
      ? readSymbolList(argument, setup.config).symbols.map(({ name }) => [name, 1])
      : readList(argument);
    const needs = pairs.map((pair) => {
      demand(Array.isArray(pair) && pair.length === 2, "[symbols, count] pairs");
      const list = readSymbolList(pair[0], setup.config);
      return { symbols: list.symbols, check: atLeast(list, readCount(pair[1]), setup) };
    });
    return {
      ...allNeeds(needs.map(({ check }) => check)),
      symbols: needs.flatMap(({ symbols }) => symbols),
    };
  },
};

const UPPER = 1;
const LOWER = 2;
const DIGIT = 3;
const SPECIAL = 4;
const OTHER = 5;

/** In the order of the kinds above, which is that of the argument. `º` and `ª` are in the `!` set. */
export const PASSWORD_CLASSES = [/\p{Lu}/u, /\p{Ll}/u, /\d/, /[\p{P}\p{S}ºª]/u];

const PASSWORD_KINDS = /* @__PURE__ */ new CharacterTable((character) => {
  const index = PASSWORD_CLASSES.findIndex((regex) => regex.test(character));
  return index < 0 ? OTHER : UPPER + index;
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
    const need = (
      key: string,
      kind: number,
      count: unknown,
    ): ((value: string) => Fault | undefined) => {
      const least = readCount(count);
      const unmet = counting(key, `${key}One`, least);
      return (value) => (hasAtLeast(value, kind, least) ? undefined : unmet);
    };
    const lower = need("lower", LOWER, counts[1]);
    const upper = need("upper", UPPER, counts[0]);
    const number = need("number", DIGIT, counts[2]);
    const special = need("special", SPECIAL, counts[3] ?? 0);
    const check: Check = (value) => lower(value) ?? upper(value) ?? number(value) ?? special(value);
    return { check, needs: [lower, upper, number, special] };
  },
};
