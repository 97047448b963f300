/**
 * The fast path of a form. A field that reads no other, and that none names, needs no slot while it is
 * valid. Whatever is not plainly valid here is checked again by `evaluate`, which alone words failures.
 */
import { type ValidameOptions, validameConfig } from "../engine/registry";
import { startRun } from "../engine/run";
import { passesAtOnce } from "../engine/shortcut";
import { Failure, type Run } from "../engine/types";
import { runPlan } from "../engine/walk";
import { isPlainGroup, readPlainField, setField } from "./body";
import { defaultOf } from "./localValue";
import type { FieldNode } from "./tree";

export const UNSURE = Symbol("unsure");

/** The value, `undefined` if it is left out, the `Failure` of a single value, or `UNSURE`. */
export function checkAlone(node: FieldNode, input: unknown, run: Run): unknown {
  const { plan } = node;
  if (passesAtOnce(plan, input, validameConfig)) return input;
  const number = plan.numberShortcut ? plan.numberShortcut(input, validameConfig) : NaN;
  return Number.isNaN(number) ? walkAlone(node, input, run) : number;
}

function walkAlone(node: FieldNode, input: unknown, run: Run): unknown {
  if (input === undefined && node.partial) return undefined;
  if (node.kind === "group") return groupAlone(node, input, run);
  if (node.kind === "list") return listAlone(node, input, run);
  const value = runPlan(node.plan, input, typeof input === "string" ? run : withInput(run, input));
  return value === undefined ? defaultOf(node) : value;
}

const withInput = (
  { config, language, strict, now, awaits, rules, form }: Run,
  input: unknown,
): Run => ({
  config,
  language,
  strict,
  now,
  awaits,
  rules,
  input,
  form,
});

export const isRefused = (value: unknown): boolean =>
  typeof value === "object" ? value instanceof Failure : value === UNSURE;

/** The run that serves every field which stands alone. */
export const runAlone = (tree: FieldNode, options: unknown): Run =>
  startRun(validameConfig, tree.rules, "", options as ValidameOptions, false);

/** Checks a whole body before any slot is made. */
export function checkBody(tree: FieldNode, body: unknown, options: unknown): unknown {
  if (!tree.standsAlone) return UNSURE;
  const value = checkAlone(tree, body, runAlone(tree, options));
  return isRefused(value) ? UNSURE : value;
}

function groupAlone(group: FieldNode, input: unknown, run: Run): unknown {
  if (!isPlainGroup(group, input)) return UNSURE;
  const output: Record<string, unknown> = {};
  const fields = group.children;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index]!;
    const value = checkAlone(field, readPlainField(input, field), run);
    if (isRefused(value)) return UNSURE;
    if (value !== undefined) setField(output, field.name, value);
  }
  return output;
}

function listAlone({ list, children }: FieldNode, input: unknown, run: Run): unknown {
  try {
    if (!Array.isArray(input) || children[0]!.optional) return UNSURE;
    const { length } = input;
    if (length < list!.least || length > list!.most || length > validameConfig.maxItems)
      return UNSURE;
    const output: unknown[] = [];
    for (let index = 0; index < length; index++) {
      const item: unknown = input[index];
      const value = item === undefined ? UNSURE : checkAlone(children[0]!, item, run);
      if (value === undefined || isRefused(value)) return UNSURE;
      output.push(value);
    }
    return output;
  } catch {
    // The list threw when it was read.
    return UNSURE;
  }
}
