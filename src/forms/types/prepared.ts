import type { ValidameOptions } from "../../engine/registry";
import type { Coded, FormContext, GroupResult, Rules } from "../../engine/ruleSet";
import type { Range } from "../../text/ranges";
import type { Outline, StandsFor } from "./definition";
import type { FormInput } from "./input";
import type { FormValues } from "./output";
import type { InnerPaths } from "./paths";

/** One failed rule. */
export interface Issue extends Partial<Coded> {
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

/** An issue that an inspection found. One that a program writes itself may lack the code. */
export type CodedIssue = Issue & Coded;

export interface FieldInspection<Value = string, Found = Issue> {
  valid: boolean;
  /** What the field returns. A failed one has its cleaned text, or nothing if it has another type. */
  value: Value;
  /** Every failed rule, in order. */
  issues: Found[];
  /** The input with every safe correction made, if there is any. */
  suggestion: string | undefined;
  /** Present if the report stopped at `maxErrors`, so that more may be wrong. */
  truncated?: true;
}

/** Text is there even in a field that failed. */
type Inspected<Value> = [Value] extends [string] ? string : Value | undefined;

/** The rule set of each field of a form. */
export type FieldMap = Readonly<Record<string, Rules>>;

/** The first error of each failed field, by its path. `Added` has the paths that are no field's. */
export type FormErrors<Fields, Added extends string = never> = {
  -readonly [Name in keyof Fields]?: string;
} & { [Path in InnerPaths<Fields> | Added]?: string };

export interface FormInspection<Fields, Output = FormValues<Fields>, Added extends string = never> {
  valid: boolean;
  /** Where `valid` is false, it lacks the typed values that failed. */
  value: Output;
  errors: FormErrors<Fields, Added>;
  /** Present if the report stopped at `maxErrors`, so that more may be wrong. */
  truncated?: true;
  /** By path: each value and file that was checked, and each group or list that failed by itself. */
  fields: { [Name in keyof Output]: FieldInspection<Inspected<Output[Name]>, CodedIssue> } & {
    [Path in InnerPaths<Fields> | Added]?: FieldInspection<unknown, CodedIssue>;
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
export interface Schema<Input, Output, Definition = unknown> extends StandsFor<Definition> {
  readonly "~standard": StandardProps<Input, Output>;
}

/** What a field or a form has besides being callable. */
interface Prepared<Inspection, Input, Output, AssertOptions, Definition> extends Schema<
  Input,
  Output,
  Definition
> {
  /** All that there is to say about the input. */
  inspect(input: unknown, options?: ValidameOptions | number): Inspection;
  /** The same, awaiting async rules. */
  inspectAsync(input: unknown, options?: ValidameOptions | number): Promise<Inspection>;
  /** The cleaned input. Throws `ValidameError` for the first failure. */
  assert(input: unknown, options?: AssertOptions | number): Output;
  /** The same, awaiting async rules. */
  assertAsync(input: unknown, options?: AssertOptions | number): Promise<Output>;
  /** A plain object with `~standard` alone. Give this to other libraries: some misread a function. */
  readonly schema: Schema<Input, Output, Definition>;
}

export interface AssertOptions extends ValidameOptions {
  /** Becomes the `key` of the `ValidameError`. */
  key?: string | undefined;
}

type FormCheck<Values> = (
  values: Values,
  context: FormContext,
) => GroupResult | PromiseLike<GroupResult>;

export interface FormOptions<Values = unknown, Partial extends boolean = boolean> {
  /** For an update: a field that the body lacks is neither checked nor returned. */
  partial?: Partial | undefined;
  /** Runs once all fields are valid, before any `transform`. A plain message stands at the path `""`. */
  check?: FormCheck<Values> | readonly FormCheck<Values>[] | undefined;
  /** Whether a name that is not declared is dropped, the default, or gets a message. */
  undeclared?: "drop" | "refuse" | undefined;
}

/** From this the compiler infers which options are given. */
export type OptionNames<Given extends string> = { [Name in Given]?: unknown };

/** The paths at which these options may put an error. */
export type PathsAddedBy<Given> = Given extends "undeclared"
  ? string
  : Given extends "check"
    ? ""
    : never;

/** A prepared rule set. A number in place of the options, as `map` passes, is ignored. */
export interface Field<Input = string, Output = string, Definition = unknown> extends Prepared<
  FieldInspection<Inspected<Output>, CodedIssue>,
  Input,
  Output,
  AssertOptions,
  Definition
> {
  /** The first error, or `""`. */
  (input: unknown, options?: ValidameOptions | number): string;
}

/** A prepared field map. */
export interface Form<
  Fields,
  Input = FormInput<Fields>,
  Output = FormValues<Fields>,
  Added extends string = never,
> extends Prepared<
  FormInspection<Fields, Output, Added>,
  Input,
  Output,
  ValidameOptions,
  Outline<{ fields: Fields }>
> {
  /** The first error of each failed field, by its path. */
  (input: unknown, options?: ValidameOptions | number): FormErrors<Fields, Added>;
  /** The field map, to spread into another. */
  readonly fields: { readonly [Name in keyof Fields]: StandsFor<Fields[Name]> };
}
