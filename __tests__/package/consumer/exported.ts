/** A package that exports its forms must be able to name their types in its declarations. */
import type { FieldDefinition, FieldMap, RuleContext, Rules } from "validame-ts";
import { defineFields, defineRules, validameField, validameForm } from "validame-ts";
import { characterClasses, dni, min } from "validame-ts/catalogue";
import { bindForm } from "validame-ts/dom";
import { withJsonSchema } from "validame-ts/json-schema";

export const rules = defineRules({ min: 1 });
export const fields = defineFields({
  kind: { as: "string", oneOf: ["a", "b"] },
  receipt: { file: true },
  day: { optional: true, as: "date" },
  lines: { each: { fields: { price: { as: "number", when: { kind: "a" } } } } },
  total: { as: "number", check: (total, context) => total > 1 && context.path },
});
export const field = validameField({ as: "number" });
export const form = validameForm(fields);
export const update = validameForm(fields, { partial: true });
export const nested = validameForm({ form, field });
export const results = [form({}), form.assert({}), form.inspect({}), field.inspect(1)] as const;
export const schemas = [form.schema, form["~standard"], withJsonSchema(form)] as const;
export const binding = bindForm(document.forms[0], fields);
export const entries = { min, dni, characterClasses };

export const labelOf = (given: Rules) => given.label;
export const conditionOf = (context: RuleContext) => context.rules.when;
export const labelsOf = (map: FieldMap) => Object.values(map).map(({ label }) => label);
export const madeOptional = (given: Rules) => ({ optional: true, ...given });
export const isRequired = (given: FieldDefinition) => typeof given !== "function" && !!given.req;
export const innerOf = (given: FieldDefinition) => typeof given !== "function" && given.each;
