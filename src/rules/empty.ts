/** The keys that let an empty field pass wherever they stand. Fields and forms say what it returns. */
import { demand, isA, readSwitch } from "../engine/arguments";
import type { Plan, RuleDefinition, Run, Step } from "../engine/types";
import { isThenable } from "../engine/userCode";
import { passingEmpty } from "./typed";

/** Each result gets a copy of its own, so that changing one changes no other. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (isA("Date", value)) return new Date(value as Date);
  if (isA("Set", value)) return new Set(Array.from(value as Set<unknown>, copyOf));
  if (isA("Map", value))
    return new Map(copyOf([...(value as Map<unknown, unknown>)]) as [unknown, unknown][]);
  if (!isA("Object", value)) return value;
  const prototype = Object.getPrototypeOf(value) as object | null;
  // Only its class knows how to copy an instance.
  if (prototype && Object.getPrototypeOf(prototype)) return value;
  const entries = Object.entries(value as object).map(([key, each]) => [key, copyOf(each)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), prototype);
}

function computed(compute: () => unknown): unknown {
  const value = compute();
  demand(!isThenable(value), "a value from default, not a promise");
  return value;
}

export const defaultValue: RuleDefinition = {
  name: "default",
  withholds: (argument) => argument !== "today" && argument !== "now",
  prepare(_argument, setup) {
    const defaultIn = (run: Run): unknown => {
      const given = setup.argumentIn(run);
      const isComputed = typeof given === "function" && setup.builtIns.as !== "unknown";
      return copyOf(isComputed ? computed(given as () => unknown) : given);
    };
    const typed = passingEmpty(setup).finish;
    // A date type gives "today" and "now" their meaning, whether it comes before this key or after.
    return {
      finish: (plan: Plan, own: Step): Plan => ({ defaultIn, ...(typed?.(plan, own) ?? plan) }),
    };
  },
};

export const nullable: RuleDefinition = {
  name: "nullable",
  prepare: (argument, setup) => (readSwitch(argument) ? passingEmpty(setup) : undefined),
};
