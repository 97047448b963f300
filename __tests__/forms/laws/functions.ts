/**
 * A user's functions. A generated definition names them by `Fn`, which is plain data, so that a
 * failing case can be printed, and built again with functions of another style.
 */
import { validameConfig, validameForm } from "../../../src";
import { BEHAVIOURS } from "./behaviours";
import { schemaOf, standard } from "./schemas";
import { at, copy, mapRules, mapValues, without } from "./tree";

export class Fn {
  /** `reads` is a path into the member `from` of the context. */
  constructor(
    readonly does: string,
    readonly reads?: string[],
    readonly from: "data" | "group" = "data",
  ) {}
}

const undash = (text) => text.replaceAll("-", "");

/** Each is a rule, whose argument is an `Fn`. */
export const RULES = { own: {}, ownCleaning: { clean: undash } };

export const SYMBOLS = {
  notBad: { does: "refuseBad" },
  waived: { does: "waive" },
  undashed: { does: "accept", clean: undash },
};

/** `defaultAs` says how a `default` is written: as a `"function"`, `"today"` or `"now"`. */
function spellDefault({ defaultAs, ...rules }) {
  if (!defaultAs || !("default" in rules)) return rules;
  return { ...rules, default: defaultAs === "function" ? () => copy(rules.default) : defaultAs };
}

/**
 * Registers the rules and symbols, and returns the rule set with real functions and schemas.
 * A group that is `prepared` becomes a `validameForm`.
 *
 * - `dress(fn, mayWait)` changes how a function is declared.
 * - `spy({ fn, path, seen })` hears of each call.
 * - `answer(fn, value)` answers in the place of every function.
 */
export function build(definition, style = {}) {
  const { dress = (fn) => fn, spy, answer } = style as { dress?; spy?; answer? };
  const call = (fn, value, context?) => {
    if (answer) return answer(fn, value);
    const seen = fn.reads && copy(at(context[fn.from], fn.reads));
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
  const realize = (fn, key) => {
    if (!(fn instanceof Fn)) return fn;
    if (key in RULES) return { fn };
    return key === "when" || key === "requiredIf"
      ? dress((context) => call(fn, undefined, context), false)
      : dress((value, context) => call(fn, value, context), true);
  };
  return mapRules(definition, (rules) => {
    if (rules.schema && answer) return standard((value) => ({ value }));
    if (rules.schema) return schemaOf(rules, dress(() => {}, true)() !== undefined);
    const real = mapValues(spellDefault(rules), realize);
    if (rules.keys) real.keys = mapValues(rules.keys, realize);
    return real.prepared ? validameForm(real.fields, without(real, "fields", "prepared")) : real;
  });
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
