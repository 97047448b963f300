import * as z from "zod";
import { validameForm } from "../../../src";
import { filled } from "./zodGlue";

const BEDS = { single: 1, double: 2, family: 4 };

export const ours = validameForm(
  {
    room: { as: "string", oneOf: ["single", "double", "family"] },
    from: { as: "isoDate", minDate: "2027-01-01" },
    until: { as: "isoDate", after: { field: "from" } },
    adults: { as: "number", maxDecimals: 0, minValue: 1 },
    children: { as: "number", maxDecimals: 0, minValue: 0, default: 0 },
    arrival: { as: "string", optional: true, date: "HH:mm", minDate: "14:00" },
  },
  {
    check: ({ room, adults, children }) =>
      adults + children > BEDS[room] && { path: "room", message: "Too few beds." },
  },
);

export const theirs = z
  .object({
    room: z.enum(["single", "double", "family"]),
    from: z.iso.date().refine((day) => day >= "2027-01-01"),
    until: z.iso.date(),
    adults: z.coerce.number().int().min(1),
    children: filled(z.coerce.number().int().min(0).default(0)),
    arrival: filled(
      z.iso
        .time({ precision: -1 })
        .refine((time) => time >= "14:00")
        .optional(),
    ),
  })
  .refine(({ from, until }) => until > from, { path: ["until"] })
  .refine(({ room, adults, children }) => adults + children <= BEDS[room], {
    path: ["room"],
    error: "Too few beds.",
  });
