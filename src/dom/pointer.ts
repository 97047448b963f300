/** A message that appears on blur would move the page under a pointer that is pressed, and lose its click. */
import type { Changes } from "./changes";
import type { Display } from "./display";

/** A tap moves the focus only after the finger has left, in mouse events of its own. */
const PRESSES = ["pointerdown", "mousedown"];
/** The list of a `<select>` swallows the release, so whatever follows it ends the press too. */
const ENDS = [
  "pointerup",
  "mouseup",
  "pointercancel",
  "dragend",
  "keydown",
  "input",
  "pointermove",
];

export function holdWhilePressed(page: Document, display: Display, changes: Changes): void {
  let pressed = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function press(): void {
    pressed = true;
    clearTimeout(timer);
    display.hold();
  }
  function end(event: Event): void {
    if (!pressed || (event.type === "pointermove" && (event as PointerEvent).buttons)) return;
    pressed = false;
    // The click comes in the same task as the release.
    timer = setTimeout(() => display.release());
  }

  for (const type of PRESSES) changes.listen(page, type, press, true);
  for (const type of ENDS) changes.listen(page, type, end, true);
}
