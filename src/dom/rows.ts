/** Keeps up with a page that adds, removes and renames controls. */
import type { LiveForm } from "../forms/live";
import { isChanged } from "./changes";
import type { Checker } from "./checker";
import type { Control } from "./controls";
import type { Display } from "./display";
import type { FormIndex } from "./formIndex";
import { Warnings } from "./warnings";

export class Rows {
  /** The path that each control had at the last look. */
  private paths = new Map<Control, string>();
  private readonly warnings: Warnings;

  constructor(
    private readonly parts: {
      index: FormIndex;
      live: LiveForm;
      checker: Checker;
      display: Display;
    },
  ) {
    this.warnings = new Warnings(parts.live);
  }

  /** The first look, at the page as the server sent it. */
  adopt(): void {
    for (const path of this.rendered()) this.parts.checker.keepRendered(path);
    this.prepare();
  }

  update(): void {
    const { index, checker } = this.parts;
    const before = this.paths;
    const rendered = this.rendered();
    for (const path of rendered) checker.keepRendered(path);
    const now = this.prepare();
    const moved = [...now].filter(([control, path]) => before.get(control) !== path);
    const gone = [...before].filter(([control, path]) => now.get(control) !== path);
    if (!moved.length && !gone.length) return;

    const wasChecked = new Set(checker.checked);
    // A field whose controls are all new starts afresh, even if it is a copy of one with an error.
    const isNew = (path: string): boolean =>
      !index.at(path)?.controls.some((control) => before.get(control) === path);
    for (const [, path] of [...gone, ...moved])
      if (isNew(path) && !rendered.has(path)) checker.clear(path);
    const renamed = moved.filter(([control]) => wasChecked.has(before.get(control)!));
    for (const path of new Set([...checker.unsettled, ...renamed.map(([, path]) => path)]))
      checker.check(path, false);
    checker.showServerErrors();
  }

  /** The paths with a message that has just come from the server: with the page, in a fragment or by a morph. */
  private rendered(): Set<string> {
    const fresh = this.parts.index.slots.filter(
      ([, slot]) => !isChanged(slot) && slot.textContent?.trim(),
    );
    return new Set(fresh.map(([path]) => path));
  }

  private prepare(): Map<Control, string> {
    const { index, display } = this.parts;
    const { fields } = index;
    display.prepare();
    this.warnings.give(fields);
    this.paths = new Map();
    for (const { path, controls } of fields)
      for (const control of controls) this.paths.set(control, path);
    return this.paths;
  }
}
