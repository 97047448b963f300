/** Notices when a page adds, removes, renames or defines a control. */
import { CONTROLS, customElementsOf, isCustom, memberOf } from "./controls";
import { CREATED } from "./tables";

const RELEVANT = `${CONTROLS}, [role="combobox"], [contenteditable], [data-error-for]:not([${CREATED}])`;

/** A custom element may have been given its name as a property, or be yet to be defined. */
const isRelevant = (element: Element): boolean =>
  element.matches(RELEVANT) ||
  (isCustom(element) && ("name" in element || element.matches("[name], :not(:defined)")));

const holdsRelevant = (element: Element): boolean =>
  isRelevant(element) || Array.from(element.querySelectorAll("*")).some(isRelevant);

function changesControls({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  const nodes =
    type === "attributes" ? [target] : [...Array.from(addedNodes), ...Array.from(removedNodes)];
  return nodes.some(
    (node) => node.nodeType === node.ELEMENT_NODE && holdsRelevant(node as Element),
  );
}

export class Watcher {
  private readonly observer: MutationObserver;
  /** The names of the custom elements that have yet to be defined. */
  private readonly awaited = new Set<string>();

  constructor(
    private readonly form: HTMLFormElement,
    private readonly onChange: () => void,
  ) {
    const { defaultView } = memberOf(form, "ownerDocument");
    this.observer = new (defaultView ?? window).MutationObserver((records) => this.notice(records));
    const watched = {
      childList: true,
      subtree: true,
      attributeFilter: ["name", "form", "data-error-for"],
    };
    for (const root of new Set([form, memberOf(form, "getRootNode")()]))
      this.observer.observe(root, watched);
  }

  disconnect(): void {
    this.observer.disconnect();
    this.awaited.clear();
  }

  /** Reports now what would otherwise be reported after the running script. */
  flush(): void {
    this.notice(this.observer.takeRecords());
  }

  /** A custom element shows what it is only once its class has been defined. */
  awaitDefinitions(): void {
    const registry = memberOf(this.form, "ownerDocument").defaultView?.customElements;
    for (const { localName: tag } of customElementsOf(this.form)) {
      if (!registry || registry.get(tag) || this.awaited.has(tag)) continue;
      this.awaited.add(tag);
      // A tag such as `font-face` can never be defined.
      registry.whenDefined(tag).then(
        () => this.awaited.has(tag) && this.onChange(),
        () => {},
      );
    }
  }

  private notice(records: MutationRecord[]): void {
    if (records.some(changesControls)) this.onChange();
  }
}
