/** The main entry, with every built-in registered. */
import { registerBuiltIns } from "./registerBuiltIns";

registerBuiltIns();

export * from "./api";
export { default } from "./api";
