/** `validame-ts/dom`: the binder. In a program that has registered nothing, it registers every built-in. */
import { registerBuiltIns } from "./registerBuiltIns";
import { bindForm as bind } from "./dom/bindForm";
import { validameConfig } from "./engine/registry";

export type * from "./core-dom";

/**
 * Validates a plain `<form>`: a field when it is left, then at every input while it shows an error,
 * and all of them on submit.
 */
export const bindForm: typeof bind = (form, fields, options) => {
  if (!Object.keys(validameConfig.rules).length) registerBuiltIns();
  return bind(form, fields, options);
};
