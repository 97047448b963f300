import { electronicFormatIBAN, isValidIBAN } from "ibantools";
import * as z from "zod";
import { validameForm } from "../../../src";
import { checkbox, filled } from "./zodGlue";

export const ours = validameForm({
  email: { trim: true, lowerCase: true, allow: "email" },
  lines: {
    minItems: 1,
    unique: "sku",
    each: {
      fields: {
        sku: { match: /^[A-Z]-\d+$/ },
        units: { as: "number", maxDecimals: 0, minValue: 1, maxValue: 99 },
      },
    },
  },
  payment: {
    fields: {
      kind: { as: "string", oneOf: ["card", "transfer", "cash"] },
      token: { when: { kind: "card" }, startsWith: "tok_" },
      months: { when: { kind: "card" }, as: "number", oneOf: [1, 3, 6], default: 1 },
      iban: { when: { kind: "transfer" }, allow: "iban" },
    },
  },
  terms: { as: "boolean", req: 2 },
});

const line = z.object({
  sku: z.string().regex(/^[A-Z]-\d+$/),
  units: z.coerce.number().int().min(1).max(99),
});

export const theirs = z.object({
  email: z.string().trim().toLowerCase().pipe(z.email()),
  lines: z
    .array(line)
    .min(1)
    .superRefine((lines, context) =>
      lines.forEach(({ sku }, index) => {
        if (lines.findIndex((other) => other.sku === sku) < index)
          context.addIssue({ code: "custom", path: [index, "sku"], message: "Repeated." });
      }),
    ),
  payment: z.discriminatedUnion("kind", [
    z.object({
      kind: z.literal("card"),
      token: z.string().startsWith("tok_"),
      months: filled(
        z.coerce
          .number()
          .pipe(z.literal([1, 3, 6]))
          .default(1),
      ),
    }),
    z.object({
      kind: z.literal("transfer"),
      iban: z
        .string()
        .transform((iban) => electronicFormatIBAN(iban) ?? "")
        .refine((iban) => isValidIBAN(iban)),
    }),
    z.object({ kind: z.literal("cash") }),
  ]),
  terms: checkbox.pipe(z.literal(true)),
});
