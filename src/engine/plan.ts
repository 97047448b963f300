/** Turns a rule set into a plan. All of it is checked first, so a typo throws whatever the value. */
import { demand, isA, isMessage } from "./arguments";
import { definitionOf } from "./builtIns";
import { codesLike } from "./codes";
import { misuse, unknownName, unregistered } from "./errors";
import { passes } from "./fault";
import type { RuleEntry, ValidameConfig } from "./registry";
import type { Rules } from "./ruleSet";
import { shortcutFor } from "./shortcut";
import type { Plan, Run, Source, Step } from "./types";
import { prepareUserRule } from "./userCode";

export function findRule(name: string, config: ValidameConfig): RuleEntry {
  const entry = config.rules[name];
  if (typeof entry?.fnc === "function") return entry;
  // `{ email: true }` is no typo of a rule, but a symbol in the wrong place.
  if (config.symbols[name]?.regex) misuse(`Unknown rule "${name}". Did you mean allow: '${name}'?`);
  unregistered("rule", name, config.rules);
}

/** A key of `messages` is a rule's name or an error code. */
function checkMessageKey(key: string, config: ValidameConfig): void {
  if (typeof config.rules[key]?.fnc === "function") return;
  const codes = codesLike(key, config);
  if (codes.includes(key)) return;
  if (codes.length)
    misuse(`Unknown code "${key}" in messages. Expected one of: ${codes.join(", ")}.`);
  if (!key.includes(".")) findRule(key, config);
  const name = key.slice(0, key.lastIndexOf("."));
  if (config.rules[name] ?? config.symbols[name]) unknownName("code", key, {});
  unregistered("entry", name, { ...config.rules, ...config.symbols });
}

export function checkMessages(messages: unknown, config: ValidameConfig): void {
  demand(isA("Object", messages), "an object as messages");
  for (const [name, message] of Object.entries(messages as object)) {
    checkMessageKey(name, config);
    demand(!message || isMessage(message), `a text or { es, en, … } as the message of "${name}"`);
  }
}

function shown(argument: unknown): string {
  if (typeof argument === "string") return `"${argument}"`;
  return Object(argument) === argument ? "…" : String(argument);
}

/** One key of a rule set, looked up in the registry. */
export type Key = Pick<Step, "name" | "argument" | "entry" | "definition">;

/** A key that runs nothing gets the check `passes`. */
export function createStep({ name, argument, entry, definition }: Key, source: Source): Step {
  const step = {
    config: source.config,
    rules: source.rules,
    builtIns: source.builtIns,
    inline: source.inline,
    caller: source.caller,
    name,
    argument,
    entry,
    definition,
    argumentIn: source.inline
      ? (run: Run): unknown => (run.rules as Record<string, unknown>)[name]
      : (): unknown => argument,
    check: passes,
    symbols: [],
    link: undefined,
    needsOwnRun: false,
    costly: false,
    typed: false,
    local: undefined,
    shortcut: undefined,
    needs: undefined,
    bounds: undefined,
    finish: undefined,
  };
  try {
    const prepared = definition ? definition.prepare(argument, step) : prepareUserRule(step);
    return Object.assign(step, typeof prepared === "function" ? { check: prepared } : prepared);
  } catch (error) {
    misuse(`{ ${name}: ${shown(argument)} }: ${(error as Error).message}`);
  }
}

/** Whether a step is one of these built-ins, under whatever key it stands. */
export const isNamed = (step: Step, ...names: string[]): boolean =>
  names.includes(step.definition?.name ?? "");

/** Whether a step calls a user's function. */
export const asksUser = (step: Step): boolean => !!step.local && !step.link;

/** The step to blame for a failure that no check found, as when a number is empty. */
export const stepNamed = (name: string, source: Source): Step =>
  createStep(
    {
      name,
      argument: undefined,
      entry: source.config.rules[name] ?? { fnc: () => "", messages: {} },
      definition: { name, prepare: () => undefined },
    },
    source,
  );

export function planOf(all: readonly Step[], { rules, builtIns }: Source): Plan {
  const steps = all.filter((step) => step.check !== passes);
  const plan: Plan = {
    steps,
    symbols: steps.flatMap((step) => step.symbols),
    builtIns,
    needsOwnRun: steps.some((step) => step.needsOwnRun),
    reworded: rules.messages !== undefined,
    label: undefined,
    read: undefined,
    shortcut: shortcutFor(steps),
    numberShortcut: undefined,
  };
  return all.reduce((finished, step) => step.finish?.(finished, step) ?? finished, plan);
}

/** The plan of each rule set, by its `builtIns`, for a rule that would try another text on all of it. */
export const wholePlans = new WeakMap<Source["builtIns"], Plan>();

export function createPlan(rules: Rules, config: ValidameConfig, inline = false): Plan {
  // `null`, a number or a Map has no keys, and would pass everything.
  demand(isA("Object", rules), "a rule set");
  const keys: Key[] = [];
  const builtIns: Record<string, unknown> = Object.create(null);
  for (const [name, argument] of Object.entries(rules)) {
    if (argument === undefined) continue;
    if (name === "messages") {
      checkMessages(argument, config);
      continue;
    }
    const entry = findRule(name, config);
    const definition = definitionOf(entry);
    if (definition) builtIns[definition.name] = argument;
    keys.push({ name, argument, entry, definition });
  }
  // What a program has added to `Object.prototype` is no rule.
  const source = { config, rules: Object.assign(Object.create(null), rules), builtIns, inline };
  const plan = planOf(
    keys.map((key) => createStep(key, source)),
    source,
  );
  wholePlans.set(builtIns, plan);
  return plan;
}
