/** The paths at which a definition may fail. A `transform` changes none of them. */
import type { AnySchema } from "../../engine/ruleSet";
import type {
  BuiltInKeys,
  FieldMapIn,
  IsStandIn,
  RulesBehind,
  TypesOf,
  Written,
} from "./definition";

type AnyPath = `.${string}`;
type Single = string | number | boolean | bigint | Date | null | undefined;

/** Another library's types may contain themselves, so they are not followed. */
type PathsInSchema<Schema extends AnySchema> =
  unknown extends RulesBehind<Schema>
    ? TypesOf<Schema>["input" | "output"] extends Single
      ? never
      : AnyPath
    : PathsIn<RulesBehind<Schema>>;

type PathsInRules<Rules> = Rules extends { fields: infer Fields extends FieldMapIn }
  ? { [Name in keyof Fields & string]: `.${Name}${"" | PathsIn<Fields[Name]>}` }[keyof Fields &
      string]
  : Rules extends { each: infer Item extends object }
    ? Rules extends { keys: object }
      ? AnyPath
      : `.${number}${"" | PathsIn<Item>}`
    : Rules extends { as: "unknown" }
      ? AnyPath
      : never;

type PathsIn<Rules> = Rules extends AnySchema
  ? PathsInSchema<Rules>
  : IsStandIn<Rules> extends true
    ? PathsIn<Written<Rules>>
    : PathsInRules<BuiltInKeys<Rules>>;

/** The paths inside the groups and lists of a field map. */
export type InnerPaths<Fields> = {
  [Name in keyof Fields & string]: `${Name}${PathsIn<Fields[Name]>}`;
}[keyof Fields & string];
