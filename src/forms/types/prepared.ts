import type { ValidameOptions } from "../../engine/registry";
import type { Rules } from "../../engine/ruleSet";
import type { Range } from "../../text/ranges";
import type { FormInput, FormValues, InnerPaths } from "./infer";

/** One failed rule. */
export interface Issue {
  /** The rule's name; `"notText"` or `"tooLong"` for a value that no rule may see. */
  rule: string;
  /** The function symbol that decided. */
  symbol?: string;
  /** The field's label in the language of the call, if it has one. */
  label?: string;
  message: string;
  /** What to underline in the input as given: sorted, merged and never empty stretches. */
  ranges: Range[];
}

export interface FieldInspection<Value = string> {
  valid: boolean;
  /** What the field returns. A failed one has its cleaned text, or nothing if it has another type. */
  value: Value;
  /** Every failed rule, in order. */
  issues: Issue[];
  /** The input with every safe correction made, if there is any. */
  suggestion: string | undefined;
}

/** Text is there even in a field that failed. */
type Inspected<Value> = [Value] extends [string] ? string : Value | undefined;

/** The rule set of each field of a form. */
export type FieldMap = Readonly<Record<string, Rules>>;

/** The first error of each failed field, by its path. */
export type FormErrors<Fields> = { -readonly [Name in keyof Fields]?: string } & {
  [Path in InnerPaths<FormValues<Fields>>]?: string;
};

export interface FormInspection<Fields, Output = FormValues<Fields>> {
  valid: boolean;
  /** Where `valid` is false, it lacks the typed values that failed. */
  value: Output;
  errors: FormErrors<Fields>;
  /** By path: each value and file that was checked, and each group or list that failed by itself. */
  fields: { [Name in keyof Output]: FieldInspection<Inspected<Output[Name]>> } & {
    [Path in InnerPaths<Output>]?: FieldInspection<unknown>;
  };
}

export type StandardResult<Output, Segment = string> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
      readonly issues: readonly { readonly message: string; readonly path?: readonly Segment[] }[];
    };

/** Only a path through a list has numbers in it. */
type SegmentIn<Output> = Output extends string | Readonly<Record<string, string>>
  ? string
  : string | number;

/** The `~standard` member of Standard Schema v1. */
export interface StandardProps<Input, Output, Segment = SegmentIn<Output>> {
  readonly version: 1;
  readonly vendor: string;
  /** Synchronous unless a rule returns a promise. `libraryOptions` takes `ValidameOptions`. */
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: ValidameOptions | Record<string, unknown> | undefined },
  ) => StandardResult<Output, Segment> | Promise<StandardResult<Output, Segment>>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

/** A Standard Schema. */
export interface Schema<Input, Output> {
  readonly "~standard": StandardProps<Input, Output>;
}

/** What a field or a form has besides being callable. */
interface Prepared<Inspection, Input, Output, AssertOptions> extends Schema<Input, Output> {
  /** All that there is to say about the input. */
  inspect(input: unknown, options?: ValidameOptions | number): Inspection;
  /** The same, awaiting async rules. */
  inspectAsync(input: unknown, options?: ValidameOptions | number): Promise<Inspection>;
  /** The cleaned input. Throws `ValidameError` for the first failure. */
  assert(input: unknown, options?: AssertOptions | number): Output;
  /** A plain object with `~standard` alone. Give this to other libraries: some misread a function. */
  readonly schema: Schema<Input, Output>;
}

export interface AssertOptions extends ValidameOptions {
  /** Becomes the `key` of the `ValidameError`. */
  key?: string | undefined;
}

export interface FormOptions {
  /** For an update: a field that the body lacks is neither checked nor returned. */
  partial?: boolean | undefined;
}

/** A prepared rule set. A number in place of the options, as `map` passes, is ignored. */
export interface Field<Input = string, Output = string> extends Prepared<
  FieldInspection<Inspected<Output>>,
  Input,
  Output,
  AssertOptions
> {
  /** The first error, or `""`. */
  (input: unknown, options?: ValidameOptions | number): string;
}

/** A prepared field map. */
export interface Form<
  Fields,
  Input = FormInput<Fields>,
  Output = FormValues<Fields>,
> extends Prepared<FormInspection<Fields, Output>, Input, Output, ValidameOptions> {
  /** The first error of each failed field, by its path. */
  (input: unknown, options?: ValidameOptions | number): FormErrors<Fields>;
}
