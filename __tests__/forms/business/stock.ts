import * as z from "zod";
import { validameForm } from "../../../src";
import { filled } from "./zodGlue";

/** A blank count means "not counted", which is not 0. A misspelt name must not pass unseen. */
export const ours = validameForm(
  {
    store: { as: "string", oneOf: ["north", "south"] },
    day: { as: "isoDate" },
    counts: {
      minItems: 1,
      keys: { allow: "1", req: 2 },
      each: { optional: true, as: "number", maxDecimals: 0, minValue: 0 },
    },
  },
  { undeclared: "refuse" },
);

export const theirs = z.strictObject({
  store: z.enum(["north", "south"]),
  day: z.iso.date(),
  counts: z
    .record(z.string().regex(/^\d+$/), filled(z.coerce.number().int().min(0).optional()))
    .transform((counts) => {
      const counted: Record<string, number> = {};
      for (const [id, units] of Object.entries(counts))
        if (units !== undefined) counted[id] = units;
      return counted;
    })
    .refine((counts) => Object.keys(counts).length > 0),
});
