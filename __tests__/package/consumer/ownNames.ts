// A program's own rules under the names of built-in keys. It must go on compiling.
import { type Rules, defineFields, validame, validameField, validameForm } from "validame-ts";

declare module "validame-ts" {
  interface KnownRules {
    transform?: (count: number) => boolean;
    nullable?: boolean;
    requiredIf?: (day: Date) => boolean;
    keys?: unknown;
  }
}

const fields = defineFields({
  a: { transform: (count) => count > 1, nullable: true },
  b: { as: "number", requiredIf: (day) => day.getDay() > 1 },
  c: { transform: (count) => count > 1 },
  d: { each: {}, keys: { some: "thing" } },
});
export const values: { a: string; b: number; c: string; d: string[] } = validameForm(fields).assert(
  {},
);
export const inline: { a: string; b: string } = validameForm({
  a: { min: 1, transform: (count: number) => count > 1, check: (text) => text.trim() },
  b: { requiredIf: (day: Date) => day.getDay() > 1 },
}).assert({});
export const text: string = validameField({ transform: (count) => count > 1 }).assert("");
export const rules: Rules = { transform: (count) => count > 1 };
validame("1", { as: "number", transform: (count) => count > 1, check: (n) => n.toFixed() });
// @ts-expect-error -- the program's rule takes a function
validameForm({ a: { transform: "upper" } });
