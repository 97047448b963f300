/** Building blocks of a JSON Schema. */

export type JsonSchema = Record<string, unknown>;
export type JsonSchemaTarget = "draft-2020-12" | "draft-07" | "openapi-3.0";

export interface Dialect {
  readonly io: "input" | "output";
  readonly target: JsonSchemaTarget;
}

/** One schema that demands all that these do. A keyword that comes twice goes into `allOf`. */
export function allOf(parts: readonly JsonSchema[]): JsonSchema {
  const merged: JsonSchema = {};
  const others: JsonSchema[] = [];
  for (const { allOf: nested = [], ...part } of parts) {
    others.push(...(nested as JsonSchema[]));
    for (const [keyword, value] of Object.entries(part)) {
      if (!(keyword in merged)) merged[keyword] = value;
      else if (keyword === "minLength")
        merged[keyword] = Math.max(merged[keyword] as number, value as number);
      else if (merged[keyword] !== value) others.push({ [keyword]: value });
    }
  }
  return others.length ? { ...merged, allOf: others } : merged;
}

export function anyOf(parts: readonly JsonSchema[]): JsonSchema {
  if (parts.some((part) => !Object.keys(part).length)) return {};
  return parts.length === 1 ? parts[0]! : { anyOf: parts };
}

/** The same schema, which also takes `null`. Its type comes first, so that no validator coerces a `null`. */
export function orNull(schema: JsonSchema, target: JsonSchemaTarget): JsonSchema {
  const {
    type,
    enum: listed,
    anyOf: some,
    allOf: all,
  } = schema as Partial<Record<string, JsonSchema[]>>;
  const typed =
    target === "openapi-3.0" ? { nullable: true } : { type: [...new Set([type, "null"].flat())] };
  return {
    ...schema,
    ...(type && typed),
    ...(listed && { enum: [...new Set([...listed, null])] }),
    ...(some && { anyOf: some.map((part) => orNull(part, target)) }),
    ...(all && { allOf: all.map((part) => orNull(part, target)) }),
  };
}

/**
 * A line break sent as CRLF, or a character that may combine or count twice. With one of these a text
 * is not what it looks like to a schema's patterns and lengths, so they let it through.
 */
export const UNUSUAL = "[^\\u0000-\\u000c\\u000e-\\u02ff\\u2000-\\u20cf]";

/** Whatever `trim` leaves nothing of has no printable ASCII in it. */
export const BLANK: JsonSchema = { pattern: "^[^!-~]*$" };
