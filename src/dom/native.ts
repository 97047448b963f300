/** What the browser itself knows about a control. */
import type { FieldError, LiveForm } from "../forms/live";
import { type Control, isCheckbox, isEnabled, isToggle } from "./controls";
import type { Entry } from "./formIndex";

/** An error, with its language if that is not the form's. */
export interface ShownError extends FieldError {
  readonly language?: string;
}

/** The text of these controls is not handed over unless it is a number, a date or a time. */
const BAD_INPUT_KEYS: Record<string, string | undefined> = {
  number: "number",
  time: "impossibleTime",
};

/** What `required`, `max`, `type="email"` and their like say, apart from our own message. */
function constraintMessage(control: Control): string {
  const customError = control.validity?.customError;
  const custom = control.validationMessage ?? "";
  if (!customError) return custom;
  control.setCustomValidity?.("");
  const message = control.validationMessage ?? "";
  control.setCustomValidity?.(custom);
  return message;
}

/** For an empty field that is not typed into, the key of the message that asks for it. */
function askingKey(controls: readonly Control[]): string | undefined {
  const shown = controls.filter(({ type }) => type !== "hidden");
  const [first] = shown;
  if (first?.type === "file") return "chooseFile";
  if (first && isCheckbox(first) && shown.length === 1) return "tick";
  return first && (isToggle(first) || "selectedOptions" in first) ? "choose" : undefined;
}

/**
 * The error of a field, given what its rules said.
 *
 * @param constraints Whether the page had left the browser's own validation on.
 */
export function errorOf(
  { path, controls }: Entry,
  found: FieldError | undefined,
  live: LiveForm,
  constraints: boolean,
): ShownError | undefined {
  const unread = controls.find(
    (control) => control.validity?.badInput && control.willValidate !== false,
  );
  if (unread) {
    const message =
      live.message(BAD_INPUT_KEYS[unread.type ?? ""] ?? "impossible") || constraintMessage(unread);
    return { path, rule: "as", message };
  }
  if (found) {
    const key = found.rule === "req" && askingKey(controls);
    return { ...found, message: (key && live.insteadOfReq(path, key)) || found.message };
  }
  const message = constraints && controls.filter(isEnabled).map(constraintMessage).find(Boolean);
  if (!message) return undefined;
  return {
    path,
    rule: "native",
    message,
    language: controls[0]!.ownerDocument.defaultView?.navigator.language,
  };
}

/** What each of these inputs sends, whatever it shows, and the rules that read it. */
const SENT_DATES: Record<string, [example: string, rules: string] | undefined> = {
  date: ["2027-02-13", 'as: "isoDate"'],
  "datetime-local": ["2027-02-13T09:30", 'as: "date"'],
  month: ["2027-02", 'date: "yyyy-MM"'],
  time: ["09:30", 'allow: "time24"'],
};

/** How to mend a rule set that cannot read what its input sends. */
export function mismatchOf({ path, controls }: Entry, live: LiveForm): string | undefined {
  const [control] = controls;
  if (controls.every(isCheckbox) && live.isUnderDefault(path)) {
    return `validame-ts: "${path}" has a default, and an unticked checkbox sends nothing, so a server would take it for ticked. Put a hidden input of that name before it: "0" for one box, "" for a group.`;
  }
  const type = control?.type ?? "";
  const opening = `validame-ts: "${path}" is an <input type="${type}">, which sends`;
  if ((type === "number" || type === "range") && live.decimalMarkOf(path) === ",") {
    return `${opening} a decimal point in every language. Use decimalMark: ".", or type="text" with inputmode="decimal".`;
  }
  const [example, rules] = SENT_DATES[type] ?? [];
  if (!example || !live.formatRefuses(path, example)) return undefined;
  return `${opening} ${example} in every language. Use ${rules} in the place of its date format, or type="text".`;
}
