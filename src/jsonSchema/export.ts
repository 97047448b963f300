import { demand } from "../engine/arguments";
import { preparedTrees } from "../forms/prepared";
import type { Schema, StandardProps } from "../forms/types/prepared";
import { fieldSchema } from "./fields";
import type { JsonSchema, JsonSchemaTarget } from "./keywords";

export interface JsonSchemaOptions {
  /** What is accepted (the default), or what is returned. */
  io?: "input" | "output" | undefined;
  /** Defaults to `"draft-2020-12"`. */
  target?: JsonSchemaTarget | undefined;
}

type Converter = (options: { readonly target: string }) => JsonSchema;

/** A Standard Schema that is a Standard JSON Schema too. */
export interface SchemaWithJsonSchema<Input, Output> {
  readonly "~standard": StandardProps<Input, Output> & {
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
  };
}

const HEADERS: Record<JsonSchemaTarget, JsonSchema> = {
  "draft-2020-12": { $schema: "https://json-schema.org/draft/2020-12/schema" },
  "draft-07": { $schema: "http://json-schema.org/draft-07/schema#" },
  "openapi-3.0": {},
};

/**
 * The JSON Schema of a field or a form. What a schema cannot say, such as a check digit or a rule of
 * your own, is left out, so it takes more than the field does.
 */
export function toJsonSchema<Input, Output>(
  fieldOrForm: Schema<Input, Output>,
  { io = "input", target = "draft-2020-12" }: JsonSchemaOptions = {},
): JsonSchema {
  const tree = preparedTrees.get(fieldOrForm?.["~standard"]?.validate);
  demand(tree, "a validameField or a validameForm");
  demand(io === "input" || io === "output", '"input" or "output" as io');
  demand(
    Object.hasOwn(HEADERS, target),
    `one of ${Object.keys(HEADERS).join(", ")} as the target, not "${target}"`,
  );
  // A copy, as parts of a schema are shared and callers edit what they get.
  return JSON.parse(
    JSON.stringify({ ...HEADERS[target], ...fieldSchema(tree(), { io, target }) }),
  ) as JsonSchema;
}

/** `.schema`, with `~standard.jsonSchema` for the libraries that describe an API. */
export function withJsonSchema<Input, Output>(
  fieldOrForm: Schema<Input, Output>,
): SchemaWithJsonSchema<Input, Output> {
  const converter =
    (io: "input" | "output"): Converter =>
    (options) =>
      toJsonSchema(fieldOrForm, { io, target: options?.target as JsonSchemaTarget });
  const jsonSchema = { input: converter("input"), output: converter("output") };
  return { "~standard": { ...fieldOrForm["~standard"], jsonSchema } };
}
