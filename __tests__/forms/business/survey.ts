import * as z from "zod";
import { validameForm } from "../../../src";
import { filled, many, yesNo } from "./zodGlue";

const stars = { as: "number", maxDecimals: 0, minValue: 1, maxValue: 5 } as const;

export const ours = validameForm({
  ratings: { fields: { price: stars, support: { optional: true, ...stars } } },
  recommend: { as: "yesNo" },
  reason: { as: "string", requiredIf: { recommend: false }, trim: true, max: 60 },
  heard: { minItems: 1, each: { as: "string", oneOf: ["friend", "ad", "other"] } },
  where: { when: { heard: "other" }, trim: true, req: 2 },
});

const score = z.coerce.number().int().min(1).max(5);

export const theirs = z
  .object({
    ratings: z.object({ price: score, support: filled(score.optional()) }),
    recommend: yesNo,
    reason: filled(z.string().trim().max(60).optional()),
    heard: many(z.array(z.enum(["friend", "ad", "other"])).min(1)),
    where: filled(z.string().trim().optional()),
  })
  .refine(({ recommend, reason }) => recommend || reason, { path: ["reason"] })
  .refine(({ heard, where }) => !heard.includes("other") || where, { path: ["where"] })
  .overwrite(({ where, ...rest }) => (rest.heard.includes("other") ? { ...rest, where } : rest));
