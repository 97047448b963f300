/** Turns a rule set into a plan. All of it is checked first, so a typo throws whatever the value. */
import { demand, isA } from "./arguments";
import { definitionOf } from "./builtIns";
import { misuse, unknownName } from "./errors";
import type { RuleEntry, ValidameConfig } from "./registry";
import type { Rules } from "./ruleSet";
import { shortcutFor } from "./shortcut";
import type { Plan, RuleDefinition, Run, Setup, Step } from "./types";
import { prepareUserRule } from "./userCode";

export function findRule(name: string, config: ValidameConfig): RuleEntry {
  const entry = config.rules[name];
  if (typeof entry?.fnc === "function") return entry;
  // `{ email: true }` is no typo of a rule, but a symbol in the wrong place.
  if (config.symbols[name]?.regex) misuse(`Unknown rule "${name}". Did you mean allow: '${name}'?`);
  unknownName("rule", name, config.rules);
}

export function checkMessages(messages: unknown, config: ValidameConfig): void {
  demand(isA("Object", messages), "an object as messages");
  for (const name of Object.keys(messages as object)) findRule(name, config);
}

function shown(argument: unknown): string {
  if (typeof argument === "string") return `"${argument}"`;
  return Object(argument) === argument ? "…" : String(argument);
}

/** The part of a step that is known before its argument is read. */
type Key = Pick<Step, "name" | "argument" | "entry" | "argumentIn"> & {
  readonly definition: RuleDefinition | undefined;
};

/** `undefined` for a key that runs nothing. */
export function createStep(key: Key, rules: Rules, config: ValidameConfig): Step | undefined {
  const { name, argument, entry, argumentIn, definition } = key;
  const setup: Setup = {
    name,
    entry,
    config,
    rules,
    argumentIn,
    symbols: [],
    link: undefined,
    needsOwnRun: false,
    costly: false,
    local: undefined,
    shortcut: undefined,
  };
  try {
    const check = definition ? definition.prepare(argument, setup) : prepareUserRule(setup);
    const reworded = rules.messages !== undefined;
    return check && Object.assign(setup, { argument, definition, check, reworded });
  } catch (error) {
    misuse(`{ ${name}: ${shown(argument)} }: ${(error as Error).message}`);
  }
}

/** @param shared Whether the plan is to serve other rule sets of the same shape too. */
export function createPlan(rules: Rules, config: ValidameConfig, shared = false): Plan {
  // `null`, a number or a Map has no keys, and would pass everything.
  demand(isA("Object", rules), "a rule set");
  const steps: Step[] = [];
  for (const [name, argument] of Object.entries(rules)) {
    if (argument === undefined) continue;
    if (name === "messages") {
      checkMessages(argument, config);
      continue;
    }
    const entry = findRule(name, config);
    const argumentIn = shared
      ? (run: Run): unknown => (run.rules as Record<string, unknown>)[name]
      : (): unknown => argument;
    const key = { name, argument, entry, argumentIn, definition: definitionOf(entry) };
    const step = createStep(key, rules, config);
    if (step) steps.push(step);
  }
  return {
    steps,
    symbols: steps.flatMap((step) => step.symbols),
    needsOwnRun: steps.some((step) => step.needsOwnRun),
    shortcut: shortcutFor(steps),
  };
}
