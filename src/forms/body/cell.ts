/** A cell is a field in one body: the third row's price, where the tree has only "the price". */
import type { Findings } from "../../engine/local";
import type { Failure } from "../../engine/types";
import type { FieldNode, Reference } from "../definition/nodes";

/** How the body has a field. `noList` is `null` or a blank file input, in the place of a list. */
export type Arrival = "sent" | "absent" | "noList" | "malformed" | "tooMany" | "disabled";

/** How much a person has answered. Each is more than the one before. */
export const BLANK = 0;
/** Nothing but `false`, as a checkbox gives. */
export const UNTICKED = 1;
/** A key of a record was sent to be cleared. That is an answer, but fills nothing in. */
export const CLEARED = 2;
export const FILLED = 3;
export type Presence = typeof BLANK | typeof UNTICKED | typeof CLEARED | typeof FILLED;

/** `undefined` is the value of a field that is left out. The `null` of `nullable` is a default too. */
export interface Accepted {
  readonly kind: "valid" | "defaulted";
  readonly value: unknown;
}

export interface Refused {
  readonly kind: "refused";
  /** Absent where the fault lies with the cells inside it. */
  readonly failure: Failure | undefined;
  /** The cell whose rule set words the failure, if that is another: the list, for a repeat. */
  readonly by?: Cell;
  /** Every failure of a value whose rules cannot be run again, where an inspection wants them. */
  readonly findings?: Findings | undefined;
}

/** What the built-in rules and the `clean` members make of a value. */
export type Reading = Accepted | Refused;

export type Verdict =
  Reading | { readonly kind: "off" } | { readonly kind: "waiting"; readonly done: Promise<void> };

/** A name that no field reads, by its path from a group. */
export interface Undeclared {
  readonly group: Cell;
  readonly path: readonly string[];
}

export const LEFT_OUT: Accepted = { kind: "valid", value: undefined };
export const FAULT_INSIDE: Refused = { kind: "refused", failure: undefined };

/** What has been worked out about a cell, so that nothing is asked twice. Most cells need none of it. */
export interface Notes {
  /** The question that is being worked out. */
  open?: "condition" | "content" | undefined;
  /** What its `when` came to. */
  conditionHolds?: boolean;
  /** Its presence, without what is off. */
  answer?: Presence;
  /** Whether it was sent blank on purpose. */
  blankIsAnswer?: boolean;
  default?: Accepted;
  /** The items that a list returns. */
  items?: readonly Cell[];
  /** What it holds turns on a condition that depends on it, so all that was sent counts. */
  ignoresConditions?: boolean;
  /** The key of an item in a record, as a value of its own. */
  keyCell?: Cell;
  /** What conditions see of it. */
  view?: unknown;
  /** Its value once each `transform` in it has run. */
  transformed?: { readonly value: unknown };
  memo?: Map<unknown, unknown>;
}

const NO_MEMBERS: readonly Cell[] = [];

export class Cell<Node extends FieldNode = FieldNode> {
  /** The fields of a group, or the items of a list. */
  protected inside = NO_MEMBERS;
  /** Set by Clean, or by its shortcuts in Read. */
  reading: Reading | undefined = undefined;
  notes: Notes | undefined = undefined;
  /** Set by `Submission.record` alone. */
  verdict: Verdict | undefined = undefined;

  constructor(
    readonly node: Node,
    readonly parent: Cell | undefined,
    /** Its name, or the index or key that it was sent under. */
    readonly key: string | number,
    readonly arrival: Arrival,
    readonly input: unknown,
  ) {}

  get members(): readonly Cell[] {
    return this.inside;
  }

  set members(members: readonly Cell[]) {
    this.inside = members;
  }

  field(node: FieldNode): Cell {
    return this.inside[node.index]!;
  }

  item(sent: string | number): Cell | undefined {
    return this.inside.find(({ key }) => key === sent);
  }

  get segments(): (string | number)[] {
    const segments = this.parent?.segments ?? [];
    if (this.parent) segments.push(this.key);
    return segments;
  }

  get path(): string {
    return this.parent?.parent ? `${this.parent.path}.${this.key}` : String(this.key);
  }

  /** The group from which a reference is followed: in a row, that row. */
  scopeOf(reference: Reference): Cell {
    return this.node === reference.scope ? this : this.parent!.scopeOf(reference);
  }

  isInside(outer: Cell): boolean {
    return !!this.parent && (this.parent === outer || this.parent.isInside(outer));
  }
}

export const notesOf = (cell: Cell): Notes => (cell.notes ??= {});

export function remembered<Result>(cell: Cell, key: unknown, work: () => Result): Result {
  const memo = (notesOf(cell).memo ??= new Map());
  if (!memo.has(key)) memo.set(key, work());
  return memo.get(key) as Result;
}

export const isItem = ({ node }: Cell): boolean => node.parent?.kind === "list";

export const isLeaf = ({ node }: Cell): boolean => node.kind === "value" || node.kind === "file";

/** What a cell returns, unless it is refused. */
export function outputOf({ verdict, notes }: Cell): unknown {
  if (!verdict || !("value" in verdict)) return undefined;
  return (notes?.transformed ?? verdict).value;
}

/** That of an array, 2³² − 2. A bundler would keep the calculation even where it is not used. */
const HIGHEST_INDEX = 4_294_967_294;

/**
 * An object for keys that a body chooses. Given the key `999`, an engine would reserve room for a
 * thousand items, unless the object has once had a far higher one.
 */
export function sparseRecord(): Record<string, unknown> {
  const record: Record<string, unknown> = {};
  record[HIGHEST_INDEX] = undefined;
  delete record[HIGHEST_INDEX];
  return record;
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
