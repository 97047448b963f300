/** What the page calls its controls. */
import { CONTROLS, type Control, isCustom, isToggle } from "./controls";
import type { Widget } from "./widgets";

/** Without the text of the controls and widgets inside it, such as their options. */
function ownText(label: Element, foreign: readonly (Element | undefined)[]): string {
  const textOf = (node: Node): string => {
    if (node.nodeType === node.TEXT_NODE) return node.textContent ?? "";
    const isForeign =
      (node !== label && foreign.includes(node as Element)) ||
      (node as Partial<Element>).matches?.(`${CONTROLS}, [data-error-for]`);
    return isForeign ? "" : Array.from(node.childNodes, textOf).join("");
  };
  return textOf(label).replace(/\s+/g, " ").trim();
}

/** A hidden input and some custom elements have no `labels`, though a label may name them. */
function labelElementOf(control: Control): Element | null | undefined {
  const root = control.getRootNode() as Document;
  const [named] = control.getAttribute("aria-labelledby")?.match(/\S+/g) ?? [];
  const known = control.labels?.[0] ?? (named ? root.getElementById?.(named) : undefined);
  if (known || control.labels) return known;
  return (
    Array.from(root.querySelectorAll("label")).find(
      (label) => (control.id && label.htmlFor === control.id) || label.contains(control),
    ) ??
    (isCustom(control) && isToggle(control) ? control : control.querySelector('[slot="label"]'))
  );
}

/** Several controls share the legend of their group. A widget may have taken over the label of its control. */
export function labelOf(
  controls: readonly Control[],
  widgetOf: (control: Control) => Widget | undefined,
): string {
  const [first = controls[0], second] = controls.filter(({ type }) => type !== "hidden");
  if (!first) return "";
  const widget = widgetOf(first);
  const named = widget ? [first, widget.face] : [first];
  const legend = second && first.closest("fieldset")?.querySelector("legend");
  const label = legend || named.map(labelElementOf).find(Boolean);
  const texts = [
    label && ownText(label, [first, widget?.box]),
    ...named.map((each) => each.getAttribute("aria-label") ?? each.getAttribute("label")),
  ];
  return texts.find(Boolean) ?? "";
}
