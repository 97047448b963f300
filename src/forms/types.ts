import type { ValidameOptions } from "../engine/registry";
import type { Rules } from "../engine/ruleSet";
import type { Range } from "../text/ranges";

/** One failed rule. */
export interface Issue {
  /** The rule's name; `"notText"` or `"tooLong"` for a value that no rule may see. */
  rule: string;
  /** The function symbol that decided. */
  symbol?: string;
  message: string;
  /** What to underline in the input as given: sorted, merged and never empty stretches. */
  ranges: Range[];
}

export interface FieldInspection {
  valid: boolean;
  /** The cleaned text: trimmed and canonical. */
  value: string;
  /** Every failed rule, in order. */
  issues: Issue[];
  /** The input with every safe correction made, if there is any. */
  suggestion: string | undefined;
}

/** The rule set of each field of a form. */
export type FieldMap = Readonly<Record<string, Rules>>;

/** The cleaned text of each declared field. */
export type FormValues<Fields> = { -readonly [Name in keyof Fields]: string };

/** The first error of each failed field. */
export type FormErrors<Fields> = { -readonly [Name in keyof Fields]?: string };

export interface FormInspection<Fields> {
  valid: boolean;
  value: FormValues<Fields>;
  errors: FormErrors<Fields>;
  fields: { -readonly [Name in keyof Fields]: FieldInspection };
}

export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path?: readonly string[] }[] };

/** The `~standard` member of Standard Schema v1. */
export interface StandardProps<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  /** Synchronous unless a rule returns a promise. `libraryOptions` takes `ValidameOptions`. */
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: ValidameOptions | Record<string, unknown> | undefined },
  ) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

/** What a field or a form has besides being callable. */
interface Prepared<Inspection, Input, Output, AssertOptions> {
  /** All that there is to say about the input. */
  inspect(input: unknown, options?: ValidameOptions | number): Inspection;
  /** The same, awaiting async rules. */
  inspectAsync(input: unknown, options?: ValidameOptions | number): Promise<Inspection>;
  /** The cleaned input. Throws `ValidameError` for the first failure. */
  assert(input: unknown, options?: AssertOptions | number): Output;
  readonly "~standard": StandardProps<Input, Output>;
}

export interface AssertOptions extends ValidameOptions {
  /** Becomes the `key` of the `ValidameError`. */
  key?: string | undefined;
}

/** A prepared rule set. A number in place of the options, as `map` passes, is ignored. */
export interface Field extends Prepared<FieldInspection, string, string, AssertOptions> {
  /** The first error, or `""`. */
  (input: unknown, options?: ValidameOptions | number): string;
}

/** A prepared field map. */
export interface Form<Fields, Input = FormValues<Fields>> extends Prepared<
  FormInspection<Fields>,
  Input,
  FormValues<Fields>,
  ValidameOptions
> {
  /** The first error of each failed field. */
  (input: unknown, options?: ValidameOptions | number): FormErrors<Fields>;
}
