/** Applies a suggestion to a control while the person types. */
import { type Control, isCustom } from "./controls";

/** Where the caret belongs after a correction: behind the same characters as before. */
export function caretAfter(before: string, after: string, caret: number): number {
  if (caret === before.length) return after.length;
  let moved = 0;
  for (let i = 0; i < caret && moved < after.length;) {
    const same = before[i]!.toLowerCase() === after[moved]!.toLowerCase();
    const growth = after.length - moved - (before.length - i);
    // Where they differ, a character was added, dropped or replaced.
    if (same || growth >= 0) moved++;
    if (same || growth <= 0) i++;
  }
  return moved;
}

/** Whether a control may be rewritten: it shows its text, and has a caret that can be put back. */
export const isCorrectable = (
  control: Control,
): control is HTMLInputElement | HTMLTextAreaElement =>
  !isCustom(control) &&
  control.type !== "password" &&
  "selectionStart" in control &&
  control.selectionStart !== null;

export function rewrite(control: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  const caret = caretAfter(control.value, text, control.selectionStart ?? 0);
  control.value = text;
  control.setSelectionRange(caret, caret);
}
