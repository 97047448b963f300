/** The types that a definition takes. */
import type { AnySchema, PlatformType } from "../../engine/ruleSet";
import type {
  BuiltInKeys,
  FieldMapIn,
  IsLeftOut,
  IsStandIn,
  RulesBehind,
  TypesOf,
  UnusualKey,
  Upload,
  UploadedFile,
  WithOptionalKeys,
  Written,
} from "./definition";
import type { ByKey } from "./output";

type ChosenFiles = PlatformType<"FileList", never>;

interface Inputs {
  string: string;
  number: string | number;
  boolean: boolean | string;
  yesNo: boolean | string;
  isoDate: string | Date;
  date: string | Date;
  unknown: unknown;
}

type GivenAsList<Rules, Item> = Rules extends { keys: infer Keys extends object }
  ? ByKey<Keys, InputOf<Item>>
  : | InputOf<Item>[]
    | (Item extends Upload ? ChosenFiles : never)
    | (Rules extends { split: string } ? string : never);

type GivenAs<Rules, Partial> = Rules extends { fields: infer Fields extends FieldMapIn }
  ? FormInput<Fields, Partial>
  : Rules extends { each: infer Item extends object }
    ? GivenAsList<Rules, Item>
    : Rules extends Upload
      ? UploadedFile | ChosenFiles | null
      : Rules extends { as: infer Name }
        ? Name extends keyof Inputs
          ? Inputs[Name]
          : unknown
        : string;

type MayBeAbsent<Rules> = Rules extends { default: unknown } ? true : IsLeftOut<Rules>;

type InputOfRules<Rules, Partial> =
  MayBeAbsent<Rules> extends true
    ? GivenAs<Rules, Partial> | null | undefined
    : GivenAs<Rules, Partial>;

/** Our own groups join an update around them. */
type InputOfSchema<Input, Rules, Partial> = [Partial, Rules] extends [
  true,
  { fields: FieldMapIn } | AnySchema,
]
  ? InputOf<Rules, true>
  : Input;

type InputOfAny<Rules, Partial> = Rules extends AnySchema
  ? InputOfSchema<TypesOf<Rules>["input"], RulesBehind<Rules>, Partial>
  : IsStandIn<Rules> extends true
    ? InputOf<Written<Rules>, Partial>
    : InputOfRules<BuiltInKeys<Rules>, Partial>;

/** What a form library may hold for a rule set, a field or a form. */
export type InputOf<Rules, Partial = false> = Rules extends unknown
  ? keyof Rules & UnusualKey extends never
    ? GivenAs<Rules, Partial>
    : InputOfAny<Rules, Partial>
  : never;

/** What a form library may hold for a field map. */
export type FormInput<Fields, Partial = false> = WithOptionalKeys<
  { -readonly [Name in keyof Fields]: InputOf<Fields[Name], Partial> },
  Partial
>;
