/** `validame-ts/core/dom`: the binder, without the built-ins. */
export { bindForm } from "./dom/bindForm";
export type { BindOptions, Binding, FormBinding } from "./dom/bindForm";
export type { Classes } from "./dom/display";
export type { SubmitDetails } from "./dom/submit";
