/** A list of the errors, each with a link to its control. */
import { ADDED, type Changes } from "./changes";
import { memberOf, openDetailsAround } from "./controls";
import { ensureId } from "./slots";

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
    given: Element | undefined,
    private readonly changes: Changes,
  ) {
    this.element = given;
  }

  has(path: string): boolean {
    return this.items.has(path);
  }

  get isEmpty(): boolean {
    return !this.items.size;
  }

  fill(lines: readonly (readonly [path: string, line: Line])[]): void {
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

  private addItem(path: string): HTMLElement {
    const page = memberOf(this.form, "ownerDocument");
    if (!this.element) {
      const made = (this.element = page.createElement("div"));
      made.setAttribute("data-error-summary", "");
      made.setAttribute(ADDED, "");
      made.setAttribute("role", "alert");
      memberOf(this.form, "prepend")(made);
      this.changes.onUndo(() => made.remove());
    }
    if (!this.list) {
      const list = (this.list = this.element.appendChild(page.createElement("ul")));
      list.setAttribute(ADDED, "");
      this.changes.onUndo(() => list.remove());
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
