/** Report: from the verdicts to the errors, or to the values with each `transform` applied. */
import { describe } from "../../engine/describe";
import { fault, ruleOf } from "../../engine/fault";
import { validameConfig } from "../../engine/registry";
import { Failure } from "../../engine/types";
import { segmentsOf } from "../../text/flatNames";
import { assemble, returnedKey } from "../body/assemble";
import { type Cell, notesOf, outputOf, remembered, setField } from "../body/cell";
import { isRecord } from "../definition/nodes";
import { membersOf } from "./blank";
import { isShown } from "./conditions";
import { scopedRun } from "./scope";
import type { Submission } from "./submission";

type Keys = readonly (string | number)[];

/** A cell, and the keys that lead on from it where no cell stands at the path itself. */
interface Spot {
  readonly cell: Cell;
  readonly below: Keys;
}

/** The first failure at a path, in words. */
export interface Problem extends Spot {
  readonly failure: Failure;
  readonly rule: string;
  readonly message: string;
  /** The cell whose rule found it. */
  readonly source: Cell;
}

export const keysTo = ({ cell, below }: Spot): Keys =>
  below.length ? [...cell.segments, ...below] : cell.segments;

export const pathOf = (spot: Spot): string =>
  spot.below.length ? keysTo(spot).join(".") : spot.cell.path;

/** A check names the items of a list as it received them: compact, and under their cleaned keys. */
function itemAt(list: Cell, key: string | number, submission: Submission): Cell | undefined {
  const items = membersOf(list, submission);
  if (!isRecord(list.node)) return items[Number(key)];
  const byKey = remembered(
    list,
    "byKey",
    () => new Map(items.map((item) => [returnedKey(item), item])),
  );
  return byKey.get(String(key));
}

function spotAt(cell: Cell, below: Keys, submission: Submission): Spot {
  const { node } = cell;
  const [key, ...rest] = below;
  if (key === undefined) return { cell, below };
  const field = node.kind === "group" ? node.byName.get(String(key)) : undefined;
  const member = node.kind === "list" ? itemAt(cell, key, submission) : field && cell.field(field);
  return member ? spotAt(member, rest, submission) : { cell, below };
}

/** Notes the path of a spot as taken, and says whether it was free. */
function claim(spot: Spot, taken: Set<string>): boolean {
  const path = pathOf(spot);
  if (taken.has(path)) return false;
  taken.add(path);
  return true;
}

/** React adds names such as `$ACTION_KEY` to the body of a server action. */
const isReactsOwn = ({ cell, below }: Spot): boolean =>
  !cell.parent && String(below[0]).startsWith("$ACTION_");

/** Collects problems, up to the most that a report may have. */
class Problems {
  readonly found: Problem[] = [];
  private isCut = false;

  constructor(private readonly submission: Submission) {}

  addAllIn(cell: Cell): void {
    const { verdict } = cell;
    if (verdict?.kind !== "refused" || this.isCut) return;
    const { failure, by = cell } = verdict;
    if (failure?.fault.blames) this.addBlames(failure, cell, by);
    else if (failure) this.add({ cell, below: [] }, failure, by);
    for (const member of cell.members) this.addAllIn(member);
  }

  addUndeclared(): void {
    const { submission } = this;
    let taken: Set<string> | undefined;
    for (const { group, path } of submission.undeclared) {
      const spot = { cell: group, below: path };
      taken ??= new Set(this.found.map(pathOf));
      if (this.isCut || isReactsOwn(spot) || !isShown(group, submission) || !claim(spot, taken))
        continue;
      this.add(spot, new Failure(undefined, fault("undeclared"), ""), group);
    }
  }

  private addBlames(failure: Failure, cell: Cell, by: Cell): void {
    const taken = new Set<string>();
    for (const { path, text } of failure.fault.blames!) {
      const spot = spotAt(
        cell,
        typeof path === "string" ? segmentsOf(path) : [path].flat(),
        this.submission,
      );
      if (this.isCut || !claim(spot, taken)) continue;
      this.add(spot, new Failure(failure.step, { ...fault(""), text }, failure.value), by);
    }
  }

  private add({ cell, below }: Spot, failure: Failure, source: Cell): void {
    if (this.found.length >= Math.max(validameConfig.maxErrors, 1)) {
      this.isCut = this.submission.truncated = true;
      return;
    }
    const own = scopedRun(cell, this.submission);
    // The words are those of the rule set that found it, and `_%row` is the row that it is about.
    const message = describe(
      failure,
      source.node.plan,
      source === cell ? own : { ...own, rules: source.node.rules },
      below.length ? pathOf({ cell, below }) : undefined,
    );
    this.found.push({ cell, below, failure, rule: ruleOf(failure), message, source });
  }
}

/** Those of a cell and of all inside it, in the order of the fields. Undeclared names come last. */
export function problemsIn(cell: Cell, submission: Submission): Problem[] {
  const problems = new Problems(submission);
  problems.addAllIn(cell);
  if (!cell.parent) problems.addUndeclared();
  return problems.found;
}

export function errorsFrom(problems: readonly Problem[]): Record<string, string> {
  const errors: Record<string, string> = {};
  for (const problem of problems) setField(errors, pathOf(problem), problem.message);
  return errors;
}

/** Applies each `transform` to its valid value, from the inside out. `outputOf` then gives the results. */
export function transformAll(cell: Cell, submission: Submission): Promise<void> | undefined {
  if (!cell.node.transforms || !cell.verdict) return;
  const waits = cell.members.flatMap((member) => {
    const wait = transformAll(member, submission);
    // If a later one throws, nobody awaits this one.
    wait?.catch(() => {});
    return wait ?? [];
  });
  const finish = (): Promise<void> | undefined => transformOwn(cell, submission);
  return waits.length ? Promise.all(waits).then(finish) : finish();
}

function transformOwn(cell: Cell, submission: Submission): Promise<void> | undefined {
  const { node, verdict, members } = cell;
  if (verdict?.kind !== "valid" || verdict.value === undefined || verdict.value === null) return;
  const isChanged = members.some((member) => member.node.transforms);
  const given = isChanged ? assemble(cell, members, outputOf) : verdict.value;
  const { transform } = node.plan;
  const result = transform ? transform(given, scopedRun(cell, submission)) : given;
  const keep = (value: unknown): undefined => void (notesOf(cell).transformed = { value });
  return result instanceof Promise ? result.then(keep) : keep(result);
}
