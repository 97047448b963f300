import * as z from "zod";
import { validameForm } from "../../../src";
import { checkbox, filled, many } from "./zodGlue";

export const ours = validameForm({
  q: { as: "string", optional: true, trim: true, max: 30 },
  colours: { each: { as: "string", oneOf: ["red", "blue", "green"] } },
  brands: { split: ",", maxItems: 3, each: { as: "number", maxDecimals: 0, above: 0 } },
  minPrice: { optional: true, as: "number", decimalMark: ".", minValue: 0 },
  // `minValue` takes one bound, so the constant one has to be exclusive.
  maxPrice: {
    optional: true,
    as: "number",
    decimalMark: ".",
    above: 0,
    minValue: { field: "minPrice" },
  },
  inStock: { as: "boolean" },
  sort: { as: "string", oneOf: ["best", "price", "new"], default: "best" },
  page: { as: "number", maxDecimals: 0, minValue: 1, default: 1 },
});

const pieces = (list: unknown) =>
  (list as unknown[]).flatMap((item) => (typeof item === "string" ? item.split(",") : item));

export const theirs = z
  .object({
    q: filled(z.string().trim().max(30).optional()),
    colours: many(z.array(z.enum(["red", "blue", "green"]))),
    brands: many(z.preprocess(pieces, many(z.array(z.coerce.number().int().positive()).max(3)))),
    minPrice: filled(z.coerce.number().min(0).optional()),
    maxPrice: filled(z.coerce.number().positive().optional()),
    inStock: checkbox,
    sort: filled(z.enum(["best", "price", "new"]).default("best")),
    page: filled(z.coerce.number().int().min(1).default(1)),
  })
  .refine(({ minPrice = 0, maxPrice = Infinity }) => minPrice <= maxPrice, { path: ["maxPrice"] });
