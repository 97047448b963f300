/** What zod needs besides its schemas to read what a page posts. */
import * as z from "zod";

const isBlank = (value: unknown) =>
  value === null ||
  (typeof value === "string" && !value.trim()) ||
  (value instanceof File && !value.name && !value.size);

/** A blank control is no answer. Without this, `z.coerce.number()` reads it as 0. */
export const filled = <T extends z.ZodType>(schema: T) =>
  z.preprocess((value) => (isBlank(value) ? undefined : value), schema);

export const clearable = <T extends z.ZodType>(schema: T) =>
  z.preprocess((value) => (isBlank(value) ? null : value), schema.nullable());

/** A page sends nothing for no ticked box, and a plain value for one. */
export const many = <T extends z.ZodType>(list: T) =>
  z.preprocess(
    (value) => [value].flat().filter((item) => item !== undefined && !isBlank(item)),
    list,
  );

export const yesNo = z.union([z.boolean(), z.stringbool()]);
export const checkbox = filled(yesNo.default(false));

type Tree = Record<string, unknown>;

/** Nests `lines[0].sku` and `lines.0.sku`. An index makes a list, except below a name in `records`. */
export function nest(entries: Iterable<[string, unknown]>, records: string[] = []) {
  const root: Tree = {};
  for (const [name, value] of entries) {
    const path = name.split(/[.[\]]+/).filter(Boolean);
    let node = root;
    path.forEach((key, depth) => {
      const next = path[depth + 1];
      if (next === undefined) node[key] = key in node ? [node[key], value].flat() : value;
      else node = (node[key] ??= /^\d+$/.test(next) && !records.includes(key) ? [] : {}) as Tree;
    });
  }
  return root;
}
