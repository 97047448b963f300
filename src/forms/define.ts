/** Rule sets and field maps in which a typo does not compile. Both functions return their argument. */
import type { SharedCode } from "../engine/codes";
import type {
  AnySchema,
  KnownRules,
  KnownSymbols,
  OwnNames,
  StructureArguments,
} from "../engine/ruleSet";
import type { FieldsWithCallbacks, Settled, TransformOf, WithCallbacks } from "./types/callbacks";
import type { AnyField, AnyFields, IsStandIn, PlainFields } from "./types/definition";

/** No argument has this type, and the compiler's error shows what it says. */
interface Unknown<Kind extends string, Name> {
  readonly unknown: [Kind, Name];
}

/** The words of a symbol list, without its literal sets. */
type WordsIn<List extends string> = List extends `[${string}] ${infer Rest}`
  ? WordsIn<Rest>
  : List extends `[${string}]`
    ? never
    : List extends `${infer Word} ${infer Rest}`
      ? Word | WordsIn<Rest>
      : List;

type AllKnown<Kind extends string, Names, Known> = string extends Names
  ? unknown
  : [Exclude<Names, Known>] extends [never]
    ? unknown
    : Unknown<Kind, Exclude<Names, Known>>;

type ListsIn<Argument> = Argument extends readonly (readonly [infer List, unknown])[]
  ? List
  : Argument;
type KnownList<Argument> = AllKnown<
  "symbol",
  WordsIn<ListsIn<Argument> & string>,
  keyof KnownSymbols | ""
>;

/** The names of a field map, and the dotted paths into its groups. */
type NamesIn<Fields> = {
  [Name in keyof Fields & string]: Fields[Name] extends { fields: infer Inner }
    ? Name | `${Name}.${NamesIn<Inner>}`
    : IsStandIn<Fields[Name]> extends true
      ? Name | `${Name}.${string}`
      : Name;
}[keyof Fields & string];

type ItemNames<Rules> = Rules extends { each: { fields: infer Fields } } ? keyof Fields : string;

/** `KnownRules` takes any argument under these names, for the sake of programs' own rules. */
type Argument<Key> =
  Key extends Exclude<keyof StructureArguments, OwnNames>
    ? StructureArguments[Key] | undefined
    : unknown;

/** What each key of a rule set must also be. `Scope` has the fields that it may name. */
type KnownKeys<Rules, Scope> = Rules extends AnySchema
  ? unknown
  : {
      [Key in keyof Rules]: Key extends OwnNames | "~rules"
        ? unknown
        : Key extends "allow" | "allowOr" | "disallow" | "contain"
          ? KnownList<Rules[Key]>
          : Key extends "fields"
            ? KnownFields<Rules[Key], Scope>
            : Key extends "each" | "keys"
              ? KnownKeys<Rules[Key], Scope>
              : Key extends keyof KnownRules
                ? KnownNames<Rules, Key, Scope> & KnownArgument<Rules, Key>
                : Unknown<"rule", Key>;
    };

/** A rule set inside a group has no other type to check its arguments. `check` has its own. */
type KnownArgument<Rules, Key extends keyof Rules & keyof KnownRules> = Key extends "check" | "when"
  ? unknown
  : Key extends "transform"
    ? TransformOf<Rules> | undefined
    : KnownRules[Key] & Argument<Key>;

type EntryName = keyof KnownRules | keyof KnownSymbols;

/** A rule's name or an error code. The key after the dot is checked at the first call. */
type MessageKey = EntryName | `${EntryName}.${string}` | SharedCode;

type KnownNames<Rules, Key extends keyof Rules, Scope> = Key extends "sameAs"
  ? AllKnown<"field", Rules[Key], Scope>
  : Key extends "when" | "requiredIf"
    ? AllKnown<"field", Rules[Key] extends string ? Rules[Key] : keyof Rules[Key], Scope>
    : Key extends "unique"
      ? AllKnown<"field", Rules[Key], ItemNames<Rules> | boolean>
      : Key extends "messages"
        ? AllKnown<"rule", keyof Rules[Key], MessageKey>
        : Rules[Key] extends { field: infer Name }
          ? AllKnown<"field", Name, Scope>
          : unknown;

type KnownFields<Fields, Outer> = {
  [Name in keyof Fields]: KnownKeys<Fields[Name], Outer | NamesIn<Fields>>;
};

/** Keeps a rule set's literal types, and refuses at compile time an unknown rule or symbol. */
export const defineRules = <const Rules extends AnyField, const Sketch = unknown>(
  rules: Rules & WithCallbacks<Sketch> & NoInfer<KnownKeys<Settled<Sketch>, string>>,
): Rules => rules;

/** The same for a field map, in which it also refuses the name of a field that is not there. */
export function defineFields<const Fields extends PlainFields>(
  fields: Fields,
  // With a typo this asks for one more argument, which leaves the error to the next signature.
  ...none: [Fields] extends [KnownFields<Fields, never>] ? [] : [never]
): Fields;
/** Keeps a field map's literal types, and refuses at compile time an unknown rule, symbol or field. */
export function defineFields<const Fields extends AnyFields, const Sketch = unknown>(
  fields: Fields & FieldsWithCallbacks<Sketch> & NoInfer<KnownFields<Settled<Sketch>, never>>,
): Fields;
export function defineFields(fields: unknown): unknown {
  return fields;
}
