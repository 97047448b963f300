/** Puts a failure into words. */
import { isText } from "../messages/language";
import { fill } from "../messages/multiReplace";
import type { Messages } from "../messages/types";
import type { Failure } from "./fault";
import type { Rules } from "./ruleSet";
import { inLanguage } from "./run";
import type { NamedSymbol, Run } from "./types";

/** An entry's message, or the shared one of that key. Never `""`, which would read as a pass. */
export function template(messages: Messages | undefined, key: string, run: Run): string {
  const text = messages?.[key]?.[run.language];
  return isText(text) ? text : fallbackTemplate(messages, key, run);
}

const fallbackTemplate = (messages: Messages | undefined, key: string, run: Run): string =>
  inLanguage(messages?.[key], run) ||
  inLanguage(run.config.messages[key] ?? run.config.messages.invalid, run) ||
  key;

/** What a message calls a registered symbol. */
export const symbolName = ({ name, entry }: NamedSymbol, run: Run): string =>
  inLanguage(entry?.messages?.name, run) || name;

/** Whether a text is this template with its placeholders filled in. */
const isFilledFrom = (text: string, wording: string): boolean =>
  wording.includes("_%") && wording.split(/_%\d/).every((piece) => text.includes(piece));

/** The message in the rule set's own wording. */
function reword({ step, fault }: Failure, own: string, run: Run): string {
  // The placeholder of a list rule is a name, whichever of its symbols failed.
  if (fault.symbol) return fill(own, [symbolName(fault.symbol, run)]);
  if (fault.key) return fill(own, fault.values) || own;
  // A user's rule has filled in the own wording itself, unless its message is hard-coded.
  if (isFilledFrom(fault.text!, own)) return fault.text!;
  return fill(own, [step!.argumentIn(run)].flat()) || own;
}

export function describe(failure: Failure, rules: Rules, run: Run): string {
  const { step, fault } = failure;
  const own = step?.reworded && inLanguage(rules.messages?.[step.name], run);
  if (own) return reword(failure, own, run);
  if (fault.text) return fault.text;
  const wording = template((fault.symbol ?? step)?.entry?.messages, fault.key, run);
  if (fault.template !== wording) {
    fault.template = wording;
    fault.filled = fill(wording, fault.values) || wording;
  }
  return fault.filled;
}
