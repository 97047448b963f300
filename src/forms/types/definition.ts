/** What may be written as a definition, and which of its keys decide its types. */
import type {
  AnyArgument,
  AnySchema,
  KnownRules,
  OwnNames,
  PlatformType,
  PreparedRules,
  UnlessOwn,
} from "../../engine/ruleSet";

export type UploadedFile = PlatformType<"File", { name: string; size: number; type: string }>;
export type AnyFunction = (...args: never[]) => unknown;

/** `check` and `transform` are typed by `WithCallbacks`, which knows the keys beside them. */
interface Unchecked extends Omit<KnownRules, "check" | "transform" | "fields" | "each" | "keys"> {
  check?: unknown;
  /** Turns the valid value into what the field returns. It runs after all checks. */
  transform?: UnlessOwn<"transform", unknown>;
  fields?: AnyFields | AnyArgument;
  each?: AnyField | AnyArgument;
  /** Beside `each`: the result is an object, and this is the rule set of its keys. */
  keys?: UnlessOwn<"keys", AnyField | AnyArgument>;
}

interface WithOwnRules extends Unchecked {
  readonly [custom: string]: unknown;
}

/** A rule set, or a field or a form that stands for one. `typeof` tells them apart. */
export type FieldDefinition = Unchecked | WithOwnRules | PreparedRules;
export type FieldDefinitions = Readonly<Record<string, FieldDefinition>>;

/** The same, or any Standard Schema. */
export type AnyField = Unchecked | WithOwnRules | AnySchema;
export type AnyFields = Readonly<Record<string, AnyField>>;

interface Plain extends Unchecked {
  check?: undefined;
  transform?: UnlessOwn<"transform", undefined>;
  fields?: PlainFields;
  each?: PlainField;
  keys?: UnlessOwn<"keys", PlainField>;
}
interface PlainWithOwnRules extends Plain {
  readonly [custom: string]: unknown;
}
type PlainField = Plain | PlainWithOwnRules | AnySchema;

/** A field map without a `check` or a `transform`. It needs no sketch, so it compiles faster, and may be generic. */
export type PlainFields = { readonly [name: string]: PlainField };

/** Tells the compiler of a rule set. Two of these are assignable to each other, whatever their rules. */
export type StandsFor<Rules> = {
  /** It exists only as a type. */
  readonly "~rules"?: readonly [Rules] | object;
};

export type IsStandIn<Rules> = string extends keyof Rules
  ? false
  : "~rules" extends keyof Rules
    ? true
    : false;

/** The rule set that something stands for, or `unknown` if it does not say. */
export type RulesBehind<StandIn> =
  IsStandIn<StandIn> extends true
    ? Extract<StandIn["~rules" & keyof StandIn], readonly [unknown]>[0]
    : unknown;

/** A member of `.fields` is its rule set, with any keys that were written over it. */
export type Written<Rules> =
  IsStandIn<Rules> extends true
    ? Rules extends AnySchema
      ? Rules
      : Overwritten<Written<RulesBehind<Rules>>, Omit<Rules, "~rules">>
    : Rules;

type Overwritten<Rules, Changes> = [keyof Changes] extends [never]
  ? Rules
  : Omit<Rules, keyof Changes> & Changes;

/** A name that a program has taken for a rule of its own says nothing about the type. */
export type BuiltInKeys<Rules> = [OwnNames] extends [never] ? Rules : Omit<Rules, OwnNames>;

export type TypesOf<Schema extends AnySchema> = NonNullable<Schema["~standard"]["types"]>;

export type FieldMapIn = { readonly [name: string]: object };
export type Upload = { file: true | object };

/** Whether a key is there, and is or may be `true`. */
export type MayBeOn<Rules, Key extends string> = Rules extends { [Name in Key]: infer Given }
  ? true extends Given
    ? true
    : false
  : false;

/** A `when` that may be any text is taken for a program's own rule. */
type IsConditional<Rules> = Rules extends { when: infer Given extends object | string }
  ? string extends Given
    ? false
    : true
  : false;

type MayBeEmpty<Rules> = Rules extends { requiredIf: object | string }
  ? true
  : MayBeOn<Rules, "optional">;

/** Without `as`, an empty text is returned as `""`. */
export type IsLeftOut<Rules> =
  IsConditional<Rules> extends true
    ? true
    : Rules extends { default: unknown }
      ? false
      : MayBeOn<Rules, "nullable"> extends true
        ? true
        : Rules extends { as: string } | { fields: FieldMapIn } | { each: object } | Upload
          ? MayBeEmpty<Rules>
          : false;

/** The keys that say what kind of value a rule set has. */
type KindKey = "as" | "fields" | "each" | "file";

/** The keys that put something in the place of that value, or leave it out. */
type ChangingKey = "optional" | "nullable" | "default" | "when" | "requiredIf" | "transform";

type TypeKey = KindKey | ChangingKey | "keys" | "split" | "oneOf" | "passWith";

/** With none of these, a rule set gives its value and nothing else. Asking for them first saves the compiler much work. */
export type UnusualKey = ChangingKey | OwnNames | "~standard" | "~rules";

/** A key that may be absent, as all are in `Rules`, decides nothing. */
type Deciding<Rules, Key extends keyof Rules> = Key extends "~rules"
  ? Key
  : Key extends Exclude<TypeKey, OwnNames>
    ? Rules extends Record<Key, unknown>
      ? Key
      : never
    : never;

/** A definition with only the keys that decide its types, which keeps declarations short and nameable. */
export type Outline<Rules> = Rules extends AnySchema
  ? Rules
  : {
      [Key in keyof Rules as Deciding<Rules, Key>]: Key extends "fields"
        ? OutlineOfFields<Rules[Key]>
        : Key extends "each" | "keys"
          ? Outline<Rules[Key]>
          : Rules[Key];
    };

type OutlineOfFields<Fields> = { [Name in keyof Fields]: Outline<Fields[Name]> };

type Flatten<Members> = { [Name in keyof Members]: Members[Name] } & {};

/** A member that may be `undefined` gets an optional key. Under `Partial` all do. */
export type WithOptionalKeys<Members, Partial> = Partial extends true
  ? { [Name in keyof Members]?: Members[Name] }
  : Flatten<
      { [Name in keyof Members]?: undefined extends Members[Name] ? Members[Name] : unknown } & {
        [Name in keyof Members as undefined extends Members[Name] ? never : Name]: Members[Name];
      }
    >;
