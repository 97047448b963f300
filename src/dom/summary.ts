/** A list of the errors, each with a link to its control. */
import { ADDED, type Changes, isAdded, removeAdded } from "./changes";
import { memberOf } from "./controls";
import { ensureId } from "./ids";
import { openDetailsAround } from "./visibility";

export interface Line {
  readonly text: string;
  readonly language: string;
  /** Absent where the person cannot reach any. */
  readonly control: HTMLElement | undefined;
}

export class Summary {
  private list: HTMLElement | undefined;
  private readonly items = new Map<string, HTMLElement>();
  private element: Element | undefined;

  /** @param given The page's own element. Without one, it is made at the top of the form when needed. */
  constructor(
    private readonly form: HTMLFormElement,
    private readonly given: Element | undefined,
    private readonly changes: Changes,
  ) {
    this.element = given;
  }

  has(path: string): boolean {
    this.forgetIfMorphed();
    return this.items.has(path);
  }

  get isEmpty(): boolean {
    return !this.items.size;
  }

  fill(lines: readonly (readonly [path: string, line: Line])[]): void {
    this.forgetIfMorphed();
    for (const path of [...this.items.keys()]) this.set(path, undefined);
    for (const [path, line] of lines) this.set(path, line);
  }

  set(path: string, line: Line | undefined): void {
    if (line) this.write(this.items.get(path) ?? this.addItem(path), line);
    else if (!this.items.has(path)) return;
    else {
      this.items.get(path)!.remove();
      this.items.delete(path);
    }
    this.changes.set(this.element!, "hidden", this.items.size ? null : "");
  }

  focus(): void {
    if (!this.element!.hasAttribute("tabindex")) this.changes.set(this.element!, "tabindex", "-1");
    (this.element as HTMLElement).focus();
  }

  /** A morph removes the list, or turns it into something of the page's own. */
  private forgetIfMorphed(): void {
    const { list, element, given } = this;
    if (!list || (isAdded(list) && list.parentNode === element && (given || element.parentNode)))
      return;
    this.items.clear();
    this.list = undefined;
    this.element = given;
  }

  private addItem(path: string): HTMLElement {
    const page = memberOf(this.form, "ownerDocument");
    if (!this.element) {
      const made = (this.element = page.createElement("div"));
      made.setAttribute("data-error-summary", "");
      made.setAttribute(ADDED, "");
      made.setAttribute("role", "alert");
      memberOf(this.form, "prepend")(made);
      this.changes.onUndo(() => removeAdded(made));
    }
    if (!this.list) {
      const list = (this.list = this.element.appendChild(page.createElement("ul")));
      list.setAttribute(ADDED, "");
      this.changes.onUndo(() => removeAdded(list));
    }
    const item = this.list.appendChild(page.createElement("li"));
    this.items.set(path, item);
    return item;
  }

  private write(item: HTMLElement, { text, language, control }: Line): void {
    if (item.textContent === text) return;
    item.lang = language;
    item.textContent = text;
    if (!control) return;
    const link = item.ownerDocument.createElement("a");
    link.href = `#${ensureId(control, this.changes)}`;
    link.addEventListener("click", (event) => {
      event.preventDefault();
      openDetailsAround(control);
      control.focus();
    });
    link.textContent = text;
    item.replaceChildren(link);
  }
}
