/** The rest of the form, as the rules of one field see it in Judge. */
import { isA } from "../../engine/arguments";
import { inLanguage, textOf } from "../../engine/run";
import type { RuleContext } from "../../engine/ruleSet";
import type { FormScope, OtherField, Run } from "../../engine/types";
import { isBlank } from "../../rules/valueTypes";
import { withLf } from "../../text/lineBreaks";
import { trimmed } from "../../text/spaces";
import { type Cell, isItem, isLeaf, remembered } from "../body/cell";
import { type FieldNode, type Reference, hasDefault, labelIn, sourceOf } from "../definition/nodes";
import { readingOf } from "./blank";
import { type Sighting, look } from "./conditions";
import { contextIn, dataOf, groupDataOf, textsOf } from "./context";
import { onceForAllRows } from "./decisions";
import { cleanedValue } from "./guesses";
import type { Submission } from "./submission";

/** The two ways in which `sameAs` finds values alike. */
interface Likeness {
  readonly typed: string | undefined;
  readonly cleaned: unknown;
}

function likenessOf({ kind, value, cell }: Sighting, submission: Submission): Likeness {
  // What an update lacks gets no default.
  if (kind === "absent" && hasDefault(cell!.node)) return { typed: "", cleaned: "" };
  const isDefault = kind === "defaulted";
  const cleaned = isDefault ? value : cleanedValue(cell!, submission);
  const typed = textOf(isDefault ? value : cell!.input);
  if (isA("Date", cleaned)) return { typed, cleaned: Number(cleaned) };
  return { typed, cleaned: typeof cleaned === "string" ? withLf(cleaned) : (cleaned ?? "") };
}

function otherField(
  sighting: Sighting,
  { target }: Reference,
  label: string,
): OtherField | undefined {
  const { kind, value, cell } = sighting;
  if (isBlank(value)) return undefined;
  const source = sourceOf(target);
  // A text without rules of its own keeps the spaces that were typed around it.
  const bare = typeof value === "string" ? trimmed(value) : value;
  return { value: bare, input: kind === "defaulted" ? value : cell!.input, source, label };
}

/** What a message calls a field that this one names. */
export const otherName = ({ references }: FieldNode, name: string, run: Run): string =>
  inLanguage(references.get(name)!.target.plan.label, run) || name;

/** An item goes by the name of its list. */
const nameOf = (cell: Cell): string => (isItem(cell) ? nameOf(cell.parent!) : cell.node.name);

/** Counted as a person sees the rows: the blank ones too, and no gap in the indexes. */
function rowOf(cell: Cell): number | undefined {
  const { parent, key } = cell;
  if (!parent || !isItem(cell)) return parent && rowOf(parent);
  const places = (): Map<unknown, number> =>
    new Map(parent.members.map((item, place) => [item.key, place + 1]));
  return remembered(parent, "places", places).get(key);
}

class Scope implements FormScope {
  constructor(
    private readonly cell: Cell,
    private readonly submission: Submission,
  ) {}

  get name(): string {
    return nameOf(this.cell);
  }

  get label(): FormScope["label"] {
    return labelIn(this.cell.node);
  }

  get row(): number | undefined {
    return rowOf(this.cell);
  }

  get path(): string {
    return this.cell.path;
  }

  get signal(): FormScope["signal"] {
    return this.submission.live?.signal;
  }

  get values(): Record<string, string> {
    return textsOf(this.submission);
  }

  get data(): FormScope["data"] {
    return dataOf(this.submission, !!this.submission.live);
  }

  get group(): FormScope["group"] {
    const { live } = this.submission;
    // On a page, a rule that may be async has cells of its own, which note what it reads.
    const cell = live?.cellAt(this.path) ?? this.cell;
    return groupDataOf(cell, this.submission, !!live);
  }

  contextFor(run: Run): RuleContext {
    return contextIn(this, run);
  }

  agreesWith(name: string): boolean {
    const { cell, submission } = this;
    const reference = cell.node.references.get(name)!;
    const theirs = onceForAllRows(cell, reference, reference.route, () => {
      const sighting = look(cell, reference, submission);
      const isSkipped = sighting.kind === "off" && sighting.cell?.arrival !== "disabled";
      return isSkipped ? undefined : likenessOf(sighting, submission);
    });
    if (!theirs) return true;
    const own = likenessOf({ ...readingOf(cell, submission), cell }, submission);
    return (
      (own.typed !== undefined && own.typed === theirs.typed) || own.cleaned === theirs.cleaned
    );
  }

  other(name: string): OtherField | undefined {
    const { cell, submission } = this;
    const reference = cell.node.references.get(name)!;
    const label = otherName(cell.node, name, submission.run);
    return onceForAllRows(cell, reference, reference, () =>
      otherField(look(cell, reference, submission), reference, label),
    );
  }
}

/** The run of a cell's own rules. A field by itself has no form around it. */
export function scopedRun(cell: Cell, submission: Submission): Run {
  const isInForm = cell.parent || !isLeaf(cell);
  return submission.runFor(cell, isInForm ? new Scope(cell, submission) : undefined);
}
