/** Tells the author, once, where the markup and the rules do not fit each other. */
import type { LiveForm } from "../forms/live";
import { canBeUnticked, isToggle } from "./controls";
import type { Entry } from "./tables";

/** What each of these inputs sends, whatever it shows, and the rules that read it. */
const SENT_DATES: Record<string, [example: string, rules: string] | undefined> = {
  date: ["2027-02-13", 'as: "isoDate"'],
  "datetime-local": ["2027-02-13T09:30", 'as: "date"'],
  month: ["2027-02", 'date: "yyyy-MM"'],
  time: ["09:30", 'allow: "time24"'],
};

/** How to mend a rule set that cannot read what its input sends. */
function mismatchOf({ path, controls }: Entry, live: LiveForm): string | undefined {
  const unread = controls.find(
    (each) => isToggle(each) && live.cannotAnswerWith(path, each.value ?? ""),
  );
  if (unread) {
    return `validame-ts: "${path}" is a yes or a no, and its input sends "${unread.value}", which is neither. Give it value="1" or "0", or use as: "string".`;
  }
  const [control] = controls;
  const type = control?.type ?? "";
  const opening = `validame-ts: "${path}" is an <input type="${type}">, which sends`;
  if ((type === "number" || type === "range") && live.decimalMarkOf(path) === ",") {
    return `${opening} a decimal point in every language. Use decimalMark: ".", or type="text" with inputmode="decimal".`;
  }
  const [example, rules] = SENT_DATES[type] ?? [];
  if (!example || !live.formatRefuses(path, example)) return undefined;
  return `${opening} ${example} in every language. Use ${rules} in the place of its date format, or type="text".`;
}

/** All the rows of a list count as one field. */
const fieldOf = ({ path }: Entry): string => path.replace(/\.\d+/g, "");

export class Warnings {
  private readonly warned = new Set<string>();

  constructor(private readonly live: LiveForm) {}

  give(entries: readonly Entry[]): void {
    const { live, warned } = this;
    const lackingHidden: string[] = [];
    for (const entry of entries) {
      if (warned.has(fieldOf(entry))) continue;
      const mismatch = mismatchOf(entry, live);
      const lacking = entry.controls.every(canBeUnticked) && live.lackingHiddenInput(entry.path);
      if (lacking) lackingHidden.push(`"${lacking}"`);
      else if (mismatch) console.warn(mismatch);
      else continue;
      warned.add(fieldOf(entry));
    }
    if (!lackingHidden.length) return;
    console.warn(
      `validame-ts: an unticked checkbox or an empty multi-select sends nothing, so a server would apply the default of ${lackingHidden.join(", ")}, or in an update keep the old value. Put a hidden input of the same name before it: "0" for one box with as: "boolean", "" for a list whose items have oneOf or optional.`,
    );
  }
}
