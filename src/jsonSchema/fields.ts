/** The schema of a field, with all that is inside it. */
import { checkLocally } from "../engine/local";
import { asksUser } from "../engine/plan";
import { inLanguage } from "../engine/run";
import {
  type FieldNode,
  type GroupNode,
  type ListNode,
  ancestorsOf,
  hasDefault,
  hasMembers,
  hasType,
  isNullable,
} from "../forms/definition/nodes";
import { requiredIfSchema, runFor } from "./conditions";
import { hasComputedDefault, returnsAsGiven, statesDefault } from "./defaults";
import { type Dialect, type JsonSchema, orNull } from "./keywords";
import { blankSchema, outlineOf, propertiesOf } from "./outline";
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
    !isRequired(item) &&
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

/** Another library's schema has no outline, so it is shown whole, and demands nothing. */
const orAnything = (node: FieldNode, dialect: Dialect): JsonSchema => ({
  anyOf: [filledSchema(node, dialect), {}],
});

/** The type alone, for a field that may be switched off and is then not looked at. */
function typeOnly(node: FieldNode, dialect: Dialect): JsonSchema {
  if (hasType(node, "unknown")) return orAnything(node, dialect);
  const { type } = filledSchema(node, dialect);
  if (hasMembers(node))
    return finished(
      outlineOf(node, (member) => typeOnly(member, dialect)),
      node,
      dialect,
      true,
    );
  return finished(type ? { type: type === "integer" ? "number" : type } : {}, node, dialect, true);
}

/** For a field in a group that may be left blank. */
function orBlank(node: FieldNode, dialect: Dialect): JsonSchema {
  if (node.when) return typeOnly(node, dialect);
  if (hasMembers(node))
    return finished(
      outlineOf(node, (member) => orBlank(member, dialect)),
      node,
      dialect,
      true,
    );
  if (hasType(node, "unknown")) return orAnything(node, dialect);
  const schema = filledSchema(node, dialect);
  const isBoolean = node.plan.builtIns.as === "boolean";
  return finished(
    isBoolean ? { type: "boolean" } : either(schema, blankSchema(node)),
    node,
    dialect,
    true,
  );
}

/** Whether the form may take `null` for it: as an empty field, or inside what it passes over. */
const mayBeNull = (node: FieldNode): boolean =>
  (node.kind === "list" && !refusesMissing(node)) ||
  ancestorsOf(node).some((each) => each.optional || (each.kind === "list" && each.separator));

function inputSchema(node: FieldNode, dialect: Dialect): JsonSchema {
  if (node.when) return typeOnly(node, dialect);
  const schema = filledSchema(node, dialect);
  if (!node.optional || !hasMembers(node)) return finished(schema, node, dialect, mayBeNull(node));
  const outline = outlineOf(node, (member) => orBlank(member, dialect));
  return finished({ ...outline, anyOf: [schema, blankSchema(node)] }, node, dialect, true);
}

function outputSchema(node: FieldNode, dialect: Dialect): JsonSchema {
  const { transform, default: given } = node.plan.builtIns;
  const isComputed = hasComputedDefault(node);
  // A function may return anything.
  if (transform || (isComputed && typeof given === "function")) return {};
  const schema = filledSchema(node, dialect);
  if (given === null) return finished(orNull(schema, dialect.target), node, dialect);
  if (given === undefined || isComputed || returnsAsGiven(node, given))
    return finished(schema, node, dialect);
  // A default is returned as it was written.
  const listed = { enum: [JSON.parse(JSON.stringify(given) ?? "null")] };
  const outline =
    hasMembers(node) &&
    schema.type === (Array.isArray(given) ? "array" : typeof given) &&
    outlineOf(node, () => ({}));
  return finished({ ...outline, ...either(schema, listed) }, node, dialect);
}

/** @param mayBeEmpty Whether the form takes `null` for it, as for any empty field. */
function finished(
  own: JsonSchema,
  node: FieldNode,
  { io, target }: Dialect,
  mayBeEmpty = false,
): JsonSchema {
  const isSplit = io === "input" && node.kind === "list" && node.separator;
  const schema = isSplit
    ? {
        anyOf: [{ type: "string" }, own],
        ...(target === "openapi-3.0" ? {} : { type: ["array", "string"] }),
        items: own.items,
      }
    : own;
  // Fastify reads draft-07, and would make 0 of a `null` that the schema does not list.
  const isCoerced = mayBeEmpty && target === "draft-07" && schema.type !== "string";
  const title = inLanguage(node.plan.label, runFor(node));
  return {
    ...(title && { title }),
    ...(isNullable(node) || isCoerced ? orNull(schema, target) : schema),
  };
}

export function fieldSchema(node: FieldNode, dialect: Dialect): JsonSchema {
  const schema = dialect.io === "input" ? inputSchema(node, dialect) : outputSchema(node, dialect);
  return statesDefault(node) ? { ...schema, default: node.plan.builtIns.default } : schema;
}
