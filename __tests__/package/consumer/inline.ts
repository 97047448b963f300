// Inline use with two rules and two symbols of the program's own. It has no cast.
import {
  type FailureDetails,
  type Issue,
  type Rules,
  ValidameError,
  defineFields,
  defineRules,
  validame,
  validameConfig,
  validameField,
  validameUtils,
  validameValue,
} from "validame-ts";
import { basics, numbers } from "validame-ts/sets";

declare module "validame-ts" {
  interface KnownRules {
    multipleOf?: number;
    lines?: readonly [least: number, most: number];
  }
  interface KnownSymbols {
    sku: true;
    free: true;
  }
}

const { createRule, createSymbol, register } = validameUtils;

validameConfig.rules.multipleOf = createRule(
  (units, lot: number) => units % lot === 0,
  { es: "Debe ser múltiplo de _%1.", en: "It must be a multiple of _%1." },
  { as: "number" },
);
validameConfig.symbols.sku = createSymbol(/[A-Z]{3}-\d+/, "No es un SKU.");
register(basics, numbers, {
  rules: {
    lines: createRule((text, [least, most]) => {
      const { length } = text.split("\n");
      return length >= least && length <= most;
    }, "Write _%1 to _%2 lines."),
    undeclared: createRule((day, weekday: number) => day.getDay() === weekday, "No.", {
      as: "date",
    }),
  },
  symbols: { free: createSymbol(async (name) => name !== "admin", { en: "Taken." }) },
});
// @ts-expect-error -- KnownRules says that it takes a number
register({ rules: { multipleOf: createRule((text, lot: string) => text === lot, "No.") } });
// @ts-expect-error -- the test gets text unless its options have a type
createRule((units: number) => units > 0, "No.");

validameConfig.translate = ({ code, params, message, label, path, language }: FailureDetails) =>
  language === "nl" && [code, ...params, message, label, path].join();

const units = validameValue(
  "12",
  defineRules({ as: "number", multipleOf: 6, check: (n) => n < 0 && "No." }),
);
export const count: number = units.valid ? units.value : units.code.length + units.params.length;
const size = validameValue("S", { as: "string", optional: true, oneOf: ["S", "M"] });
export const chosen: "S" | "M" | undefined = size.value;
const words = validameValue("a b", { transform: (text) => text.split(" ") });
export const list: string[] = words.valid ? words.value : [];
const stored: Rules = { allow: "sku", lines: [1, 2] };
export const text: string | undefined = validameValue("a", stored).value;
// @ts-expect-error -- it takes a number
validameValue("12", { multipleOf: "6" });
// @ts-expect-error -- an invalid result has no value
export const unchecked: string = validameValue("a", stored).value;

defineRules({ allow: "dni", messages: { "dni.invalid": "No.", tooLong: "No.", sku: "No." } });
// @ts-expect-error -- no such entry
defineRules({ allow: "dni", messages: { "dnj.invalid": "No." } });

const fields = defineFields({
  code: { allow: "sku", check: (sku) => sku.startsWith("X") && "No." },
  units: { as: "number", multipleOf: 6, check: (n) => n > 600 && "No." },
  size: { as: "string", oneOf: ["S", "M"], check: (given) => given === "S" && "No." },
  from: { as: "date", check: (day, { now }) => day < now && "No.", transform: (day) => +day },
  note: { optional: true, lines: [1, 3] },
});
export const errorOf = (name: keyof typeof fields, typed: string) => validame(typed, fields[name]);
export const valueOf = (name: keyof typeof fields, typed: string) =>
  validameValue(typed, fields[name]);
const plain = { a: { min: 1 }, b: defineRules({ as: "number", check: (n) => n > 1 && "No." }) };
export const plainError = (name: keyof typeof plain) => validame("", plain[name]);
validame("", { min: 1, check: (typed, { language }) => typed.trim() + language });
// @ts-expect-error -- it gets text unless the rule set has a type
validame("", { check: (n: number) => n > 1 && "No." });

export const codes: string[] = validameField(stored)
  .inspect("a")
  .issues.map(({ code }) => code);
export const own: Issue = { rule: "server", message: "No.", ranges: [] };
export const thrown: string = new ValidameError("No.", "server", "").code;
