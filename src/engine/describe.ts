/** Puts a failure into words. */
import { finerText } from "../messages/finer";
import { isText } from "../messages/language";
import { fill } from "../messages/multiReplace";
import type { Messages, Translations } from "../messages/types";
import { DRAWS_NOTHING, withoutInvisible } from "../text/invisible";

import { inLanguage } from "./run";
import type { Failure, NamedSymbol, Plan, Run } from "./types";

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

/** What a message calls a registered symbol. */
export const symbolName = ({ name, entry }: NamedSymbol, run: Run): string =>
  inLanguage(entry?.messages?.name, run) || name;

/** Whether a text is this template with its placeholders filled in. */
const isFilledFrom = (text: string, wording: string): boolean =>
  wording.includes("_%") &&
  wording.split(/_%(?:\d|label|row)/).every((piece) => text.includes(piece));

/** The message in the rule set's own wording. */
function reword({ step, fault }: Failure, own: string, run: Run): string {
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
export const withLabel = (text: string, plan: Plan, run: Run): string =>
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
  return finerText(textsOf(key), textsOf(general), run.language, config.fallbackLanguage);
}

/** Whether a built-in refused the value only for characters that cannot be seen in it. */
export function isInvisibleFault({ step, fault, value }: Failure, run: Run): boolean {
  if (!step || step.local || !fault.key || !DRAWS_NOTHING.test(value)) return false;
  const visible = withoutInvisible(value);
  return visible !== value && typeof step.check(visible, run) !== "object";
}

function wordingOf(failure: Failure, run: Run): string {
  const { key, general, text, symbol } = failure.fault;
  const messages = (symbol && !text ? symbol : failure.step)?.entry?.messages;
  const cause = isInvisibleFault(failure, run) ? "invisible" : general && key;
  const finer = cause && finerWording(messages, cause, general ?? key, run);
  return finer || (text ?? template(messages, general ?? key, run));
}

export function describe(failure: Failure, plan: Plan, run: Run): string {
  const { step, fault } = failure;
  const own = plan.reworded && step && inLanguage(run.rules.messages?.[step.name], run);
  if (own) return withLabel(reword(failure, own, run), plan, run);
  const wording = wordingOf(failure, run);
  const text = wording === fault.text ? wording : fill(wording, fault.values) || wording;
  return text.includes("_%") && wording.search(PLACE) >= 0 ? withLabel(text, plan, run) : text;
}
