/**
 * The schema of a text. A rule speaks of the input only until a step has cleaned the value, and of the
 * output only if no step cleans it later.
 */
import { builtInFormats } from "../engine/builtIns";
import { isNamed } from "../engine/plan";
import { listOf } from "../engine/symbolList";
import type { NamedSymbol, Plan, Step } from "../engine/types";
import { excusesEmpty } from "../rules/typed";
import { isPlainAscii } from "./classes";
import { CANONICAL, anySpelling } from "./formats";
import { BLANK, type Dialect, type JsonSchema, allOf, anyOf } from "./keywords";
import { TEXT_RULES, allowedClasses, listedTexts } from "./textRules";

/** What one step, or one symbol of it, does to a text. */
interface Effect {
  /** What it demands of the text that it is given. */
  readonly demands: JsonSchema;
  /** What the text is afterwards, if it may have changed. */
  readonly leaves?: JsonSchema;
  /** The texts that it passes at once. `{}` for a user's function, which may pass any. */
  readonly passes?: JsonSchema;
  /** What it demands holds before a `trim` too. */
  readonly survivesTrim?: boolean;
  readonly trims?: boolean;
  /** The texts that it may change, if a schema can tell them from the rest. */
  readonly changes?: JsonSchema;
}

const UNKNOWN: Effect = { demands: {}, leaves: {}, passes: {} };

/** Each pattern errs on the side of matching. */
const CLEANING: Record<string, Effect | undefined> = {
  trim: { demands: {}, leaves: {}, trims: true, changes: { pattern: "^[^!-~À-ÿ]|[^!-~À-ÿ]$" } },
  lowerCase: { demands: {}, leaves: {}, changes: { pattern: "[A-Z]|[^ -~]" } },
  upperCase: { demands: {}, leaves: {}, changes: { pattern: "[a-z]|[^ -~]" } },
};

function symbolEffect({ regex, clean }: NamedSymbol): Effect {
  const builtIn = builtInFormats.get(regex!);
  if (!builtIn || builtIn.clean !== clean) return UNKNOWN;
  const { name, tidy } = builtIn.definition;
  const canonical = CANONICAL[name] ?? {};
  return tidy ? { demands: anySpelling(name), leaves: canonical } : { demands: canonical };
}

function listEffects(step: Step): Effect[] {
  const { functions, classes } = listOf(step.symbols);
  const effects = [
    ...functions.map(symbolEffect),
    ...(classes.length ? [{ demands: allowedClasses(step) }] : []),
  ];
  if (isNamed(step, "allow") || effects.length === 1) return effects;
  if (effects.includes(UNKNOWN)) return [UNKNOWN];
  const demands = anyOf(effects.map((effect) => effect.demands));
  const cleans = effects.some((effect: Effect) => effect.leaves);
  return [
    {
      demands,
      ...(cleans && {
        leaves: anyOf(effects.map((effect: Effect) => effect.leaves ?? effect.demands)),
      }),
    },
  ];
}

function effectsOf(step: Step, plan: Plan, { io, target }: Dialect, isPlain: boolean): Effect[] {
  const name = step.definition?.name;
  if (!name || (name === "check" && !plan.builtIns.as)) return [UNKNOWN];
  if (name === "allow" || name === "allowOr") return listEffects(step);
  if (step.definition?.cleans) return [CLEANING[name] ?? { demands: {}, leaves: {} }];
  if (name === "optional") return [{ demands: {}, passes: { enum: [""] } }];
  if (name === "passWith") {
    const texts = listedTexts(step.argument);
    return texts?.length === 0 ? [] : [{ demands: {}, passes: texts ? { enum: texts } : {} }];
  }
  if (name === "req") {
    // At level 1, `null` passes and is returned as `""`.
    const mayReturnEmpty = io === "output" && String(step.argument) === "1";
    return [{ demands: mayReturnEmpty ? {} : { minLength: 1 }, survivesTrim: true }];
  }
  return [
    { demands: TEXT_RULES[name]?.(step, isPlain, target) ?? {}, survivesTrim: name === "min" },
  ];
}

/** @param state What the steps so far may have done to the input. */
function inputSchema([effect, ...later]: Effect[], state: "untouched" | "trimmed"): JsonSchema {
  if (!effect) return {};
  if (effect.changes && state === "untouched") {
    const unchanged = anyOf([inputSchema(later, state), effect.changes]);
    return effect.trims ? allOf([inputSchema(later, "trimmed"), unchanged]) : unchanged;
  }
  const demands = state === "untouched" || effect.survivesTrim ? effect.demands : {};
  if (effect.leaves && !effect.trims) return demands;
  const rest = inputSchema(later, effect.trims ? "trimmed" : state);
  if (!effect.passes) return allOf([demands, rest]);
  const passesOnlyEmpty = JSON.stringify(effect.passes.enum) === '[""]';
  if (state === "untouched") return anyOf([effect.passes, rest]);
  return passesOnlyEmpty ? anyOf([BLANK, rest]) : {};
}

/** @param known What is known of the text so far. */
function outputSchema([effect, ...later]: Effect[], known: JsonSchema[]): JsonSchema {
  if (!effect) return allOf(known);
  const rest = outputSchema(later, effect.leaves ? [effect.leaves] : [...known, effect.demands]);
  return effect.passes ? anyOf([effect.passes, rest]) : rest;
}

const allowsOnlyAscii = (step: Step): boolean =>
  isNamed(step, "allow") && !listOf(step.symbols).functions.length && isPlainAscii(step.symbols);

const mayPassAtOnce = (step: Step): boolean => !!step.local || isNamed(step, "passWith");

const mayClean = (step: Step): boolean =>
  isNamed(step, "trim", "lowerCase", "upperCase") || step.symbols.some(({ clean }) => clean);

export function textSchema(plan: Plan, dialect: Dialect, leavesOutEmpty: boolean): JsonSchema {
  const { steps } = plan;
  const isPlain =
    steps.some(allowsOnlyAscii) && !steps.some(mayPassAtOnce) && !steps.some(mayClean);
  const isOutput = dialect.io === "output";
  const effects = steps
    .filter((step) => !(isOutput && leavesOutEmpty && isNamed(step, "optional")))
    .flatMap((step) => effectsOf(step, plan, dialect, isPlain));
  if (isOutput) return outputSchema(effects, []);
  const schema = inputSchema(effects, "untouched");
  const { trim } = plan.builtIns;
  if (excusesEmpty(plan)) return anyOf([trim ? BLANK : { enum: [""] }, schema]);
  // A typed field reads a blank text as empty, wherever its `trim` stands.
  const trimsEarly = plan.read && trim && !isNamed(steps[0]!, "trim");
  return trimsEarly ? anyOf([BLANK, schema]) : schema;
}
