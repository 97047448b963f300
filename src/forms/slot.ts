/** A slot is a field in one body: the third row's price, where the tree has only "the price". */
import type { Findings } from "../engine/local";
import { checkboxText, isEmpty } from "../rules/valueTypes";
import { trimmed } from "../text/spaces";
import {
  DISABLED,
  LazySource,
  type Source,
  UNREADABLE,
  openGroup,
  openList,
  readField,
} from "./body";
import { filesIn, isUntouched } from "./file";
import { type FieldNode, type Reference, ancestorsOf } from "./tree";

/** The states of a result before there is one. */
export const UNCHECKED = Symbol("unchecked");
export const CHECKING = Symbol("checking");

export class Slot {
  /** Its value, `undefined` if it is left out, `Invalid`, a promise of one of those, or a state. */
  result: unknown = UNCHECKED;
  /** Whether it is checked at all, once that is known. */
  included: boolean | Promise<boolean> | undefined = undefined;
  /** Every failure of a value, where the caller asked for them. */
  findings: Findings | undefined = undefined;
  /** What its built-in rules alone make of a value. */
  local: Findings | undefined = undefined;
  /** For a group. */
  readonly source: Source;
  private fields: (Slot | undefined)[] | undefined = undefined;
  private byIndex: Map<unknown, Slot> | undefined = undefined;
  private listed: Slot[] | string | undefined = undefined;

  constructor(
    readonly node: FieldNode,
    readonly input: unknown,
    readonly parent: Slot | undefined,
    readonly key: string | number,
  ) {
    this.source = node.kind === "group" ? openGroup(node, input) : undefined;
  }

  field(node: FieldNode): Slot {
    return this.fields?.[node.index] ?? this.addField(node, readField(this.source, node));
  }

  /** For a caller that has read the input already. */
  addField(node: FieldNode, input: unknown): Slot {
    return ((this.fields ??= [])[node.index] ??= new Slot(node, input, this, node.name));
  }

  /** The items of a list, or the key of a message. */
  get items(): Slot[] | string {
    if (this.listed) return this.listed;
    const item = this.node.children[0]!;
    const items = openList(this.node, this.input);
    if (typeof items === "string") return (this.listed = items);
    return (this.listed = items.map(([index, input]) => new Slot(item, input, this, index)));
  }

  /** One item, without reading the others where the body allows that. */
  item(index: number): Slot | undefined {
    if (this.listed || !(this.input instanceof LazySource)) {
      return (this.byIndex ??= new Map(this.members.map((item) => [item.key, item]))).get(index);
    }
    const input = this.input.read(String(index));
    return input === undefined ? undefined : new Slot(this.node.children[0]!, input, this, index);
  }

  /** The fields of a group, or the items of a list. */
  get members(): Slot[] {
    if (this.node.kind !== "list") return this.node.children.map((node) => this.field(node));
    return typeof this.items === "string" ? [] : this.items;
  }

  get segments(): (string | number)[] {
    return this.parent ? [...this.parent.segments, this.key] : [];
  }

  get path(): string {
    const { node, parent, key } = this;
    return node.path ?? (parent?.parent ? `${parent.path}.${key}` : String(key));
  }

  /** The slot that a reference means from here: in a row, that row's field. */
  follow(reference: Reference): Slot {
    const { scope, target } = reference;
    if (this.node !== scope) return this.parent!.follow(reference);
    const steps = ancestorsOf(target);
    return steps
      .slice(steps.indexOf(scope) + 1)
      .reduce((slot: Slot, node) => slot.field(node), this);
  }
}

/** Whether nothing was filled in. A checkbox that is not ticked is blank. */
export function isBlank(slot: Slot): boolean {
  const { node, input } = slot;
  if (input === DISABLED) return true;
  if (node.kind === "file")
    return filesIn(input).every((each) => isEmpty(each) || isUntouched(each));
  if (node.kind !== "value") {
    const isReadable =
      node.kind === "list" ? typeof slot.items !== "string" : slot.source !== UNREADABLE;
    return isReadable && slot.members.every(isBlank);
  }
  const { as, trim } = node.plan.builtIns;
  if (as === "boolean") return ["", "false"].includes(checkboxText(input)!) || isEmpty(input);
  const trims = trim || (!node.takesText && as !== "unknown");
  return isEmpty(trims && typeof input === "string" ? trimmed(input) : input);
}
