/** Keeps up with a page that adds, removes and renames controls. */
import type { LiveForm } from "../forms/live";
import type { Checker } from "./checker";
import type { Control } from "./controls";
import type { Display } from "./display";
import type { FormIndex } from "./formIndex";
import { mismatchOf } from "./native";

export class Rows {
  /** The path that each control had at the last look. */
  private paths = new Map<Control, string>();
  private readonly warnings = new Set<string>();

  constructor(
    private readonly parts: {
      index: FormIndex;
      live: LiveForm;
      checker: Checker;
      display: Display;
    },
  ) {}

  /** The first look, at the page as the server sent it. */
  adopt(): void {
    const { index, checker } = this.parts;
    for (const [path, slot] of index.slots)
      if (slot.textContent?.trim()) checker.keepRendered(path);
    this.prepare();
  }

  update(): void {
    const { index, checker } = this.parts;
    const before = this.paths;
    const now = this.prepare();
    const moved = [...now].filter(([control, path]) => before.get(control) !== path);
    const gone = [...before].filter(([control, path]) => now.get(control) !== path);
    if (!moved.length && !gone.length) return;

    const wasChecked = new Set(checker.checked);
    // A field whose controls are all new starts afresh, even if it is a copy of one with an error.
    const isNew = (path: string): boolean =>
      !index.at(path)?.controls.some((control) => before.get(control) === path);
    for (const [, path] of [...gone, ...moved]) if (isNew(path)) checker.clear(path);
    const renamed = moved.filter(([control]) => wasChecked.has(before.get(control)!));
    for (const path of new Set([...checker.unsettled, ...renamed.map(([, path]) => path)]))
      checker.check(path, false);
  }

  private prepare(): Map<Control, string> {
    const { index, live, display } = this.parts;
    display.prepare();
    this.paths = new Map();
    for (const entry of index.fields) {
      for (const control of entry.controls) this.paths.set(control, entry.path);
      const warning = mismatchOf(entry, live);
      const field = entry.path.replace(/\.\d+/g, "");
      if (warning && !this.warnings.has(field) && this.warnings.add(field)) console.warn(warning);
    }
    return this.paths;
  }
}
