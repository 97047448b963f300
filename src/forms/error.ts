import type { Coded } from "../engine/ruleSet";

/** What `assert` throws for bad data. */
export class ValidameError extends Error {
  override name = "ValidameError";
  /** The field, or `options.key`. */
  readonly key: string | undefined;
  readonly rule: string;
  /** The entry and its message key, such as `"min.error"`. */
  readonly code: string;
  /** What `_%1`, `_%2` … stand for. */
  readonly params: Coded["params"];
  /** The input as given. It is not enumerable, so that a logged error leaks no password. */
  declare readonly value: unknown;
  /** The first error of every failed path. `key` and `message` are those of the first. */
  readonly errors: Record<string, string>;

  constructor(
    message: string,
    rule: string,
    value: unknown,
    key?: string,
    errors = { [key ?? ""]: message },
    { code, params }: Coded = { code: rule, params: [] },
  ) {
    super(message);
    this.key = key;
    this.rule = rule;
    this.code = code;
    this.params = params;
    this.errors = errors;
    Object.defineProperty(this, "value", { value });
  }
}
