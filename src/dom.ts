/** `validame-ts/dom`: the binder, with every built-in registered. */
import "./config";

export { bindForm } from "./dom/bindForm";
export type { BindOptions, Binding, FormBinding } from "./dom/bindForm";
export type { Classes } from "./dom/display";
export type { SubmitDetails } from "./dom/submit";
