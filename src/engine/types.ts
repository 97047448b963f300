/** The engine's words. `docs/contributing.md` defines them beside the path of one call. */
import type { Preference } from "../messages/language";
import type { Translations } from "../messages/types";
import type { Notation } from "../text/number";
import type { RuleEntry, SymbolEntry, ValidameConfig } from "./registry";
import type { FormContext, PathMessage, RuleContext, Rules } from "./ruleSet";

/** What is wrong with a value, not yet put into words. */
export interface Fault {
  /** The key of its message. */
  readonly key: string;
  /** The general key that this finer one gives way to, where a program has changed that message. */
  general: string | undefined;
  /** What `_%1`, `_%2` … stand for. */
  readonly values: readonly unknown[];
  /** A finished message, used instead of the key. */
  text: string | undefined;
  /** The function symbol that found it, whose messages apply instead of the rule's. */
  symbol: NamedSymbol | undefined;
  /** The text at fault, where the step had cleaned the value before it refused it. */
  seen: string | undefined;
  /** The fields inside a group or a list that its check blames, in the place of the whole. */
  blames?: readonly Blame[];
}

/** A message about what lies at a path below a field. */
export interface Blame {
  readonly path: PathMessage["path"];
  readonly text: string;
}

/** `undefined` goes on, a text goes on with that text, `true` passes and stops, a fault fails. */
export type Result = undefined | string | true | Fault;

/** A rule bound to its argument. A promise can come only from a user's function. */
export type Check = (value: string, run: Run) => Result | Promise<Result>;

/** A built-in rule. */
export interface RuleDefinition {
  readonly name: string;
  /** Reads the argument, once, and throws if it is senseless. It returns its check, or more, or nothing to run. */
  prepare(argument: unknown, setup: Setup): Check | Prepared | undefined;
  /** It may change the text, so its entry has a `clean` member. */
  readonly cleans?: true;
  /** Its failure ends the list of issues. */
  readonly final?: true;
  /**
   * Whether this argument is a sound one that may be a request's data. An inline plan, which is cached, is
   * then prepared with `WITHHELD` in its place, and reads it through `argumentIn`.
   */
  withholds?(argument: unknown): boolean;
  /** `as` has this, and lends it to the rules with a list. */
  numberLookup?(items: readonly unknown[], setup: Setup): Lookup;
}

/** Whether a list has a value. */
export type Lookup = (value: string, run: Run) => boolean;

/** A built-in function symbol. */
export interface FormatDefinition {
  readonly name: string;
  /** Judges a text in the canonical form. Gives the key of a message, or nothing. */
  check(text: string, notation?: Notation): string | undefined;
  /** Names the cause more exactly, for a value that it has refused. `text` is the value, tidied. */
  explain?(value: string, text: string, notation: Notation): Fault | undefined;
  /** Turns another spelling into the canonical one. A format without it has one spelling. */
  tidy?(value: string): string;
  /** A quicker `check` that only ever says yes, where refusing a text takes long. */
  isCommon?(text: string): boolean;
  /** The numbers that it accepts, if it is a format for them. */
  readonly bounds?: Bounds;
}

/** A number that meets all of this passes the check, also when it is written without sign or groups. */
export interface Bounds {
  readonly least?: number;
  readonly most?: number;
  readonly above?: number;
  readonly below?: number;
  /** 10 to the power of the most decimals. */
  readonly scale?: number;
  /** Its text has no decimal mark. */
  readonly digitsOnly?: boolean;
}

/** The number of an input that is plainly valid, or else `NaN`. */
export type NumberShortcut = (input: unknown, config: ValidameConfig) => number;

/** A text that meets all of this passes the check unchanged. */
export interface Shortcut {
  /** Bounds on its UTF-16 length. */
  readonly least?: number;
  readonly most?: number;
  /** The bounds hold only for text in which each unit is a character. */
  readonly needsPlain?: boolean;
  readonly test?: (value: string) => boolean;
  /** The test passes no other text than that. */
  readonly provesPlain?: boolean;
}

/** A rule set, as its rules see it while they are prepared. */
export interface Source {
  readonly config: ValidameConfig;
  /** A check must not keep an object from here, which may change. */
  readonly rules: Rules;
  /** The arguments of the keys that are built-ins, by the name of their definition. */
  readonly builtIns: Readonly<Record<string, unknown>>;
  /** Whether it was given to `validame` itself, which knows of no other field. */
  readonly inline: boolean;
  /** Present where a program calls the `fnc` of a built-in itself, as from a wrapper. */
  readonly caller?: Pick<RuleContext, "path">;
}

/** What `prepare` may read. */
export interface Setup extends Source {
  /** The key in the rule set. */
  readonly name: string;
  readonly entry: RuleEntry;
  /** The argument of this very call. Inline calls that differ only in what is withheld share a plan. */
  readonly argumentIn: (run: Run) => unknown;
}

/** What a step is, besides its key. */
export interface Traits {
  check: Check;
  /** The symbols that it was built from. It is out of date once the registry has others. */
  symbols: readonly NamedSymbol[];
  /** The other field of the form that it reads. */
  link: string | undefined;
  /** It reads more of the run than its settings: the clock, the form or the rule set. */
  needsOwnRun: boolean;
  /** It may ask a server, so it is skipped once a rule has failed. */
  costly: boolean;
  /** Beside `as`, it runs last, and its check receives the typed value in the place of the text. */
  typed: boolean;
  /** Stands in for a check that asks a user's function or another field, where neither may be. */
  local: Check | undefined;
  shortcut: Shortcut | undefined;
  /** The needs that the check is made of, where `inspect` is to show every unmet one. */
  needs: readonly Check[] | undefined;
  bounds: Bounds | undefined;
  /** Changes the finished plan. It is for the keys that hold wherever they stand. */
  finish: ((plan: Plan, own: Step) => Plan) | undefined;
}

/** What a rule returns where a check alone does not say it all. */
export type Prepared = { readonly [Name in keyof Traits]?: Traits[Name] | undefined };

/** One key of a rule set, looked up and ready to run. */
export interface Step extends Setup, Readonly<Traits> {
  readonly argument: unknown;
  /** Absent for a user's own rule. */
  readonly definition: RuleDefinition | undefined;
}

/** One entry of `when: { name: expected }`. */
export interface Clause {
  readonly name: string;
  readonly expected: readonly unknown[];
}

export type Condition = readonly Clause[] | ((context: FormContext) => unknown);

/** What `file` demands of an upload. */
export interface FileRule {
  /** Extensions and media types, in lower case. Empty if any will do. */
  readonly accept: readonly string[];
  readonly maxSize: number;
}

/** A rule set, looked up and ready to run. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly symbols: readonly NamedSymbol[];
  readonly builtIns: Source["builtIns"];
  readonly needsOwnRun: boolean;
  /** Whether the rule set has `messages`. */
  readonly reworded: boolean;
  readonly label: string | Translations | undefined;
  /** Takes the place of `walkText` where the value has a type. */
  readonly read: Reader | undefined;
  readonly shortcut: Required<Pick<Shortcut, "least" | "most" | "test">> | undefined;
  /** Its counterpart in a field that returns a number. */
  readonly numberShortcut: NumberShortcut | undefined;
  /** What a form returns for an empty field, under `default`. */
  readonly defaultIn?: (run: Run) => unknown;
  /** Applies `transform` to a valid value. */
  readonly transform?: (value: unknown, run: Run) => unknown;
  /** The keys that run before `optional`, and so may refuse the empty value that it would pass. */
  readonly beforeOptional?: readonly string[];
  /** Reads an input as `"true"`, `"false"` or `""`, where the value is a yes or a no. */
  readonly yesOrNoIn?: (input: unknown) => string | undefined;
  /** Says what is amiss with a rule set that works, and that nobody can mean. */
  readonly warning?: string | undefined;
  readonly when?: Condition;
  readonly requiredIf?: Condition;
  readonly fileRule?: FileRule;
}

/** A fault, with the step that found it and the text that the step refused. */
export class Failure {
  constructor(
    /** Absent for a value that no rule may see. */
    readonly step: Step | undefined,
    readonly fault: Fault,
    readonly value: string,
  ) {}
}

/**
 * Gives the value, `undefined` for one that is left out, or the first `Failure`; or a promise of that.
 * Given a list, it notes every failure there, and gives the cleaned text if there was any.
 */
export type Reader = (plan: Plan, input: unknown, run: Run, failures?: Failure[]) => unknown;

/** One name of a symbol list, as the registry had it when the list was read. */
export interface NamedSymbol {
  readonly name: string;
  /** Absent for a literal set. */
  readonly entry: SymbolEntry | undefined;
  readonly regex: SymbolEntry["regex"] | undefined;
  readonly clean: SymbolEntry["clean"];
}

/** A field that another is compared with. */
export interface OtherField {
  /** What it returns. */
  readonly value: unknown;
  readonly input: unknown;
  readonly source: Pick<Source, "rules" | "builtIns">;
  /** Its label, or else its name. */
  readonly label: string;
}

/** The rest of the form, as one of its fields sees it. A program's wrapper hands on `values` alone. */
export interface FormScope extends Pick<
  RuleContext,
  "values" | "data" | "group" | "path" | "signal"
> {
  /** The last argument of a user's function. */
  contextFor?(run: Run): RuleContext;
  /** The field's own name. */
  readonly name?: string;
  /** Its label, or for an item that of its list. */
  readonly label?: Plan["label"];
  /** The place of its item or row in the list, from 1. */
  readonly row?: number | undefined;
  /** Whether this field and the named one are alike, as typed or as cleaned. */
  agreesWith?(name: string): boolean;
  /** Nothing for a field that is empty, invalid or switched off. */
  other?(name: string): OtherField | undefined;
}

/** One validation of one value. The walk changes nothing in it but the clock. */
export interface Run {
  readonly config: ValidameConfig;
  /** As it was asked for, which may be a whole header. */
  readonly language: string;
  readonly preference: Preference;
  readonly strict: boolean;
  /** Absent for the machine's. */
  readonly timeZone: string | undefined;
  now: Date | undefined;
  /** Whether the caller awaits a promise. Otherwise a promise is a mistake. */
  readonly awaits: boolean;
  readonly rules: Rules;
  /** The value as given. */
  readonly input: unknown;
  readonly form: FormScope | undefined;
  /** In a form: what the `clean` of each user's rule has made of each text, as two passes need it. */
  cleaned: Map<Setup, Map<string, string | undefined>> | undefined;
}
