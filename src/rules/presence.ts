/** Whether there is a value at all. */
import { demand, readCount, readSwitch } from "../engine/arguments";
import { fault, finer } from "../engine/fault";
import type { Check, Fault, Plan, RuleDefinition, Step } from "../engine/types";
import { trimmed } from "../text/spaces";

/** The levels of `req`. At level 1, `""` is refused and `null` is not. */
const CHECKS_NOTHING = 0;
const REFUSES_NULL = 2;

/** The fault of `req`. A box is ticked and an answer is chosen: neither is filled in. */
export function emptyFault({ as }: Plan["builtIns"]): Fault {
  if (as === "boolean") return finer("error", "tick");
  return as === "yesNo" ? finer("error", "choose") : fault("error");
}

export const req: RuleDefinition = {
  name: "req",
  final: true,
  prepare(argument, setup) {
    if (argument === false) return undefined;
    const level = argument === true ? REFUSES_NULL : readCount(argument);
    demand(level <= REFUSES_NULL, "0, 1 or 2");
    if (level === CHECKS_NOTHING) return undefined;
    const error = emptyFault(setup.builtIns);
    const type = setup.builtIns.as;
    if (type === "boolean") return (value) => (value === "true" ? undefined : error);
    const excusesNull = level !== REFUSES_NULL && !type;
    const check: Check = (value, run) =>
      value !== "" || (excusesNull && run.input === null) ? undefined : error;
    return { check, shortcut: { least: 1 } };
  },
};

function notingEarlier(plan: Plan, own: Step): Plan {
  const place = plan.steps.findIndex(({ name }) => name === own.name);
  const earlier = plan.steps.slice(0, place).filter(({ link }) => !link);
  return earlier.length ? { ...plan, beforeOptional: earlier.map(({ name }) => name) } : plan;
}

export const optional: RuleDefinition = {
  name: "optional",
  prepare(argument, { builtIns }) {
    const check: Check = (value) => (value === "" ? true : undefined);
    // For a group, a list or a file, it holds wherever it stands.
    const finish = builtIns.fields || builtIns.each || builtIns.file ? undefined : notingEarlier;
    return readSwitch(argument) ? { check, shortcut: {}, finish } : undefined;
  },
};

/** `req` and `optional` judge what `trim` would leave, even where it comes after them. */
function emptyingBlanks(plan: Plan, own: Step): Plan {
  const steps = [...plan.steps];
  const first = steps.findIndex(
    ({ name }) => name === "req" || name === "optional" || name === own.name,
  );
  if (steps[first]!.name === own.name) return plan;
  steps.splice(first, 0, { ...own, check: (value) => (trimmed(value) === "" ? "" : undefined) });
  return { ...plan, steps };
}

export const trim: RuleDefinition = {
  name: "trim",
  cleans: true,
  prepare(argument) {
    const shortcut = { test: (value: string): boolean => trimmed(value) === value };
    return readSwitch(argument) ? { check: trimmed, shortcut, finish: emptyingBlanks } : undefined;
  },
};

/** Anything but white space and the characters that Unicode says draw nothing. */
const NOT_BLANK = /[^\s\x85\p{DI}]/u;

export const notBlank: RuleDefinition = {
  name: "notBlank",
  final: true,
  prepare(argument) {
    if (!readSwitch(argument)) return undefined;
    const error = fault("error");
    return (value) => (NOT_BLANK.test(value) ? undefined : error);
  },
};
