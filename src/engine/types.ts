/** The engine's words. `docs/contributing.md` defines them beside the path of one call. */
import type { DecimalMark } from "../text/number";
import type { RuleEntry, SymbolEntry, ValidameConfig } from "./registry";
import type { Rules } from "./ruleSet";

/** What is wrong with a value, not yet put into words. A check builds its faults once. */
export interface Fault {
  /** The key of its message. */
  readonly key: string;
  /** What `_%1`, `_%2` … stand for. */
  readonly values: readonly unknown[];
  /** A finished message, used instead of the key. */
  text: string | undefined;
  /** The function symbol that found it, whose messages apply instead of the rule's. */
  symbol: NamedSymbol | undefined;
  /** The text at fault, where the step had cleaned the value before it refused it. */
  seen: string | undefined;
  /** The message as it was last filled in, and its template. */
  template: string;
  filled: string;
}

/** `undefined` goes on, a text goes on with that text, `true` passes and stops, a fault fails. */
export type Result = undefined | string | true | Fault;

/** A rule bound to its argument. A promise can come only from a user's function. */
export type Check = (value: string, run: Run) => Result | Promise<Result>;

/** A built-in rule. */
export interface RuleDefinition {
  readonly name: string;
  /** Reads the argument, once, and throws if it is senseless. No check means nothing to run. */
  prepare(argument: unknown, setup: Setup): Check | undefined;
  /** It may change the text, so its entry has a `clean` member. */
  readonly cleans?: true;
  /** Its failure ends the list of issues. */
  readonly final?: true;
}

/** A built-in function symbol. */
export interface FormatDefinition {
  readonly name: string;
  /** Judges a text in the canonical form. Gives the key of a message, a fault, or nothing. */
  check(text: string, mark?: DecimalMark): string | Fault | undefined;
  /** Turns another spelling into the canonical one. A format without it has one spelling. */
  tidy?(value: string): string;
}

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

/** What `prepare` may read, and what it declares about the check that it returns. */
export interface Setup {
  /** The key in the rule set. */
  readonly name: string;
  readonly entry: RuleEntry;
  readonly config: ValidameConfig;
  /** The other keys. A check must not keep an object from here, which may change. */
  readonly rules: Rules;
  /** The argument of this very call. Inline calls that differ only in a function share a plan. */
  readonly argumentIn: (run: Run) => unknown;
  /** The symbols that it was built from. It is out of date once the registry has others. */
  symbols: readonly NamedSymbol[];
  /** The other field of the form that it reads. */
  link: string | undefined;
  /** It reads more of the run than its settings: the clock, the form or the rule set. */
  needsOwnRun: boolean;
  /** It may ask a server, so it is skipped once a rule has failed. */
  costly: boolean;
  /** Stands in for a check that asks a user's function or another field, where neither may be. */
  local: Check | undefined;
  shortcut: Shortcut | undefined;
}

/** One key of a rule set, looked up and ready to run. */
export interface Step extends Readonly<Setup> {
  readonly argument: unknown;
  /** Absent for a user's own rule. */
  readonly definition: RuleDefinition | undefined;
  readonly check: Check;
  /** Whether the rule set has `messages`. */
  readonly reworded: boolean;
}

/** A rule set, looked up and ready to run. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly symbols: readonly NamedSymbol[];
  readonly needsOwnRun: boolean;
  readonly shortcut: Required<Pick<Shortcut, "least" | "most" | "test">> | undefined;
}

/** One name of a symbol list, as the registry had it when the list was read. */
export interface NamedSymbol {
  readonly name: string;
  /** Absent for a literal set. */
  readonly entry: SymbolEntry | undefined;
  readonly regex: SymbolEntry["regex"] | undefined;
  readonly clean: SymbolEntry["clean"];
}

/** The rest of the form, as one of its fields sees it. */
export interface FormScope {
  readonly values: Readonly<Record<string, string>>;
  /** Whether this field and the named one are alike, as typed or as cleaned. */
  agreesWith?(name: string): boolean;
}

/** One validation of one value. The walk changes nothing in it but the clock. */
export interface Run {
  readonly config: ValidameConfig;
  readonly language: string;
  readonly strict: boolean;
  now: Date | undefined;
  /** Whether the caller awaits a promise. Otherwise a promise is a mistake. */
  readonly awaits: boolean;
  readonly rules: Rules;
  /** The value as given. */
  readonly input: unknown;
  readonly form: FormScope | undefined;
}
