/** Opens a group, in whatever a request or a form library hands over. */
import { isA } from "../../engine/arguments";
import { isBlank } from "../../rules/valueTypes";
import { segmentAt } from "../../text/flatNames";
import { type FieldNode, type GroupNode, hasType } from "../definition/nodes";
import { BodyPart, Flat, type Parts, UNREADABLE, nestedData } from "./flat";

type Members = Record<string, unknown>;

/** Where the fields of a group are read from. */
export type Source =
  | { readonly kind: "object"; readonly members: Members }
  | { readonly kind: "flat"; readonly parts: Parts }
  | { readonly kind: "nothing" | "malformed" | "throwing" };

const NOTHING: Source = { kind: "nothing" };
const MALFORMED: Source = { kind: "malformed" };

/** `toString` and its like count only if the body or its class has them; `constructor`, the body. */
function hasField(body: object, name: string): boolean {
  if (Object.hasOwn(body, name)) return true;
  const parent = Object.getPrototypeOf(body) as object | null;
  return (
    name !== "constructor" && !!parent && !!Object.getPrototypeOf(parent) && hasField(parent, name)
  );
}

export function memberOf(
  body: object,
  name: string,
  inherited = name in Object.prototype,
): unknown {
  try {
    return inherited && !hasField(body, name) ? undefined : (body as Members)[name];
  } catch {
    return UNREADABLE;
  }
}

/** Whether a body has flat names, or the key `1` under which qs may have moved a field. */
function hasOddNames(body: object, { fields, byName }: GroupNode): boolean {
  let index = 0;
  for (const key in body) {
    // Most bodies have the declared names in their order, which spares looking them up.
    const next = fields[index++];
    const field = key === next?.name ? next : byName.get(key);
    if (field ? isAlsoSentBare(field, body) : key === "1" || /[.[]/.test(key)) return true;
  }
  return false;
}

/** Whether a body has `roles` beside the declared `roles[]`. */
const isAlsoSentBare = ({ segments }: FieldNode, body: object): boolean =>
  segments?.length === 1 && Object.hasOwn(body, segments[0]!);

/** qs makes `{ 0: "", 1: { name }, mail }` of `user=&user[name]=…&user[mail]=…`. Whether it has moved this name so. */
export function isDisplaced(data: object, name: string): boolean {
  const { 0: first, 1: second } = data as Members;
  return (
    typeof first === "string" && isA("Object", second) && Object.hasOwn(second as object, name)
  );
}

const hasLostField = (body: object, { parent, heads }: GroupNode): boolean =>
  !!parent && !heads.has("1") && [...heads].some((name) => isDisplaced(body, name));

/** `getAll` scans the whole body, so `FormData` and its like are gathered in one pass. */
function gather(body: Partial<URLSearchParams>, group: GroupNode): Source {
  const { byName, heads, refusesUndeclared } = group;
  const parts = new Map<string, BodyPart>();
  function add(value: unknown, name: string): void {
    // A declared name is never split.
    if (byName.has(name)) return BodyPart.add(parts, name, [name, name.length, value]);
    const [head, next] = segmentAt(name, 0);
    if (refusesUndeclared || heads.has(head)) BodyPart.add(parts, head, [name, next, value]);
  }
  if (typeof body.getAll !== "function") {
    for (const name of new Set([...Object.keys(body), ...byName.keys(), ...heads])) {
      const value = memberOf(body, name);
      if (value !== undefined) add(value, name);
    }
  } else if (body.forEach) body.forEach(add);
  else for (const name of byName.keys()) for (const value of body.getAll(name)) add(value, name);
  return { kind: "flat", parts };
}

/**
 * A class may give its instances a tag of its own, and keep their fields in getters, as `URL` does.
 * A `Map`, a promise or a request that has yet to be parsed has no fields.
 */
function holdsFields(body: Members, { fields }: GroupNode): boolean {
  if (Array.isArray(body) || typeof body.then === "function") return false;
  if (isA("Object", body)) return true;
  if (Symbol.iterator in body || "bodyUsed" in body) return false;
  return Object.keys(body).length > 0 || fields.some(({ name }) => hasField(body, name));
}

export function openGroup(group: GroupNode, data: unknown): Source {
  if (typeof data !== "object" || !data) return isBlank(data) ? NOTHING : MALFORMED;
  try {
    const body = data as Members;
    if (body.constructor !== Object && data instanceof Flat) {
      // Beside the names inside a group, only an empty value may stand at its own name.
      return data.values.every(isBlank) ? { kind: "flat", parts: data.split() } : MALFORMED;
    }
    if (typeof body.getAll === "function") return gather(body, group);
    if (body.constructor !== Object && !holdsFields(body, group)) return MALFORMED;
    if (!hasOddNames(body, group)) return { kind: "object", members: body };
    return hasLostField(body, group) ? MALFORMED : gather(body, group);
  } catch {
    return { kind: "throwing" };
  }
}

/** Whether the flat names below a value give it a shape that it cannot have, and are no other field's. */
export function isMisshapen(part: Flat, { parent, name, plan }: FieldNode): boolean {
  // A name below a value that was sent, as HTML's `dirname` makes, is undeclared.
  if (part.values.length || !part.isDeep) return false;
  if (parent?.kind !== "group") return true;
  const dotted = parent.fields.filter(({ segments }) => segments?.[0] === name);
  if (dotted.length && !parent.parent && !plan.read) return false;
  return ![...part.parts.keys()].every((key) =>
    dotted.some(({ segments }) => segments![1] === key),
  );
}

/** What a part of a flat body is to a field or an item. */
export function dataIn(part: Flat | undefined, node: FieldNode): unknown {
  if (!part) return undefined;
  if (hasType(node, "unknown")) return nestedData(part);
  if (node.kind === "list" && part.isList && !part.isDeep) return part.values;
  if (node.kind === "group" || node.kind === "list") return part.isDeep ? part : part.data;
  return isMisshapen(part, node) ? UNREADABLE : part.data;
}
