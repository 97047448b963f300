/** Work that many cells would repeat. */
import { type Cell, decisionOf } from "../body/cell";
import type { Reference } from "../definition/nodes";

/** Rows that name a value outside their list share the work, which may take as long as that value is. */
export function onceForAllRows<Result>(
  cell: Cell,
  reference: Reference,
  key: object,
  work: () => Result,
): Result {
  return reference.isShared ? remembered(cell.scopeOf(reference), key, work) : work();
}

export function remembered<Result>(cell: Cell, key: unknown, work: () => Result): Result {
  const memo = (decisionOf(cell).memo ??= new Map());
  if (!memo.has(key)) memo.set(key, work());
  return memo.get(key) as Result;
}
