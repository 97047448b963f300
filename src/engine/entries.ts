/**
 * Gives built-ins the manual's shapes, `{ fnc, messages }` and `{ regex, messages }`. Their functions
 * run only where a program calls them, as from a wrapper. A plan uses the definitions directly.
 */
import { builtInClasses, builtInEntries, builtInFormats, builtInRules } from "./builtIns";
import { whenReady } from "./combine";
import { messageOf } from "./describe";
import { createStep, planOf, stepNamed } from "./plan";
import type { RuleEntry, SymbolEntry, ValidameConfig } from "./registry";
import type { RuleContext } from "./ruleSet";
import { startRun } from "./run";
import { symbolCheck } from "./symbolCheck";
import {
  type Check,
  Failure,
  type FormatDefinition,
  type RuleDefinition,
  type Run,
  type Step,
} from "./types";
import { PASS } from "./userCode";
import { runPlan } from "./walk";

const directRun = (value: unknown, config: ValidameConfig, context?: RuleContext): Run =>
  startRun(config, context?.rules ?? {}, value, { now: context?.now }, true, context);

function directStep(
  definition: RuleDefinition,
  argument: unknown,
  entry: RuleEntry,
  run: Run,
): Step {
  const { name } = definition;
  const { config, rules } = run;
  const source = {
    config,
    rules,
    builtIns: { as: rules.as, [name]: argument },
    inline: false,
    caller: run.form ?? {},
  };
  return createStep({ name, argument, definition, entry: config.rules[name] ?? entry }, source);
}

/** What a user's rule would return in the place of this step. */
function answerOf(step: Step, run: Run): string | Promise<string> {
  let stopped = true;
  const next: Check = () => void (stopped = false);
  const plan = planOf([step, { ...step, check: next, finish: undefined }], step);
  return whenReady(runPlan(plan, run.input, run), (outcome) => {
    if (outcome instanceof Failure) return messageOf(outcome, plan, run);
    return stopped ? PASS : "";
  });
}

export function ruleEntry(definition: RuleDefinition): RuleEntry {
  const entry: RuleEntry = {
    fnc(value, argument, config, context) {
      const run = directRun(value, config, context);
      return answerOf(directStep(definition, argument, entry, run), run);
    },
    messages: {},
  };
  if (definition.cleans) {
    entry.clean = (value, argument, config): string => {
      const run = directRun(value, config);
      const { local, check } = directStep(definition, argument, entry, run);
      const result = (local ?? check)(value, run);
      return typeof result === "string" ? result : value;
    };
  }
  builtInEntries.add(entry);
  builtInRules.set(entry.fnc, { definition, clean: entry.clean });
  return entry;
}

export function formatEntry(definition: FormatDefinition): SymbolEntry {
  const { name, check, tidy } = definition;
  const clean =
    tidy &&
    ((value: string): string => {
      const text = tidy(value);
      return check(text) ? value : text;
    });
  const regex = (value: string, config: ValidameConfig): string | Promise<string> => {
    const run = directRun(value, config);
    const symbol = { name, entry: config.symbols[name] ?? entry, regex, clean };
    const step = stepNamed("allow", { config, rules: run.rules, builtIns: {}, inline: false });
    return answerOf({ ...step, check: symbolCheck(symbol, step) }, run);
  };
  const entry: SymbolEntry = { regex, messages: {}, ...(clean && { clean }) };
  builtInEntries.add(entry);
  builtInFormats.set(regex, { definition, clean });
  return entry;
}

export function classEntries<Name extends PropertyKey>(
  classes: Record<Name, RegExp>,
): Record<Name, SymbolEntry> {
  const entries = Object.entries<RegExp>(classes).map(([name, regex]) => {
    const entry = { regex, messages: {} };
    builtInClasses.add(regex);
    builtInEntries.add(entry);
    return [name, entry];
  });
  return Object.fromEntries(entries) as Record<Name, SymbolEntry>;
}
