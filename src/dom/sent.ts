/** What a submit would send of some controls. */
import {
  type Control,
  type NativeControl,
  isCustom,
  isEnabled,
  isToggle,
  memberOf,
  nameOf,
} from "./controls";

function entriesOf(control: NativeControl): (string | File)[] {
  if (!isEnabled(control)) return [];
  if ("selectedOptions" in control)
    return Array.from(control.selectedOptions)
      .filter(isEnabled)
      .map(({ value }) => value);
  const { files, checked } = control as HTMLInputElement;
  // An untouched file input is sent too, as an empty file.
  if (control.type === "file") return files?.length ? Array.from(files) : [""];
  return checked || !isToggle(control) ? [control.value] : [];
}

export class Sent {
  private moment: { data?: FormData } | undefined;

  constructor(private readonly form: HTMLFormElement) {}

  /** Only the form knows what a custom element sends. */
  by(controls: readonly Control[]): unknown[] {
    if (!controls.some(isCustom)) return (controls as NativeControl[]).flatMap(entriesOf);
    const { FormData } = memberOf(this.form, "ownerDocument").defaultView ?? window;
    const data = ((this.moment ?? {}).data ??= new FormData(this.form));
    return [...new Set(controls.map(nameOf))].flatMap((name) => data.getAll(name));
  }

  /** Several values are joined by commas. The hidden companion of a checkbox is no value. */
  textOf(controls: readonly Control[]): string {
    const values = controls.some(isCustom)
      ? this.by(controls)
      : controls.flatMap((control) =>
          control.type === "file" && isEnabled(control) ? control.value : this.by([control]),
        );
    const companions = controls.some(isToggle)
      ? controls.filter(({ type }) => type === "hidden")
      : [];
    for (const value of this.by(companions))
      if (values.includes(value)) values.splice(values.indexOf(value), 1);
    return values.filter(Boolean).join(",");
  }

  /** Reads the page once for all that a task asks of its custom elements. */
  atOneMoment<Result>(task: () => Result): Result {
    const outer = this.moment;
    this.moment ??= {};
    try {
      return task();
    } finally {
      this.moment = outer;
    }
  }
}
