/** What the browser itself knows about a control. */
import type { FieldError, LiveForm } from "../forms/live";
import { type Control, ifRendered, isCheckbox, isEnabled, isRadio, isToggle } from "./controls";
import type { Entry } from "./tables";

/** An error, with its language if that is not the form's. */
export interface ShownError extends FieldError {
  readonly language?: string;
}

/** The text of a number, a date or a time is not handed over unless the browser can read it. */
export const hasBadInput = (control: Control): boolean =>
  !!ifRendered(control, () => control.validity?.badInput && control.willValidate !== false);

export function setCustomMessage(control: Control, message: string): void {
  ifRendered(control, () => control.setCustomValidity?.(message));
}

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
  const isChoice = first && (isToggle(first) || isRadio(first) || "selectedOptions" in first);
  return isChoice ? "choose" : undefined;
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
  const unread = controls.find(hasBadInput);
  if (unread) {
    // The browser does not say whether a date is half filled in or is 31 February.
    const key = unread.type === "number" ? "number" : "impossible";
    const text = live.message(key, key === "number" ? undefined : "incomplete");
    return {
      path,
      rule: "as",
      message: live.describe(path, "as", key, text || constraintMessage(unread)),
    };
  }
  if (found) {
    const key = found.rule === "req" && askingKey(controls);
    return { ...found, message: (key && live.insteadOfReq(path, key)) || found.message };
  }
  const message =
    constraints &&
    controls
      .filter(isEnabled)
      .map((control) => ifRendered(control, () => constraintMessage(control)))
      .find(Boolean);
  if (!message) return undefined;
  const shown = live.describe(path, "native", "", message);
  const { language } = controls[0]!.ownerDocument.defaultView?.navigator ?? {};
  return {
    path,
    rule: "native",
    message: shown,
    language: shown === message ? language : undefined,
  };
}
