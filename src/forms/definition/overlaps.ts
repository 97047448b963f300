/** Finds a flat-named field whose value belongs to a group or a list beside it. */
import { isIndex } from "../body/lists";
import { type GroupNode, type ListNode, hasMembers } from "./nodes";

/** Whether a name goes on below that of a field, which would read it or refuse it. */
function claims(outer: GroupNode | ListNode, segments: readonly string[]): boolean {
  const path = outer.segments ?? [outer.name];
  const key = segments[path.length];
  if (!key || path.some((part, place) => part !== segments[place])) return false;
  if (outer.kind === "list") return !!outer.keys || isIndex(key);
  return outer.heads.has(key) || outer.refusesUndeclared;
}

/** A declared name is never split, so a list `phones` does not see what is sent as a declared `phones[0]`. */
export function overlapWarnings({ fields }: GroupNode): string[] {
  const holders = fields.filter(hasMembers);
  return fields.flatMap(({ name, segments }) => {
    const outer = segments && holders.find((holder) => claims(holder, segments));
    return outer
      ? `"${name}" lies inside "${outer.name}", which may miss it. Declare it there.`
      : [];
  });
}
