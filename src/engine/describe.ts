/** Puts a failure into words. */
import { finerText } from "../messages/finer";
import { isText } from "../messages/language";
import { fill } from "../messages/multiReplace";
import type { Messages, Translations } from "../messages/types";
import { withoutInvisible } from "../text/invisible";
import { withPlainDigits } from "../text/unicode";
import { codeOf, coded } from "./codes";
import { warnOnce } from "./errors";
import { addedLanguages } from "./registry";
import { inLanguage, knownLanguage } from "./run";
import type { Failure, Fault, NamedSymbol, Plan, Run } from "./types";

/** An entry's message, or the shared one of that key. Never `""`, which would read as a pass. */
export function template(messages: Messages | undefined, key: string, run: Run): string {
  const text = messages?.[key]?.[run.language];
  return isText(text) ? text : fallbackTemplate(messages, key, run);
}

const fallbackTemplate = (messages: Messages | undefined, key: string, run: Run): string =>
  inLanguage(messages?.[key], run) ||
  inLanguage(run.config.messages[key] ?? run.config.messages.invalid, run) ||
  key;

/** How the language of the messages writes the decimals. */
export const decimalMarkOf = (run: Run): string =>
  template(undefined, "decimalMark", run) === "," ? "," : ".";

/** A text in the quotation marks of the language. */
export const quoted = (text: string, run: Run): string =>
  fill(template(undefined, "characters", run), [text]);

/** What a message calls a registered symbol. */
export const symbolName = ({ name, entry }: NamedSymbol, run: Run): string =>
  inLanguage(entry?.messages?.name, run) || name;

/** Whether a text is this template with its placeholders filled in. */
const isFilledFrom = (text: string, wording: string): boolean =>
  wording.includes("_%") &&
  wording.split(/_%(?:\d|label|row)/).every((piece) => text.includes(piece));

/** The message in the wording that the rule set has for the whole rule. */
function rewordByRule({ step, fault }: Failure, own: string, run: Run): string {
  // The placeholder of a list rule is a name, whichever of its symbols failed.
  if (fault.symbol) return fill(own, [symbolName(fault.symbol, run)]);
  if (fault.key) return fill(own, fault.values) || own;
  // A user's rule has filled in the own wording itself, unless its message is hard-coded.
  if (isFilledFrom(fault.text!, own)) return fault.text!;
  return fill(own, [step!.argumentIn(run)].flat()) || own;
}

const PLACE = /_%(label|row)/g;

export const labelOf = (plan: Plan, run: Run): string =>
  inLanguage(plan.label ?? run.form?.label, run);

/** Fills in `_%label` and `_%row`. A field without a label goes by its name. */
const withLabel = (text: string, plan: Plan, run: Run): string =>
  text.replace(PLACE, (_placeholder, name) =>
    name === "row"
      ? String(run.form?.row ?? "")
      : labelOf(plan, run) || run.form?.name || template(undefined, "thisField", run),
  );

export function finerWording(
  messages: Messages | undefined,
  key: string,
  general: string,
  run: Run,
): string | undefined {
  const { config } = run;
  const textsOf = (name: string): Translations | undefined =>
    messages?.[name] ?? config.messages[name];
  return finerText(textsOf(key), textsOf(general), run.preference);
}

/**
 * The key of a finer message, where a built-in refused the value for characters that a person cannot tell from
 * the right ones: those that draw nothing, or full-width ones and the digits of other scripts.
 */
export function hiddenCause(
  { step, fault, value }: Failure,
  run: Run,
): "invisible" | "fullWidth" | undefined {
  if (!step || step.local || !fault.key || !/[^ -~]/.test(value)) return undefined;
  const faultOf = (mended: string): Fault | undefined => {
    const result = mended === value ? fault : step.check(mended, run);
    return typeof result === "object" ? (result as Fault) : undefined;
  };
  if (!faultOf(withoutInvisible(value))) return "invisible";
  // `１２` may be below its bound too, but "It must be a number" would be no help.
  return faultOf(withPlainDigits(value))?.key === fault.key ? undefined : "fullWidth";
}

function wordingOf(failure: Failure, run: Run): string {
  const { key, general, text, symbol } = failure.fault;
  const messages = (symbol && !text ? symbol : failure.step)?.entry?.messages;
  const cause = hiddenCause(failure, run) ?? (general && key);
  const finer = cause && finerWording(messages, cause, general ?? key, run);
  return finer || (text ?? template(messages, general ?? key, run));
}

/** What the rule set's `messages` say, by the code or else by the rule's name. */
function ownWording(failure: Failure, run: Run): string {
  const { step, fault } = failure;
  const { messages } = run.rules;
  const code = codeOf(failure);
  const byCode = code !== step?.name && inLanguage(messages?.[code], run);
  if (byCode) return fill(byCode, fault.values) || byCode;
  const byRule = step ? inLanguage(messages?.[step.name], run) : "";
  return byRule && rewordByRule(failure, byRule, run);
}

/** The message before `translate` has had its say. */
export function messageOf(failure: Failure, plan: Plan, run: Run): string {
  const own = plan.reworded && ownWording(failure, run);
  if (own) return withLabel(own, plan, run);
  const { fault } = failure;
  const wording = wordingOf(failure, run);
  const text = wording === fault.text ? wording : fill(wording, fault.values) || wording;
  return text.includes("_%") && wording.search(PLACE) >= 0 ? withLabel(text, plan, run) : text;
}

const warned = new Set<string>();

/** Only a run can tell whether a user's entry refuses a blank, so the warning comes with the failure. */
function warnOfLateOptional({ step, fault, value }: Failure, plan: Plan, run: Run): void {
  if (value !== "" || !step || !plan.beforeOptional!.includes(step.name)) return;
  const where = run.form?.name ? `Field "${run.form.name}": ` : "";
  const refuser = fault.symbol?.name ?? step.name;
  warnOnce(
    `${where}"${refuser}" refused an empty value, because optional only skips the rules after it. Put optional first.`,
    warned,
  );
}

/**
 * The message that a person sees.
 *
 * @param path Where the failure stands, if that is not the run's own field.
 */
export function describe(failure: Failure, plan: Plan, run: Run, path?: string): string {
  if (plan.beforeOptional) warnOfLateOptional(failure, plan, run);
  const message = messageOf(failure, plan, run);
  const { config, form } = run;
  if (!config.translate) return message;
  const translated = config.translate({
    ...coded(failure),
    message,
    label: inLanguage(form?.label ?? plan.label, run) || undefined,
    path: path ?? form?.path,
    language: knownLanguage(run, config.language, ...addedLanguages),
  });
  return isText(translated) ? translated : message;
}
