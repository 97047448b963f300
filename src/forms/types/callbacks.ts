/**
 * Gives each inline `check` and `transform` the type of its value, by the keys beside it.
 *
 * The compiler infers a definition only after it has typed the functions in it. Before that it can
 * infer a sketch: the definition with `unknown` for each function that it has yet to type, and for
 * each object that has nothing but those.
 */
import type {
  AnyArgument,
  AnySchema,
  FormContext,
  GroupResult,
  OwnNames,
  RuleResult,
  UnlessOwn,
} from "../../engine/ruleSet";
import type { Translations } from "../../messages/types";
import type { AnyFunction, BuiltInKeys, FieldMapIn, Written } from "./definition";
import type { ValueOf } from "./output";

type Check<Value, Result> = (value: Value, context: FormContext) => Result | PromiseLike<Result>;
type Checks<Value, Result> = Check<Value, Result> | readonly Check<Value, Result>[] | undefined;
type Transform<Value> = (value: Value, context: FormContext) => unknown;

/** For a `check`, a member whose `when` is an inline function counts as present: programs rely on it. */
type RulesIn<Sketch, FunctionKey = "requiredIf"> = BuiltInKeys<
  Written<SettledRules<Sketch, FunctionKey>>
>;
type Container = { fields: FieldMapIn } | { each: object };

/** A `{ path, message }` of two texts would pass for a message in two languages. */
type ValueResult = Exclude<RuleResult, Translations> | (Translations & { path?: undefined });

/** A `check` may stand before `oneOf`, and then gets any number. */
type ChecksOf<Rules> = Rules extends Container | { as: "unknown" }
  ? Checks<ValueOf<Rules, false, "checked">, GroupResult>
  : Checks<Rules extends { as: "number" } ? number : ValueOf<Rules, false, "checked">, ValueResult>;

export type TransformOf<Sketch, Partial = false> = Transform<
  ValueOf<RulesIn<Sketch, "requiredIf" | "when" | "transform">, Partial, "returned">
>;

/** On a single value, `transform` may be a program's own rule. */
type OtherTransform<Sketch> = RulesIn<Sketch> extends Container ? undefined : AnyArgument;

/** The value of a rule set that has nothing but functions is taken for text. */
type OnlyFunctions =
  | {
      check?: Checks<string, RuleResult>;
      transform?: UnlessOwn<"transform", Transform<string>>;
      when?: (context: FormContext) => unknown;
      requiredIf?: UnlessOwn<"requiredIf", (context: FormContext) => unknown>;
      each?: OnlyFunctions;
      keys?: UnlessOwn<"keys", OnlyFunctions>;
      fields?: Record<string, OnlyFunctions>;
    }
  | AnyArgument;

/** Most rule sets have none of these, and are done with at once. */
type CallbackKey = "check" | "transform" | "when" | "requiredIf" | "fields" | "each" | "keys";

type CallbacksIn<Sketch, Partial> = unknown extends Sketch
  ? OnlyFunctions
  : [keyof Sketch & CallbackKey] extends [never]
    ? Sketch
    : Sketch extends AnySchema
      ? unknown
      : {
          [Key in keyof Sketch]: Key extends "check"
            ? ChecksOf<RulesIn<Sketch>>
            : Key extends "fields"
              ? CallbacksInFields<Sketch[Key], Partial>
              : Key extends "each" | Exclude<"keys", OwnNames>
                ? CallbacksIn<Sketch[Key], false>
                : Key extends Exclude<"transform", OwnNames>
                  ? TransformOf<Sketch, Partial> | OtherTransform<Sketch>
                  : Key extends "when" | Exclude<"requiredIf", OwnNames>
                    ? ((context: FormContext) => unknown) | AnyArgument
                    : Sketch[Key];
        };

type CallbacksInFields<Sketch, Partial> = unknown extends Sketch
  ? Record<string, OnlyFunctions> | AnyArgument
  : { [Name in keyof Sketch]: CallbacksIn<Sketch[Name], Partial> };

/** From this the compiler infers the sketch. */
type Sketched<Sketch> = { [Key in keyof Sketch]: Sketch[Key] | Sketched<Sketch[Key]> };

/** The compiler infers from both branches, and then has only `unknown` to compare the argument with. */
type Inferring<Sketch> = [Sketch] extends [unknown] ? unknown : Sketched<Sketch>;

/** A deep copy. TypeScript 5 misjudges conditions on the inner parts of an inferred sketch, but not on this. */
export type Settled<Sketch> = unknown extends Sketch
  ? unknown
  : Sketch extends AnyFunction | AnySchema
    ? Sketch
    : { [Key in keyof Sketch]: Settled<Sketch[Key]> };

/** A copy of a sketched rule set, with a function wherever a `FunctionKey` is `unknown`. */
type SettledRules<Sketch, FunctionKey> = unknown extends Sketch
  ? { transform: AnyFunction }
  : Sketch extends AnySchema
    ? Sketch
    : {
        [Key in keyof Sketch]: Key extends "fields"
          ? SettledFields<Sketch[Key], FunctionKey>
          : Key extends "each" | "keys"
            ? SettledRules<Sketch[Key], FunctionKey>
            : Key extends FunctionKey
              ? unknown extends Sketch[Key]
                ? AnyFunction
                : Sketch[Key]
              : Sketch[Key];
      };

type SettledFields<Sketch, FunctionKey> = unknown extends Sketch
  ? Record<string, { as: "unknown" }>
  : { [Name in keyof Sketch]: SettledRules<Sketch[Name], FunctionKey> };

export type WithCallbacks<Sketch> = Inferring<Sketch> & NoInfer<CallbacksIn<Sketch, false>>;
export type FieldsWithCallbacks<Sketch, Partial = false> = Inferring<Sketch> &
  NoInfer<CallbacksInFields<Sketch, Partial>>;
