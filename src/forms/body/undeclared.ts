/** Finds the names in a group that no field reads. */
import { isA } from "../../engine/arguments";
import { isBlank } from "../../rules/valueTypes";
import { type FieldNode, type GroupNode, hasType } from "../definition/nodes";
import { joinedPart } from "./fields";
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
  if (data instanceof Flat) return data.isDeep ? data.parts : below(data.indexed);
  return isA("Object", data) || Array.isArray(data)
    ? lookupIn(data as Record<string, unknown>)
    : undefined;
}

/** As `a` has in `a=x&a[b]=y`. */
const hasValueBesideNames = (data: unknown): boolean =>
  data instanceof Flat && data.isDeep && !data.values.every(isBlank);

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

/**
 * Whether a field with a name such as `address.zip` reads all that lies at the end of that path.
 *
 * @param exact What was sent under the name itself, which comes first.
 */
function readsAll(field: FieldNode, exact: unknown, along: unknown): boolean {
  if (exact === undefined) return !passesOver(field, along);
  const joined = joinedPart(field, exact, along);
  return !!joined && !passesOver(field, joined);
}

/**
 * @param dotted The fields with names such as `address.zip` that lead through this path.
 * @param top The names in the group itself.
 */
function namesIn(
  lookup: Lookup,
  path: Path,
  dotted: readonly FieldNode[],
  group: GroupNode,
  top: Lookup,
): Path[] {
  return [...lookup.keys()].flatMap((key) => {
    const depth = path.length;
    const leading =
      depth || group.heads.has(key)
        ? dotted.filter(({ segments }) => segments![depth] === key)
        : [];
    const named = depth ? undefined : group.byName.get(key);
    const ending = leading.filter(({ segments }) => segments!.length === depth + 1);
    const data = lookup.get(key);
    if (named && !passesOver(named, data)) return [];
    if (ending.some((field) => readsAll(field, top.get(field.name), data))) return [];
    if (!named && !ending.length && hasValueBesideNames(data)) return [[...path, key]];
    const inner = named || leading.length ? below(data) : undefined;
    return inner ? namesIn(inner, [...path, key], leading, group, top) : [[...path, key]];
  });
}

/** Their paths from the group. A group that throws when it is listed is blamed itself. */
export function undeclaredIn(source: Source, group: GroupNode): Path[] {
  try {
    const lookup =
      source.kind === "object" ? lookupIn(source.members) : (source as { parts?: Parts }).parts;
    const dotted = group.fields.filter(({ segments }) => segments);
    return lookup ? namesIn(lookup, [], dotted, group, lookup) : [];
  } catch {
    return [[]];
  }
}
