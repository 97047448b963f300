// The inferred types of typed, nested forms.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { validame, validameField, validameForm } from "validame-ts";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(verdict: Same<A, B>) => verdict;
type Output<Schema extends StandardSchemaV1> = StandardSchemaV1.InferOutput<Schema>;
type Input<Schema extends StandardSchemaV1> = StandardSchemaV1.InferInput<Schema>;

export const address = validameForm({ zip: { allow: "postalCodeEs" } });
export const order = validameForm({
  kind: { as: "string", oneOf: ["person", "company"] },
  cif: { when: { kind: "company" }, req: 2, allow: "cif" },
  note: { optional: true, max: 9 },
  address,
  from: { as: "isoDate", minDate: "today", check: (day) => day.startsWith("1") && "No." },
  at: { as: "date", optional: true, check: [(date) => date.getDay() === 0 && "No."] },
  count: validameField({ as: "number", default: null, check: (count) => count > 3 && "No." }),
  lines: {
    minItems: 1,
    each: {
      fields: { sku: { req: 2, check: (sku) => sku.trim() }, price: { as: "number", above: 0 } },
      check: (line, { data, path }) => line.price > 9 && `${path} ${data.kind}`,
    },
    check: (lines) => lines.reduce((sum, line) => sum + line.price, 0) > 99 && "No.",
  },
  extras: { each: { as: "string", oneOf: ["gift", "express"] } },
  receipt: { optional: true, file: { maxSize: 9 }, check: (file) => file.name.length > 9 && "No." },
  terms: { as: "boolean", req: 2, when: ({ data }) => data.kind === "person" },
});

same<
  Output<typeof order>,
  {
    kind: "person" | "company";
    cif?: string;
    note: string;
    address: { zip: string };
    from: string;
    at?: Date;
    count: number | null;
    lines: { sku: string; price: number }[];
    extras: ("gift" | "express")[];
    receipt?: File;
    terms?: boolean;
  }
>(true);
same<Input<typeof order>["lines"], { sku: string; price: string | number }[]>(true);
same<Input<typeof order>["from"], string | Date>(true);
same<Input<typeof order>["receipt"], File | FileList | null | undefined>(true);

export const update = validameForm(
  { age: { as: "number" }, home: { fields: { zip: {} } }, rows: { each: { fields: { sku: {} } } } },
  { partial: true },
);
same<Output<typeof update>, { age?: number; home?: { zip?: string }; rows?: { sku: string }[] }>(
  true,
);

const errors = order({});
export const messages: (string | undefined)[] = [
  errors.kind,
  errors["address.zip"],
  errors["lines.1.price"],
];
// @ts-expect-error -- not a path
export const typo = errors["lines.1.prize"];
export const issues = order.inspect({}).fields["lines.0.sku"]?.issues;

validame("1", { as: "number", check: (number) => number.toFixed() });
validame("1", validameField({ as: "number" }));
// @ts-expect-error -- the value is a number
validameForm({ a: { as: "number", check: (value) => value.trim() } });
// @ts-expect-error -- no function
validameForm({ a: { check: 5 } });
