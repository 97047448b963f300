/** Finds the data of a field in its group, by its name or along the path that the name spells. */
import { isBlank } from "../../rules/valueTypes";
import {
  type FieldNode,
  type GroupNode,
  childrenOf,
  hasExactName,
  hasType,
} from "../definition/nodes";
import { BodyPart, Flat, type Parts, UNREADABLE } from "./flat";
import { type Source, dataIn, isDisplaced, memberOf } from "./groups";
import { isIndex } from "./lists";

/**
 * qs closes the gaps among `qty[1]` and `qty[5]`. The places in its list are the indexes that were sent
 * only if it has one for each declared index, from 0.
 *
 * @param depth Which part of the field's name is the index.
 */
function mayBeRenumbered(
  list: unknown[],
  { name, segments, parent }: FieldNode,
  depth: number,
): boolean {
  if (!name.includes(`[${segments![depth]}]`)) return false;
  const fields = childrenOf(parent!);
  // Each field asks, so a list with more places than there are fields is only searched for a gap.
  if (list.length > fields.length) return list.findIndex((_, index) => !(index in list)) < 0;
  const count = Object.keys(list).length;
  if (!count || count < list.length) return false;
  const isSibling = (other: readonly string[] | undefined): boolean =>
    segments!.slice(0, depth).every((segment, place) => segment === other?.[place]);
  const declared = new Set(
    fields.flatMap((each) => (isSibling(each.segments) && each.segments![depth]) || []),
  );
  return declared.size !== count || ![...declared].every((index) => index in list);
}

/** qs drops the `.sku` of `lines[0].sku`, and leaves its value in the place of the row. */
function isCutOff(data: unknown, segment: string, { name, parent }: FieldNode): boolean {
  const isValue = Array.isArray(data) ? !isIndex(segment) : typeof data === "string" && data !== "";
  if (!isValue) return false;
  const kept = name.slice(0, name.indexOf(`].${segment}`) + 1);
  return kept !== "" && !(parent as GroupNode).byName.has(kept);
}

/** Follows the parts of a name such as `address.zip`, through flat names and nested data alike. */
function dataAtPath(from: unknown, segments: readonly string[], field: FieldNode): unknown {
  let data = from;
  for (const [step, segment] of segments.entries()) {
    if (isCutOff(data, segment, field)) return UNREADABLE;
    if (data instanceof Flat && !data.isDeep) data = isIndex(segment) ? data.indexed : data.data;
    if (typeof data !== "object" || !data) return data === UNREADABLE ? data : undefined;
    if (
      Array.isArray(data) &&
      mayBeRenumbered(data, field, field.segments!.length - segments.length + step)
    )
      return UNREADABLE;
    if (!isIndex(segment) && isDisplaced(data, segment)) return UNREADABLE;
    data = data instanceof Flat ? data.parts.get(segment) : memberOf(data, segment);
  }
  if (data instanceof Flat) return dataIn(data, field);
  const isOneAppended =
    field.name.endsWith("[]") && field.kind === "value" && Array.isArray(data) && data.length === 1;
  return isOneAppended && !hasType(field, "unknown") ? (data as unknown[])[0] : data;
}

function partAlong(parts: Parts, [first, ...rest]: readonly string[]): Flat | undefined {
  const part = parts.get(first!);
  if (!rest.length) return part;
  return part?.isDeep ? partAlong(part.parts, rest) : undefined;
}

/**
 * A body has `order.tags` under that exact name, and `order.tags[0]` or `order[tags]` along the path.
 * Both belong to the field: the first may be the hidden blank of a list, and the second its item.
 *
 * @returns Nothing if the field is read by its exact name alone.
 */
export function joinedPart(field: FieldNode, exact: unknown, along: unknown): Flat | undefined {
  if (!(exact instanceof BodyPart && along instanceof BodyPart)) return undefined;
  if (hasExactName(field) || !along.isNamed) return undefined;
  // A hidden blank in another spelling adds no answer.
  if (!along.isDeep && along.values.every(isBlank)) return exact;
  // The name without `[]` usually comes first on a page.
  return field.name.endsWith("[]") ? along.with(exact) : exact.with(along);
}

export function dataOfField(source: Source, field: FieldNode): unknown {
  const { name, segments, inherited } = field;
  try {
    if (source.kind === "object") {
      const data = memberOf(source.members, name, inherited);
      return data === undefined && segments ? dataAtPath(source.members, segments, field) : data;
    }
    if (source.kind !== "flat") return source.kind === "throwing" ? UNREADABLE : undefined;
    const { parts } = source;
    const exact = parts.get(name);
    if (!segments) return dataIn(exact, field);
    if (!exact) return dataAtPath(parts.get(segments[0]!), segments.slice(1), field);
    return dataIn(joinedPart(field, exact, partAlong(parts, segments)) ?? exact, field);
  } catch {
    return UNREADABLE;
  }
}
