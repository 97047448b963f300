/**
 * `validame-ts/catalogue`: each built-in by itself, for `validameUtils.register`. Importing it registers
 * nothing, and a bundler keeps only the entries that are used.
 */
export * from "./sets/basics";
export * from "./sets/dates";
export * from "./sets/formats";
export * from "./sets/forms";
export * from "./sets/numbers";
export * from "./sets/spain";
export * from "./sets/text";
export * from "./sets/typed";
export { default } from "./sets/typed";
