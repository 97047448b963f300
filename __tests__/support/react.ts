/** Runs React components under jsdom. */
const BROWSER_GLOBALS =
  "window document navigator HTMLElement Element Node FormData Event CustomEvent SubmitEvent MutationObserver HTMLFormElement HTMLInputElement HTMLButtonElement HTMLSelectElement HTMLTextAreaElement HTMLFieldSetElement".split(
    " ",
  );
const nodeGlobals = BROWSER_GLOBALS.map((name) => globalThis[name]);

afterEach(() =>
  BROWSER_GLOBALS.forEach((name, index) => {
    if (nodeGlobals[index]) globalThis[name] = nodeGlobals[index];
    else delete globalThis[name];
  }),
);

/** Call it before React is loaded. It holds until the test ends. */
export function useGlobalsOf(window) {
  BROWSER_GLOBALS.forEach((name) => (globalThis[name] = window[name]));
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
}

/** Submits a form empty, which must fail, and then with a DNI. Returns what it saved. */
export async function submitInReact(Component, window) {
  const { act, createElement } = jest.requireActual("react");
  const { createRoot } = jest.requireActual("react-dom/client");
  const save = jest.fn();
  const container = window.document.createElement("div");
  window.document.body.replaceChildren(container);
  await act(async () => createRoot(container).render(createElement(Component, { save })));
  await act(async () => container.querySelector("form").requestSubmit());
  expect(container.querySelector("[role=alert]").textContent).toBe("No puede estar vacío.");
  await act(async () => {
    const input = container.querySelector("input");
    // React ignores a value that is set through its own wrapper of the property.
    Reflect.set(window.HTMLInputElement.prototype, "value", "12345678-z", input);
    input.dispatchEvent(new window.Event("input", { bubbles: true }));
    container.querySelector("form").requestSubmit();
  });
  return save.mock.calls.map(([values]) => values);
}
