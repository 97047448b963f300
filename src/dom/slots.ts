/** The elements that hold the messages: the page's own, or ones that are made for it. */
import { ADDED, type Changes, WRITTEN, isAdded, removeAdded } from "./changes";
import { type Control, memberOf } from "./controls";
import type { FormIndex } from "./formIndex";
import { describersOf, ensureId, isGeneratedId } from "./ids";
import { CREATED } from "./tables";

export class Slots {
  private readonly created = new Map<
    string,
    { slot: HTMLElement; anchor: Control; box: Element }
  >();
  private readonly adopted = new WeakSet<Element>();
  /** What the page's own elements held before a message was written into them. */
  private readonly overwritten = new Map<Element, Node[]>();

  constructor(
    private readonly form: HTMLFormElement,
    private readonly index: FormIndex,
    private readonly changes: Changes,
    private readonly className: string | undefined,
  ) {
    changes.onUndo(() => {
      this.created.forEach(({ slot }) => removeAdded(slot));
      // Without the mark, a morph has put the server's own message there.
      for (const [slot, content] of this.overwritten)
        if (slot.hasAttribute(WRITTEN)) slot.replaceChildren(...content);
    });
  }

  /** Readies a field's live region. A screen reader announces only one that was there beforehand. */
  at(path: string): Element | undefined {
    const controls = this.index.at(path)?.controls ?? [];
    const own = this.index.slotAt(path);
    const slot = own ? this.adopt(own) : this.createdFor(path, controls);
    if (!slot) return undefined;
    const id = ensureId(slot, this.changes);
    if (!slot.hasAttribute("aria-live")) this.changes.set(slot, "aria-live", "polite");
    this.changes.toggle(slot, this.className, true);
    for (const control of this.index.withFaces(controls)) {
      const ids = describersOf(control);
      if (!ids.includes(id)) this.changes.set(control, "aria-describedby", [...ids, id].join(" "));
    }
    return slot;
  }

  write(path: string, message: string, language: string): void {
    const slot = this.at(path);
    // Writing the same text again would have it announced again.
    if (!slot || slot.textContent === message) return;
    if (!slot.matches(`[${WRITTEN}], [${CREATED}]`))
      this.overwritten.set(slot, Array.from(slot.childNodes));
    slot.textContent = message;
    this.changes.set(slot, WRITTEN, "");
    if (message) this.changes.set(slot, "lang", language);
    if (slot.hasAttribute(CREATED)) (slot as HTMLElement).style.display = message ? "block" : "";
  }

  /** Removes the elements of rows that are gone or renamed, and the copies in a row that was cloned. */
  sweep(): void {
    for (const [path, { slot, anchor }] of this.created) {
      const isInUse = this.index.of(anchor)?.path === path && !this.index.slotAt(path);
      if (isInUse && isAdded(slot)) continue;
      this.created.delete(path);
      removeAdded(slot);
    }
    const kept = new Set(Array.from(this.created.values(), ({ slot }): Element => slot));
    for (const slot of Array.from(memberOf(this.form, "querySelectorAll")(`[${CREATED}]`))) {
      if (!kept.has(slot)) slot.remove();
    }
    for (const { path, controls } of this.index.fields) {
      const ownId = (this.index.slotAt(path) ?? this.created.get(path)?.slot)?.id;
      for (const control of this.index.withFaces(controls)) {
        const ids = describersOf(control).filter((id) => id === ownId || !isGeneratedId(id));
        this.changes.set(control, "aria-describedby", ids.join(" ") || null);
      }
    }
  }

  private adopt(slot: Element): Element {
    if (this.adopted.has(slot)) return slot;
    this.adopted.add(slot);
    // A row that was cloned has the id of its model.
    if (isGeneratedId(slot.id)) slot.removeAttribute("id");
    return slot;
  }

  private createdFor(path: string, controls: readonly Control[]): Element | undefined {
    const anchor = controls.filter(({ type }) => type !== "hidden").at(-1) ?? controls.at(-1);
    if (!anchor) return undefined;
    const last = this.created.get(path);
    const known = last && isAdded(last.slot) ? last : undefined;
    const box = this.index.widgetOf(anchor)?.box ?? anchor;
    if (known?.anchor === anchor && known.box === box && known.slot.parentNode) return known.slot;
    const slot = known?.slot ?? anchor.ownerDocument.createElement("span");
    slot.setAttribute(CREATED, "");
    slot.setAttribute(ADDED, "");
    slot.setAttribute("data-error-for", path);
    // Inside a label, the message would become part of the control's name.
    const next = box.nextElementSibling;
    const trailing = next?.matches("label") && (next as HTMLLabelElement).control === anchor;
    (box.closest("label") ?? (trailing ? next! : box)).after(slot);
    this.created.set(path, { slot, anchor, box });
    return slot;
  }
}
