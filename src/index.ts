/** The main entry: `core`, with every built-in registered. */
import { registerBuiltIns } from "./config";

registerBuiltIns();

export * from "./core";
export { default } from "./core";
