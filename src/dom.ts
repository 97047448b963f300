/** `validame-ts/dom`: the binder, with every built-in registered. */
import "./config";

export { bindForm } from "./dom/bindForm";
export type { BindOptions, Binding } from "./dom/bindForm";
