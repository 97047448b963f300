/** Schemas of other libraries. A generated rule set names one: `{ as: "unknown", schema }`. */
import * as v from "valibot";
import * as z from "zod";

const union = z.discriminatedUnion("k", [
  z.object({ k: z.literal("x"), n: z.coerce.number() }),
  z.object({ k: z.literal("y"), l: z.array(z.string().max(1)) }),
]);
const word = z.string().toUpperCase().max(2).optional();
const pair = v.object({ k: v.picklist(["x", "y"]), l: v.optional(v.string(), "dflt") });
const choice = v.nullish(v.picklist(["", "x", "y"]));

const ofZod = (schema) => ({ sync: schema, async: schema.refine(async () => true) });
const ofValibot = (schema) => ({
  sync: schema,
  async: v.pipeAsync(
    schema,
    v.checkAsync(async () => true),
  ),
});

const SCHEMAS = {
  union: ofZod(union),
  word: ofZod(word),
  pair: ofValibot(pair),
  choice: ofValibot(choice),
};

export const standard = (validate) => ({ "~standard": { version: 1, vendor: "laws", validate } });

/** Under `verbatim`, a schema returns the data that it accepts as it came. */
export function schemaOf({ schema, verbatim }, waits = false) {
  const real = SCHEMAS[schema][waits ? "async" : "sync"];
  if (!verbatim) return real;
  return standard((value) => {
    const { issues } = SCHEMAS[schema].sync["~standard"].validate(value);
    return issues ? { issues } : { value };
  });
}

/** What a schema returns for an input, and the paths of its issues. */
export function askSchema(rules, input) {
  const { value, issues = [] } = schemaOf(rules)["~standard"].validate(input);
  const paths = issues.map(({ path = [] }) => path.map((step) => step.key ?? step));
  return { valid: !issues.length, value, paths };
}
