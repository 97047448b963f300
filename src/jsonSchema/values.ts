/** The schema of a single value, by its type. */
import { readCount, readNumeric } from "../engine/arguments";
import { notationOf } from "../engine/notation";
import { asksUser, isNamed } from "../engine/plan";
import type { Plan, Step } from "../engine/types";
import { type FieldNode, sourceOf } from "../forms/definition/nodes";
import { dateReader } from "../rules/dateReader";
import { readNumber } from "../text/number";
import { BLANK, type Dialect, type JsonSchema, allOf, anyOf } from "./keywords";
import { textSchema } from "./text";
import { AFTER_ES5 } from "./textRules";

/** The steps that every accepted value has passed, unchanged by a user's function. */
function certainSteps({ steps }: Plan): readonly Step[] {
  const end = steps.findIndex(
    (step) => isNamed(step, "passWith") || (asksUser(step) && !isNamed(step, "check")),
  );
  return end < 0 ? steps : steps.slice(0, end);
}

function boundSchema(
  steps: readonly Step[],
  side: "Minimum" | "Maximum",
  { target }: Dialect,
): JsonSchema {
  const [inclusive, exclusive] = side === "Minimum" ? ["minValue", "above"] : ["maxValue", "below"];
  const boundOf = (name: string): number | undefined => {
    const step = steps.find((each) => isNamed(each, name) && !each.link);
    return step && readNumeric(step.argument);
  };
  const [closed, open] = [boundOf(inclusive), boundOf(exclusive)];
  const keyword = side.toLowerCase();
  const closedPart = closed === undefined ? {} : { [keyword]: closed };
  if (open === undefined) return closedPart;
  if (target !== "openapi-3.0") return { ...closedPart, [`exclusive${side}`]: open };
  // There the exclusive keyword is a switch on the other.
  const isTighter = closed === undefined || (side === "Minimum" ? open >= closed : open <= closed);
  return isTighter ? { [keyword]: open, [`exclusive${side}`]: true } : closedPart;
}

function listedNumbers(step: Step): JsonSchema {
  const texts = [step.argument].flat().map(String);
  const numbers = texts
    .flatMap((text) => [Number(text), readNumber(text.trim(), notationOf(step))])
    .filter(Number.isFinite);
  return numbers.length ? { enum: [...new Set(numbers)] } : {};
}

function numberSchema(plan: Plan, dialect: Dialect): JsonSchema {
  const steps = certainSteps(plan);
  const isWhole = steps.some(
    (step) =>
      (isNamed(step, "maxDecimals") && readCount(step.argument) === 0) ||
      (isNamed(step, "allow") && step.symbols.some(({ name }) => name === "integer")),
  );
  return allOf([
    { type: isWhole ? "integer" : "number" },
    boundSchema(steps, "Minimum", dialect),
    boundSchema(steps, "Maximum", dialect),
    ...steps.filter((step) => isNamed(step, "oneOf")).map(listedNumbers),
  ]);
}

/** A date may be typed in many ways, but one that looks like ISO text must be a real day. */
function dateInput(node: FieldNode): JsonSchema {
  const { optional } = node;
  const { formats } = dateReader(sourceOf(node));
  const shadowsIso = formats.some(({ pattern }) => pattern.startsWith("yyyy-d"));
  const realDay = {
    anyOf: [{ format: "date" }, { not: { type: "string", pattern: "^\\d{4}-\\d\\d-\\d\\d$" } }],
  };
  const date = { pattern: "[0-9０-９]", ...(!shadowsIso && realDay) };
  return optional ? anyOf([BLANK, date]) : date;
}

type Converters = Record<Dialect["io"], (options: { target: string }) => JsonSchema>;

/** What another library's schema says of itself, if it can. Its references would not resolve inside ours, and it applies its defaults itself. */
function foreignSchema(schema: unknown, { io, target }: Dialect): JsonSchema {
  if (!schema) return {};
  const converters = (schema as { "~standard": { jsonSchema?: Converters } })["~standard"]
    .jsonSchema;
  try {
    const own = { ...converters?.[io]({ target }), $schema: undefined };
    const fieldMaps = new Set<unknown>();
    let isPortable = true;
    const text = JSON.stringify(own, function (this: unknown, key, value: unknown) {
      // In a field map, any word is a name.
      if (fieldMaps.has(this)) return value;
      if (key === "properties") fieldMaps.add(value);
      if (key === "$ref") isPortable = false;
      const isTooNew =
        key === "pattern" && target === "openapi-3.0" && AFTER_ES5.test(String(value));
      if (isTooNew) isPortable = false;
      return key === "default" ? undefined : value;
    });
    return isPortable ? (JSON.parse(text) as JsonSchema) : {};
  } catch {
    // It has a part that JSON Schema cannot describe.
    return {};
  }
}

export function valueSchema(node: FieldNode, dialect: Dialect): JsonSchema {
  const { plan, optional } = node;
  const { as } = plan.builtIns;
  if (as === "unknown") return foreignSchema(plan.builtIns.schema, dialect);
  if (as === "yesNo") return { type: "boolean" };
  if (as === "number") return numberSchema(plan, dialect);
  if (as === "boolean") {
    const mustBeTrue = certainSteps(plan).some((step) => isNamed(step, "req"));
    return { type: "boolean", ...(mustBeTrue && { enum: [true] }) };
  }
  if (as === "isoDate" || as === "date") {
    if (dialect.io === "input") return { type: "string", ...dateInput(node) };
    return { type: "string", format: as === "date" ? "date-time" : "date" };
  }
  const text = textSchema(plan, dialect, optional && !!plan.read);
  const returnsEmpty = dialect.io === "output" && node.requiredIf && !as;
  return { type: "string", ...(returnsEmpty ? anyOf([{ enum: [""] }, text]) : text) };
}
