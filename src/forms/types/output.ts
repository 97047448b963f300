/** The types that a definition returns, and that its functions receive. */
import type { AnySchema, TypeOf } from "../../engine/ruleSet";
import type {
  BuiltInKeys,
  FieldMapIn,
  IsLeftOut,
  IsStandIn,
  MayBeOn,
  RulesBehind,
  TypesOf,
  UnusualKey,
  Upload,
  UploadedFile,
  WithOptionalKeys,
  Written,
} from "./definition";

/** A value is `"checked"` before any `transform` has run, and `"returned"` after all have. */
type Stage = "checked" | "returned";

type Listed<Rules, Key extends string> = Rules extends { [Name in Key]: infer Options }
  ? `${Extract<Options extends readonly (infer Option)[] ? Option : Options, string | number>}`
  : never;

type TextChoice<Rules> = Rules extends { oneOf: readonly (infer Option)[] }
  ? string extends Option
    ? string
    : Listed<Rules, "oneOf"> | Listed<Rules, "passWith">
  : string;

type NumberChoice<Rules> = Rules extends { oneOf: readonly (infer Option extends number | null)[] }
  ? Rules extends { passWith: unknown }
    ? number
    : NonNullable<Option>
  : number;

/** An object whose keys pass a rule set. Where that lists them, any may be missing. */
export type ByKey<Keys, Value> = [OutputOf<Keys>] extends [infer Key extends string]
  ? string extends Key
    ? Record<string, Value>
    : { [Name in Key]?: Value }
  : Record<string, Value>;

type ItemOf<Item, At extends Stage> = Exclude<ResultOf<Item, false, At>, undefined>;

/** The valid value of a rule set, before its own `transform`. Its members are at the stage `At`. */
export type ValueOf<Rules, Partial, At extends Stage> = Rules extends {
  fields: infer Fields extends FieldMapIn;
}
  ? At extends "returned"
    ? FormValues<Fields, Partial>
    : CheckedValues<Fields, Partial>
  : Rules extends { each: infer Item extends object }
    ? Rules extends { keys: infer Keys extends object }
      ? ByKey<Keys, ItemOf<Item, At>>
      : ItemOf<Item, At>[]
    : Rules extends Upload
      ? UploadedFile
      : Rules extends { as: infer Name }
        ? Name extends "string"
          ? TextChoice<Rules>
          : Name extends "number"
            ? NumberChoice<Rules>
            : TypeOf<Name>
        : string;

type Transformed<Rules, Partial, At extends Stage> = At extends "returned"
  ? Rules extends { transform: (...args: never[]) => infer Result }
    ? Awaited<Result>
    : ValueOf<Rules, Partial, At>
  : ValueOf<Rules, Partial, At>;

type Copied<Value> = Value extends readonly (infer Item)[] ? Item[] : Value;

type DefaultOf<Rules> = Rules extends { default: infer Value }
  ? Rules extends { as: "unknown" }
    ? Copied<Value>
    : Rules extends { as: infer Name extends "date" | "isoDate"; default: "today" | "now" }
      ? TypeOf<Name>
      : Rules extends { keys: object; each: object; default: Record<string, never> }
        ? Record<string, never>
        : Copied<Value extends () => infer Result ? Result : Value>
  : never;

/** The condition keeps this name out of what the editor shows. */
type ResultOfRules<Rules, Partial, At extends Stage> = Rules extends unknown
  ? | Transformed<Rules, Partial, At>
    | DefaultOf<Rules>
    | (MayBeOn<Rules, "nullable"> extends true ? null : never)
    | (IsLeftOut<Rules> extends true ? undefined : never)
  : never;

/** A form was made with `partial` if it returns less than its rules do. */
export type IsUpdate<Output, Rules> = [Output] extends [OutputOf<Rules>] ? false : true;

/** Our own fields and forms join the form around them. Another library's schema only gives its output. */
type ResultOfSchema<Output, Rules, Partial, At extends Stage> = unknown extends Rules
  ? Output
  : Partial extends true
    ? ResultOf<Rules, true, At>
    : At extends "returned"
      ? Output
      : ResultOf<Rules, IsUpdate<Output, Rules>, At>;

type ResultOf<Rules, Partial, At extends Stage> = Rules extends AnySchema
  ? ResultOfSchema<TypesOf<Rules>["output"], RulesBehind<Rules>, Partial, At>
  : IsStandIn<Rules> extends true
    ? ResultOf<Written<Rules>, Partial, At>
    : ResultOfRules<BuiltInKeys<Rules>, Partial, At>;

/** What a rule set, a field or a form returns. `undefined` means that it may be left out. */
export type OutputOf<Rules, Partial = false> = Rules extends unknown
  ? keyof Rules & UnusualKey extends never
    ? ValueOf<Rules, Partial, "returned">
    : ResultOf<Rules, Partial, "returned">
  : never;

/** What a form returns for a field map. */
export type FormValues<Fields, Partial = false> = WithOptionalKeys<
  { -readonly [Name in keyof Fields]: OutputOf<Fields[Name], Partial> },
  Partial
>;

/** What the `check` of a form receives. */
export type CheckedValues<Fields, Partial = false> = WithOptionalKeys<
  { -readonly [Name in keyof Fields]: ResultOf<Fields[Name], Partial, "checked"> },
  Partial
>;
