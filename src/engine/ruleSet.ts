/** The public types of a rule set. */
import type { Translations } from "../messages/types";

/** A message fails, anything falsy passes, and `validameUtils.PASS` passes and stops the walk. */
export type RuleResult = string | Translations | false | 0 | null | undefined | void;

/** A message for something inside a group, a list or a form. */
export interface PathMessage {
  /** From the group or the list: `"lines.0.price"`, `0` or `["lines", 0]`. */
  readonly path: string | number | readonly (string | number)[];
  readonly message: string | Translations;
}

/** What the `check` of a group, a list or a form returns. Falsy entries of a list are skipped. */
export type GroupResult =
  RuleResult | PathMessage | readonly (PathMessage | "" | false | 0 | null | undefined)[];

/** What a rule may know beyond its own value. */
export interface RuleContext {
  /** The whole rule set. */
  readonly rules: Rules;
  /** The cleaned text of each field of the form. Empty outside a form. */
  readonly values: Readonly<Record<string, string>>;
  /** The typed values of the whole form, without the invalid ones. Absent outside a form. */
  readonly data?: Readonly<Record<string, unknown>> | undefined;
  /** The same for the row or the group that holds the field. Absent outside a form. */
  readonly group?: Readonly<Record<string, unknown>> | undefined;
  /** Where the field stands: `"lines.1.price"`. Absent outside a form. */
  readonly path?: string | undefined;
  /** Under `bindForm`: aborted once the answer of an async rule is no longer wanted. */
  readonly signal?: PlatformType<"AbortSignal", { readonly aborted: boolean }> | undefined;
  /** `options.now`, or the time of the call. */
  readonly now: Date;
  /** The call's language, resolved to one that the registry has. */
  readonly language: string;
}

/** What a placeholder of a message stands for. */
export type Param = string | number | boolean | null;

/** What a failure is, apart from its words. */
export type Coded = {
  /** The entry and its message key, such as `"min.error"` or `"dni.finalLetter"`. */
  code: string;
  /** What `_%1`, `_%2` … stand for. */
  params: Param[];
};

/** A number, or its text as read from an attribute. */
export type Numeric = number | `${number}`;

/** An inline rule. */
export type CheckFunction<Value = string> = (
  value: Value,
  context: RuleContext,
) => RuleResult | PromiseLike<RuleResult>;

/** A text that a value must contain, and where. */
export interface Inclusion {
  text: string;
  /** At most this many times. */
  max?: Numeric;
  /** Before this other text. */
  before?: string;
  /** After this other text. */
  after?: string;
  /** At least this far from the other text; 1, the default, is next to it. */
  distance?: Numeric;
  /** At this index. */
  at?: Numeric;
  /** `at` counts the characters that follow the text. */
  fromEnd?: boolean;
}

/** The symbols that the editor offers and that `defineRules` takes. Merge your own into it. */
export interface KnownSymbols {
  a: true;
  A: true;
  aA: true;
  "1": true;
  "2": true;
  _: true;
  "!": true;
  ñ: true;
  Ñ: true;
  ñÑ: true;
  letter: true;
  latin: true;
  punct: true;
  currency: true;
  sign: true;
  dni: true;
  nie: true;
  cif: true;
  nif: true;
  ibanEs: true;
  iban: true;
  card: true;
  phoneEs: true;
  mobileEs: true;
  costlessPrefixEs: true;
  postalCodeEs: true;
  nssEs: true;
  plateEs: true;
  cupsEs: true;
  email: true;
  name: true;
  integer: true;
  number: true;
  amount: true;
  money: true;
  url: true;
  http: true;
  https: true;
  www: true;
  ip: true;
  ipv4: true;
  ipv6: true;
  time: true;
  time12: true;
  time24: true;
  base64: true;
  binary: true;
  uuid: true;
  website: true;
  phone: true;
}

/** Any text compiles, since programs register symbols of their own. */
type SymbolList = keyof KnownSymbols | (string & {});

type Listed = string | number | null;

interface BuiltInArguments {
  /** `1` refuses `""`; `2` or `true` refuses `null` too; `0` checks nothing. */
  req: number | boolean | "0" | "1" | "2";
  /** An empty or absent value passes and skips the later rules. */
  optional: boolean;
  /** Later rules see the value without white space around it. */
  trim: boolean;
  /** Has something other than white space and invisible characters. */
  notBlank: boolean;
  /** The fewest characters. */
  min: Numeric;
  /** The most characters. */
  max: Numeric;
  /** The exact number of characters. */
  minMax: Numeric;
  /** Symbols that must all accept the value: `"a A _ 1"`, `"email"`, `"a 1 [.-_]"`. */
  allow: SymbolList;
  /** Symbols of which one must accept the value: `"dni cif"`. */
  allowOr: SymbolList;
  /** Characters and formats to refuse: `"1 _ [<>]"`. */
  disallow: SymbolList;
  /** At least one of each class (`"A 1 [@#]"`), or that many (`[["a", 3]]`). */
  contain: SymbolList | readonly (readonly [symbols: SymbolList, count: Numeric])[];
  /** Minimum counts: `[upper, lower, digits, special?]`. */
  password: readonly Numeric[];
  /** A listed value passes and skips the later rules. */
  passWith: string | readonly Listed[];
  /** A listed value fails. */
  failWith: string | readonly Listed[];
  /** Is one of these. */
  oneOf: readonly Listed[];
  /** Is this text. */
  equals: string | number | (() => string | number | null | undefined);
  /** Is the value of that field of the form. */
  sameAs: string;
  /** Matches this regex, or this source. */
  match: RegExp | string;
  /** Does not match this regex, or this source. */
  notMatch: RegExp | string;
  /** `x` is a digit and all else is literal: `"(xxx) xxx-xx"`. */
  mask: string;
  /** Opens with this text. */
  startsWith: string;
  /** Closes with this text. */
  endsWith: string;
  /** Contains this text, or each of these. */
  includes: string | Inclusion | readonly (string | Inclusion)[];
  /** The fewest words. */
  minWords: Numeric;
  /** The most words. */
  maxWords: Numeric;
  /** No space at the start and none doubled. */
  singleSpaces: boolean;
  /** No word opens with a lower-case letter. */
  capitalized: boolean;
  /** No character more than this many times in a row. */
  maxRepeat: Numeric;
  /** No run of this length along the digits, the alphabet or a keyboard row. */
  noSequence: Numeric;
  /** The lowest number, inclusive. */
  minValue: Numeric | FieldBound;
  /** The highest number, inclusive. */
  maxValue: Numeric | FieldBound;
  /** How this rule set's numbers are written. */
  decimalMark: "," | ".";
  /** A real date in this format, or in one of these: `"dd/MM/yyyy"`. */
  date: string | readonly string[];
  /** The lowest age in whole years. */
  minAge: Numeric;
  /** The highest age in whole years. */
  maxAge: Numeric;
  /** Before today. */
  past: boolean;
  /** After today. */
  future: boolean;
  /** Today or later. */
  notExpired: boolean;
  /** An inline rule, or several. */
  check: CheckFunction | readonly CheckFunction[];
  /** Replaces messages for this rule set, by an error code or by a rule's name. */
  messages: Readonly<Record<string, string | Translations | undefined>>;
}

/** The context inside a form. */
export interface FormContext extends RuleContext {
  readonly data: Readonly<Record<string, unknown>>;
  readonly path: string;
}

/** A class of the platform, where the program's `lib` declares it. */
export type PlatformType<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Otherwise;

/** A Standard Schema of this library or of another. */
export interface AnySchema {
  readonly "~standard": {
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

/** A `validameField` or a `validameForm`. */
export interface PreparedRules extends AnySchema {
  (input: unknown): unknown;
}

/** What each `as` returns. */
export interface Types {
  string: string;
  number: number;
  boolean: boolean;
  yesNo: boolean;
  isoDate: string;
  date: Date;
  unknown: unknown;
}

export type TypeOf<Name> = Name extends keyof Types
  ? Types[Name]
  : string extends Name
    ? unknown
    : string;

/** Another field of the form: a sibling, a field further out, or a dotted path. */
export interface FieldBound {
  field: string;
}

type DateBound = "today" | "now" | (string & {}) | Date | FieldBound;
type Expected = string | number | boolean | null;

/** A field that is filled in or ticked, the values of some fields, or a function. */
type Condition =
  | string
  | Readonly<Record<string, Expected | readonly Expected[]>>
  | ((context: FormContext) => unknown);

/** The keys of typed values, of comparisons, and of a form's shape. */
export interface StructureArguments {
  /** What the field returns. */
  as: keyof Types;
  /** Makes the field optional, and is returned for an empty one. A function is called at each use. */
  default: unknown;
  /** An empty field passes and returns `null`, and an absent one is left out. */
  nullable: boolean;
  /** The field may be empty unless this holds. */
  requiredIf: Condition;
  /** Turns the valid value into what the field returns. It runs after all checks. */
  transform: (value: string, context: RuleContext) => unknown;
  /** What messages call the field, as `_%label`. */
  label: string | Translations;
  /** Later rules see the value in lower case. */
  lowerCase: boolean;
  /** Later rules see the value in upper case. */
  upperCase: boolean;
  /** The lowest number, exclusive. */
  above: Numeric | FieldBound;
  /** The highest number, exclusive. */
  below: Numeric | FieldBound;
  /** The most decimals. */
  maxDecimals: Numeric;
  /** The earliest date, inclusive. */
  minDate: DateBound;
  /** The latest date, inclusive. */
  maxDate: DateBound;
  /** The earliest date, exclusive. */
  after: DateBound;
  /** The latest date, exclusive. */
  before: DateBound;
  /** A group, with a field map of its own. */
  fields: object;
  /** A list, with the rule set of every item. */
  each: object;
  /** Beside `each`: a text is cut into items at this separator. */
  split: string;
  /** Beside `each`: the result is an object, and this is the rule set of its keys. */
  keys: object;
  /** An upload: `{ accept: ".pdf image/*", maxSize: 2_000_000 }`. */
  file: true | { accept?: string | undefined; maxSize?: Numeric | undefined };
  /** The field is checked and returned only if this holds. */
  when: Condition;
  /** The fewest items. */
  minItems: Numeric;
  /** The most items. */
  maxItems: Numeric;
  /** No two items are equal, or no two have the same value in this field. */
  unique: boolean | string;
}

/** The built-in rules for text and their arguments. A key set to `undefined` is skipped. */
export type BuiltInRules = {
  [Name in keyof BuiltInArguments]?: BuiltInArguments[Name] | undefined;
};

/** A program may have rules of its own under these names, so any argument compiles. */
type StructureRules = {
  [Name in keyof StructureArguments]?: StructureArguments[Name] | AnyArgument;
};

/** The rules that the compiler knows. Merge your own into it; `satisfies KnownRules` refuses others. */
export interface KnownRules extends BuiltInRules, StructureRules {}

/** Stricter than assignability, which holds both ways between `unknown` and `AnyArgument`. */
type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Those of the names above that a program has merged into `KnownRules` for rules of its own. */
export type OwnNames = {
  [Name in keyof StructureArguments]: Same<KnownRules[Name], StructureRules[Name]> extends true
    ? never
    : Name;
}[keyof StructureArguments];

/** The type of a built-in key, or that of the program's own rule of this name. */
export type UnlessOwn<Name extends keyof KnownRules, Argument> = Name extends OwnNames
  ? KnownRules[Name]
  : Argument;

/** Any argument of a program's own rule. Unlike `unknown`, it lets a function beside it give its types. */
export type AnyArgument = NonNullable<unknown> | null | undefined;

/** A rule set whose `check` and `transform` receive a typed value. */
export type TypedRules = {
  [Name in keyof Types]: Omit<KnownRules, "as" | "check" | "transform"> & {
    readonly [custom: string]: unknown;
    as: Name;
    check?: CheckFunction<Types[Name]> | readonly CheckFunction<Types[Name]>[] | undefined;
    transform?: UnlessOwn<
      "transform",
      ((value: Types[Name], context: RuleContext) => unknown) | AnyArgument
    >;
  };
}[keyof Types];

/** A function of this value, or of a narrower one. As a method, it may also ask for the context of a form. */
type Callback<Value> = { call(value: Value, context: RuleContext): unknown }["call"];

type RulesFor<Name extends keyof Types> = Omit<KnownRules, "as" | "check" | "transform"> & {
  check?: Callback<Types[Name]> | readonly Callback<Types[Name]>[] | undefined;
};

/** Any field of a field map, as in `fields[name]`. Its functions have their types already. */
export type AnyRules =
  | Rules
  | PreparedRules
  | RulesFor<"string">
  | { [Name in keyof Types]: RulesFor<Name> & { as: Name } }[keyof Types];

/** A rule set: known rules are checked by the compiler, and any other key by the registry. */
export type Rules = KnownRules | (KnownRules & { readonly [custom: string]: unknown });
