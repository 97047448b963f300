/** The main entry: `core`, with every built-in registered. */
import { registerBuiltIns } from "./registerBuiltIns";

registerBuiltIns();

export * from "./core";
export { default } from "./core";
