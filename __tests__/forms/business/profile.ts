import * as z from "zod";
import { validameForm } from "../../../src";
import { clearable, filled, many, yesNo } from "./zodGlue";

export const ours = validameForm(
  {
    name: { trim: true, req: 2, max: 40 },
    bio: { nullable: true, trim: true, max: 60 },
    birthday: { nullable: true, as: "isoDate" },
    height: { nullable: true, as: "number", minValue: 50, maxValue: 250 },
    news: { as: "boolean" },
    topics: { each: { as: "string", oneOf: ["books", "music"] } },
    address: {
      nullable: true,
      fields: { city: { trim: true, req: 2 }, floor: { nullable: true, trim: true } },
    },
  },
  { partial: true },
);

export const theirs = z
  .object({
    name: z.string().trim().min(1).max(40),
    bio: clearable(z.string().trim().max(60)),
    birthday: clearable(z.iso.date()),
    height: clearable(z.coerce.number().min(50).max(250)),
    news: filled(yesNo),
    topics: many(z.array(z.enum(["books", "music"]))),
    address: z
      .object({ city: z.string().trim().min(1), floor: clearable(z.string().trim()) })
      .partial()
      .nullable(),
  })
  .partial();
