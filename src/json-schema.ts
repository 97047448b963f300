/** `validame-ts/json-schema`: a field or a form as JSON Schema. */
export { toJsonSchema, withJsonSchema } from "./jsonSchema/export";
export type { JsonSchemaOptions, SchemaWithJsonSchema } from "./jsonSchema/export";
export type { JsonSchema, JsonSchemaTarget } from "./jsonSchema/keywords";
