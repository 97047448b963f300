/** Finds the names in a group that no field reads. */
import { isA } from "../../engine/arguments";
import { type FieldNode, type GroupNode, hasType } from "../definition/nodes";
import { Flat, type Parts } from "./flat";
import { type Source, isMisshapen } from "./groups";
import { isIndex } from "./lists";

type Path = readonly string[];
type Lookup = { keys(): Iterable<string>; get(key: string): unknown };

function lookupIn(object: Record<string, unknown>): Lookup {
  return {
    keys: () => Object.keys(object).filter((key) => object[key] !== undefined),
    get: (key) => object[key],
  };
}

/** Nothing for a value, which has no names in it. */
function below(data: unknown): Lookup | undefined {
  if (data instanceof Flat) return data.isDeep ? data.parts : below(data.data);
  return isA("Object", data) || Array.isArray(data)
    ? lookupIn(data as Record<string, unknown>)
    : undefined;
}

/** Whether a field passes over the flat names below its own, as it does with `comment.dir`. */
function passesOver(field: FieldNode, data: unknown): boolean {
  if (!(data instanceof Flat) || !data.isDeep) return false;
  if (field.kind === "list")
    return (
      !field.keys &&
      field.item.kind === "value" &&
      data.values.length > 0 &&
      ![...data.parts.keys()].some(isIndex)
    );
  return field.kind !== "group" && !hasType(field, "unknown") && !isMisshapen(data, field);
}

/** @param dotted The fields with names such as `address.zip` that lead through this path. */
function namesIn(
  lookup: Lookup,
  path: Path,
  dotted: readonly FieldNode[],
  group: GroupNode,
): Path[] {
  return [...lookup.keys()].flatMap((key) => {
    const depth = path.length;
    const leading =
      depth || group.heads.has(key)
        ? dotted.filter(({ segments }) => segments![depth] === key)
        : [];
    const own =
      (depth ? undefined : group.byName.get(key)) ??
      leading.find(({ segments }) => segments!.length === depth + 1);
    const data = lookup.get(key);
    if (own && !passesOver(own, data)) return [];
    const inner = own || leading.length ? below(data) : undefined;
    return inner ? namesIn(inner, [...path, key], leading, group) : [[...path, key]];
  });
}

/** Their paths from the group. A group that throws when it is listed is blamed itself. */
export function undeclaredIn(source: Source, group: GroupNode): Path[] {
  try {
    const lookup =
      source.kind === "object" ? lookupIn(source.members) : (source as { parts?: Parts }).parts;
    return lookup
      ? namesIn(
          lookup,
          [],
          group.fields.filter(({ segments }) => segments),
          group,
        )
      : [];
  } catch {
    return [[]];
  }
}
