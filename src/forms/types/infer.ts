/** The types that a definition takes and returns. */
import type {
  FormContext,
  KnownRules,
  OwnNames,
  PlatformType,
  PreparedRules,
  RuleResult,
  TypeOf,
} from "../../engine/ruleSet";

export type UploadedFile = PlatformType<"File", { name: string; size: number; type: string }>;
type ChosenFiles = PlatformType<"FileList", never>;

/** `check` is typed by `WithChecks`, which knows the keys beside it. */
interface Unchecked extends Omit<KnownRules, "check" | "fields" | "each"> {
  check?: unknown;
  fields?: FieldDefinitions | AnyArgument;
  each?: FieldDefinition | AnyArgument;
}

interface WithOwnRules extends Unchecked {
  readonly [custom: string]: unknown;
}

/** A rule set, or a field or a form that stands for one. */
export type FieldDefinition = Unchecked | WithOwnRules | PreparedRules;
export type FieldDefinitions = Readonly<Record<string, FieldDefinition>>;

interface Checkless extends Unchecked {
  check?: undefined;
  fields?: ChecklessFields;
  each?: ChecklessField;
}
interface ChecklessWithOwnRules extends Checkless {
  readonly [custom: string]: unknown;
}
type ChecklessField = Checkless | ChecklessWithOwnRules | PreparedRules;

/** A field map without any `check`. It needs no `WithChecks`, and so compiles several times as fast. */
export type ChecklessFields = { readonly [name: string]: ChecklessField };

type Flatten<Members> = { [Name in keyof Members]: Members[Name] } & {};
/** A name that a program has taken for a rule of its own says nothing about the type. */
type BuiltInKeys<Rules> = [OwnNames] extends [never] ? Rules : Omit<Rules, OwnNames>;
type TypesOf<Prepared extends PreparedRules> = NonNullable<Prepared["~standard"]["types"]>;

type Condition = { when: object };
type FieldMapIn = { readonly [name: string]: object };
type MayBeOptional<Rules> = Rules extends { optional: infer Given }
  ? true extends Given
    ? true
    : false
  : false;

/** Without `as`, an empty text is returned as `""`. */
type IsLeftOut<Rules> = Rules extends Condition
  ? true
  : Rules extends { default: unknown }
    ? false
    : Rules extends
          { as: string } | { fields: FieldMapIn } | { each: object } | { file: true | object }
      ? MayBeOptional<Rules>
      : false;

type MayBeAbsent<Rules> = Rules extends Condition | { default: unknown } ? true : IsLeftOut<Rules>;

type Listed<Rules, Key extends string> = Rules extends { [Name in Key]: infer Options }
  ? `${Extract<Options extends readonly (infer Option)[] ? Option : Options, string | number>}`
  : never;

type Choice<Rules> = Rules extends { oneOf: readonly (infer Option)[] }
  ? string extends Option
    ? string
    : Listed<Rules, "oneOf" | never> | Listed<Rules, "passWith">
  : string;

type ValueOf<Rules, Partial = false> = Rules extends { fields: infer Fields extends FieldMapIn }
  ? FormValues<Fields, Partial>
  : Rules extends { each: infer Item extends object }
    ? Exclude<OutputOf<Item>, undefined>[]
    : Rules extends { file: true | object }
      ? UploadedFile
      : Rules extends { as: infer Name }
        ? Name extends "string"
          ? Choice<Rules>
          : TypeOf<Name>
        : string;

type DefaultOf<Rules> = Rules extends { default: infer Value }
  ? Value extends readonly (infer Item)[]
    ? Item[]
    : Value
  : never;

/** What a rule set returns. `undefined` means that it may be left out. */
export type OutputOf<Rules, Partial = false> = Rules extends PreparedRules
  ? TypesOf<Rules>["output"]
  : BuiltInKeys<Rules> extends infer Keys
    ? ValueOf<Keys, Partial> | DefaultOf<Keys> | (IsLeftOut<Keys> extends true ? undefined : never)
    : never;

interface Inputs {
  string: string;
  number: string | number;
  boolean: boolean | string;
  isoDate: string | Date;
  date: string | Date;
  unknown: unknown;
}

type GivenAs<Rules, Partial> = Rules extends { fields: infer Fields extends FieldMapIn }
  ? FormInput<Fields, Partial>
  : Rules extends { each: infer Item extends object }
    ? InputOf<Item>[] | (Item extends { file: true | object } ? ChosenFiles : never)
    : Rules extends { file: true | object }
      ? UploadedFile | ChosenFiles | null
      : Rules extends { as: infer Name }
        ? Name extends keyof Inputs
          ? Inputs[Name]
          : unknown
        : string;

/** What a form library may hold for a rule set. */
export type InputOf<Rules, Partial = false> = Rules extends PreparedRules
  ? TypesOf<Rules>["input"]
  : BuiltInKeys<Rules> extends infer Keys
    ? GivenAs<Keys, Partial> | (MayBeAbsent<Keys> extends true ? null | undefined : never)
    : never;

type WithOptionalKeys<Members, Partial> = Partial extends true
  ? { [Name in keyof Members]?: Members[Name] }
  : Flatten<
      { [Name in keyof Members]?: undefined extends Members[Name] ? Members[Name] : unknown } & {
        [Name in keyof Members as undefined extends Members[Name] ? never : Name]: Members[Name];
      }
    >;

/** What a form returns. */
export type FormValues<Fields, Partial = false> = WithOptionalKeys<
  { -readonly [Name in keyof Fields]: OutputOf<Fields[Name], Partial> },
  Partial
>;

/** What a form library may hold for a form. */
export type FormInput<Fields, Partial = false> = WithOptionalKeys<
  { -readonly [Name in keyof Fields]: InputOf<Fields[Name], Partial> },
  Partial
>;

type PathsInValue<Value> = Value extends readonly (infer Item)[]
  ? `.${number}` | `.${number}${PathsInValue<Item>}`
  : Value extends Date | UploadedFile | string | number | boolean | null | undefined
    ? never
    : {
        [Name in keyof Value & string]-?: `.${Name}` | `.${Name}${PathsInValue<Value[Name]>}`;
      }[keyof Value & string];

/** The paths inside the groups and lists of a form's values. */
export type InnerPaths<Values> = {
  [Name in keyof Values & string]-?: `${Name}${PathsInValue<Values[Name]>}`;
}[keyof Values & string];

type Check<Value> = (value: Value, context: FormContext) => RuleResult | PromiseLike<RuleResult>;
type Checks<Value> = Check<Value> | readonly Check<Value>[] | undefined;

type AnyArgument = NonNullable<unknown> | null | undefined;
type When = ((context: FormContext) => unknown) | AnyArgument;

/** Of a rule set that has nothing but functions, the compiler sees no sketch. Its value is text. */
type OnlyFunctions =
  | {
      check?: Checks<string>;
      when?: When;
      each?: OnlyFunctions;
      fields?: Record<string, OnlyFunctions>;
    }
  | AnyArgument;

type ChecksIn<Sketch> = unknown extends Sketch
  ? OnlyFunctions
  : {
      [Key in keyof Sketch]: Key extends "check"
        ? Checks<ValueOf<BuiltInKeys<Sketch>>>
        : Key extends "fields"
          ? ChecksInFields<Sketch[Key]>
          : Key extends "each"
            ? ChecksIn<Sketch[Key]>
            : Key extends "when"
              ? When
              : unknown;
    };

type ChecksInFields<Sketch> = unknown extends Sketch
  ? Record<string, OnlyFunctions> | AnyArgument
  : { [Name in keyof Sketch]: ChecksIn<Sketch[Name]> };

/** From this the compiler infers `Sketch`: the definition without the functions that it has yet to type. */
type Sketched<Sketch> = { [Key in keyof Sketch]: Sketch[Key] | Sketched<Sketch[Key]> };

/** A deep copy. TypeScript 5 misjudges conditions on the inner parts of an inferred sketch, but not on this. */
export type Settled<Sketch> = unknown extends Sketch
  ? unknown
  : Sketch extends (...args: never[]) => unknown
    ? Sketch
    : { [Key in keyof Sketch]: Settled<Sketch[Key]> };

/** Gives each `check` the type of its value, by the keys beside it. */
export type WithChecks<Sketch> = Sketched<Sketch> & NoInfer<ChecksIn<Settled<Sketch>>>;
export type FieldsWithChecks<Sketch> = Sketched<Sketch> & NoInfer<ChecksInFields<Settled<Sketch>>>;
