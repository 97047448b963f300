/**
 * Gives built-ins the manual's shapes, `{ fnc, messages }` and `{ regex, messages }`. Their functions
 * run only where a program calls them, as from a wrapper. A plan uses the definitions directly.
 */
import { builtInClasses, builtInFormats, builtInRules } from "./builtIns";
import { whenReady } from "./combine";
import { describe } from "./describe";
import { Failure } from "./fault";
import { createStep } from "./plan";
import type { RuleEntry, SymbolEntry, ValidameConfig } from "./registry";
import type { RuleContext } from "./ruleSet";
import { startRun } from "./run";
import { symbolCheck } from "./symbolCheck";
import type { Check, FormatDefinition, RuleDefinition, Run, Step } from "./types";
import { PASS } from "./userCode";
import { runPlan } from "./walk";

function directRun(value: unknown, config: ValidameConfig, context?: RuleContext): Run {
  return startRun(config, context?.rules ?? {}, value, { now: context?.now }, true, context);
}

/** What a user's rule would return in the place of this step. */
function answerOf(step: Step | undefined, run: Run): string | Promise<string> {
  let stopped = true;
  const after: Check = () => void (stopped = false);
  const steps = [...(step ? [step] : []), { check: after } as Step];
  const plan = { steps, symbols: [], needsOwnRun: true, shortcut: undefined };
  return whenReady(runPlan(plan, run.input, run), (outcome) => {
    if (outcome instanceof Failure) return describe(outcome, run.rules, run);
    return stopped ? PASS : "";
  });
}

export function ruleEntry(definition: RuleDefinition): RuleEntry {
  const { name } = definition;
  const stepFor = (argument: unknown, { config, rules }: Run): Step | undefined =>
    createStep(
      {
        name,
        argument,
        definition,
        entry: config.rules[name] ?? entry,
        argumentIn: () => argument,
      },
      rules,
      config,
    );
  const entry: RuleEntry = {
    fnc(value, argument, config, context) {
      const run = directRun(value, config, context);
      return answerOf(stepFor(argument, run), run);
    },
    messages: {},
  };
  if (definition.cleans) {
    entry.clean = (value, argument, config): string => {
      const run = directRun(value, config);
      const step = stepFor(argument, run);
      const result = (step?.local ?? step?.check)?.(value, run);
      return typeof result === "string" ? result : value;
    };
  }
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
    return answerOf({ check: symbolCheck(symbol, { name, rules: run.rules }) } as Step, run);
  };
  const entry: SymbolEntry = { regex, messages: {}, ...(clean && { clean }) };
  builtInFormats.set(regex, { definition, clean });
  return entry;
}

export function classEntry(regex: RegExp): SymbolEntry {
  builtInClasses.add(regex);
  return { regex, messages: {} };
}
