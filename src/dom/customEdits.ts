/** A custom element may fire no standard event when it is edited, so what it sends is compared instead. */
import type { Changes } from "./changes";
import { type Control, isButton, isCustom } from "./controls";
import type { FormIndex } from "./formIndex";
import { hasBadInput } from "./native";

/** Two files are alike as JSON. */
const comparable = (entry: unknown): unknown =>
  typeof entry === "string" ? entry : [(entry as File).name, (entry as File).size];

export class CustomEdits {
  /** What each field sent at the last look. */
  private readonly contents = new Map<string, string>();
  private isBound = true;

  constructor(
    private readonly index: FormIndex,
    private readonly changes: Changes,
    private readonly onEdit: (path: string) => void,
  ) {
    changes.onUndo(() => (this.isBound = false));
  }

  /** A click or a key may be an edit. The focus comes first, and gives something to compare with. */
  watch(root: Node): void {
    const listener = (event: Event): void => {
      const isInCustom = event
        .composedPath()
        .some(
          (each) => typeof (each as Element).localName === "string" && isCustom(each as Element),
        );
      const control = isInCustom && this.index.controlAt(event.target as Element);
      if (control) this.look(control);
    };
    for (const type of ["focusin", "click", "keyup"])
      this.changes.listen(root, type, listener, true);
  }

  /**
   * Looks now, and again after the event, which the element may be yet to act on.
   *
   * @param saysEdited Whether the event itself tells of an edit. It counts if there is nothing to compare with.
   */
  look(control: Control, saysEdited = false): void {
    if (!isCustom(control) || isButton(control)) return;
    this.compare(control, saysEdited);
    setTimeout(() => this.isBound && this.compare(control, false));
  }

  forget(): void {
    this.contents.clear();
  }

  private compare(control: Control, saysEdited: boolean): void {
    const { index, contents } = this;
    const path = index.of(control)?.path;
    if (path === undefined) return;
    index.sent.atOneMoment(() => {
      const before = contents.get(path);
      // A number that cannot be read is sent as nothing.
      const now = JSON.stringify([index.entriesAt(path).map(comparable), hasBadInput(control)]);
      contents.set(path, now);
      if (before === undefined ? saysEdited : before !== now) this.onEdit(path);
    });
  }
}
