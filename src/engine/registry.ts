/** The registry, and the public types of its entries. */
import type { Messages } from "../messages/types";
import type { Range } from "../text/ranges";
import type {
  BuiltInRules,
  Coded,
  KnownRules,
  OwnNames,
  RuleContext,
  RuleResult,
  StructureArguments,
} from "./ruleSet";

/** Settings for one call. */
export interface ValidameOptions {
  /** A language tag. Defaults to `validameConfig.language`. */
  language?: string | undefined;
  /** Accept only the canonical spelling of an identifier. Defaults to `validameConfig.strict`. */
  strict?: boolean | undefined;
  /** An IANA name, such as `"Europe/Madrid"`. Defaults to `validameConfig.timeZone`. */
  timeZone?: string | undefined;
  /** The clock of the date rules. */
  now?: Date | undefined;
}

/** An entry of `validameConfig.rules`. */
export interface RuleEntry<Argument = unknown> {
  /** Judges the value. Only `inspectAsync`, `~standard` and `bindForm` await a promise. */
  fnc(
    value: string | null,
    argument: Argument,
    config: ValidameConfig,
    context?: RuleContext,
  ): RuleResult | PromiseLike<RuleResult>;
  messages: Messages;
  /** The text that later rules see and that forms return. Returns what it cannot clean as it is. */
  clean?(value: string, argument: Argument, config: ValidameConfig): string;
  /** Where a refused value is at fault. */
  locate?(value: string, argument: Argument, config: ValidameConfig): Range[];
  /** A safe correction of a refused value. */
  correct?(value: string, argument: Argument, config: ValidameConfig): string | undefined;
}

/** A symbol that judges the whole value. */
export type SymbolFunction = (
  value: string,
  config: ValidameConfig,
) => RuleResult | PromiseLike<RuleResult>;

/** An entry of `validameConfig.symbols`. */
export interface SymbolEntry {
  /** A regex for a class of characters, or a function for a format. */
  regex: RegExp | SymbolFunction;
  messages: Messages;
  /** The canonical form, for a function symbol. Returns what it cannot clean as it is. */
  clean?(value: string, config: ValidameConfig): string;
  /** Where a value that the function refused is at fault. */
  locate?(value: string, config: ValidameConfig): Range[];
  /** A safe correction of a value that the function refused. */
  correct?(value: string, config: ValidameConfig): string | undefined;
}

/** The entries of the rules that a program has merged into `KnownRules`. */
export type DeclaredRuleEntries = {
  [
    Name in OwnNames | Exclude<keyof KnownRules, keyof BuiltInRules | keyof StructureArguments>
  ]: RuleEntry<NonNullable<KnownRules[Name]>>;
};

/** What `validameConfig.translate` receives. */
export interface FailureDetails extends Coded {
  /** What would be shown. */
  message: string;
  /** The field's `label`, if it has one. */
  label: string | undefined;
  /** Where the field stands in its form: `"lines.1.price"`. */
  path: string | undefined;
  /** The language of the call: the configured one, or one that the registry has. */
  language: string;
}

/** The registry and the global settings. */
export interface ValidameConfig {
  /** The language of the messages. */
  language: string;
  /** Used where a message has no translation into `language`. */
  fallbackLanguage: string;
  /** Has the last word on every failure. A text that it returns is shown, and anything else leaves `message`. */
  translate?: ((failure: FailureDetails) => unknown) | undefined;
  /** Accept only the canonical spelling of an identifier. */
  strict: boolean;
  /** The zone of the date rules, as an IANA name. Without one it is the machine's. */
  timeZone?: string | undefined;
  /** Longer input, in UTF-16 units, is refused before any rule runs. */
  maxInputLength: number;
  /** A longer list is refused before any of its items is read. */
  maxItems?: number;
  /** A body with more declared fields and items than this is refused at once. */
  maxValues?: number;
  /** A form stops checking at this many errors. */
  maxErrors?: number;
  rules: Record<string, RuleEntry> & DeclaredRuleEntries;
  symbols: Record<string, SymbolEntry>;
  /** The messages that belong to no single entry. */
  messages: Messages;
}

/** The one registry of rules, symbols and messages. Every change shows in the next call. */
export const validameConfig: ValidameConfig &
  Record<"maxItems" | "maxValues" | "maxErrors", number> = {
  language: "es",
  fallbackLanguage: "en",
  translate: undefined,
  strict: false,
  timeZone: undefined,
  maxInputLength: 1_000_000,
  maxItems: 10_000,
  maxValues: 500_000,
  maxErrors: 10_000,
  rules: {},
  symbols: {},
  messages: {},
};

/** The tag of each locale that has been added, however few sentences it has. */
export const addedLanguages = new Set<string>();
