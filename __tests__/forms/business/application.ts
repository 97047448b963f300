import * as z from "zod";
import { validameForm } from "../../../src";
import { filled, many, yesNo } from "./zodGlue";

export const ours = validameForm({
  name: { trim: true, req: 2, max: 40 },
  portfolio: { as: "string", optional: true, allow: "https" },
  salary: { optional: true, as: "number", above: 0 },
  permit: { as: "yesNo" },
  skills: { trim: true, req: 2, transform: (text) => text.toLowerCase().split(/\s*,\s*/) },
  cv: { file: { accept: "application/pdf", maxSize: 1000 } },
  samples: { maxItems: 2, each: { optional: true, file: { accept: "image/png image/jpeg" } } },
});

export const theirs = z.object({
  name: z.string().trim().min(1).max(40),
  portfolio: filled(z.url({ protocol: /^https$/, hostname: z.regexes.domain }).optional()),
  salary: filled(z.coerce.number().positive().optional()),
  permit: yesNo,
  skills: z
    .string()
    .trim()
    .min(1)
    .transform((text) => text.toLowerCase().split(/\s*,\s*/)),
  cv: z.file().mime("application/pdf").max(1000),
  samples: many(z.array(z.file().mime(["image/png", "image/jpeg"])).max(2)),
});
