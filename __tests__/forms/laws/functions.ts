/**
 * A user's functions. A generated definition names them by `Fn`, which is plain data, so that a
 * failing case can be printed, and built again with functions of another style.
 */
import { validameConfig, validameUtils } from "../../../src";
import { at, copy, isBlank, mapRules, mapValues, print } from "./tree";

export const REFUSED = "A function of the user refuses this.";

export class Fn {
  /** `reads` is a path into `data`. */
  constructor(
    readonly does: string,
    readonly reads?: string[],
  ) {}
}

const isAnswer = (value) => !isBlank(value) && value !== false;

/** Each takes the field's own value, and what it read of `data`. */
export const BEHAVIOURS = {
  ifAnswered: (_, seen) => isAnswer(seen),
  unlessAnswered: (_, seen) => !isAnswer(seen),
  ifUpperCase: (_, seen) => typeof seen === "string" && seen !== seen.toLowerCase(),
  accept: () => "",
  refuseBad: (value) => value === "bad" && REFUSED,
  refuseEqual: (value, seen) => isAnswer(value) && print(value) === print(seen) && REFUSED,
  refuseAlone: (value, seen) => isAnswer(value) && seen === undefined && REFUSED,
  waive: (value) => ["n/a", "0"].includes(value) && validameUtils.PASS,
};

const undash = (text) => text.replaceAll("-", "");

/** Each is a rule, whose argument is an `Fn`. */
export const RULES = { own: {}, ownCleaning: { clean: undash } };

export const SYMBOLS = {
  notBad: { does: "refuseBad" },
  waived: { does: "waive" },
  undashed: { does: "accept", clean: undash },
};

/**
 * Registers the rules and symbols, and returns the rule set with real functions.
 *
 * - `dress(fn, mayWait)` changes how a function is declared.
 * - `spy({ fn, path, seen })` hears of each call.
 * - `answer(fn, value)` answers in the place of every function.
 */
export function build(definition, style = {}) {
  const { dress = (fn) => fn, spy, answer } = style as { dress?; spy?; answer? };
  const call = (fn, value, context?) => {
    if (answer) return answer(fn, value);
    const seen = fn.reads && copy(at(context.data, fn.reads));
    spy?.({ fn, path: context?.path, seen });
    return BEHAVIOURS[fn.does](value, seen);
  };
  for (const [name, members] of Object.entries(RULES)) {
    const fnc = dress((value, { fn }, _, context) => call(fn, value, context), true);
    validameConfig.rules[name] = { fnc, messages: {}, ...members };
  }
  for (const [name, { does, ...members }] of Object.entries(SYMBOLS)) {
    const regex = dress((value) => call(new Fn(does), value), true);
    validameConfig.symbols[name] = { regex, messages: {}, ...members };
  }
  return mapRules(definition, (rules) =>
    mapValues(rules, (fn, key) => {
      if (!(fn instanceof Fn)) return fn;
      if (key === "when") return dress((context) => call(fn, undefined, context), false);
      if (key === "check") return dress((value, context) => call(fn, value, context), true);
      return { fn };
    }),
  );
}

/** Gives each function any number of parameters and, if `waits`, makes most of them async. */
export const anyStyle = (dice, waits) => (fn, mayWait) => {
  const ticks = waits && mayWait && dice.chance(0.7) ? dice.between(1, 4) : 0;
  const asksFirst = dice.chance(0.5);
  const later = async (...parameters) => {
    const early = asksFirst && fn(...parameters);
    for (let tick = 0; tick < ticks; tick++) await undefined;
    return asksFirst ? early : fn(...parameters);
  };
  return Object.defineProperty(ticks ? later : fn, "length", { value: dice.between(0, 4) });
};
