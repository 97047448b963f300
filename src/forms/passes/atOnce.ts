/**
 * The part of Clean that is fused into Read, while the data is at hand. It gives a reading to a value
 * that its plan's shortcut accepts, and to a plain group of such values. It only ever says yes.
 */
import { validameConfig } from "../../engine/registry";
import { passesAtOnce } from "../../engine/shortcut";
import { type Accepted, type Cell, setField } from "../body/cell";
import type { ValueNode } from "../definition/nodes";

export function valueAtOnce(node: ValueNode, input: unknown): Accepted | undefined {
  if (passesAtOnce(node, input, validameConfig)) return { kind: "valid", value: input };
  const number = node.numberShortcut ? node.numberShortcut(input, validameConfig) : NaN;
  return Number.isNaN(number) ? undefined : { kind: "valid", value: number };
}

export function groupAtOnce(members: readonly Cell[]): Accepted | undefined {
  const values = {};
  for (let index = 0; index < members.length; index++) {
    const { reading, key } = members[index]!;
    if (!reading) return undefined;
    setField(values, key as string, (reading as Accepted).value);
  }
  return { kind: "valid", value: values };
}
