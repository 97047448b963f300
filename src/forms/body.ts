/** Reads a field from whatever a request or a form library hands over. It never throws. */

/** Stands for a field that threw when it was read. Like any object, it gets "must be text". */
const UNREADABLE = {};

export type Body = Record<string, unknown> | Map<string, unknown[]> | undefined;

/** `getAll` scans the whole body, so `FormData` and its like are gathered by name in one pass. */
export function openBody(body: unknown): Body {
  if (typeof body !== "object" || !body) return undefined;
  try {
    const source = body as Partial<URLSearchParams>;
    if (typeof source.getAll !== "function")
      return Array.isArray(body) ? undefined : (body as Body);
    const byName = new Map<string, unknown[]>();
    source.forEach!((value, name) => {
      if (!byName.get(name)?.push(value)) byName.set(name, [value]);
    });
    return byName;
  } catch {
    return body as Body;
  }
}

/** `toString` and its like count only if the body or its class has them; `constructor`, the body. */
function hasField(body: object, name: string): boolean {
  if (Object.hasOwn(body, name)) return true;
  const parent = Object.getPrototypeOf(body) as object | null;
  return (
    name !== "constructor" && !!parent && !!Object.getPrototypeOf(parent) && hasField(parent, name)
  );
}

/** @param builtIn Whether every object inherits a member of this name. */
export function readField(body: Body, name: string, builtIn: boolean): unknown {
  if (!body) return undefined;
  try {
    if (body instanceof Map) {
      // A repeated name stays a list and is refused, as no one value stands for it.
      const values = body.get(name) ?? [];
      return values.length > 1 ? values : values[0];
    }
    if (builtIn && !hasField(body, name)) return undefined;
    const value = body[name];
    return typeof value === "boolean" ? (value ? "true" : "") : value;
  } catch {
    return UNREADABLE;
  }
}

/** Sets a member of a result. Plain assignment to `__proto__` would be lost. */
export function setField<Value>(target: Record<string, Value>, name: string, value: Value): void {
  if (name !== "__proto__") target[name] = value;
  else
    Object.defineProperty(target, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}
