/** The schema of a field, with all that is inside it. */
import { checkLocally } from "../engine/local";
import { asksUser } from "../engine/plan";
import { inLanguage } from "../engine/run";
import {
  type FieldNode,
  type GroupNode,
  type ListNode,
  hasDefault,
  hasType,
  isNullable,
} from "../forms/definition/nodes";
import { hasComputedDefault } from "../forms/passes/fallback";
import { requiredIfSchema, runFor } from "./conditions";
import { BLANK, type Dialect, type JsonSchema, orNull } from "./keywords";
import { valueSchema } from "./values";

const isRequired = ({ presenceRule }: FieldNode): boolean => presenceRule === "req";

/** Whether the field fails when the body lacks it. */
function refusesMissing(node: FieldNode): boolean {
  const { kind, plan, optional } = node;
  if (node.when || node.partial) return false;
  if (kind !== "value" && optional) return false;
  if (kind === "file") return true;
  if (kind === "list") return isRequired(node) || node.least > 0;
  if (kind === "group") return isRequired(node) || node.fields.some(refusesMissing);
  const [failure] = checkLocally(plan, undefined, runFor(node)).failures;
  // A user's function before that rule may pass the value at once.
  const earlier = plan.steps.slice(
    0,
    Math.max(
      plan.steps.findIndex(({ name }) => name === failure?.step?.name),
      0,
    ),
  );
  return !!failure && !earlier.some(asksUser);
}

function isAlwaysReturned(node: FieldNode): boolean {
  if (node.when || node.partial || "transform" in node.plan.builtIns) return false;
  if (hasDefault(node)) return typeof node.plan.builtIns.default !== "function";
  if (isNullable(node)) return false;
  const { as } = node.plan.builtIns;
  return as !== "unknown" && (!node.optional || (node.kind === "value" && !as));
}

/** What an optional group or list takes as not filled in. */
function blankSchema(node: FieldNode, isInner = true): JsonSchema {
  const { kind, plan } = node;
  // A field that is switched off may hold anything.
  if (node.when || (isInner && isNullable(node))) return {};
  if (kind === "group") return { type: "object", properties: propertiesOf(node, blankSchema) };
  if (kind === "list" && node.keys)
    return { type: "object", additionalProperties: blankSchema(node.item) };
  if (kind === "list") return { type: "array", items: blankSchema(node.item) };
  if (plan.builtIns.as === "boolean") return { enum: [false] };
  return plan.builtIns.as === "unknown" ? {} : { type: "string", ...BLANK };
}

const propertiesOf = (
  { fields }: GroupNode,
  describe: (node: FieldNode) => JsonSchema,
): JsonSchema => Object.fromEntries(fields.map((child) => [child.name, describe(child)]));

function groupSchema(node: GroupNode, dialect: Dialect): JsonSchema {
  const isOutput = dialect.io === "output";
  // A name with a dot may be sent as nested data.
  const isDemanded = (child: FieldNode): boolean =>
    isOutput ? isAlwaysReturned(child) : !child.segments && refusesMissing(child);
  const isClosed =
    isOutput || (node.refusesUndeclared && !node.fields.some(({ segments }) => segments));
  const conditions = isOutput ? [] : node.fields.flatMap((field) => requiredIfSchema(field) ?? []);
  const required = node.fields.filter(isDemanded).map(({ name }) => name);
  return {
    type: "object",
    properties: propertiesOf(node, (child) => fieldSchema(child, dialect)),
    ...(required.length > 0 && { required }),
    ...(isClosed && { additionalProperties: false }),
    ...(conditions.length > 0 && { allOf: conditions }),
  };
}

function listSchema(node: ListNode, dialect: Dialect): JsonSchema {
  const { item, least, most, unique } = node;
  const isOutput = dialect.io === "output";
  const fewest =
    isOutput && node.partial && node.optional ? 0 : Math.max(least, isRequired(node) ? 1 : 0);
  const items = fieldSchema(item, dialect);
  // Optional items that are empty are not counted.
  const isBounded = most < Infinity && (isOutput || !(item.optional || item.when));
  if (node.keys) {
    const hasNames =
      dialect.target !== "openapi-3.0" &&
      hasType(node.keys, "string") &&
      !item.optional &&
      !item.when;
    return {
      type: "object",
      additionalProperties: items,
      ...(hasNames && { propertyNames: filledSchema(node.keys, dialect) }),
      ...(fewest > 0 && { minProperties: fewest }),
      ...(isBounded && { maxProperties: most }),
    };
  }
  // A blank that is the only item is passed over. Under `oneOf` it is a page's way to write `[]`.
  const passesBlank =
    !isOutput &&
    !fewest &&
    hasType(item, "string") &&
    !item.plan.builtIns.oneOf &&
    refusesMissing(item);
  return {
    type: "array",
    items: passesBlank ? either(items, { type: "string", enum: [""] }) : items,
    ...(fewest > 0 && { minItems: fewest }),
    ...(isBounded && { maxItems: most }),
    // Empty items never repeat.
    ...(unique === item &&
      item.kind === "value" &&
      refusesMissing(item) &&
      !item.transforms &&
      !item.plan.builtIns.trim && { uniqueItems: true }),
  };
}

function filledSchema(node: FieldNode, dialect: Dialect): JsonSchema {
  if (node.kind === "value") return valueSchema(node, dialect);
  if (node.kind === "group") return groupSchema(node, dialect);
  if (node.kind === "list") return listSchema(node, dialect);
  return dialect.io === "input" ? { type: "string", format: "binary" } : {};
}

/** The type stays at the top where both sides have it. */
function either(schema: JsonSchema, other: JsonSchema): JsonSchema {
  if (!schema.type) return {};
  return { ...(schema.type === other.type && { type: schema.type }), anyOf: [schema, other] };
}

function withDefault(schema: JsonSchema, node: FieldNode, { io, target }: Dialect): JsonSchema {
  const given = node.plan.builtIns.default;
  // A function may return anything.
  if (hasComputedDefault(node)) return io === "output" && typeof given === "function" ? {} : schema;
  const value: unknown = JSON.parse(JSON.stringify(given) ?? "null");
  const own = node.kind === "value" && checkLocally(node.plan, given, runFor(node));
  if (io === "input" || (own && !own.failures.length && own.value === given))
    return { ...schema, default: value };
  const nullable = value === null &&
    target === "openapi-3.0" && { type: schema.type, nullable: true };
  return {
    ...either(schema, { ...nullable, enum: [value] }),
    ...(nullable && schema.type ? { nullable: true } : {}),
    default: value,
  };
}

export function fieldSchema(node: FieldNode, dialect: Dialect): JsonSchema {
  let schema = filledSchema(node, dialect);
  if (dialect.io === "input") {
    // A field that is switched off is not looked at.
    if (node.when)
      schema = schema.type ? { type: schema.type === "integer" ? "number" : schema.type } : {};
    else if (node.optional && (node.kind === "group" || node.kind === "list"))
      schema = either(schema, blankSchema(node, false));
  }
  if (dialect.io === "input" && node.kind === "list" && node.separator)
    schema = { anyOf: [schema, { type: "string" }] };
  if (isNullable(node)) schema = orNull(schema, dialect.target);
  if (hasDefault(node)) schema = withDefault(schema, node, dialect);
  if (dialect.io === "output" && "transform" in node.plan.builtIns) schema = {};
  const title = inLanguage(node.plan.label, runFor(node));
  return title ? { title, ...schema } : schema;
}
