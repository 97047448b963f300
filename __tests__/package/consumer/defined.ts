// What `defineRules` and `defineFields` must refuse, and what they must take.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { defineFields, defineRules, validame, validameForm } from "validame-ts";
import { allow, characterClasses, dni } from "validame-ts/catalogue";
import { validameUtils } from "validame-ts/core";
import { bindForm } from "validame-ts/core/dom";
import { withJsonSchema } from "validame-ts/json-schema";

declare module "validame-ts" {
  interface KnownSymbols {
    sku: true;
  }
  interface KnownRules {
    multipleOf?: number;
  }
}

validame("", { allow: "emial", mni: 3 });
const code = defineRules({
  allow: "sku  a [.- _] 1 [x]",
  contain: [["A [@]", 2]],
  multipleOf: 2,
  check: (text) => text.trim(),
});
validame("", code);
defineRules({ as: "number", check: (number) => number > 1 && "No.", above: { field: "outside" } });

const fields = defineFields({
  kind: { as: "string", oneOf: ["a", "b"] },
  code,
  cap: { fields: { most: { as: "number" } } },
  rows: {
    when: { kind: "a" },
    unique: "n",
    each: {
      fields: {
        n: { as: "number", maxValue: { field: "cap.most" } },
        again: { sameAs: "n", when: ({ data }) => !!data.kind },
      },
    },
  },
});
const form = validameForm(fields);
export const kind: "a" | "b" = form.assert({}).kind;
export const schema: StandardSchemaV1 = form.schema;
export const described: StandardSchemaV1 & StandardJSONSchemaV1 = withJsonSchema(form);
bindForm(document.forms[0], fields, {
  onValid: ({ cap }, { formData }) => formData.set("a", cap.most.toFixed()),
});
validameUtils.register({
  rules: { allow, own: { fnc: (_value, n: number) => n > 1 && "No.", messages: {} } },
  symbols: { ...characterClasses, dni },
});

// @ts-expect-error -- an unknown rule
defineRules({ mni: 3 });
// @ts-expect-error -- an unknown rule beside a function
defineRules({ min: 1, mxa: 3, check: (text) => text });
// @ts-expect-error -- a misspelled symbol
defineRules({ allow: "emial" });
// @ts-expect-error -- in the middle of a list
defineRules({ allowOr: "dni [x] cfi email" });
// @ts-expect-error -- in a pair
defineRules({ contain: [["A z", 2]] });
// @ts-expect-error -- no type
defineRules({ as: "nubmer" });
// @ts-expect-error -- an unknown rule in messages
defineRules({ min: 1, messages: { mni: "" } });
// @ts-expect-error -- an unknown rule in a row
defineFields({ rows: { each: { fields: { a: { mni: 1 } } } } });
// @ts-expect-error -- no number, in a group
defineFields({ g: { fields: { a: { min: true } } } });
// @ts-expect-error -- an unknown field
defineFields({ password: {}, repeat: { sameAs: "pasword" } });
// @ts-expect-error -- an unknown field in a condition
defineFields({ kind: {}, g: { fields: { a: { when: { knid: "x" } } } } });
// @ts-expect-error -- an unknown field as a bound
defineFields({ from: {}, until: { after: { field: "form" } } });
// @ts-expect-error -- no field of the items
defineFields({ rows: { unique: "sk", each: { fields: { sku: {} } } } });
