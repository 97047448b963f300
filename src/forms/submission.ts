import { checkLocally } from "../engine/local";
import { type ValidameOptions, validameConfig } from "../engine/registry";
import { startRun, textOf } from "../engine/run";
import type { Run } from "../engine/types";
import { type Body, openBody, readField } from "./body";
import type { PlannedField, PlannedFields } from "./fields";

/** One body under validation: starts the run of each field, and shows it the other fields. */
export class Submission {
  private readonly body: Body;
  /** Serves every text whose plan reads no more of a run than its settings. */
  private readonly shared: Run;
  private cleaned: Map<PlannedField, string> | undefined;
  private values: Record<string, string> | undefined;

  constructor(
    private readonly fields: PlannedFields,
    body: unknown,
    options: ValidameOptions | undefined,
    awaits: boolean,
  ) {
    this.body = openBody(body);
    this.shared = startRun(validameConfig, {}, "", options, awaits);
  }

  read(field: PlannedField): unknown {
    return readField(this.body, field.name, field.builtIn);
  }

  runFor(field: PlannedField, input: unknown): Run {
    return typeof input === "string" && !field.plan.needsOwnRun
      ? this.shared
      : this.ownRun(field, input);
  }

  ownRun(field: PlannedField, input: unknown): Run {
    const values = (): Record<string, string> =>
      (this.values ??= Object.fromEntries(
        this.fields.list.map((each) => [each.name, this.cleanedText(each)]),
      ));
    const agreesWith = (name: string): boolean => {
      const other = this.fields.byName.get(name)!;
      return (
        textOf(input) === textOf(this.read(other)) ||
        this.cleanedText(field) === this.cleanedText(other)
      );
    };
    const form = {
      agreesWith,
      get values(): Record<string, string> {
        return values();
      },
    };
    return { ...this.shared, rules: field.rules, input, form };
  }

  /** Worked out only if a rule asks, and once. */
  private cleanedText(field: PlannedField): string {
    let text = this.cleaned?.get(field);
    if (text === undefined) {
      const input = this.read(field);
      ({ text } = checkLocally(field.plan, input, this.ownRun(field, input)));
      (this.cleaned ??= new Map()).set(field, text);
    }
    return text;
  }
}
